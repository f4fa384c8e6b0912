"""Seeded random bores: bad input never passes, and the chosen stations miss nothing."""

import numpy as np
import pytest

from dikecross.calc import Case, InputError, Verdict, assess
from dikecross.calc.catalogue.soils import SOILS
from dikecross.calc.methods.drilled import line_service, route
from dikecross.calc.model.inputs import Kind, Origin
from support.bores import bore_case
from support.cases import published_case

PASSES = (Verdict.PASS, Verdict.PASS_WITH_MEASURES)
OTHER = {f"installation.other_bores.0.{k}": v for k, v in {"station_m": 90, "level_m": -20, "diameter_mm": 600}.items()}
# Without these the case is still whole: a name, an angle that length and radius give too, the last segment,
# and the head, for which the seepage check has rules of its own.
MAY_BE_ABSENT = ("name", "segments.3.angle_deg", "segments.4.length_m", "seepage.head_m")


def typed_case():
    """The IJmeer case without the two sections that fail."""
    given = published_case("drilled_ijmeer_125").given()
    return Case.build({p: v for p, v in given.items() if ".sections.7." not in p and ".sections.8." not in p})


def passes(values):
    try:
        return assess(Case.build(values)).verdict in PASSES
    except InputError:
        return False


@pytest.fixture(params=["line", "typed"])
def given(request):
    values = (bore_case(OTHER) if request.param == "line" else typed_case()).given()
    assert passes(values)
    return values


def test_a_missing_input_is_listed_as_assumed_or_keeps_the_bore_from_passing(given):
    for path in given:
        try:
            result = assess(Case.build({**given, path: None}))
        except InputError:
            continue
        if result.verdict in PASSES and not path.endswith(MAY_BE_ABSENT):
            assert path in [assumption.field for assumption in result.assumptions], path


def test_no_number_that_is_not_finite_passes(given):
    case = Case.build(given)
    for path, value in case.values.items():
        for bad in (float("nan"), float("inf")):
            if isinstance(value, float):
                assert not passes({**given, path: bad}), path
            elif case.schema[path].kind is Kind.POINTS:
                assert not passes({**given, path: [*value[:-1], (value[-1][0], bad)]}), path


def test_no_negative_size_passes(given):
    case = Case.build(given)
    signed = ("level_m", "station_m", "groundwater_depth_m", "toe_left_m", "toe_right_m")
    for path, value in case.values.items():
        if isinstance(value, float) and not path.endswith(signed):
            assert not passes({**given, path: -value or -1.0}), path


@pytest.mark.parametrize("seed", range(4))
def test_wild_inputs_give_a_verdict_or_an_input_error_and_never_a_pass_on_no_number(given, seed):
    random, case = np.random.default_rng(seed), Case.build(given)
    paths = [*case.values, *(path for path in case.schema.inputs if "*" not in path)]
    numbers = [path for path in paths if case.schema[path].kind is Kind.NUMBER]
    for _ in range(40):
        changes = {
            str(path): random.choice([None, 0.0, -1.0, 1e-9, 0.5, 1.0, 12.0, 45.0, 400.0, 1e9])
            for path in random.choice(numbers, random.integers(1, 4))
        }
        try:
            changed = Case.build({**given, **changes})
        except InputError:
            continue
        result = assess(changed, with_steps=bool(seed % 2))
        assert str(result.summary)
        for check in result.checks:
            assert check.verdict is not Verdict.PASS or np.isfinite([check.value, check.limit]).all(), changes


def random_bore(seed):
    random = np.random.default_rng(seed)
    stations = np.sort(random.uniform(5, 195, 12))
    changes = {
        "edition": int(random.choice([2012, 2020])),
        "installation.plan_line": [[0, 0], [random.uniform(40, 160), random.uniform(-6, 6)], [199, 0]],
        "installation.ground_line": [[0, 0], *zip(stations, random.uniform(-1, 3, 12)), [205, 0]],
        "installation.lowest_level_m": random.uniform(-14, -6),
        "installation.side_support": bool(random.integers(2)),
    }
    if seed % 2:
        changes.update({"pipe.material": "steel", "pipe.sdr": 30})
    for number, top in enumerate(np.sort(random.uniform(-15, 0, 5))[::-1]):
        changes[f"installation.layers.{number}.top_level_m"] = top
        changes[f"installation.layers.{number}.kind"] = str(random.choice(list(SOILS)))
    return bore_case(changes)


def worst_unities(result):
    worst = {}
    for check in result.checks:
        if check.unity is not None:
            kind = check.key.rpartition(".")[2] if check.key.startswith("section") else check.key
            worst[kind] = max(worst.get(kind, 0.0), check.unity)
    return worst


@pytest.mark.parametrize("seed", range(6))
def test_the_governing_sections_are_as_bad_as_the_worst_of_all(seed, monkeypatch):
    def every_station(bore_route, severity, segments):
        usable = np.isfinite(severity[:, 0])
        return [(i, s.bend) for piece, s in segments for i in np.flatnonzero(bore_route.within(piece[:2]) & usable)]

    chosen = worst_unities(assess(random_bore(seed)))
    monkeypatch.setattr(line_service, "_governing", every_station)
    assert chosen == pytest.approx(worst_unities(assess(random_bore(seed))), rel=1e-3)


@pytest.mark.parametrize("seed", range(20))
def test_ten_times_as_many_stations_find_nothing_worse(seed, monkeypatch):
    usual = worst_unities(assess(random_bore(seed)))
    monkeypatch.setattr(route, "_STEP_M", route._STEP_M / 10)
    monkeypatch.setattr(route, "_MOST_STEPS", 10_000)
    assert usual == pytest.approx(worst_unities(assess(random_bore(seed))), rel=0.01)


@pytest.mark.parametrize("kind", SOILS)
def test_unknown_soil_allows_no_more_mud_pressure_than_any_kind(kind):
    def allowed(name):
        bore = assess(bore_case({"installation.layers.0.kind": name})).details["bore"]
        return bore.stages[0].allowed_kpa[(bore.stations_m > 10) & (bore.stations_m < 190)]

    assert np.nanmax(allowed("unknown") - allowed(kind)) <= 1e-9


def test_an_assumed_ground_line_never_passes():
    case = bore_case()
    sketched = case.with_values({"installation.ground_line": case.values["installation.ground_line"]}, Origin.ASSUMED)
    assert assess(sketched).verdict is Verdict.NOT_ASSESSED
