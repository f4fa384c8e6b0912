import pytest

from dikecross.calc import Verdict
from dikecross.calc.methods.existing.wording import findings
from support.scenes import check_crossings, dike_layer, line, outcomes_of, pipe_across, pipe_layer

OLD = {"material": "asbestcement", "outer_diameter_mm": 300.0, "wall_mm": None, "cover_m": None}


@pytest.fixture
def layers(qgis_app):
    return pipe_layer(pipe_across(), **OLD), dike_layer(line((-150, 0), (150, 0)), height_m=3.0, width_m=24.0)


def test_an_old_pipe_gets_its_stress_at_both_covers_beside_its_zone_and_wall(layers):
    (outcome,) = outcomes_of(*layers)
    assessment = outcome.assessment
    values = assessment.values
    assert assessment.verdict is Verdict.NOT_ASSESSED
    assert "no NEN design check" in str(assessment.summary)
    assert {"zone.left_m", "wall.length_m", "service.failure_probability"} <= values.keys()
    assert values["service.utilisation"] == max(
        values["service.stress_ratio"], values["service.least_cover.stress_ratio"]
    )
    assert len(findings(values)) == 4


def test_the_traffic_that_a_run_assumes_holds_for_an_old_pipe(layers):
    (crossing,) = check_crossings(*layers, TRAFFIC=4)["CROSSINGS"]
    assert "Road: No road." in crossing["assumptions"]
