from math import inf

import numpy as np
import pytest
from validation.in_service import beam_shares, springs_of

from dikecross.calc.methods.existing import fits

SOILS = ("sand", "clay", "peat")


@pytest.mark.parametrize("soil", SOILS)
@pytest.mark.parametrize("rigidity", [1e-3, 0.01, 0.1])
def test_without_joints_the_fit_gives_the_moment_of_the_beam(soil, rigidity):
    moment, _ = beam_shares(rigidity, inf, springs_of(soil, 0.1))
    assert fits.moment_share(rigidity, inf, soil) == pytest.approx(moment, rel=0.1)


@pytest.mark.parametrize("soil", SOILS)
@pytest.mark.parametrize("spacing", [2, 3.5, 5])
def test_with_joints_the_fit_gives_the_moment_of_a_slack_beam(soil, spacing):
    moment, _ = beam_shares(0.01, spacing, springs_of(soil, 0.1))
    assert fits.moment_share(0.01, spacing, soil) == pytest.approx(moment, rel=0.1)


@pytest.mark.parametrize("soil", SOILS)
@pytest.mark.parametrize("rigidity", [1e-3, 0.01])
def test_the_rotation_follows_the_beam_with_base_ten_and_not_with_base_e(soil, rigidity):
    _, rotation = beam_shares(rigidity, 2, springs_of(soil, 0.1))
    assert fits.rotation_share(rigidity, 2, soil) == pytest.approx(rotation, rel=0.1)
    assert fits.rotation_share(10 ** np.log(rigidity), 2, soil) < rotation / 2


@pytest.mark.parametrize(("rigidity", "spacing"), [(0.1, 2.5), (1, 5), (10, 1)])
def test_the_shortfall_that_warnings_allow_for_covers_the_beam(rigidity, spacing):
    moment, _ = beam_shares(rigidity, spacing, springs_of("clay", 0.1))
    fit = fits.moment_share(rigidity, spacing, "clay")
    assert fit < moment < fit * fits.moment_shortfall(rigidity)


def test_the_fit_understates_the_rotation_of_long_pipes_by_no_more_than_its_shortfall():
    _, rotation = beam_shares(0.01, 5, springs_of("sand", 0.1))
    fit = fits.rotation_share(0.01, 5, "sand")
    assert 2 * fit < rotation < fit * fits.rotation_shortfall(5)


def test_arrays_give_what_single_numbers_give():
    spacings = np.array([0.3, 1, 1.2, 2, 4, 5, 6, 30, inf])
    for share in (fits.moment_share, fits.rotation_share):
        assert share(0.2, spacings, "peat") == pytest.approx([share(0.2, one, "peat") for one in spacings])
