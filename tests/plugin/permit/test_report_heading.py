import re
from html import unescape

import pytest
from qgis.core import QgsProject

from dikecross.calc.model.errors import DikeCrossError
from dikecross.calc.model.text import ENGLISH
from dikecross.plugin.project_data import ProjectData
from dikecross.plugin.report import write_report
from support.bores import bore_crossing
from support.cases import published_case
from support.scenes import STRAIGHT_DIKE, check_crossings, dike_layer, pipe_across, pipe_layer
from support.sections import trench_crossing

pytestmark = pytest.mark.usefixtures("qgis_app")


def text_of(path):
    return " ".join(unescape(re.sub("<[^>]*>", " ", path.read_text(encoding="utf-8"))).split())


def report_of(tmp_path, subject, project=None):
    write_report(tmp_path / "report.html", [subject], ENGLISH, project=project)
    return text_of(tmp_path / "report.html")


def test_the_report_opens_with_the_project_as_text_and_its_logo(tmp_path, data):
    text = report_of(tmp_path, published_case("trench_grubbenvorst_630"), data)
    for shown in ("Project Main <b>A&B</b>", "Case number Z-17", "Applicant [% 1+1 %]", "Checked by CD", "Revision C"):
        assert shown in text
    assert 'alt="Logo"' in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert re.search(r"Replacement wall \d+\.\d\d m long, along the dike", text)


def test_a_report_cites_only_the_clauses_of_its_own_checks(tmp_path):
    trench, bore = (report_of(tmp_path, each) for each in (published_case("trench_lottum_315"), bore_crossing()))
    assert [clause in trench for clause in ("8.1.7.1", "8.5.2.4", "8.6.1", "G.4.6")] == [True, True, True, False]
    assert [clause in bore for clause in ("8.5.2.4", "9.6.2", "G.4.6")] == [False, True, True]


def test_the_layer_of_soundings_is_named_only_where_one_is_used(tmp_path):
    sources = ProjectData(terrain_source="AHN4", soundings_source="BRO export")
    bore, trench = (report_of(tmp_path, each, sources) for each in (bore_crossing(), trench_crossing()))
    assert "Source of the terrain AHN4 Source of the soil Soil from S1, 20 m away. BRO export" in bore
    assert "BRO export" not in trench


def test_what_comes_before_the_worked_steps_has_no_false_precision(tmp_path):
    crossing = bore_crossing(((-13.37, -101.1), (13.37, 101.1)))
    before_steps = report_of(tmp_path, crossing).partition("3 Calculation")[0]
    assert "2 Inputs" in before_steps
    assert re.findall(r"\d\.\d{4,} (?:m|°|bar)\b", before_steps) == []


def test_processing_takes_the_project_data_and_names_the_terrain_and_the_chainage(tmp_path, terrain):
    path, layers = tmp_path / "report.html", (pipe_layer(pipe_across()), dike_layer(STRAIGHT_DIKE), terrain)
    (crossing,) = check_crossings(*layers, REPORT=str(path), PROJECT_NAME="North main", AUTHOR="AB")["CROSSINGS"]
    text = text_of(path)
    assert "Project North main Author AB" in text
    assert f"Chainage {crossing['chainage_m']:.0f} m" in text
    assert re.search(r"Source of the terrain [^/\\]*\.tif", text)


def test_a_logo_that_cannot_be_read_is_an_error_that_names_it(tmp_path):
    with pytest.raises(DikeCrossError, match=r"gone\.png.*logo cannot be read"):
        report_of(tmp_path, trench_crossing(), ProjectData(logo=str(tmp_path / "gone.png")))


def test_a_project_keeps_its_data(tmp_path, data):
    project, reopened = QgsProject(), QgsProject()
    project.setFileName(str(tmp_path / "permit.qgs"))
    data.keep_in(project)
    project.write()
    reopened.read(project.fileName())
    assert ProjectData.of(reopened) == data
