import csv
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import pytest
from osgeo import gdal

from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.model.text import Language, speaking
from dikecross.plugin.export import export_table
from support.scenes import half_width_m

WORST_FIRST = ["=1+1", "Ø315 's-Hertogenbosch", "P4", "<b>A&B</b>"]
AWKWARD = ["-2+3", "+A1", "@SUM(A1)", "1-2", "007", "3,10", "mei-1", "WAAR", "123", 'a;"b"']


def sheets(path):
    gdal.SetConfigOption("OGR_XLSX_HEADERS", "FORCE")  # it would guess that a sheet with only text has none
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        tables = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        return {table.GetName(): [feature.items() for feature in table] for table in tables}
    finally:
        gdal.SetConfigOption("OGR_XLSX_HEADERS", None)


def test_a_workbook_lists_the_worst_first_in_words_and_numbers(outcomes, tmp_path):
    (path,) = export_table(tmp_path / "out.xlsx", outcomes)
    found = sheets(path)
    rows = found["Crossings"]
    assert [row["Name"] for row in rows] == WORST_FIRST
    assert [row["Verdict"] for row in rows] == ["Fails", "Not assessed", "Passes with measures", "Passes"]
    assert [row["Outlook"] for row in rows] == ["Fails", "Ask", "Measures", "Clear"]
    assert rows[-1]["Crater half width (m)"] == pytest.approx(half_width_m(), abs=0.0005)
    assert (rows[1]["Crater half width (m)"], rows[1]["Zone is a lower bound"]) == (None, "yes")
    assert rows[0]["Wall length (m)"] >= outcomes[1].assessment.values["wall.length_m"]
    assert len(found["Checks"]) == sum(len(outcome.assessment.checks) for outcome in outcomes)
    listed = [row["Assumptions"] for row in found["Assumptions"] if row["Name"] == "P4"]
    assert listed == [str(assumption.text) for assumption in outcomes[3].assessment.assumptions]


def test_a_workbook_is_laid_out_and_holds_no_formula(outcomes, tmp_path):
    with zipfile.ZipFile(export_table(tmp_path / "out.xlsx", outcomes)[0]) as archive:
        parts = {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}
    first = parts["xl/worksheets/sheet1.xml"]
    assert first.find(".//{*}pane").get("state") == "frozen"
    assert all(column.get("min") == column.get("max") for column in first.iterfind(".//{*}col"))
    assert all(cell.get("s") for cell in first.iterfind(".//{*}c"))
    assert all(part.find(".//{*}f") is None for part in parts.values())


def test_headings_that_translate_alike_keep_their_own_columns(outcomes, tmp_path):
    with speaking(Language("nl", lambda template: "Maat" if template.endswith("(mm)") else template, ",")):
        row = sheets(export_table(tmp_path / "out.xlsx", outcomes[:1])[0])["Crossings"][0]
    assert [value for heading, value in row.items() if heading.startswith("Maat")] == [315, 28.7]


def test_a_csv_has_a_byte_order_mark_semicolons_and_decimal_commas(outcomes, tmp_path):
    (path,) = export_table(tmp_path / "out.csv", outcomes)
    assert path.read_bytes().startswith(b'\xef\xbb\xbf"Name";"Verdict";')
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    rows = [feature.items() for feature in dataset.GetLayer(0)]
    assert [row["Name"] for row in rows] == ["\t=1+1", *WORST_FIRST[1:]]
    assert rows[-1]["Wall thickness (mm)"] == "28,7"
    assert all(str(assumption.text) in rows[-1]["Assumptions"] for assumption in outcomes[0].assessment.assumptions)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice Calc")
@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_names_stay_text_and_numbers_are_numbers_in_a_dutch_libreoffice(outcomes, tmp_path, suffix):
    more = [assess_crossing(outcomes[0].crossing.with_typed({"name": name})) for name in AWKWARD]
    (path,) = export_table(tmp_path / f"out{suffix}", [*outcomes, *more])
    # Semicolons, UTF-8, Dutch; dates and formulas are recognised, as in Excel.
    reading = ["--infilter=CSV:59,34,76,1,,1043,false,true,false,false,false,0,true"] if suffix == ".csv" else []
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    saving = ["--convert-to", "csv:Text - txt - csv (StarCalc):59,34,76,1,,0,true,true", "--outdir", tmp_path / "seen"]
    subprocess.run(["soffice", profile, "--headless", *reading, *saving, path], check=True, timeout=120)
    text = (tmp_path / "seen" / "out.csv").read_text("utf-8")
    rows = list(csv.DictReader(text.splitlines(), delimiter=";"))
    assert sorted(row["Name"].lstrip("\t") for row in rows) == sorted(WORST_FIRST + AWKWARD)
    assert ";28.7;" in text or ";28,7;" in text  # text would be in quotes
