"""Public sample files. They may not be redistributed, so they lie beside the checkout, not in it."""

import os
from pathlib import Path

import pytest

from .package import ROOT

SAMPLES = Path(os.environ.get("DIKECROSS_SAMPLES", ROOT.parent / "shared" / "data"))


def sample(relative_path):
    path = SAMPLES / relative_path
    if not path.exists():
        pytest.skip(f"the sample {relative_path} is absent; point DIKECROSS_SAMPLES at the sample folder")
    return path
