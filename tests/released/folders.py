"""The frozen releases: one folder each, written once by `freeze.py` and never again."""

import json
from pathlib import Path

HERE = Path(__file__).resolve().parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/surface.json"))


def read(release, name):
    return json.loads((HERE / release / name).read_text(encoding="utf-8"))


def saved_cases(release):
    """Each has an `id`, the file's content under `case`, and what the release made of it."""
    files = sorted((HERE / release / "cases").glob("*.jsonl"))
    return [json.loads(line) for path in files for line in path.read_text(encoding="utf-8").splitlines()]


def as_json(value):
    """Tuples become lists, so that a value compares with its saved form."""
    return json.loads(json.dumps(value))


def in_order(released, present):
    """Whether all released names are still there in their order, with or without new ones between them."""
    return [name for name in present if name in released] == list(released)
