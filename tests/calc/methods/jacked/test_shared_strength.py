from dikecross.calc import Case, assess
from dikecross.calc.model.inputs import Origin
from support.cases import check_named

STEEL = {
    "pipe.material": "steel",
    "pipe.outer_diameter_mm": 219.1,
    "pipe.wall_mm": 8,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 1,
    "installation.cover_m": 2,
}


def neutral_pressure(assumed_weight):
    weight = "installation.soil.dry_weight_kn_m3"
    values = {**STEEL, "installation.soil.kind": "peat", weight: assumed_weight}
    return assess(Case.build(values, {weight: Origin.ASSUMED})).values["load.neutral_kpa"]


def test_an_assumed_weight_counts_where_it_is_heavier_than_the_soils_own():
    assert neutral_pressure(19) == 1.1 * 19 * 2
    assert neutral_pressure(10) == 1.1 * 12 * 2


def test_hot_steel_does_not_pass_on_an_assumed_yield_strength():
    hot = {**STEEL, "medium.temperature_change_k": 60}
    assert check_named(assess(Case.build(hot)), "late.combined_stress").verdict == "not_assessed"
    assert assess(Case.build({**hot, "pipe.yield_strength_mpa": 215})).verdict == "pass"
