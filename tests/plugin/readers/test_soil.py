import re
from collections import Counter

import pytest

from dikecross.calc.model.errors import InputError
from dikecross.calc.model.text import sentences
from dikecross.calc.reading.soundings import SoilLayer, layers_from_json, layers_to_json
from dikecross.plugin.readers.soil import read_soil
from support.ground_files import BOREHOLE_GEF, SOUNDING_GEF, SOUNDING_XML, damaged
from support.samples import sample

LAYERS = [SoilLayer(1.5, 0.5, "clay_soft"), SoilLayer(0.5, -0.5, "sand_medium")]
HEADER, BODY = SOUNDING_GEF.split("#EOH=\n")


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "soil.gef").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_soil(tmp_path / "soil.gef")[0]

    return read


def gef(header=HEADER, body=BODY):
    return f"{header}#EOH=\n{body}"


SAME_SOUNDING = {
    "plain": SOUNDING_GEF,
    "byte-order mark": SOUNDING_GEF.encode("utf-8-sig"),
    "utf-16": SOUNDING_GEF.encode("utf-16"),
    "windows": SOUNDING_GEF.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
    "decimal commas": SOUNDING_GEF.replace(".", ","),
    "semicolons and decimal commas": SOUNDING_GEF.replace(",", ";").replace(".", ","),
    "bars": SOUNDING_GEF.replace(";", "|"),
    "commas": SOUNDING_GEF.replace(";", ","),
    "spaces": gef(re.sub("#.*SEPARATOR.*\n", "", HEADER), BODY.replace(";", " ").replace("!", "")),
    "one line": gef(body=BODY.replace("\n", "")),
    "quoted header": gef(re.sub("(?m)^(.*,.*)$", r'"\1"', HEADER)),
    "negative depths": gef(body=re.sub("(?m)^(?=.)", "-", BODY)),
    "kPa": gef(HEADER.replace("3, MPa", "3, kPa"), BODY.replace("0.018", "18").replace(";0.100;", ";100;")),
    "void friction": gef(body=re.sub(r"(?m)^(1\.[6-9]00|2\.000);16.000;0.100", r"\1;16.000;0.999", BODY)),
    "void cone": gef(body=BODY.replace("0.400;0.600", "0.400;99.999").replace("0.500;0.600", "0.500;99.999")),
    "xml": SOUNDING_XML,
    "xml in utf-16": SOUNDING_XML.encode("utf-16"),
}


@pytest.mark.parametrize("form", SAME_SOUNDING)
def test_a_sounding_is_the_same_however_it_is_written(read, form):
    sounding = read(SAME_SOUNDING[form])
    assert (sounding.position, sounding.ground_level_m, sounding.depth_m) == ((155000.5, 463000.5, 28992), 1.5, 2)
    assert (sounding.layers, sounding.notes) == (LAYERS, [])


def test_a_borehole_may_have_one_layer_and_separators_in_its_remarks(read):
    sounding = read(BOREHOLE_GEF)
    assert (sounding.id, sounding.kind, sounding.layers) == ("soil", "borehole", [SoilLayer(-1, -3.5, "peat")])


def test_a_layer_that_is_no_soil_leaves_a_gap_and_a_note(read):
    sounding = read(BOREHOLE_GEF + "2.5;3.0;'NBE';!\n3.0;4.0;'Vm';!\n")
    assert sounding.layers == [SoilLayer(-1, -3.5, "peat"), SoilLayer(-4, -5, "peat")]
    assert "NBE" in sentences(sounding.notes)


def test_readings_in_a_predrilled_hole_are_not_soil(read):
    assert read(gef(HEADER + "#MEASUREMENTVAR= 13, 1.0, m, voorgeboord\n")).layers == LAYERS[1:]


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [("#ZID= 31000", "#ZID= 0", "no ground level"), ("wrijving, 3", "helling, 8", "no sleeve friction")],
)
def test_a_sounding_that_cannot_be_classified_is_kept_without_layers(read, old, new, note):
    sounding = read(SOUNDING_GEF.replace(old, new))
    assert (sounding.layers, sounding.depth_m) == ([], 2)
    assert note in sentences(sounding.notes)


def test_a_file_that_is_a_row_short_is_read_with_a_warning(read):
    assert "may be cut off" in sentences(read(SOUNDING_GEF.replace("LASTSCAN= 21", "LASTSCAN= 22")).notes)


REFUSED = {
    "header has no end": HEADER,
    "cut off: it has 10 rows": gef(body="".join(BODY.splitlines(True)[:10])),
    "last row does not end": SOUNDING_GEF[:-5],
    "Data row 21": SOUNDING_GEF[:-12],
    "COLUMNSEPARATOR": SOUNDING_GEF.replace(";", ",").replace("0.018", "0,018"),
    "decimal mark": SOUNDING_GEF.replace("31000, 1.50, 0.01", "31000,1,50"),
    "tsf": SOUNDING_GEF.replace("2, MPa", "2, tsf"),
    "Data row 1: 'abc'": SOUNDING_GEF.replace("0.018", "abc"),
    "out of order": BOREHOLE_GEF + "2.0;3.0;'Zs1';!\n",
    "file is empty": "\n",
    "neither": "depth;cone\n",
    "empty or cut off": SOUNDING_XML[:-30],
    "entities": SOUNDING_XML.replace("\n", '\n<!DOCTYPE a [<!ENTITY b "c">]>', 1),
    "no sounding or borehole": "<kml/>",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_an_unusable_file_is_refused_with_its_name_and_the_cause(read, cause):
    with pytest.raises(InputError, match=f"soil.gef: .*{cause}"):
        read(REFUSED[cause])


@pytest.mark.parametrize(
    ("name", "ground_level_m", "depth_m"),
    [
        ("BHR000000336600.xml", 0.09, 7),
        ("CPT000000217393.xml", -0.824, 25.06),
        ("bore_amsterdam_B15.gef", -4.17, 10),
        ("bore_crlf.gef", -0.48, 3),
        ("cpt_gef100_negative_depth.gef", 1.24, 29.695),
        ("cpt_latin1.gef", -0.09, 20.004),
        ("cpt_no_coordinates.gef", 5.05, 59.5),
        ("cpt_pipe_separator.gef", -17.69, 5.177),
        ("cpt_preexcavated.gef", -1.63, 10.38),
    ],
)
def test_real_files_are_classified_down_to_their_last_row(name, ground_level_m, depth_m):
    [sounding] = read_soil(sample(f"soil/{name}"))
    assert (sounding.ground_level_m, sounding.depth_m) == (ground_level_m, depth_m)
    assert sounding.layers[-1].bottom_m == pytest.approx(ground_level_m - depth_m)
    assert (sounding.position is None) == (name == "cpt_no_coordinates.gef")


def test_the_gef_and_the_xml_of_one_sounding_are_the_same():
    assert read_soil(sample("soil/CPT000000217393.xml")) == read_soil(sample("soil/CPT000000217393_IMBRO.gef"))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("content", [SOUNDING_GEF, BOREHOLE_GEF, SOUNDING_XML], ids=["sounding", "borehole", "xml"])
def test_damaged_files_give_valid_layers_or_our_own_error(read, content):
    outcomes = Counter()
    for copy in damaged(content.encode(), 600):
        try:
            sounding = read(copy)
        except InputError as error:
            outcomes["refused"] += "soil.gef" in str(error)
        else:
            outcomes["read"] += layers_from_json(layers_to_json(sounding.layers)) == sounding.layers
    assert outcomes["read"] + outcomes["refused"] == 600
    assert min(outcomes.values()) > 0


def test_a_short_file_is_read_with_or_without_its_last_newline(read):
    short = SAME_SOUNDING["spaces"].replace("LASTSCAN= 21", "LASTSCAN= 22")
    assert read(short.rstrip()) == read(short)


def test_rd_numbers_under_another_code_are_a_position_with_a_note(read):
    sounding = read(SOUNDING_GEF.replace("XYID= 31000", "XYID= 0"))
    assert sounding.position == (155000.5, 463000.5, 28992)
    assert "RD New" in sentences(sounding.notes)


@pytest.mark.parametrize(("top_m", "note"), [(1.5, "levels in NAP"), (40, "does not fit")])
def test_a_depth_column_that_holds_levels_does_not_shorten_the_sounding(read, top_m, note):
    header = HEADER.replace("COLUMN= 3", "COLUMN= 4") + "#COLUMNINFO= 4, m, diepte, 11\n"
    sounding = read(gef(header, "".join(f"{row[:-1]}{top_m - float(row[:5]):.2f};!\n" for row in BODY.splitlines())))
    assert (sounding.depth_m, sounding.layers) == (2, LAYERS)
    assert note in sentences(sounding.notes)


def test_what_a_contractor_hands_in_to_the_bro_is_read(read):
    cone_test = re.sub(r"<(/?)(\w+:)?CPT_O\b[^>]*>", r"<\1sourceDocument>", SOUNDING_XML)
    cone_test = cone_test.replace("<sourceDocument>", "<sourceDocument><CPT>").replace("</source", "</CPT></source")
    assert "CPT_O" not in cone_test
    assert read(cone_test).layers == LAYERS
    layers = "".join(
        f"<layer><upperBoundary>{top}</upperBoundary><lowerBoundary>{bottom}</lowerBoundary>"
        f"<soil><geotechnicalSoilName>{soil}</geotechnicalSoilName></soil></layer>"
        for top, bottom, soil in ((0, 2, "klei"), (2, 5, "zand"))
    )
    borehole = read(
        "<registrationRequest><sourceDocument><BHR_GT_CompleteReport_V1>"
        "<objectIdAccountableParty>B01</objectIdAccountableParty><deliveredVerticalPosition><offset>0.5</offset>"
        f"<verticalDatum>NAP</verticalDatum></deliveredVerticalPosition>{layers}"
        "</BHR_GT_CompleteReport_V1></sourceDocument></registrationRequest>"
    )
    assert (borehole.id, borehole.layers) == ("B01", [SoilLayer(0.5, -1.5, "clay"), SoilLayer(-1.5, -4.5, "sand")])
