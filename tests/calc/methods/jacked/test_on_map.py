import numpy as np
import pytest

from dikecross.calc.crossing.crossing import Crossing, Depth, SoilColumn
from dikecross.calc.crossing.outcome import assess_crossing
from dikecross.calc.geometry.polyline import Polyline
from dikecross.calc.reading.soundings import SoilLayer

PIPE = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 315.0,
    "pipe.wall_mm": 28.7,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 0.85,
    "dike.height_m": 2.0,
    "dike.width_m": 16.0,
}
JACKED = {"installation.method": "jacked"}


def assessed(**fields):
    dike, pipe = (
        Polyline.through(np.array(points, float), 100.0) for points in ([[-100, 0], [100, 0]], [[0, -100], [0, 100]])
    )
    crossing = Crossing("P", "D", "EPSG:28992", (0, 0), (0, -1), 90.0, dike, pipe, (-100, 100), inputs=PIPE, **fields)
    return assess_crossing(crossing, strict=True).assessment


def test_the_layers_cover_reaches_both_parts():
    values = assessed(typed=JACKED, depth=Depth(cover_m=1.3, cover_is_beside_dike=True)).values
    assert (values["jacked.cover_m"], values["laid.cover_m"]) == pytest.approx((3.3, 1.3))
    assert values["laid.least_cover.cover_m"] == 1.3


def test_the_runs_traffic_holds_for_both_parts_unless_one_is_typed():
    typed = {**JACKED, "installation.jacked.traffic": "none"}
    values = assessed(typed=typed, defaults={"installation.traffic": "I"}).case.values
    assert (values["installation.jacked.traffic"], values["installation.laid.traffic"]) == ("none", "I")


@pytest.mark.parametrize(
    ("method", "key", "expected"),
    [
        ("open_trench", "load.dry_cover_m", 2.5),
        ("jacked", "laid.load.dry_cover_m", 0.5),
        ("in_service", "service.crest_groundwater_depth_m", 2.5),
    ],
)
def test_the_groundwater_level_of_a_run_reaches_each_method(method, key, expected):
    typed = {"installation.method": method, "installation.cover_m": 3.0, "dike.crest_level_m": 2.0}
    assert assessed(typed=typed, defaults={"installation.groundwater_level_m": -0.5}).values[key] == expected


def test_a_sounding_gives_both_parts_their_soil_under_the_weight_of_the_dike():
    assessment = assessed(typed=JACKED, soil=SoilColumn("S", 5.0, (SoilLayer(0.0, -10.0, "peat"),)))
    assert assessment.case.values["installation.laid.soil.kind"] == "peat"
    assert assessment.values["jacked.load.neutral_kpa"] == 1.1 * 19 * 3
