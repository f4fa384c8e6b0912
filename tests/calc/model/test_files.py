"""Writing files under Windows's rules, which are emulated here."""

import errno
import os
import stat
from pathlib import Path

import pytest

from dikecross.calc.model.errors import DikeCrossError
from dikecross.calc.model.files import replacing

PARTS = ("zones.dbf", "zones.prj", "zones.shp", "zones.shx")


def write(folder, text, names=PARTS):
    with replacing(folder / "zones.shp") as draft:
        for name in names:
            draft.with_name(name).write_text(text)


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def refuse_moves(monkeypatch, is_refused):
    move = Path.replace

    def as_on_windows(source, destination):
        if is_refused(source, Path(destination)):
            raise PermissionError(errno.EACCES, "The file is being used by another process")
        return move(source, destination)

    monkeypatch.setattr(Path, "replace", as_on_windows)


@pytest.mark.parametrize("in_use", PARTS)
@pytest.mark.parametrize("is_alone", [False, True])
def test_a_file_in_use_is_named_and_nothing_is_replaced(tmp_path, monkeypatch, in_use, is_alone):
    """As one that GDAL has open: it can be written to, but not renamed or replaced."""
    write(tmp_path, "old")
    refuse_moves(monkeypatch, lambda *paths: tmp_path / in_use in paths)
    with pytest.raises(DikeCrossError, match=f"{in_use} cannot be written: The file is being used"):
        write(tmp_path, "new", [in_use] if is_alone else PARTS)
    assert contents(tmp_path) == dict.fromkeys(PARTS, "old")


@pytest.mark.parametrize("failing", range(2 + len(PARTS)))
def test_whichever_move_fails_the_earlier_files_are_back_and_no_new_one_stays(tmp_path, monkeypatch, failing):
    write(tmp_path, "old", PARTS[1:3])
    moves = iter(range(100))
    refuse_moves(monkeypatch, lambda *_: next(moves) == failing)
    with pytest.raises(DikeCrossError, match="cannot be written"):
        write(tmp_path, "new")
    assert contents(tmp_path) == dict.fromkeys(PARTS[1:3], "old")
    write(tmp_path, "new")
    assert contents(tmp_path) == dict.fromkeys(PARTS, "new")


def test_earlier_files_that_cannot_be_put_back_are_kept(tmp_path, monkeypatch):
    write(tmp_path, "old")
    refuse_moves(monkeypatch, lambda _, destination: destination.parent == tmp_path)
    with pytest.raises(DikeCrossError, match="cannot be put back") as raised:
        write(tmp_path, "new")
    (kept,) = tmp_path.iterdir()
    assert str(kept) in str(raised.value)
    assert contents(kept) == dict.fromkeys(PARTS, "old")


def test_a_folder_with_the_name_of_a_part_is_left_alone(tmp_path):
    (tmp_path / "zones.prj").mkdir()
    with pytest.raises(DikeCrossError, match=r"zones\.prj cannot be written"):
        write(tmp_path, "new")
    assert [path.name for path in tmp_path.iterdir()] == ["zones.prj"]


@pytest.mark.skipif(os.name != "posix", reason="it reads the mode of a folder")
def test_files_are_drafted_in_a_folder_that_inherits_its_permissions(tmp_path):
    """On Windows a folder that is made with mode 0o700 gets rights of its own, which its files take along."""
    usual = os.umask(0)
    try:
        with replacing(tmp_path / "case.json") as draft:
            draft.touch()
            assert (draft.parent.parent, stat.S_IMODE(draft.parent.stat().st_mode)) == (tmp_path, 0o777)
    finally:
        os.umask(usual)


def test_a_folder_without_write_rights_is_tried_once(tmp_path, monkeypatch):
    """On Windows `os.access` says that it may be written, so tempfile tries two billion names."""
    tried = []

    def refuse(path, *_, **__):
        tried.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", refuse)
    with pytest.raises(DikeCrossError, match=r"zones\.shp cannot be written: Access is denied"):
        write(tmp_path, "new")
    assert len(tried) == 1
