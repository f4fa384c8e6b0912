import math
from collections import Counter

import pytest

from dikecross.calc.model.errors import InputError
from dikecross.calc.model.text import sentences
from dikecross.plugin.readers import klic
from dikecross.plugin.readers.klic import read_klic
from support.ground_files import curve_link, damaged, imkl, link, measure, network, pipe, term, write_zip
from support.samples import sample

POINTS = [(155000, 463000), (155010, 463000)]
PLAIN = imkl(pipe(measure("pipeDiameter", 32, "cm")), link(), network())


@pytest.fixture
def read(tmp_path):
    def read(content, name="delivery.xml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_klic(tmp_path / name)

    return read


def depth(name, kind, value, extra=""):
    return f'<imkl:{kind} gml:id="{name}">{measure("dieptePeil", value, "m")}{extra}</imkl:{kind}>'


def depth_references(*names):
    return "".join(f'<imkl:dieptelegging xlink:href="{name}"/>' for name in names)


@pytest.mark.parametrize(
    ("delivery", "count"),
    [("22O000518", 250), ("22G003181", 826), ("19G558958", 107), ("21C006979", 176), ("22C0007838", 17)],
)
def test_a_real_delivery_gives_each_pipe_once_with_its_medium(delivery, count):
    pipes = read_klic(sample(f"klic/Levering_{delivery}_1.zip")).pipes
    assert len(pipes) == len({pipe.values["id"] for pipe in pipes}) == count
    assert all(pipe.parts or pipe.faults for pipe in pipes)
    assert {pipe.values["theme"] for pipe in pipes if "medium" not in pipe.values} <= {"wees", "overig"}


def test_measures_are_converted_and_zero_stays_unknown(read):
    known = measure("pipeDiameter", 12.5, "cm") + measure("pressure", "1.125", "bar")
    unknown = measure("pipeDiameter", "0.0", "cm") + measure("pressure", 0, "bar")
    first, second = read(imkl(pipe(known), pipe(unknown, name="P2"), link(), network())).pipes
    assert (first.values["outer_diameter_mm"], first.values["design_pressure_bar"]) == (125, 1.125)
    assert not {"outer_diameter_mm", "design_pressure_bar", "material", "cover_m"} & set(second.values)


def test_an_impossible_measure_is_left_out_as_a_fault(read):
    [found] = read(imkl(pipe(measure("pipeDiameter", -110, "mm")), link(), network())).pipes
    assert "outer_diameter_mm" not in found.values
    assert "negative" in sentences(found.faults)


@pytest.mark.parametrize(
    ("kind", "theme", "extra", "medium"),
    [
        ("Rioolleiding", "rioolVrijverval", "", "none"),
        ("Rioolleiding", "rioolOnderOverOfOnderdruk", "", "liquid"),
        ("Rioolleiding", "wees", "", None),
        ("Waterleiding", "overig", "", "liquid"),
        ("ThermischePijpleiding", "warmte", "", "liquid"),
        ("ThermischePijpleiding", "warmte", term("thermalProductType", "heatingSteam"), "gas"),
        ("OlieGasChemicalienPijpleiding", "gasLageDruk", "", "gas"),
        ("OlieGasChemicalienPijpleiding", "petrochemie", term("oilGasChemicalsProductType", "naturalGas"), "gas"),
        ("OlieGasChemicalienPijpleiding", "petrochemie", term("oilGasChemicalsProductType", "ammonia"), None),
    ],
)
def test_the_medium_follows_from_product_and_theme(read, kind, theme, extra, medium):
    assert read(imkl(pipe(extra, kind=kind), link(), network(theme))).pipes[0].values.get("medium") == medium


@pytest.mark.parametrize(("label", "material"), [("100 AC", "asbestos_cement"), ("160 PVC", None), ("AC", None)])
def test_a_label_gives_the_material_only_if_its_size_is_the_pipes(read, label, material):
    extra = measure("pipeDiameter", 100, "mm") + f"<imkl:label>{label}</imkl:label>"
    assert read(imkl(pipe(extra), link(), network())).pipes[0].values.get("material") == material


@pytest.mark.parametrize(
    ("depths", "values"),
    [
        ([], {"cover_m": 0.8, "standard_cover_m": 0.8}),
        ([("DiepteTovMaaiveld", 1.3), ("DiepteTovMaaiveld", 2.4)], {"cover_m": 2.4}),
        ([("DiepteNAP", -2.5)], {"top_level_m": -2.5}),
        ([("DiepteNAP", 0, measure("maaiveldPeil", 1.5, "m"))], {"top_level_m": 0, "cover_m": 1.5}),
        ([("DiepteNAP", 2, term("diepteAangrijpingspunt", "bob"))], {"cover_m": 0.8, "standard_cover_m": 0.8}),
    ],
)
def test_a_pipes_own_depth_goes_before_the_networks_and_a_level_is_no_cover(read, depths, values):
    features = {f"D{number}": depth(f"D{number}", *arguments) for number, arguments in enumerate(depths)}
    standard = network(extra=measure("standaardDieptelegging", 0.8, "m"))
    [found] = read(imkl(pipe(depth_references(*features)), link(), standard, *features.values())).pipes
    assert {name: value for name, value in found.values.items() if name.endswith("_m")} == values


@pytest.mark.parametrize(
    ("positions", "dimension"),
    [
        ("155000 463000 155005 463000 155010 463000", 3),
        ("155000 463000 1 155005 463000 1 155010 463000 1", 3),
        ("155000 463000 1 155010 463000 1", 2),
    ],
)
def test_the_true_dimension_is_found_whatever_is_declared(read, positions, dimension):
    [found] = read(imkl(pipe(), link("L1", positions, f'srsDimension="{dimension}"'), network())).pipes
    assert [found.parts[0][0], found.parts[0][-1]] == POINTS
    assert {y for _, y in found.parts[0]} == {463000}


@pytest.mark.parametrize(("gap_m", "parts"), [(0, 1), (0.3, 1), (20, 2)])
def test_a_small_gap_in_a_curve_is_closed_and_a_large_one_reported(read, gap_m, parts):
    segments = "".join(
        f"<gml:LineStringSegment><gml:posList>{start} 463000 {start + 10} 463000</gml:posList></gml:LineStringSegment>"
        for start in (155000, 155010 + gap_m)
    )
    curve = curve_link("L1", f"<gml:Curve><gml:segments>{segments}</gml:segments></gml:Curve>")
    [found] = read(imkl(pipe(), curve, network())).pipes
    assert (len(found.parts), len(found.faults)) == (parts, parts - 1)


def test_a_pipe_keeps_the_links_that_are_there_and_names_the_rest(read):
    elsewhere = link("L3", "52 5 52.1 5", 'srsName="EPSG:4258"')
    partly, lost = read(imkl(pipe(links=("#L1", "L2")), pipe(links=("L3",), name="P2"), link(), elsewhere)).pipes
    assert partly.parts == [POINTS]
    assert "L2" in sentences(partly.faults)
    assert lost.parts == []
    assert "EPSG:4258" in sentences(lost.faults)


def test_of_two_versions_in_a_zip_the_newer_is_read_and_other_files_are_not(tmp_path):
    newer = PLAIN.replace(">32<", ">40<")
    members = {"a/GI_1.xml": PLAIN, "a/GI_1_V2.xml": newer, "a/LI_1.xml": "<other/>", "a/map.png": "png"}
    [found] = read_klic(write_zip(tmp_path / "delivery.zip", members)).pipes
    assert found.values["outer_diameter_mm"] == 400


def test_a_pipe_in_two_deliveries_of_one_zip_comes_once(tmp_path):
    members = {"GI_1.xml": PLAIN, "GI_2.xml": imkl(pipe(), pipe(name="P2"), link(), network())}
    pipes = read_klic(write_zip(tmp_path / "delivery.zip", members)).pipes
    assert Counter(found.values["id"] for found in pipes) == {"KL1.P1": 1, "KL1.P2": 1}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_xml_saved_again_in_another_encoding_gives_the_same(read, encoding):
    assert read(PLAIN.replace("\n", "\r\n").encode(encoding)) == read(PLAIN)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "cut off"),
        (PLAIN[:-30], "cut off"),
        (PLAIN.replace("\n", '\n<!DOCTYPE a [<!ENTITY b "c">]>', 1), "entities"),
        (PLAIN.replace("UTF-8", "no-such"), "encoding"),
        ("<a>" * 200, "nested"),
        ("<kml/>", "not a KLIC delivery"),
        ("id;diameter", "not valid XML"),
    ],
    ids=lambda value: value[-12:],
)
def test_unusable_xml_is_refused_with_its_name_and_the_cause(read, content, cause):
    with pytest.raises(InputError, match=f"delivery.xml: .*{cause}"):
        read(content)


@pytest.mark.parametrize("opening", ["<a><UtilityLink>", '<a b="'])
def test_an_endless_object_is_refused_before_it_fills_the_memory(read, opening):
    with pytest.raises(InputError, match="larger than 20 MB"):
        read(opening + "1" * 22_000_000)


def test_a_zip_that_is_cut_off_or_has_no_xml_is_refused(read, tmp_path):
    whole = write_zip(tmp_path / "whole.zip", {"GI_1.xml": PLAIN}).read_bytes()
    with pytest.raises(InputError, match="cut off"):
        read(whole[:-40], "delivery.zip")
    with pytest.raises(InputError, match="no XML"):
        read_klic(write_zip(tmp_path / "maps.zip", {"map.png": "png"}))


def test_a_zip_past_the_limit_is_refused_before_it_is_unpacked(tmp_path, monkeypatch):
    monkeypatch.setattr(klic, "UNPACKED_LIMIT_MB", 1)
    progress = []
    with pytest.raises(InputError, match="2 MB, past the limit of 1 MB"):
        read_klic(write_zip(tmp_path / "large.zip", {"GI_1.xml": PLAIN + " " * 2_000_000}), progress.append)
    assert progress == []


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.zip cannot be read"):
        read_klic(tmp_path / "absent.zip")


@pytest.mark.parametrize("zipped", [False, True])
def test_damaged_deliveries_give_finite_lines_or_our_own_error(read, tmp_path, zipped):
    extra = measure("pipeDiameter", 32, "cm") + depth_references("D1")
    content = imkl(pipe(extra), link(), network(), depth("D1", "DiepteNAP", 1)).encode()
    if zipped:
        content = write_zip(tmp_path / "whole.zip", {"GI_1.xml": content}).read_bytes()
    outcomes = Counter()
    for copy in damaged(content, 1000):
        try:
            pipes = read(copy).pipes
        except InputError as error:
            outcomes["refused"] += "delivery.xml" in str(error)
        else:
            outcomes["read"] += all(math.isfinite(x + y) for found in pipes for part in found.parts for x, y in part)
    assert outcomes["read"] + outcomes["refused"] == 1000
    assert min(outcomes.values()) > 0


def test_other_pipes_are_read_and_all_that_is_left_out_is_counted(read):
    brine = (
        measure("pipeDiameter", 315, "mm") + measure("pressure", 4.5, "bar") + "<u:producttype>pekel</u:producttype>"
    )
    cable = measure("kabelDiameter", 2, "cm") + term("buismateriaalType", "onbekend")
    others = [pipe(kind=kind) for kind in ("Mantelbuis", "Kabelbed", "Kabelbed", "Buizenpost")]
    delivery = read(imkl(pipe(brine, kind="Overig"), pipe(cable, kind="Overig"), *others, link(), network("overig")))
    [found] = delivery.pipes
    assert [found.values[name] for name in ("outer_diameter_mm", "design_pressure_bar", "medium")] == [
        315,
        4.5,
        "liquid",
    ]
    assert delivery.left_out == {"Overig": 1, "Mantelbuis": 1, "Kabelbed": 2}
    assert "Buizenpost" in sentences(delivery.warnings)


@pytest.mark.parametrize(("name", "operator"), [("Net A", "Net A"), ("x", "KL1")])
def test_a_pipe_has_its_operator_use_and_status(read, name, operator):
    keeper = f"<u:Beheerder><u:bronhoudercode>KL1</u:bronhoudercode><u:naam>{name}</u:naam></u:Beheerder>"
    [found] = read(imkl(pipe(term("currentStatus", "disused")), link(), network(), keeper)).pipes
    assert [found.values[name] for name in ("operator", "use", "disused")] == [operator, "drinking_water", True]


def test_in_the_third_version_a_drawing_says_that_a_pipe_is_drilled(tmp_path):
    flag = "<u:aanlegmethodeGestuurdeBoring>true</u:aanlegmethodeGestuurdeBoring>"
    drawing = f'<u:ExtraDetailinfo gml:id="E1">{flag}</u:ExtraDetailinfo>'
    newest = imkl(pipe('<u:heeftExtraInformatie xlink:href="E1"/>'), link(), network(), drawing)
    [found] = read_klic(write_zip(tmp_path / "d.zip", {"GI_1_V3.xml": newest, "GI_1_V2.xml": PLAIN})).pipes
    assert found.values["installation"] == "drilled"


def test_a_delivery_inside_another_zip_is_read_within_one_limit(tmp_path, monkeypatch):
    inner = write_zip(tmp_path / "inner.zip", {"GI_1.xml": PLAIN + " " * 600_000}).read_bytes()
    outer = write_zip(tmp_path / "mail.zip", {"a.zip": inner, "b.zip": inner, "mail.xml": "<mail/>"})
    assert len(read_klic(outer).pipes) == 1
    monkeypatch.setattr(klic, "UNPACKED_LIMIT_MB", 1)
    with pytest.raises(InputError, match="past the limit"):
        read_klic(outer)
