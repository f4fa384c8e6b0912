"""A KLIC delivery: the zip as Kadaster sends it, or the XML in it."""

from __future__ import annotations

import io
import re
import struct
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .files import naming_file
from .imkl import ImklDocument, KlicPipe

UNPACKED_LIMIT_MB = 1000
_DEEPEST_ZIP = 3
_XML = (".xml", ".gml")
# What zipfile raises on damage. RuntimeError covers a password and an unsupported method.
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, ValueError, OverflowError)


@dataclass
class Delivery:
    pipes: list[KlicPipe] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    left_out: Counter[str] = field(default_factory=Counter)  # the lines that are no pipes, by their name in IMKL


def read_klic(path: Path, progress: Callable[[float], None] = lambda fraction: None) -> Delivery:
    """All pipes of a delivery. `progress` hears the fraction read, and may raise to stop the reading."""
    with naming_file(path.name), path.open("rb") as stream:
        if stream.peek(2).startswith(b"PK") or path.suffix.lower() == ".zip":
            documents = _read_zip(stream, progress, _Budget())
            if not documents:
                raise InputError(Text("The zip holds no XML file. Choose the zip of one KLIC delivery."))
        else:
            documents = [ImklDocument(stream, _counter(path.stat().st_size, progress))]
    delivery = Delivery()
    earlier: dict[object, KlicPipe] = {}
    for document in documents:
        pipes = list(document.pipes())
        delivery.pipes += [pipe for pipe in pipes if not _is_repeat(pipe, earlier.get(pipe.values.get("id")))]
        delivery.warnings += document.warnings()
        delivery.left_out += document.left_out()
        earlier.update((pipe.values.get("id"), pipe) for pipe in pipes)
    return delivery


def _is_repeat(pipe: KlicPipe, namesake: KlicPipe | None) -> bool:
    return namesake is not None and namesake.parts == pipe.parts


def _counter(total_bytes: int, progress: Callable[[float], None]) -> Callable[[int], None]:
    done_bytes = 0

    def advance(size: int) -> None:
        nonlocal done_bytes
        done_bytes += size
        progress(done_bytes / max(total_bytes, done_bytes))

    return advance


def _read_zip(
    stream: IO[bytes], progress: Callable[[float], None], budget: _Budget, depth: int = 1
) -> list[ImklDocument]:
    """Mail and portals put the delivery's zip, or several, in one of their own."""
    documents = []
    try:
        with zipfile.ZipFile(stream) as archive:
            files = {
                PurePosixPath(member.filename.replace("\\", "/").lower()): member
                for member in archive.infolist()
                if not member.filename.startswith("__MACOSX")
            }
            # Beside a delivery's own XML, only a zip that is called a delivery is one: the rest are annexes.
            has_delivery = any(_is_delivery(name) for name in files)
            zips = [
                member
                for name, member in files.items()
                if name.suffix == ".zip" and (name.name.startswith("levering") or not has_delivery)
            ]
            if zips and depth == _DEEPEST_ZIP:
                raise InputError(Text("The zip has too many zips inside each other. Unpack it first."))
            budget.spend(zips)
            for member in zips:
                with naming_file(PurePosixPath(member.filename).name):
                    documents += _read_zip(io.BytesIO(archive.read(member)), progress, budget, depth + 1)
            members = _imkl_members(files) if has_delivery or not documents else []
            advance = _counter(budget.spend(members), progress)
            for member in members:
                with naming_file(PurePosixPath(member.filename).name), archive.open(member) as xml:
                    documents.append(ImklDocument(xml, advance))
    except InputError:
        raise
    except _ZIP_ERRORS as error:
        raise InputError(Text("The zip is cut off, damaged or locked. Download the delivery again.")) from error
    return documents


def _is_delivery(name: PurePosixPath) -> bool:
    return name.name.startswith("gi_") and name.suffix in _XML


def _imkl_members(files: dict[PurePosixPath, zipfile.ZipInfo]) -> list[zipfile.ZipInfo]:
    """The XML files that hold the networks. Of a delivery in several versions of IMKL, the newest."""
    names = list(filter(_is_delivery, files)) or [name for name in files if name.suffix in _XML]
    newest = {(name.parent, re.sub("_v[0-9]$", "", name.stem)): name for name in sorted(names, key=lambda n: n.stem)}
    return [files[name] for name in newest.values()]


class _Budget:
    """One limit for all that is unpacked, however it is nested."""

    def __init__(self) -> None:
        self._spent_bytes = 0

    def spend(self, members: list[zipfile.ZipInfo]) -> int:
        # zipfile reads no more than a member's stated size, but only with these methods does it unpack bit by bit.
        if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
            raise InputError(Text("The zip is packed in an unusual way. Unpack it and choose the XML file."))
        size = sum(member.file_size for member in members)
        self._spent_bytes += size
        if self._spent_bytes > UNPACKED_LIMIT_MB * 10**6:
            raise InputError(
                Text(
                    "The XML in the zip unpacks to {size} MB, past the limit of {limit} MB. "
                    "If you trust it, unpack it and choose the XML file.",
                    size=self._spent_bytes // 10**6,
                    limit=UNPACKED_LIMIT_MB,
                )
            )
        return size
