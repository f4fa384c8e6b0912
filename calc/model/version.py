"""The version. Its one source is metadata.txt, which lies beside `calc` in the plugin and in the wheel."""

from __future__ import annotations

from configparser import ConfigParser
from pathlib import Path


def _read_version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read_string((Path(__file__).parents[2] / "metadata.txt").read_text(encoding="utf-8"))
    return metadata["general"]["version"]


VERSION = _read_version()
