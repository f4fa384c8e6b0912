"""Pipe attributes as QGIS hands them over from real formats."""

from collections import Counter

import pytest
from osgeo import ogr

from dikecross.calc.reading.attributes.mapping import guess_mapping
from dikecross.calc.reading.attributes.pipes import read_pipe
from support.samples import sample

TABLE = "Code;Materiaal;Diameter;Druk;Dekking\nL1;PE100 SDR11;315;0.85;3.2\nL2;GGIJ;Ø200;100 mbar;\n"
VALUES = [
    {"id": "L1", "material": "PE100", "sdr": 11, "outer_diameter_mm": 315, "design_pressure_bar": 0.85, "cover_m": 3.2},
    {"id": "L2", "material": "grey_iron", "outer_diameter_mm": 222, "least_bore_mm": 200, "design_pressure_bar": 0.1},
]


def read_table(path, layer=0):
    source = ogr.Open(str(path))
    rows = [feature.items() for feature in source.GetLayer(layer)]
    mapping = guess_mapping({field: [row[field] for row in rows] for field in rows[0]})
    return [read_pipe(row, mapping) for row in rows]


@pytest.mark.parametrize(
    "content",
    [
        TABLE.replace(";", ",").encode(),
        TABLE.replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
        TABLE.replace(";", "\t").encode(),
    ],
    ids=["commas", "dutch spreadsheet", "tabs"],
)
def test_a_csv_gives_the_same_pipes_however_it_is_saved(tmp_path, content):
    (tmp_path / "pipes.csv").write_bytes(content)
    assert [pipe.values for pipe in read_table(tmp_path / "pipes.csv")] == VALUES


def test_a_csv_in_another_encoding_names_that_as_the_cause(tmp_path):
    (tmp_path / "pipes.csv").write_bytes(TABLE.encode("cp1252"))
    first, second = read_table(tmp_path / "pipes.csv")
    assert first.values == VALUES[0]
    assert "Windows-1252" in str(second.problems[0])


def test_a_3di_layer_has_diameters_in_metres_and_its_own_codes():
    pipes = read_table(sample("pipes/bergermeer_metres_and_codes.gpkg"))
    sizes = Counter(pipe.values["outer_diameter_mm"] for pipe in pipes)
    assert sizes == {200: 18, 300: 3, 315: 8, 400: 1, 500: 5, 600: 2, 700: 5}
    assert {(pipe.values["material"], pipe.values["medium"], pipe.values["shape"]) for pipe in pipes} == {
        ("concrete", "none", "round"),
        ("PVC", "none", "round"),
    }


def test_a_gwsw_layer_tells_pressure_sewers_from_gravity_sewers():
    pipes = read_table(sample("pipes/gwsw_bodegraven.gpkg"), "default_lijn")
    # Drukleiding and Persleiding; then Loze leiding and Perceelaansluitleiding.
    assert Counter(pipe.values.get("medium") for pipe in pipes) == {"liquid": 2919 + 39, None: 154 + 4, "none": 5870}
