import json
import random

import pytest

from dikecross.calc import Case, DikeCrossError, InputError, assess, load_case, save_case
from dikecross.calc.model.inputs import Origin
from support.cases import CASES, printed_values, published_case

NAMES = sorted(path.stem for path in CASES.glob("*.json") if ".expected" not in path.name)
BARE = {"pipe": {"material": "PE100", "outer_diameter_mm": 315, "sdr": 11}, "medium": {"kind": "none"}}


@pytest.mark.parametrize("case", [*map(published_case, NAMES), Case.from_dict(BARE)], ids=[*NAMES, "bare"])
def test_a_saved_case_opens_with_the_same_values_and_origins(tmp_path, case):
    save_case(case, tmp_path / "case.json")
    assert load_case(tmp_path / "case.json") == case


@pytest.mark.parametrize("path", sorted((CASES / "saved").iterdir()), ids=lambda path: path.stem)
def test_a_case_that_a_release_saved_still_opens_whole(path):
    """These files are never written anew: a later format must read them as they are."""
    case, saved = load_case(path), json.loads(path.read_text(encoding="utf-8"))
    assert all(case.origins[name] == origin for name, origin in saved["origins"].items())
    values = assess(case).values
    for key, (printed, tolerance) in printed_values(path.stem.split("_", 2)[2]).items():
        assert values[key] == pytest.approx(printed, abs=tolerance), key


def test_each_input_knows_its_origin():
    origins = Case.from_dict(BARE).origins
    paths = "pipe.sdr", "pipe.wall_mm", "installation.cover_m"
    assert [origins[path] for path in paths] == [Origin.TYPED, Origin.DERIVED, Origin.ASSUMED]


@pytest.mark.parametrize(("diameter_mm", "printed_mm"), [(315, 28.7), (630, 57.3), (125, 11.4)])
def test_sdr_11_gives_the_walls_of_the_reports(diameter_mm, printed_mm):
    assert (
        Case.from_dict(BARE).with_values({"pipe.outer_diameter_mm": diameter_mm}).values["pipe.wall_mm"] == printed_mm
    )


def test_defaults_follow_a_change_also_after_saving():
    case = Case.from_dict(Case.from_dict(BARE).to_dict())
    changed = case.with_values({"pipe.material": "ductile_iron", "installation.soil.kind": "peat"}).values
    assert (changed["pipe.restrained"], changed["pipe.modulus_mpa"]) == (False, 170000)
    assert changed["installation.soil.dry_weight_kn_m3"] == 12


def test_the_importance_factor_is_strictest_at_a_dike_and_1_without_one():
    assert assess(Case.from_dict(BARE)).values["allowed_stress_mpa"] == 8
    assert assess(Case.from_dict({**BARE, "dike": {}})).values["allowed_stress_mpa"] == 6


def test_asbestos_cement_is_taken_to_be_an_existing_pipe():
    assert Case.from_dict({"pipe": {"material": "asbestos_cement"}}).method == "in_service"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_windows_encodings_line_ends_and_quoted_decimal_commas_give_the_same_case(tmp_path, encoding):
    text = (CASES / "trench_lottum_315.json").read_text(encoding="utf-8").replace("crossing 1", "Ø315")
    (tmp_path / "case.json").write_bytes(text.replace("28.7", '"28,7"').replace("\n", "\r\n").encode(encoding))
    assert load_case(tmp_path / "case.json") == published_case("trench_lottum_315", {"name": "Lottum, Ø315"})


def test_a_failed_save_leaves_what_was_there(tmp_path):
    (tmp_path / "case.json").mkdir()
    with pytest.raises(DikeCrossError, match="cannot be written"):
        save_case(Case.from_dict(BARE), tmp_path / "case.json")
    assert [path.name for path in tmp_path.iterdir()] == ["case.json"]


def _places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], (dict, list)):
            yield from _places(node[key])


@pytest.mark.parametrize("name", NAMES)
def test_damaged_cases_give_a_result_or_our_own_error(tmp_path, name):
    rng = random.Random(name)
    raw = (CASES / f"{name}.json").read_bytes()
    oddities = [None, "", "x", [], {}, [[]], [{}], [1], {"0": 1}, True, -1, 0, 1e-300, 1e308, 10**400, "1,5", "\ud800"]
    outcomes = set()
    for round_number in range(150):
        if round_number % 3:
            data = json.loads(raw)
            node, key = rng.choice(list(_places(data)))
            node[key] = rng.choice(oddities)
            damaged = json.dumps(data).encode()
        else:
            cut = rng.randrange(len(raw))
            damaged = raw[:cut] + bytes([rng.randrange(256)]) + raw[cut + rng.choice([1, 5, len(raw)]) :]
        (tmp_path / "case.json").write_bytes(damaged)
        try:
            json.dumps(assess(load_case(tmp_path / "case.json")).to_dict(), allow_nan=False)
            outcomes.add("result")
        except InputError:
            outcomes.add("error")
    assert outcomes == {"result", "error"}
