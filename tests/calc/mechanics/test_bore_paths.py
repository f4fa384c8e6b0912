import numpy as np
import pytest

from dikecross.calc import Case, assess
from dikecross.calc.catalogue.inputs.seepage import LENGTHS, SEEPAGE_HEAD, SEEPAGE_PATHS, WEIGHT_FACTOR
from dikecross.calc.mechanics.seepage.flow_paths import editable_paths
from support.cases import check_named, published_case

GROUND = [[0, 0], [135, 0], [147, 3], [153, 3], [165, 0], [300, 0]]
BORE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 200,
    "pipe.sdr": 11,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 1,
    "dike.height_m": 3,
    "dike.width_m": 30,
    "installation.method": "drilled",
    "installation.plan_line": [[0, 0], [300, 0]],
    "installation.ground_line": GROUND,
    "installation.dike_station_m": 150,
    "installation.lowest_level_m": -12,
    "installation.groundwater_level_m": -1,
}


def drilled(changes=None):
    return assess(Case.build({**BORE, **(changes or {})}))


def lengths(assessment, key):
    return [assessment.values[f"seepage.{key}.{name}"] for name in LENGTHS]


def seepage_verdicts(assessment):
    return {check.key: check.verdict for check in assessment.checks if check.key.startswith("seepage")}


def test_a_bore_under_a_dike_has_the_reports_three_paths_and_the_mirror_of_the_third():
    assessment = drilled()
    bore = assessment.details["bore"]
    length = np.hypot(np.diff(bore.stations_m), np.diff(bore.axis_levels_m)).sum()
    assert lengths(assessment, "whole_bore") == pytest.approx([0, 300, 0, length])
    assert lengths(assessment, "dike") == pytest.approx([0, 30, 23.8, 30])
    for key in ("to_exit", "from_entry"):
        assert lengths(assessment, key) == pytest.approx([0, 165, 11.9, length / 2 + 15])


def test_without_seepage_inputs_a_deep_bore_needs_screens_at_its_entry_and_exit():
    assessment = drilled()
    assert seepage_verdicts(assessment) == {"seepage.dike.relative": "pass"}
    assert "seepage" in {measure.key for measure in assessment.measures if not measure.standing}


def test_without_a_head_the_weakest_path_is_listed():
    (listed,) = [assumption.text for assumption in drilled().assumptions if assumption.field == SEEPAGE_HEAD]
    assert "3.97 m" in str(listed)


def test_a_shallow_bore_needs_a_screen_at_the_dike_itself():
    shallow = {"installation.lowest_level_m": -4}
    assert drilled(shallow).values["seepage.shortage_m"] == pytest.approx(30 / 3 - 2 * 3.9)
    lenient = {**shallow, WEIGHT_FACTOR: "1/3"}
    assert set(seepage_verdicts(drilled({**lenient, SEEPAGE_HEAD: 1})).values()) == {"pass"}
    assert "seepage.shortage_m" not in drilled(lenient).values


def test_a_head_turns_on_the_absolute_check_of_every_path():
    assessment = drilled({SEEPAGE_HEAD: 4.5})
    assert list(seepage_verdicts(assessment).values()) == ["pass"] * 4
    assert assessment.values["seepage.shortage_m"] == pytest.approx(8.5 * 4.5 - (23.8 + 30 / 3))  # under the dike


def test_water_rises_in_a_ditch_beside_the_toe():
    ground = [*GROUND[:-1], [166, 0], [168, -2], [170, -2], [172, 0], GROUND[-1]]
    assert lengths(drilled({"installation.ground_line": ground}), "dike") == pytest.approx([0, 33, 21.8, 33], abs=0.3)


def test_the_derived_paths_keep_their_verdicts_as_typed_ones():
    derived = drilled({SEEPAGE_HEAD: 4.5})
    typed = drilled({SEEPAGE_HEAD: 4.5, **editable_paths(derived.values)})
    assert list(seepage_verdicts(typed).values()) == list(seepage_verdicts(derived).values())


def test_a_bore_at_a_dike_without_a_line_asks_for_typed_paths():
    check = check_named(assess(published_case("drilled_ijmeer_125", {"dike.height_m": 3})), "seepage")
    assert (check.verdict, check.field) == ("not_assessed", SEEPAGE_PATHS)


def test_a_bore_away_from_a_dike_has_no_seepage_check():
    assert not seepage_verdicts(assess(published_case("drilled_ijmeer_125")))
