"""A GEF or BRO file, told apart by what is in it."""

from __future__ import annotations

import io
from pathlib import Path

from ...calc.model.decoding import decode_text
from ...calc.model.errors import InputError
from ...calc.model.text import Text
from .bro import read_bro
from .files import naming_file
from .gef import read_gef
from .sounding import Sounding

_LARGEST_FILE_MB = 50


def soil_files(folder: Path) -> list[Path]:
    """The GEF and XML files in a folder and the folders in it."""
    return sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".gef", ".xml") and not path.is_dir())


def read_soil(path: Path) -> list[Sounding]:
    with naming_file(path.name):
        if path.stat().st_size > _LARGEST_FILE_MB * 10**6:
            raise InputError(Text("The file is larger than {limit} MB, which no sounding is.", limit=_LARGEST_FILE_MB))
        text = decode_text(path.read_bytes()).lstrip()
        if not text:
            raise InputError(Text("The file is empty."))
        if text.startswith("<"):
            # The byte-order mark overrules whatever encoding the XML declares.
            soundings = read_bro(io.BytesIO(text.encode("utf-8-sig")), path.stem)
        else:
            soundings = [read_gef(text, path.stem)]
    for sounding in soundings:
        if sounding.position is None:
            sounding.notes.append(Text("The file gives no position in RD New. Draw the point on the map to use it."))
    return soundings
