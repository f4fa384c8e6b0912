from dataclasses import replace

import numpy as np
import pytest

from dikecross.calc import Case, assess
from dikecross.calc.crossing.crossing import Depth, LevelOf, SoilColumn
from dikecross.calc.crossing.outcome import assess_crossing, assess_crossings
from dikecross.calc.reading.soundings import SoilLayer
from support.cases import check_named
from support.extended import EXTENDED
from support.sections import trench_crossing

KNOWN = {"installation.soil.kind": "clay", "installation.differential_settlement_mm": 20}
LAID = {"installation.lay_out": "over", "installation.cover_beside_m": 1.0}
OVER = {**EXTENDED, **KNOWN, **LAID}
BENT = [(0, -100), (0, 20), (60, 80)]  # 20 m to the dike's left


def outcome_of(crossing, typed=OVER):
    return assess_crossing(crossing.with_typed(typed), strict=True)


def test_the_beam_follows_the_terrain_whichever_way_the_pipe_was_drawn():
    one, other = (outcome_of(trench_crossing(60, northwards)).assessment for northwards in (True, False))
    beam, sine = one.details["beam"], np.sin(np.radians(60))
    levels = np.interp(np.array([-20, 0, 25]) / sine, beam.distances_m, beam.axis_levels_m)
    assert levels == pytest.approx(np.array([2, 5, 1]) - 1.1575, abs=0.02)
    assert other.values["late.axial_stress_mpa"] == pytest.approx(one.values["late.axial_stress_mpa"], rel=0.001)
    assert check_named(one, "late.axial_stress").verdict.value == "pass"


def test_without_terrain_it_gives_what_a_case_file_gives():
    size = {**OVER, "dike.height_m": 2, "dike.width_m": 16}
    crossing = trench_crossing(terrain=False)
    on_map, from_file = outcome_of(crossing, size).assessment, assess(Case.build({**crossing.inputs, **size}))
    assert on_map.values["late.axial_stress_mpa"] == pytest.approx(from_file.values["late.axial_stress_mpa"], rel=0.01)


def test_a_bend_in_plan_and_the_layers_levels_are_followed():
    crossing = replace(trench_crossing(points=BENT), depth=Depth(np.array([-1.0, -1.0, 0.0]), LevelOf.AXIS))
    beam = outcome_of(crossing, {**EXTENDED, **KNOWN}).assessment.details["beam"]
    at = np.abs(beam.level_moment_knm).argmax()
    assert beam.plan_xy[at] == pytest.approx((0, 20), abs=0.3)
    assert beam.distances_m[at] == pytest.approx(-20, abs=0.3)
    assert beam.axis_levels_m[beam.distances_m > -19] == pytest.approx(-1.0, abs=0.001)
    assert not beam.level_is_assumed


def test_a_sounding_gives_the_soil_and_the_settlement_under_a_raise():
    sounding = SoilColumn("S", 5.0, (SoilLayer(5.0, -1.0, "clay_stiff"), SoilLayer(-1.0, -20.0, "sand")))
    typed = {**EXTENDED, **LAID, "dike.raise_m": 0.3}
    assessment = outcome_of(replace(trench_crossing(), soil=sounding), typed).assessment
    assert any("Koppejan" in str(assumption.text) for assumption in assessment.assumptions)
    assert check_named(assessment, "late.axial_stress").reason is None


def test_what_the_user_assumes_for_a_run_lets_it_pass_beside_simplified_crossings():
    crossing = replace(trench_crossing(), defaults=KNOWN).with_typed(LAID)
    plain, beam = assess_crossings([crossing, crossing.with_typed(EXTENDED)])
    assert "beam" not in plain.assessment.details
    assert check_named(beam.assessment, "late.axial_stress").verdict.value == "pass"
