"""A saved case holds what was filled in. That follows an edit by hand, and the edit itself stays."""

import pytest

from dikecross.calc import Case, assess
from support.bores import bore_case

VALUES = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 315,
    "pipe.sdr": 11,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 0.85,
    "dike.height_m": 3,
    "dike.width_m": 20,
}


@pytest.fixture(params=[1, 2], ids=["format 1", "format 2"])
def saved(request):
    data = {**Case.build(VALUES).to_dict(), "format": request.param}
    if request.param == 1:
        del data["filled_in"]
    return data


@pytest.mark.parametrize(
    ("group", "name", "value", "follower", "afresh"),
    [
        ("pipe", "sdr", 21, "pipe.wall_mm", 15),
        ("pipe", "material", "PVC", "pipe.restrained", False),
        ("dike", "height_m", 6, "dike.height_left_m", 6),
        ("dike", "width_m", 60, "dike.toe_left_m", 30),
    ],
)
def test_a_value_that_no_longer_follows_is_filled_in_afresh_and_named(saved, group, name, value, follower, afresh):
    saved[group][name] = value
    case = Case.from_dict(saved)
    assert case.values[follower] == afresh
    assert f"{case.schema[follower].label} was filled in afresh" in " ".join(map(str, assess(case).warnings))


def test_an_assumed_value_that_was_edited_by_hand_stays(saved):
    saved["installation"].update(differential_settlement_mm=120, cover_m=2.5)
    saved["installation"]["soil"]["dry_weight_kn_m3"] = 20.5
    values = Case.from_dict(saved).values
    assert [values[f"installation.{name}"] for name in ("differential_settlement_mm", "cover_m")] == [120, 2.5]
    assert values["installation.soil.dry_weight_kn_m3"] == 20.5


def test_without_the_old_value_it_is_filled_in_again():
    saved = Case.build(VALUES).to_dict()
    saved["pipe"].update(sdr=21, wall_mm=None)
    assert Case.from_dict(saved).values["pipe.wall_mm"] == 315 / 21


@pytest.mark.parametrize("method", ["open_trench", "jacked"])
def test_one_typed_cover_at_a_dike_is_listed_as_the_least_too(method):
    covers = {"installation.cover_m": 4, "installation.jacked.cover_m": 4 if method == "jacked" else None}
    values = {**VALUES, "installation.method": method, **{path: cover for path, cover in covers.items() if cover}}
    assert "installation.least_cover_m" in [each.field for each in assess(Case.build(values)).assumptions]


def test_a_crater_that_is_typed_for_a_liquid_is_not_dropped_in_silence():
    assert "is for gas" in str(assess(Case.build({**VALUES, "medium.crater_half_width_m": 30})).warnings[0])


def test_the_defaults_of_a_wide_bore_can_be_saved_and_loaded():
    case = bore_case({"pipe.outer_diameter_mm": 800.0})
    assert Case.from_dict(case.to_dict()) == case
