"""A KLIC delivery: the zip as Kadaster sends it, or the XML in it."""

from __future__ import annotations

import struct
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .files import naming_file
from .imkl import ImklDocument, KlicPipe

UNPACKED_LIMIT_MB = 1000
# What zipfile raises on damage. RuntimeError covers a password and an unsupported method.
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, ValueError, OverflowError)


@dataclass
class Delivery:
    pipes: list[KlicPipe] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def read_klic(path: Path, progress: Callable[[float], None] = lambda fraction: None) -> Delivery:
    """All pipes of a delivery. `progress` hears the fraction read, and may raise to stop the reading."""
    with naming_file(path.name), path.open("rb") as stream:
        if stream.peek(2).startswith(b"PK") or path.suffix.lower() == ".zip":
            documents = _read_zip(path, progress)
        else:
            documents = [ImklDocument(stream, _counter(path.stat().st_size, progress))]
    delivery = Delivery()
    earlier: dict[object, KlicPipe] = {}
    for document in documents:
        pipes = list(document.pipes())
        delivery.pipes += [pipe for pipe in pipes if not _is_repeat(pipe, earlier.get(pipe.values.get("id")))]
        delivery.warnings += document.warnings()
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


def _read_zip(path: Path, progress: Callable[[float], None]) -> list[ImklDocument]:
    documents = []
    try:
        with zipfile.ZipFile(path) as archive:
            members = _imkl_members(archive)
            advance = _counter(_unpacked_bytes(members), progress)
            for member in members:
                with naming_file(PurePosixPath(member.filename).name), archive.open(member) as stream:
                    documents.append(ImklDocument(stream, advance))
    except InputError:
        raise
    except _ZIP_ERRORS as error:
        raise InputError(Text("The zip is cut off, damaged or locked. Download the delivery again.")) from error
    return documents


def _imkl_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """The XML files that hold the networks. Of a delivery in both versions of IMKL, the newer."""
    files = {
        PurePosixPath(member.filename.replace("\\", "/").lower()): member
        for member in archive.infolist()
        if member.filename.lower().endswith((".xml", ".gml")) and not member.filename.startswith("__MACOSX")
    }
    names = [name for name in files if name.name.startswith("gi_")] or list(files)
    if not names:
        raise InputError(Text("The zip holds no XML file. Choose the zip of one KLIC delivery."))
    return [files[name] for name in names if name.parent / f"{name.stem}_v2{name.suffix}" not in files]


def _unpacked_bytes(members: list[zipfile.ZipInfo]) -> int:
    # zipfile reads no more than a member's stated size, but only with these two methods does it unpack bit by bit.
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise InputError(Text("The zip is packed in an unusual way. Unpack it and choose the XML file."))
    size = sum(member.file_size for member in members)
    if size > UNPACKED_LIMIT_MB * 10**6:
        raise InputError(
            Text(
                "The XML in the zip unpacks to {size} MB, past the limit of {limit} MB. "
                "If you trust it, unpack it and choose the XML file.",
                size=size // 10**6,
                limit=UNPACKED_LIMIT_MB,
            )
        )
    return size
