import pytest

from dikecross.calc.crossing.outcome import assess_crossing
from support.scenes import STRAIGHT_DIKE, dike_layer, outcomes_of, pipe_across, pipe_layer

NAMES = ("<b>A&B</b>", "=1+1", "Ø315 's-Hertogenbosch", "P4")


@pytest.fixture(scope="session")
def outcomes(qgis_app):
    """The first three zones overlap: one passes, one fails and needs a wall, one is a lower bound."""
    pipes = pipe_layer(*(pipe_across(90, x_m) for x_m in (0, 4, 8)), pipe_across(60, 100), lay_out="over")
    found = outcomes_of(pipes, dike_layer(STRAIGHT_DIKE, height_m=2.0, width_m=16.0))
    changes = (
        {},
        {"pipe.wall_mm": 9.7, "medium.design_pressure_bar": 1.2},
        {"medium.kind": "gas"},
        {"medium.design_pressure_bar": 1.0},
    )
    found.sort(key=lambda outcome: outcome.crossing.pipe_id)
    return [
        assess_crossing(outcome.crossing.with_typed({"name": name, **change}))
        for outcome, name, change in zip(found, NAMES, changes)
    ]
