import json
import sys

import pandas as pd
import pytest

from dikecross.calc import Case, InputError, assess, assess_table
from dikecross.calc.cli import main

SOUND = {
    "id": "a",
    "material": "PE100",
    "outer_diameter_mm": 160,
    "sdr": 11,
    "medium": "water",
    "design_pressure_bar": 2.0,
}
PLACE = {"cover_m": 1.2, "lay_out": "over", "height_m": 3.0, "width_m": 20.0}
CSV = """naam;materiaal;buitendiameter;sdr;medium;ontwerpdruk;dekking;lay_out;height_m;width_m
a;PE100;160;11;water;2,0;1,2;over;3;20
b;PE100;160;11;water;;1,2;over;3;20
c;PE100;160;11;water;veel;1,2;over;3;20
"""


def lines_of(capsys, path, *options):
    assert main(["--json", *options, str(path)]) == 0
    return [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def test_a_row_gives_what_its_case_gives_and_keeps_its_index_and_columns():
    table = pd.DataFrame([{**SOUND, **PLACE}, {**SOUND, **PLACE, "design_pressure_bar": None}], index=["x", "y"])
    before, found = table.copy(), assess_table(table)
    case = {
        "pipe": {"material": "PE100", "outer_diameter_mm": 160, "sdr": 11},
        "medium": {"kind": "liquid", "design_pressure_bar": 2},
        "dike": {"height_m": 3, "width_m": 20},
        "installation": {"lay_out": "over", "cover_beside_m": 1.2},
    }
    alone = assess(Case.from_dict(case))
    assert (found.loc["x", "verdict"], found.loc["x", "unity_check"]) == ("pass", pytest.approx(alone.unity_check))
    assert found.loc["x", "zone_left_m"] == pytest.approx(22 + 8 * ((2 / 0.0981) ** 3 * 0.1308**5) ** 0.125)
    assert list(found.loc["y", ["verdict", "outlook", "wall_outlook"]]) == ["not_assessed", "ask", "depends"]
    assert table.equals(before)
    assert found[list(table)].equals(before)


def test_a_column_can_be_named_after_an_input_and_a_slip_in_it_is_an_error():
    row = {**SOUND, **PLACE}
    assert assess_table(pd.DataFrame([{**row, "installation.differential_settlement_mm": 900}])).verdict[0] == "fail"
    with pytest.raises(InputError, match="Did you mean"):
        assess_table(pd.DataFrame([{**row, "installation.trafic": "I"}]))


def test_a_row_without_a_dike_does_not_pass():
    found = assess_table(pd.DataFrame([SOUND]))
    assert (found.verdict[0], found.wall_outlook[0]) == ("not_assessed", "not_needed")
    assert "dike height" in found.depends_on[0]


def test_an_empty_table_gives_an_empty_one():
    assert "outlook" in assess_table(pd.DataFrame(columns=list(SOUND)))


@pytest.mark.parametrize(
    ("encoding", "title"), [("utf-8-sig", ""), ("utf-16", "sep=;\n"), ("cp1252", "Leidingen Ø\n\n")]
)
def test_the_command_line_takes_a_csv_without_pandas_and_a_bad_cell_stops_only_its_row(
    tmp_path, capsys, monkeypatch, encoding, title
):
    monkeypatch.setitem(sys.modules, "pandas", None)
    (tmp_path / "pipes.csv").write_bytes((title + CSV).replace("\n", "\r\n").encode(encoding))
    a, b, c = lines_of(capsys, tmp_path / "pipes.csv")
    assert [(each["name"], each["outlook"]) for each in (a, b, c)] == [("a", "clear"), ("b", "ask"), ("c", "ask")]
    assert "veel" in c["summary"]
    assert "zone.left_max_m" in b["values"]
    assert "zone.left_max_m" not in c["values"]


def test_rules_fill_the_gaps_of_a_table_but_not_what_cannot_be_read(tmp_path, capsys):
    (tmp_path / "pipes.csv").write_text(CSV)
    rules = {"rules": [{"where": {"material": "PE100"}, "input": "medium.design_pressure_bar", "value": 3}]}
    (tmp_path / "rules.json").write_text(json.dumps(rules))
    found = lines_of(capsys, tmp_path / "pipes.csv", "--rules", str(tmp_path / "rules.json"))
    assert [each["values"].get("pressure.design_mpa") for each in found] == [0.2, 0.3, None]


def test_a_decimal_comma_that_shifts_the_cells_is_refused(tmp_path, capsys):
    (tmp_path / "pipes.csv").write_text("id,outer_diameter_mm,design_pressure_bar\na,160,2,5\n")
    assert main([str(tmp_path / "pipes.csv")]) == 2
    assert "Line 2" in capsys.readouterr().err
