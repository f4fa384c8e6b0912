"""Each room imports only rooms below it, and no files or folders import each other in a circle."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from support.package import ROOT

# From the top down, as in docs/architecture.md. Files of plugin/ and ui/ that are not listed lie under all their rooms.
ROOMS = {
    "": "plugin ui calc",
    "calc": "__main__ cli table advice crossing casefile case engine "
    "methods mechanics dike reading catalogue geometry model",
    "plugin": "entry dock demo algorithms permit report export study results existing services readers layers styles",
    "ui": "dock dialogs pages form map plots",
}


def _exists(parts):
    return ROOT.joinpath(*parts).is_dir() or ROOT.joinpath(*parts).with_suffix(".py").exists()


def _imports():
    """Pairs of modules, also for imports inside a function or for types only. A package is its `__init__`."""
    for path in (path for package in ROOMS[""].split() for path in (ROOT / package).rglob("*.py")):
        importer = path.relative_to(ROOT).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                name = resolve_name("." * node.level + (node.module or ""), ".".join(("root", *importer[:-1])))
                module = tuple(name.split(".")[1:])
                for alias in node.names:
                    is_module = alias.name.islower() and _exists((*module, alias.name))
                    target = (*module, alias.name) if is_module else module
                    yield importer, (*target, "__init__") if ROOT.joinpath(*target).is_dir() else target


@pytest.fixture(scope="module")
def folders():
    """For each folder, which of its files and sub-folders import which."""
    found = defaultdict(lambda: defaultdict(set))
    for importer, imported in _imports():
        depth = next(n for n, (ours, theirs) in enumerate(zip(importer, imported)) if ours != theirs)
        found["/".join(importer[:depth])][importer[depth]].add(imported[depth])
    return found


def test_nothing_is_imported_in_a_circle(folders):
    assert len(folders) > 20
    for imports in folders.values():
        TopologicalSorter(imports).prepare()  # raises an error that names the circle


@pytest.mark.parametrize("folder", ROOMS)
def test_a_room_imports_only_rooms_below_it(folders, folder):
    floors = defaultdict(lambda: 99, {room: floor for floor, room in enumerate(["__init__", *ROOMS[folder].split()])})
    pairs = [(room, other) for room, others in folders[folder].items() for other in others]
    assert [(room, other) for room, other in pairs if floors[other] < floors[room]] == []


@pytest.mark.parametrize("folder", ["calc", "plugin", "ui"])
def test_every_room_has_its_floor(folder):
    assert {path.parent.name for path in (ROOT / folder).glob("*/__init__.py")} <= set(ROOMS[folder].split())


def test_the_core_has_at_most_nine_rooms():
    assert len(list((ROOT / "calc").glob("*/__init__.py"))) <= 9
