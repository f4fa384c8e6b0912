"""Writing files so that a failure leaves the earlier ones whole."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

from .errors import DikeCrossError
from .text import Text


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """A path to write to, in a scratch folder beside `target`. When the block succeeds, it replaces `target`.

    Other files written to that folder, such as the parts of a shapefile, move along: all of them, or none.
    """
    with _naming(target), _scratch_folder(target.parent) as folder:
        yield folder / target.name
        drafts = sorted(folder.iterdir())
        if len(drafts) == 1:
            with _naming(target.with_name(drafts[0].name)):
                drafts[0].replace(target.with_name(drafts[0].name))
        else:
            _replace_all(drafts, target.parent)


def _new_folder(parent: Path) -> Path:
    """Not by tempfile: on Windows that hides the files from colleagues, and hangs where it may not write."""
    folder = parent / f".dikecross-{uuid4().hex[:8]}"
    folder.mkdir()
    return folder


@contextmanager
def _scratch_folder(parent: Path) -> Iterator[Path]:
    folder = _new_folder(parent)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _replace_all(drafts: Sequence[Path], home: Path) -> None:
    """The earlier files step aside first. Only a rename tells whether Windows holds a file for another program."""
    aside = _new_folder(home)
    targets = [home / draft.name for draft in drafts]
    moves = [(target, aside / target.name) for target in targets if target.exists()] + list(zip(drafts, targets))
    done: list[tuple[Path, Path]] = []
    try:
        for source, destination in moves:
            with _naming(home / source.name):
                if source.parent == home and (source.is_dir() or not os.access(source, os.W_OK)):
                    raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
                source.replace(destination)
            done.append((source, destination))
    except BaseException:
        _move_back(done, aside)
        raise
    shutil.rmtree(aside, ignore_errors=True)


def _move_back(moves: Sequence[tuple[Path, Path]], aside: Path) -> None:
    try:
        for source, destination in reversed(moves):
            destination.replace(source)
    except OSError as error:
        message = Text(
            "Writing failed, and the earlier files cannot be put back. They are in {folder}.", folder=str(aside)
        )
        raise DikeCrossError(message) from error
    shutil.rmtree(aside, ignore_errors=True)


@contextmanager
def _naming(file: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise DikeCrossError(
            Text(
                "{file} cannot be written: {reason}. Close it in other programs, free some space or save elsewhere.",
                file=str(file),
                reason=(error.strerror or str(error)).rstrip("."),
            )
        ) from error
