"""Public sample files. They may not be redistributed, so they lie beside the checkout, not in it."""

import os
import shutil
import tempfile
from functools import cache
from pathlib import Path

import pytest

from .package import ROOT

SAMPLES = Path(os.environ.get("DIKECROSS_SAMPLES", ROOT.parent / "shared" / "data"))


@cache
def _copies():
    return tempfile.TemporaryDirectory(prefix="dikecross-samples-")


def sample(relative_path):
    """A copy, because QGIS writes statistics beside a raster that it opens, and a journal into a GeoPackage."""
    original, copy = SAMPLES / relative_path, Path(_copies().name) / relative_path
    if not original.exists():
        pytest.skip(f"the sample {relative_path} is absent; point DIKECROSS_SAMPLES at the sample folder")
    for path in original.rglob("*") if original.is_dir() else [original]:
        target = Path(_copies().name) / path.relative_to(SAMPLES)
        if path.is_file() and not target.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, target)
    return copy
