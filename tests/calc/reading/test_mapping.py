import pytest

from dikecross.calc.reading.attributes import PIPE_FIELDS, Column
from dikecross.calc.reading.attributes.mapping import guess_dike_mapping, guess_mapping


def test_our_own_names_need_no_mapping():
    mapping = guess_mapping({name: [] for name in PIPE_FIELDS})
    assert mapping == {name: Column(name, field.unit) for name, field in PIPE_FIELDS.items()}


def test_our_own_names_survive_a_shapefile():
    mapping = guess_mapping({name[:10].upper(): ["jacked"] for name in PIPE_FIELDS})
    assert {name: column.field for name, column in mapping.items()} == {name: name[:10].upper() for name in PIPE_FIELDS}


@pytest.mark.parametrize("length", [10, 99])
def test_gwsw_names_are_recognised_whole_and_cut_short(length):
    samples = {"MateriaalLeiding": ["PVC"], "BreedteLeiding": [50], "BobBeginpuntLeiding": [-2.1]}
    assert guess_mapping({name[:length]: values for name, values in samples.items()}) == {
        "material": Column("MateriaalLeiding"[:length]),
        "outer_diameter_mm": Column("BreedteLeiding"[:length], "mm"),
        "invert_start_m": Column("BobBeginpuntLeiding"[:length], "m"),
    }


@pytest.mark.parametrize(
    ("field", "values", "unit"),
    [
        ("Diameter (cm)", [30], "cm"),
        ("DIAMETER", [25, 50, 315, None, 0], "mm"),
        ("diameter", ["0,315", "1,25"], "m"),
        ("diameter", [30, 40, 50, 100], ""),
        ("diameter", [0.5, 0.75, 2], ""),
        ("diameter", [0.315, 315], ""),
        ("diameter_m", [315], "mm"),
        ("diameter_m", [0.315], "m"),
        ("BreedteLeiding", [0.315, 400], ""),
        ("druk_mbar", [100], "mbar"),
        ("druk", [0.1, 8], "bar"),
        ("druk", [8, 100], ""),
        ("Debiet [m³/h]", [100], "m3/h"),
        ("dekking", [80, 120], ""),
    ],
)
def test_a_unit_comes_from_the_name_or_from_all_values_or_stays_open(field, values, unit):
    assert list(guess_mapping({field: values}).values()) == [Column(field, unit)]


def test_a_name_that_was_cut_to_something_ambiguous_is_left_alone():
    assert guess_mapping({"maximale_d": [2.5], "invert_lev": [-2], "installati": [1987]}) == {}
    assert guess_dike_mapping(["hoogte_bov"]) == {}


def test_a_filled_field_goes_before_an_empty_one():
    assert guess_mapping({"buitendiameter": [None], "diameter": [315]})["outer_diameter_mm"].field == "diameter"


def test_a_vague_name_counts_only_if_its_values_are_recognised():
    assert guess_mapping({"type": ["A", "B"]}) == {}
    assert guess_mapping({"type": ["A", "Persleiding"]}) == {"medium": Column("type")}


def test_dike_fields_are_recognised():
    assert guess_dike_mapping(["TRAJECT_ID", "importance", "Height_m", "dijkbreedte"]) == {
        "id": "TRAJECT_ID",
        "importance_factor": "importance",
        "height_m": "Height_m",
        "width_m": "dijkbreedte",
    }


def test_a_crest_level_or_crest_width_is_not_taken_for_the_size_of_a_dike():
    assert guess_dike_mapping(["hoogte", "kruinhoogte", "dijkhoogte", "height", "hoogte_m", "kruinbreedte"]) == {}
