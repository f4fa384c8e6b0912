"""Write the plugin's zip: `python tools/package.py dist/dikecross-1.2.3.zip`."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Compiled Python, the translators' source, and what editors leave behind.
LEFT_OUT_SUFFIXES = {".pyc", ".pyo", ".ts", ".orig", ".rej", ".bak"}


def plugin_files() -> list[Path]:
    """The files that users get, relative to the checkout."""
    found = []
    for name in (ROOT / "tools" / "plugin-parts.txt").read_text(encoding="utf-8").split():
        part = ROOT / name
        found += [path for path in part.rglob("*") if path.is_file()] if part.is_dir() else [part]
    return sorted(filter(_is_shipped, (path.relative_to(ROOT) for path in found)))


def _is_shipped(path: Path) -> bool:
    hidden = any(part.startswith(".") or part == "__pycache__" for part in path.parts)
    return not hidden and path.suffix not in LEFT_OUT_SUFFIXES and not path.name.endswith("~")


def write_zip(target: Path) -> None:
    """Dates and permissions are fixed, so that the same source gives the same zip."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in plugin_files():
            entry = zipfile.ZipInfo(f"dikecross/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    write_zip(Path(sys.argv[1]))
