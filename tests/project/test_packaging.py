"""The zip is what the QGIS plugin repository asks for."""

import re
import zipfile
from configparser import ConfigParser

import pytest
from qgis.PyQt.QtGui import QImage

import package
from dikecross.calc.model.version import VERSION
from support.package import ROOT


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("dist") / "dikecross.zip"
    package.write_zip(path)
    with zipfile.ZipFile(path) as archive:
        yield archive


@pytest.fixture(scope="module")
def metadata(archive):
    parser = ConfigParser()
    parser.read_string(archive.read("dikecross/metadata.txt").decode("utf-8"))
    return dict(parser["general"])


def test_the_zip_holds_all_source_the_licence_and_the_translation(archive):
    source = [path for folder in ("calc", "plugin", "ui") for path in (ROOT / folder).rglob("*.py")]
    wanted = ["__init__.py", "LICENSE", "i18n/dikecross_nl.qm", *(path.relative_to(ROOT).as_posix() for path in source)]
    assert {f"dikecross/{name}" for name in wanted} <= set(archive.namelist())


def test_the_zip_holds_the_manual_and_the_layout_template_and_stays_small(archive):
    manual = [path.relative_to(ROOT).as_posix() for path in (ROOT / "docs").rglob("*.*")]
    wanted = ["README.md", "docs/eerste-kruising.md", "plugin/permit/drawing_a3.qpt", *manual]
    assert {f"dikecross/{name}" for name in wanted} <= set(archive.namelist())
    assert sum(entry.compress_size for entry in archive.infolist()) < 2_000_000


def test_the_zip_is_one_folder_without_tests_tools_hidden_or_compiled_files(archive):
    unwanted = re.compile(r"^(?!dikecross/)|^dikecross/(tests|tools|build)/|/\.|__pycache__|\.pyc$")
    assert [name for name in archive.namelist() if unwanted.search(name)] == []


def test_the_metadata_offers_processing_on_qgis_3_22_to_4(metadata):
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert metadata["hasprocessingprovider"] == "yes"
    assert all(metadata[key] for key in ("name", "description", "about"))


def test_the_code_knows_the_version_of_the_metadata(metadata):
    assert re.fullmatch(r"\d+\.\d+\.\d+", VERSION)
    assert metadata["version"] == VERSION


def test_the_icon_is_a_square_picture(archive, metadata):
    icon = QImage.fromData(archive.read(f"dikecross/{metadata['icon']}"))
    assert icon.width() == icon.height() >= 64
