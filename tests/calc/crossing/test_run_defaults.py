"""What a run assumes reaches each installation method, or the result says that it does not."""

import numpy as np
import pytest

from dikecross.calc.crossing.crossing import Depth
from dikecross.calc.crossing.outcome import assess_crossing
from support.bores import DESIGN, bore_crossing

GROUNDWATER, LEVEL = "installation.groundwater_depth_m", "installation.groundwater_level_m"


def assessed(typed=None, **fields):
    return assess_crossing(bore_crossing(typed=typed, **fields)).assessment


@pytest.mark.parametrize(("method", "prefix"), [("open_trench", ""), ("jacked", "jacked.")])
@pytest.mark.parametrize("raise_m", [0.0, 1.0])
def test_the_groundwater_of_a_run_does_not_float_the_dike(method, prefix, raise_m):
    """1 m under the land beside a dike of 3 m: the pipe's top, at 1 m, has only dry soil above it."""
    typed = {"installation.method": method, "dike.raise_m": raise_m, "installation.cover_m": 4.0}
    values = assessed(typed, soil=None, defaults={GROUNDWATER: 1.0}).values
    assert values[f"{prefix}load.neutral_kpa"] == pytest.approx(1.1 * 19 * (4 + raise_m))


def test_an_existing_pipe_has_that_groundwater_under_the_crest_too():
    typed = {"installation.method": "in_service", "installation.draws": 0}
    assert assessed(typed, defaults={GROUNDWATER: 0.5}).values["service.crest_groundwater_depth_m"] == 3.5


def test_a_bore_takes_the_groundwater_of_the_run_below_its_lower_end():
    typed = {path: value for path, value in DESIGN.items() if path != LEVEL}
    assessment = assessed(typed, defaults={GROUNDWATER: 0.5})
    assert assessment.values == assessed().values
    assert LEVEL in [assumption.field for assumption in assessment.assumptions]


def test_a_typed_groundwater_level_wins():
    assert assessed(defaults={GROUNDWATER: 3.0}).values == assessed().values


def test_a_bore_is_calculated_in_the_soil_of_the_run_but_does_not_pass_on_it():
    assumed = assessed(soil=None, defaults={"installation.soil.kind": "sand_medium"})
    layer = {"installation.layers.0.kind": "sand_medium", "installation.layers.0.top_level_m": 3.0}
    typed = assessed({**DESIGN, **layer}, soil=None)
    assert assumed.values["pull.max_force_n"] == typed.values["pull.max_force_n"]
    assert assumed.details["bore"].at_risk_m == ()
    assert (assumed.verdict, typed.verdict.value[:4]) == ("not_assessed", "pass")


@pytest.mark.parametrize(
    ("method", "unused"),
    [
        ("open_trench", ""),
        ("jacked", "backfill modulus"),
        ("in_service", "cohesion, backfill modulus"),
        ("drilled", "differential settlement, backfill modulus"),
    ],
)
def test_the_defaults_that_a_method_has_no_use_for_are_listed(method, unused):
    defaults = {
        "installation.soil.cohesion_kpa": 1.0,
        "installation.differential_settlement_mm": 80.0,
        "installation.backfill_modulus_mpa": 4.0,
        "installation.traffic": "II",
    }
    texts = [str(each.text) for each in assessed({"installation.method": method}, defaults=defaults).assumptions]
    assert "".join(text.partition(": ")[2][:-1] for text in texts if "do not apply" in text) == unused


def test_a_bore_whose_layer_gives_too_little_cover_does_not_pass_on_an_assumed_depth():
    assert assessed(depth=Depth(cover_m=2.0)).verdict == "not_assessed"
    redesigned = assessed({**DESIGN, "installation.lowest_level_m": -9.0}, depth=Depth(cover_m=2.0))
    assert redesigned.verdict == assessed({**DESIGN, "installation.lowest_level_m": -9.0}).verdict != "not_assessed"


def test_a_bore_that_dips_beside_the_dike_is_held_to_its_own_levels_under_it():
    points = ((0, -100), (0, -50), (0, -20), (0, 20), (0, 100))
    assessment = assessed(points=points, depth=Depth(np.array([0.0, -9.0, -3.0, -3.0, 0.0])))
    assert assessment.values["bore.dike_cover_m"] == pytest.approx(3 - 0.125 / 2, abs=0.01)
    assert assessment.verdict == "fail"


def test_an_assumed_weight_that_gives_way_to_the_kind_of_soil_says_so():
    defaults = {"installation.soil.kind": "clay", "installation.soil.dry_weight_kn_m3": 15.0}
    assessment = assessed(
        {"installation.method": "open_trench", "installation.cover_m": 4.0}, soil=None, defaults=defaults
    )
    assert assessment.values["load.neutral_kpa"] == pytest.approx(1.1 * 19 * 4)
    assert any("stiffest row" in str(assumption.text) for assumption in assessment.assumptions)
