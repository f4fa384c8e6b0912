import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from html import unescape
from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsMapRendererSequentialJob, QgsRectangle
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QImage

from dikecross.calc import assess
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.assessment import Step
from dikecross.calc.model.errors import DikeCrossError
from dikecross.calc.model.progress import Cancelled, Progress
from dikecross.calc.model.text import ENGLISH, Language
from dikecross.calc.model.version import VERSION
from dikecross.plugin.map_picture import furnished_picture, map_settings
from dikecross.plugin.report import hillshade_of, maps, write_report
from support import scenes
from support.bores import bore_crossing
from support.cases import published_case
from support.sections import trench_crossing as unnamed_crossing

pytestmark = pytest.mark.usefixtures("qgis_app")


def trench_crossing(name="P1", **options):
    return unnamed_crossing(name=name, **options).with_typed({"name": name})


NAMES = ["<b>A&B</b>", "=1+1", "Ø315 's-Hertogenbosch", "$x^$ {x} [% 1+1 %]"]
FAILING = trench_crossing(name="thin").with_typed({"pipe.wall_mm": 6})
EXISTING = trench_crossing(name="old").with_typed({"pipe.material": "asbestos_cement", "installation.draws": 2000})


class Page(HTMLParser):
    """The text of an HTML report, and its table rows."""

    def __init__(self, path):
        super().__init__()
        self.html, self.text, self.rows, self._in_cell = path.read_text(encoding="utf-8"), "", [], False
        self.feed(self.html)

    def handle_starttag(self, tag, attributes):
        if tag == "tr":
            self.rows.append([])
        if tag == "td":
            self.rows[-1].append("")
            self._in_cell = True
        if tag == "sup":
            self.handle_data("^")

    def handle_endtag(self, tag):
        self._in_cell &= tag != "td"

    def handle_data(self, data):
        self.text += data
        if self._in_cell:
            self.rows[-1][-1] += data


def html_of(tmp_path, crossings, language=ENGLISH, **options):
    write_report(tmp_path / "report.html", crossings, language, **options)
    return Page(tmp_path / "report.html")


def pdf_pages(path):
    if shutil.which("pdftotext") is None:
        pytest.skip("needs pdftotext")
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def pdf_of(tmp_path, crossings, language=ENGLISH, **options):
    write_report(tmp_path / "report.pdf", crossings, language, **options)
    return pdf_pages(tmp_path / "report.pdf")


# Appendix 7 of the Lottum report, by our symbols, in the order of the calculation. The crater is that of appendix 4:
# appendix 7 has a pump head of 0. The power is ρ·g·Q·h, which gives the printed R_B.
APPENDIX_7 = {
    **{"di": "0.5154", "Di": "515.40", "H": "8.87", "Π": "25.37 25.37", "Q": "0.075", "hp": "4.69", "μh": "0.91"},
    **{"P": f"{1000 * 9.81 * 0.578 * 470 / 3600 * 4.69:.1f}", "RB": "4.25", "RL": "4.25"},
    **{"Z1": "9.13", "Z2": "11.25", "Z3": "15.51", "Z4": "11.25"},
    **{"Dg": "572.70", "rg": "286.35", "Ib": "4268958539", "Wb": "13552249.33", "Iw": "15677.71", "Ww": "547.22"},
    **{"σp": "0.44", "σmax": "6.00", "frr": "0.97 0.97", "qn": "55.65", "Qn": "35.06", "qp": "148.40", "Qp": "93.49"},
    **{"zmax": "0.024", "qk": "149.27", "Qk": "93.49", "qv": "6.22", "Qv": "3.92", "λ": "0.00069", "L": "30277"},
    **{"λL": "20.90", "i": "0.900", "Bz": "0.000360", "Cz": "0.0192", "Qz": "0.034 0.14", "Qd": "2.87 11.46"},
    **{"Z": "11.25", "z": "3.82", "dc": "0.56", "Pwe": "1383.53", "Qwe": "871.62", "ΣQ": "100.28 50.44"},
    **{"Mq": "4965.14 1986.82", "Mqd": "100.11 400.42", "σq": "9.01 4.25", "σbx": "0.15 0.61", "σax": "1.56 1.56"},
    **{"SN": "81.38", "po,short": "1.55", "po,long": "0.28", "Ho": "27.82", "δy": "10.28", "δmax": "34.36"},
    **{"σy": "5.86 2.76", "σx": "1.66 1.96"},
}
# Sigma's indirect load is 0.12% lower than its printed factors give, and carries over into these.
FROM_INDIRECT_LOAD = {"Qd", "Mqd", "ΣQ"}


def test_the_report_of_grubbenvorst_630_shows_the_values_of_appendix_7(tmp_path):
    page = html_of(tmp_path, [published_case("trench_grubbenvorst_630")])
    start = [row[:1] for row in page.rows].index(["Inner diameter"])
    for symbol, printed in APPENDIX_7.items():
        shown = [float(row[3].replace("·10^", "e")) for row in page.rows[start:] if row[1:2] == [symbol]]
        assert len(shown) == len(printed.split()), symbol
        for ours, theirs in zip(shown, printed.split()):
            last_digit = 10.0 ** -len(theirs.partition(".")[2])
            share = 1.5e-3 if symbol in FROM_INDIRECT_LOAD else 1e-4
            assert ours == pytest.approx(float(theirs), abs=0.501 * last_digit, rel=share), symbol
    assert "1.1 · 19 · 1.75 + 1.1 · 19 · 1.75 − 10 · 1.75" in page.text


@pytest.mark.parametrize(
    "name", ["trench_lottum_315", "jacked_amsterdamse_bos_326", "drilled_flexwell", "drilled_ijmeer_125"]
)
def test_every_step_input_and_source_of_any_method_is_in_the_report(tmp_path, name):
    case = published_case(name)
    assessment, page = assess(case, with_steps=True), html_of(tmp_path, [case])
    labels = iter(row[0] for row in page.rows if row)
    steps = [entry for chapter in assessment.chapters for entry in chapter.entries if isinstance(entry, Step)]
    assert all(str(step.label) in labels for step in steps)  # in this order
    for path in case.values:
        assert any(row[0].startswith(str(case.schema[path].label)) for row in page.rows if row), path
    for check in assessment.checks:
        row = next(row for row in page.rows if row[:1] == [str(check.label)] and str(check.verdict.label) in row)
        if check.source is not None:
            basis, number = row[-1].split()
            assert basis == str(check.source.basis)
            assert [number, str(check.source.reference)] in page.rows


def test_the_first_page_has_the_result_and_every_page_its_number(tmp_path):
    crossing = trench_crossing().with_typed({"pipe.outer_diameter_mm": 630, "pipe.wall_mm": 57.3, "dike.raise_m": 0.1})
    assessment, pages = assess_crossing(crossing).assessment, pdf_of(tmp_path, [crossing])
    remarks = [*(each.text for each in (*assessment.measures, *assessment.assumptions)), *assessment.warnings]
    for text in (assessment.verdict.label, *remarks, "not the text of the norm"):
        assert str(text)[:25] in pages[0]
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert f"DikeCross {VERSION} · NEN 3650/3651:2020" in page


def test_inputs_have_their_origin(tmp_path):
    rows = html_of(tmp_path, [FAILING]).rows
    origins = {row[0]: row[-1] for row in rows if len(row) == 5}
    shown = [origins[label] for label in ("Wall thickness", "Outer diameter", "Left toe", "Importance factor")]
    assert shown == ["typed", "from a layer", "from the terrain", "assumed"]


@pytest.mark.parametrize("name", NAMES)
def test_a_name_stays_text(tmp_path, monkeypatch, name):
    labels = []

    def note_labels(settings, legend):
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        results = job.takeLabelingResults()
        labels.extend(label.labelText for label in results.labelsWithinRect(settings.visibleExtent()))
        return furnished_picture(settings, legend)

    monkeypatch.setattr(maps, "furnished_picture", note_labels)
    crossing = trench_crossing(name=name)
    page = html_of(tmp_path, [crossing])
    assert [unescape(title) for title in re.findall("<(?:title|h1)>([^<]*)</", page.html)] == [name, name]
    assert sorted(labels) == sorted([name, "Left", "Right"])
    assert pdf_of(tmp_path, [crossing])[0].count(name) == 3  # the title, the crossing and the footer


def test_an_existing_pipe_does_not_read_as_a_design_check(tmp_path):
    text = html_of(tmp_path, [EXISTING]).text
    assert "This is not a design check" in text
    assert "Probability of failure:" in text
    assert not any(words in text for words in ("Calculation report to", "Passes", "Highest unity check"))


def test_the_html_file_holds_its_pictures_and_needs_nothing_else(tmp_path):
    html = html_of(tmp_path, [bore_crossing()]).html
    links = re.findall(r'(?:src|href)="([^"]*)"', html)
    pictures = [QImage.fromData(QByteArray.fromBase64(link.partition("base64,")[2].encode())) for link in links]
    assert [picture.width() > 800 for picture in pictures] == [True, True]
    assert "<script" not in html


def test_a_study_opens_with_the_worst_and_refers_to_the_right_pages(tmp_path):
    fine = trench_crossing(name="fine").with_typed({"installation.cover_m": 1.5})
    crossings = [fine, EXISTING, published_case("trench_grubbenvorst_630"), FAILING]
    rows = [row for row in html_of(tmp_path, crossings).rows if len(row) == 7]
    assert [row[2] for row in rows] == ["Fails", "Not assessedOutlook: specialist", "Passes with measures", "Passes"]
    pages = pdf_of(tmp_path, crossings)
    for number, name in enumerate(("thin", "old", "Grubbenvorst", "fine"), 1):
        first = next(index for index, page in enumerate(pages, 1) if page.startswith(f"{number}. {name}"))
        assert re.search(rf" {number} {name}.* {first} ", pages[0])


def test_a_large_study_lists_all_works_out_the_worst_and_says_so(tmp_path):
    percents, warnings = [], []
    crossings = [*(trench_crossing(name=f"P{number}") for number in range(120)), FAILING]
    page = html_of(tmp_path, crossings, progress=Progress(percents.append, warn=warnings.append), most_worked_out=2)
    assert sum(len(row) == 7 for row in page.rows) == 121
    assert re.findall("<h1>(.*)</h1>", page.html) == ["Summary of the study", "1. thin", "2. P0"]
    said, _, how = str(warnings[0]).partition(" For another one")
    assert said in page.text
    assert how not in page.text
    assert percents == sorted(percents)
    assert percents[-1] == pytest.approx(100)


@pytest.mark.parametrize("suffix", [".pdf", ".html"])
def test_cancelling_leaves_the_earlier_file(tmp_path, suffix):
    target, percents = tmp_path / f"report{suffix}", [0]
    target.write_text("earlier")
    with pytest.raises(Cancelled):
        write_report(target, [FAILING, FAILING], ENGLISH, progress=Progress(percents.append, lambda: percents[-1] > 35))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("name", "crossings", "message"),
    [
        ("a.docx", [FAILING], ".pdf or .html"),
        ("a.pdf", [], "no crossings"),
        ("no/a.pdf", [FAILING], "cannot be written"),
    ],
)
def test_what_cannot_be_written_is_refused_in_words(tmp_path, name, crossings, message):
    with pytest.raises(DikeCrossError, match=message):
        write_report(tmp_path / name, crossings, ENGLISH)


@pytest.mark.parametrize("suffix", [".pdf", ".html"])
def test_a_full_disk_is_an_error_and_leaves_the_earlier_file(tmp_path, suffix):
    resource, target = pytest.importorskip("resource"), tmp_path / f"report{suffix}"
    target.write_text("earlier")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, limits[1]))
    try:
        with pytest.raises(DikeCrossError, match="cannot be written"):
            write_report(target, [FAILING], ENGLISH)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_crossing_with_bad_or_no_data_still_gets_its_pages(tmp_path):
    bad = trench_crossing(terrain=False, name="x" * 5000).with_typed({"pipe.wall_mm": "thick"})
    first = pdf_of(tmp_path, [bad])[0]
    assert "Wall thickness cannot be used" in first
    assert "height is not known" in first


def test_a_worker_thread_writes_a_report_in_its_own_language_on_a_hillshade(tmp_path):
    terrain = scenes.terrain_layer(tmp_path / "terrain.tif", reach_m=80)
    layers = scenes.pipe_layer(scenes.pipe_across(), lay_out="over"), scenes.dike_layer(scenes.STRAIGHT_DIKE), terrain
    renderer, crossing = terrain.renderer().type(), scenes.outcomes_of(*layers)[0].crossing
    language, background = Language("xx", lambda text: text.replace("Passes", "Voldoet"), ","), [hillshade_of(terrain)]
    with ThreadPoolExecutor(1) as pool:
        for name in ("a.pdf", "a.html"):
            pool.submit(write_report, tmp_path / name, [crossing], language, background).result()
    first = pdf_pages(tmp_path / "a.pdf")[0]
    assert "Voldoet" in first
    assert "0,85 bar" in first
    jpeg = re.search('jpeg;base64,([^"]*)', Page(tmp_path / "a.html").html)[1]
    assert QImage.fromData(QByteArray.fromBase64(jpeg.encode())).pixelColor(20, 20).lightness() < 240
    assert terrain.renderer().type() == renderer


def test_the_scale_bar_has_a_round_length_on_the_ground():
    settings = map_settings([], QgsCoordinateReferenceSystem(scenes.RD), QgsRectangle(0, 0, 200, 100), (800, 400), 220)
    image = furnished_picture(settings, [])
    dark = np.array([[image.pixelColor(x, y).lightness() < 100 for x in range(800)] for y in range(360, 395)])
    filled_half_px = np.median([count for count in dark[:, :140].sum(axis=1) if count > 60])
    assert filled_half_px * 0.25 == pytest.approx(25, abs=0.75)
