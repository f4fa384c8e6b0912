"""Install DikeCross in each documented way, outside the checkout, and run the main job.

Slow, and it needs the package index, so it runs only when named: `make test-install`.
The zip and the wheel come from dist/; git gives the last commit.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from osgeo import ogr

from dikecross.calc.model.version import VERSION
from support.package import ROOT

ZIP = ROOT / "dist" / f"dikecross-{VERSION}.zip"
WHEEL = ROOT / "dist" / f"dikecross-{VERSION}-py3-none-any.whl"
# Debian 12's wrapper passes an option that the program rejects.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"
PIPE = {
    "id": "P1",
    "material": "PE100",
    "outer_diameter_mm": 315,
    "wall_mm": 28.7,
    "medium": "liquid",
    "design_pressure_bar": 0.85,
    "cover_m": 2,
    "lay_out": "over",
}
DIKE = {"id": "D1", "height_m": 2, "width_m": 16}


def run(*command, **variables):
    """The output of a command that must succeed, and that cannot import from the checkout."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    # Unlike Python's own time limit, this one also ends what the command started.
    done = subprocess.run(["timeout", "300", *command], env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done.stdout


def run_qgis(home, *command, **variables):
    # QGIS takes its modules from the first Python on the path.
    path = os.pathsep.join([str(Path(sys.base_prefix) / "bin"), os.environ["PATH"]])
    return run(*command, QGIS_CUSTOM_CONFIG_PATH=str(home), HOME=str(home), PATH=path, **variables)


def write_line_layer(path, fields, line):
    feature = {"type": "Feature", "properties": fields, "geometry": {"type": "LineString", "coordinates": line}}
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}}
    Path(path).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": [feature]}))


def read_rows(path):
    source = ogr.Open(path)
    return [feature.items() for feature in source.GetLayer(0)]


def assert_that_qgis_process_checks_a_crossing(home):
    write_line_layer("pipes.geojson", PIPE, [[155_000, 462_940], [155_000, 463_060]])
    write_line_layer("dikes.geojson", DIKE, [[154_900, 463_000], [155_100, 463_000]])
    inputs = [f"{name}={Path.cwd() / name.lower()}.geojson" for name in ("PIPES", "DIKES")]
    outputs = [f"{name}={Path.cwd() / name.lower()}.gpkg" for name in ("CROSSINGS", "ZONES", "WALLS")]
    run_qgis(home, QGIS_PROCESS, "run", "dikecross:checkcrossings", "--", *inputs, *outputs)
    crossings = [(row["pipe_id"], row["dike_id"], row["verdict"]) for row in read_rows("crossings.gpkg")]
    assert crossings == [("P1", "D1", "pass")]
    assert [row["pipe_id"] for row in read_rows("zones.gpkg")] == ["P1"]


@pytest.fixture(autouse=True)
def outside_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def home(tmp_path):
    """A folder with one clean QGIS profile."""
    settings = tmp_path / "qgis" / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    shutil.copy(ROOT / "tools" / "qgis-profile.ini", settings)
    return tmp_path / "qgis"


def test_the_zip_installs_in_the_desktop_and_checks_a_crossing(home):
    script = Path(__file__).with_name("install_from_zip.py")
    desktop = ["xvfb-run", "--auto-servernum", "qgis", "--nologo", "--noversioncheck", "--code", script]
    output = run_qgis(home, *desktop, DIKECROSS_ZIP=str(ZIP), QT_QPA_PLATFORM="xcb")
    assert "started: True" in output
    assert "offered: True" in output
    assert_that_qgis_process_checks_a_crossing(home)


def test_a_clone_in_the_plugins_folder_checks_a_crossing(home):
    run("git", "clone", "--quiet", ROOT, home / "profiles" / "default" / "python" / "plugins" / "dikecross")
    run_qgis(home, QGIS_PROCESS, "plugins", "enable", "dikecross")
    assert_that_qgis_process_checks_a_crossing(home)


@pytest.mark.parametrize("source", [WHEEL, f"git+{ROOT.as_uri()}"], ids=["wheel", "git"])
def test_pip_gives_the_command_without_qgis(source):
    run(sys.executable, "-m", "venv", "venv")
    run("venv/bin/python", "-m", "pip", "install", "--quiet", "--no-compile", source)
    version = run("venv/bin/python", "-c", "from dikecross.calc.model.version import VERSION; print(VERSION)")
    assert version.strip() == VERSION
    case = ROOT / "tests" / "cases" / "trench_lottum_315.json"
    for command in (["venv/bin/dikecross"], ["venv/bin/python", "-m", "dikecross.calc"]):
        assert json.loads(run(*command, "--json", case))["verdict"] == "pass"
