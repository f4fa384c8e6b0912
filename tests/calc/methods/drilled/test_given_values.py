"""Values that replace a part of a bore's calculation, and its ballast."""

import pytest

from dikecross.calc import assess
from support.bores import bore_case


def test_a_given_pull_force_and_soil_load_are_named_in_the_result():
    given = {"installation.pull_force_kn": 5.0, "installation.soil_load_kpa": 10.0}
    assert given.keys() <= {assumption.field for assumption in assess(bore_case(given)).assumptions}


def test_ballast_relieves_the_pipe_gradually():
    empty, nearly, full = (
        assess(bore_case({"installation.ballast_fraction": share})).values["ring.mud_pressure_mpa"]
        for share in (0.0, 0.995, 1.0)
    )
    assert nearly == pytest.approx(full, abs=0.03 * empty)
    assert full < 0.7 * empty
