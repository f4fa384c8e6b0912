import json
import subprocess
import sys

import pytest

from dikecross.calc.cli import main
from support.cases import CASES, printed_values
from support.package import ROOT

VERDICTS = {
    "trench_lottum_315": "pass",
    "trench_grubbenvorst_315": "pass",
    "trench_grubbenvorst_630": "pass_with_measures",
    "jacked_amsterdamse_bos_326": "not_assessed",
    "drilled_ijmeer_125": "pass_with_measures",
    "drilled_ijmeer_125_curved_empty": "not_assessed",
    "drilled_ijmeer_125_curved_filled": "not_assessed",
    "in_service_ac_sand": "not_assessed",
}
LOTTUM = CASES / "trench_lottum_315.json"
WITHOUT_QGIS = (
    "import runpy, sys; sys.modules.update(qgis=None, PyQt5=None, PyQt6=None, osgeo=None); "
    "runpy.run_module('dikecross.calc', run_name='__main__')"
)


def test_every_published_case_is_reproduced_in_a_python_without_qgis(tmp_path):
    (tmp_path / "dikecross").symlink_to(ROOT)
    files = [str(CASES / f"{name}.json") for name in VERDICTS]
    done = subprocess.run([sys.executable, "-c", WITHOUT_QGIS, "--json", *files], cwd=tmp_path, capture_output=True)
    (tmp_path / "dikecross").unlink()
    assert (done.returncode, done.stderr) == (0, b"")
    results = dict(zip(VERDICTS, map(json.loads, done.stdout.splitlines())))
    assert {name: (result["format"], result["verdict"]) for name, result in results.items()} == {
        name: (1, verdict) for name, verdict in VERDICTS.items()
    }
    for name, result in results.items():
        for key, (printed, tolerance) in printed_values(name).items():
            assert result["values"][key] == pytest.approx(printed, abs=tolerance), (name, key)


def test_the_plain_output_gives_the_verdict_the_checks_and_the_assumptions(capsys):
    assert main([str(LOTTUM)]) == 0
    printed = capsys.readouterr().out
    assert printed.startswith("Lottum, crossing 1: pass\n")
    assert "0.80 pass         Hoop stress (first two years)" in printed
    assert "Joints take tension: yes." in printed


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"wall_mm": 28.7', '"wall_mm": 160', "pipe.wall_mm: A wall of 160 mm does not fit"),
        ('"max_head_m": 7', '"max_head_m": 0', "medium.max_head_m: It must be more than 0"),
        ('"wall_mm"', '"wal_mm"', "pipe.wal_mm: This input is not known. Did you mean 'pipe.wall_mm'?"),
        ('"medium"', '"medum"', "Did you mean 'medium.kind'?"),
        ('"PE100"', '"PE10"', "pipe.material: 'PE10' is not known. Did you mean 'PE100'?"),
        ('"cover_m": 3.2', '"cover_m": NaN', "installation.cover_m: Give a finite number"),
        ('"cover_m": 3.2', '"cover_m": true', "installation.cover_m: True is not a number"),
        ('"cover_m": 3.2', '"cover_m": 3.2, "cover_m": 1', "cover_m: This key is given more than once"),
        ('"cover_m": 3.2', '"cover_m": 3,2', "not valid JSON at line"),
        ('"cover_m": 3.2', '"cover_m": 3.2, "covr_m": null', "Did you mean 'installation.cover_m'?"),
        ('"cover_m": 3.2', '"cover_m": []', "installation.cover_m"),
        ('"cover_m": 3.2', '"cover_m": {}', "installation.cover_m"),
        ('"design_pressure_bar": 0.85', '"design_pressure_bar": 0', "medium.design_pressure_bar: A pressure of 0"),
        ('"format": 1', '"format": 99', "Update DikeCross"),
    ],
)
def test_bad_input_names_the_file_and_the_field_and_the_next_file_is_still_checked(tmp_path, capsys, old, new, said):
    text = LOTTUM.read_text(encoding="utf-8")
    assert old in text
    (tmp_path / "bad.json").write_text(text.replace(old, new), encoding="utf-8")
    assert main(["--json", str(tmp_path / "bad.json"), str(LOTTUM)]) == 2
    printed = capsys.readouterr()
    assert said in printed.err
    assert "bad.json" in printed.err
    assert [json.loads(line).get("verdict") for line in printed.out.splitlines()] == [None, "pass"]


def test_a_file_that_is_not_there_is_bad_input(tmp_path, capsys):
    assert main([str(tmp_path / "absent.json")]) == 2
    assert "absent.json cannot be read" in capsys.readouterr().err
