"""Several fields for one attribute, sizes of several kinds, fillers, and the data models of water boards."""

import pytest

from dikecross.calc.model.errors import InputError
from dikecross.calc.reading.attributes import Column
from dikecross.calc.reading.attributes.codes import parse_meanings
from dikecross.calc.reading.attributes.mapping import Samples, guess_mapping, with_unit
from dikecross.calc.reading.attributes.pipes import read_pipe


def read(row, **about):
    return read_pipe(row, guess_mapping(Samples({field: [value] for field, value in row.items()}, **about)))


def picked(pipe, *names):
    return tuple(pipe.values.get(name) for name in names)


@pytest.mark.parametrize(
    ("row", "medium", "possible", "use"),
    [
        ({"type": "HWA", "soort": "Persleiding"}, None, "liquid_or_none", "sewer"),
        ({"type": "HWA", "soort": "Persleiding", "druk": 2}, "liquid", None, "sewer"),
        ({"type": "HWA persleiding"}, "liquid", None, "sewer"),
        ({"medium": "riool", "functie": "vrij verval"}, "none", None, "sewer"),
        ({"medium": "water", "product": "aardgas"}, None, "liquid_or_gas", None),
        ({"medium": "PL", "type": "Hemelwaterriool"}, None, None, "sewer"),
        ({"soort": "Hoge druk"}, None, "liquid_or_gas", None),
        ({"soort": "Lagedrukleiding"}, None, "liquid_or_gas", None),
        ({"soort": "Hoge druk", "medium": "gas"}, "gas", None, "gas_high"),
        ({"soort": "Hoge druk", "medium": "drinkwater"}, "liquid", None, "drinking_water"),
        ({"medium": "Persing"}, None, None, None),
        ({"medium": "Gasthuisstraat"}, None, None, None),
        ({"medium": "niet onder druk"}, None, None, None),
        ({"type": "geen"}, None, None, None),
        ({"thema": "gasLageDruk"}, "gas", None, "gas_low"),
        ({"thema": "buisleidingGevaarlijkeInhoud"}, None, "liquid_or_gas", "hazardous"),
        ({"thema": "buisleidingGevaarlijkeInhoud", "product": "naturalGas"}, "gas", None, "gas_transport"),
        ({"thema": "warmte"}, "liquid", None, "heat"),
        ({"thema": "warmte", "medium": "gas", "use": "heat"}, "gas", None, "heat"),
        ({"use": "sewer"}, None, "liquid_or_none", "sewer"),
        ({"typeKruising": "Sifon"}, None, "liquid_or_none", "culvert"),
        ({"medium": "liquid"}, "liquid", None, None),
    ],
)
def test_all_words_together_give_the_medium_or_its_range(row, medium, possible, use):
    assert picked(read(row), "medium", "possible_media", "use") == (medium, possible, use)


@pytest.mark.parametrize(
    ("row", "outer_mm", "bore_mm"),
    [
        ({"materiaal": "staal", "DN": 100, "wanddikte": 4}, 114.3, 100),
        ({"materiaal": "staal", "DN": 50}, 60.3, 50),
        ({"materiaal": "staal", "nominale_diameter": '12"'}, 323.9, 304.8),
        ({"materiaal": "NGIJ", "diameter": "DN 300"}, 326, 300),
        ({"materiaal": "staal", "DN": 150, "buitendiameter": 168.3}, 168.3, 150),
        ({"materiaal": "staal", "diameter": 150, "buitendiameter": 168.3}, 168.3, 150),
        ({"materiaal": "PVC", "BreedteLeiding": 315, "wanddikte": 9.2}, 315, None),
        ({"materiaal": "beton", "BreedteLeiding": 400, "wanddikte": 55}, 510, 400),
        ({"BreedteLeiding": 600, "HoogteLeiding": 600, "VormLeiding": "Rond"}, 600, 600),
        ({"diameter_i": 180, "sdr": 11}, 220, 180),
        ({"diameter": 160, "buitendiameter": 315}, None, None),
        ({"binnendiameter": 315, "buitendiameter": 160}, None, None),
    ],
)
def test_a_nominal_or_inner_size_is_the_least_bore(row, outer_mm, bore_mm):
    pipe = read(row)
    assert picked(pipe, "outer_diameter_mm", "least_bore_mm") == (outer_mm, bore_mm)
    assert bool(pipe.problems) == (outer_mm is None)


@pytest.mark.parametrize(
    "row",
    [
        {"BreedteLeiding": 600, "HoogteLeiding": 900},
        {"BreedteLeiding": 900, "VormLeiding": "http://data.gwsw.nl/1.5/totaal/Eivormig"},
        {"afmeting": "600x900"},
        {"breedteopening": 0.9, "hoogteopening": 0.9, "vormkoker": 3},
    ],
)
def test_a_pipe_that_is_not_round_gets_its_largest_size(row):
    assert picked(read(row), "shape", "outer_diameter_mm") == ("other", 900)


@pytest.mark.parametrize("filler", [999, 9999.0, -9999, "-999", 999.99, 99])
@pytest.mark.parametrize("field", ["diameter", "wanddikte", "druk_bar", "sdr"])
def test_a_filler_is_unknown(field, filler):
    pipe = read({field: filler})
    assert (pipe.values, pipe.problems) == ({}, [])
    assert "unknown" in str(pipe.notes[0])


@pytest.mark.parametrize(
    ("row", "about", "pressure_bar"),
    [
        ({"werkdruk": 2, "maximale_werkdruk": 8}, {}, 8),
        ({"ontwerpdruk": 2, "druk_kPa": 800}, {}, 8),
        ({"druk": 2, "druk_2": 8}, {}, 8),
        ({"druk": 2, "test_druk": 12, "test_diameter": 160}, {}, 2),
        ({"druk": 2, "meting 2020_ontwerpdruk": 8}, {"joined": {"meting 2020_ontwerpdruk"}}, 8),
        ({"werkdruk_m": 0.8}, {}, None),
        ({"druk_psi": 12}, {}, None),
        ({"werkdruk_k": 20}, {}, 0.2),
        ({"werkdruk_m": 0.8}, {"aliases": {"werkdruk_m": "Werkdruk (MPa)"}}, 8),
        ({"druk": 0.8}, {"aliases": {"druk": "Hoogste druk in MPa"}}, 8),
        ({"P1": 800}, {"aliases": {"P1": "Ontwerpdruk [kPa]"}}, 8),
        ({"druk_bar": 0.8}, {"aliases": {"druk_bar": "Druk (MPa)"}}, None),
        ({"druk": 2}, {"meanings": {"druk": {"2": "2: 8 bar"}}}, 8),
        ({"druk": 3}, {"meanings": {"druk": {"1": "10 bar", "2": "25 bar"}}}, None),
        ({"druk": 3}, {"meanings": {"druk": {"4": "4 bar", "8": "8 bar"}}}, 3),
        ({"druk": 2}, {"meanings": {"druk": {"2": "hoog"}}}, None),
        ({"maximale_werkdruk": 66.2, "ligging_bovenkant": 1.5}, {}, 66.2),
        ({"maximale_werkdruk": 6620, "ligging_bovenkant": 150}, {}, 66.2),
    ],
)
def test_the_pressure_is_the_highest_that_the_user_sees_or_a_problem(row, about, pressure_bar):
    pipe = read(row, **about)
    assert pipe.values.get("design_pressure_bar") == pressure_bar
    assert bool(pipe.problems) == (pressure_bar is None)


def test_the_users_unit_goes_to_the_field_that_needs_one():
    mapping = guess_mapping({"ontwerpdruk_bar": [2], "werkdruk_m": [0.8]})
    chosen = with_unit(mapping["design_pressure_bar"], "MPa")
    assert chosen == Column("ontwerpdruk_bar", "bar", (Column("werkdruk_m", "MPa"),))


@pytest.mark.parametrize("words", [("Duiker", "Rond", "beton"), (3, 1, 5)])
def test_a_culvert_of_a_water_board_is_read_in_words_and_in_codes(words):
    row = dict(zip(("TYPEKRUISING", "VORMKOKER", "SOORTMATERIAAL"), words))
    row |= {"BREEDTEOPENING": 1.0, "HOOGTEOPENING": 1.0, "HOOGTEBINNENONDERKANTBOV": -2.4}
    pipe = read(row | {"HOOGTEBINNENONDERKANTBENE": -2.5, "STATUSOBJECT": "buiten bedrijf"})
    assert picked(pipe, "outer_diameter_mm", "material", "medium", "shape") == (1000, "concrete", "none", "round")
    assert picked(pipe, "invert_start_m", "invert_end_m", "use", "disused") == (-2.4, -2.5, "culvert", True)


def test_a_pressure_main_of_a_water_board_is_read_behind_its_prefix():
    pipe = read({"WS_TYPE_LEIDING": "Persleiding zinker", "ws_materiaal": "PVC", "ws_diameter1": 315, "ws_bob_b": -1.0})
    assert picked(pipe, "medium", "material", "outer_diameter_mm", "invert_start_m") == ("liquid", "PVC", 315, -1)


@pytest.mark.parametrize(
    ("row", "name", "value"),
    [
        ({"aanlegmethode": "Gestuurde boring (HDD)"}, "installation", "drilled"),
        ({"aanlegmethode": "geen gestuurde boring"}, "installation", None),
        ({"soort": "Persing"}, "installation", "jacked"),
        ({"type": "bestaand"}, "installation", None),
        ({"lay_out": "level"}, "lay_out", "level"),
        ({"ligging": "Over de dijk"}, "lay_out", "over"),
        ({"ligging": "onder maaiveld"}, "lay_out", None),
        ({"netbeheerder": "Net A", "eigenaar": "B"}, "operator", "Net A"),
        ({"disused": "ja"}, "disused", True),
        ({"status": 1}, "disused", None),
        ({"ligging_bovenkant": 150}, "cover_m", 1.5),
    ],
)
def test_words_are_matched_whole(row, name, value):
    assert read(row).values.get(name) == value


def test_the_user_says_what_a_code_means():
    meanings = parse_meanings(
        "Materiaal: 1 = PVC; materiaal: 2.0 = staal\nsoort: PL = persleiding", ["materiaal", "soort"]
    )
    assert picked(read({"materiaal": 2, "soort": "pl"}, meanings=meanings), "material", "medium") == ("steel", "liquid")
    with pytest.raises(InputError, match="stof: 1 = gas"):
        parse_meanings("stof: 1 = gas", ["materiaal"])


IMKL_MATERIALS = {
    "PE": "HDPE HPE PE polyetheen",
    "PVC": "PVC PVC-U",
    "steel": "steel blackSteel galvanizedSteel gradeA gradeB",
    "asbestos_cement": "asbestos asbestos-cement",
    "grey_iron": "castIron grijsGietijzer",
    "ductile_iron": "nodulairGietijzer",
    "concrete": "concrete reinforcedConcrete prestressedReinforcedConcrete sprayedConcrete",
    "other": "ABS CB CPVC FRP GVK KU PB PEX PP PVCBV PVCinf RPMP RVS SLA SPVC St-Pur-PE St-St aluminium "
    "bitumen blackIron "
    "clay compositeConcrete epoxy fibreCement glasvezelVersterkteBeton glasvezelVersterkteKunststof gres ijzer koper "
    "lebit lood masonry messing overig permeobuis pitchFibre polybutyleen polyester polypropyleen terracotta wood",
    None: "onbekend unidentifiedTypeOfPlastics",
}
IMKL_PRODUCTS = {
    "gas": "naturalGas bioGas air argon carbonMonoxide gasFabricationOfCocs gasHFx hydrogen nitrogen oxygen",
    "liquid": "accetone crude dichloroethane diesel emulsie gasoil glycol JET-A1 kerosene liquidHydrocarbon "
    "methanol mud phenol saltWater saumur tetrachloroide water",
    "liquid_or_gas": "butadiene1,2 butadiene1,3 butane chlorine ethylene isobutane liquidAmmonia multiProduct MVC "
    "propane propylene",
    None: "concrete sand empty onbekend overig",
}


@pytest.mark.parametrize("material", IMKL_MATERIALS)
def test_the_materials_of_imkl(material):
    terms = IMKL_MATERIALS[material].split()
    assert {term: read({"materiaal": term}).values.get("material") for term in terms} == dict.fromkeys(terms, material)


@pytest.mark.parametrize("medium", IMKL_PRODUCTS)
def test_the_products_of_imkl(medium):
    found = {term: read({"product": term}).values for term in IMKL_PRODUCTS[medium].split()}
    media = {term: values.get("medium") or values.get("possible_media") for term, values in found.items()}
    assert media == dict.fromkeys(found, medium)


def test_a_word_that_is_not_recognised_is_named_where_it_may_hide_a_crater():
    mapping = guess_mapping({"type": ["HWA"], "soort": ["Persleiding"]})
    assert "'PL' in field soort" in str(read_pipe({"type": "HWA", "soort": "PL"}, mapping).unread[0][1])
    assert read_pipe({"type": "Persleiding", "soort": "PL"}, mapping).unread == []


@pytest.mark.parametrize(
    "row",
    [
        {"medium": "duiker met pomp"},
        {"medium": "overstort poldergemaal"},
        {"medium": "vrijverval", "stelsel": "persleiding"},
        {"medium": "vrijverval", "opvoerhoogte": 12.0},
    ],
)
def test_a_pipe_with_any_sign_of_a_pump_is_not_taken_for_a_gravity_pipe(row):
    assert picked(read(row), "medium", "possible_media") == (None, "liquid_or_none")


@pytest.mark.parametrize(
    ("word", "use"), [("Warm water", "heat"), ("heetwaterleiding", "heat"), ("CO2 vloeibaar", "hazardous")]
)
def test_hot_water_and_liquefied_gas_do_not_get_the_ranges_of_water_or_gas(word, use):
    assert picked(read({"medium": word}), "use") == (use,)


@pytest.mark.parametrize(("word", "material"), [("LDPE", "PE40"), ("HDPE63", "other"), ("HDPE", "PE")])
def test_a_grade_under_pe80_is_not_taken_for_any_pe(word, material):
    assert picked(read({"materiaal": word}), "material") == (material,)


@pytest.mark.parametrize(
    ("material", "size", "outer_mm"),
    [("staal", 100, 114.3), ("staal", '6"', 168.3), ("NGIJ", 300, 326), ("staal", 219, 219)],
)
def test_a_plain_diameter_that_steel_or_iron_only_has_as_its_nominal_size_is_that(material, size, outer_mm):
    assert picked(read({"materiaal": material, "diameter": size}), "outer_diameter_mm") == (outer_mm,)
