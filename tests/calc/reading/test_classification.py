import numpy as np
import pytest

from dikecross.calc.reading.soundings.cone import behaviour_index, catalogue_row, classify_sounding, soil_family
from dikecross.calc.reading.soundings.descriptions import described_kind
from dikecross.calc.reading.soundings.layers import SoilLayer, stack_layers


def test_the_behaviour_index_is_the_distance_to_the_centre_of_robertsons_chart():
    assert behaviour_index(0.1 * 10 ** (3.47 - 2.4), 10 ** (1.8 - 1.22)) == pytest.approx(3)


@pytest.mark.parametrize(
    ("cone_mpa", "ratio", "family"),
    [
        (15, 0.7, "sand"),
        (4.5, 1.2, "sand"),
        (2.5, 1.2, "loam"),
        (1.5, 2.2, "sandy_clay"),
        (0.5, 3.5, "clay"),
        (0.4, 8, "peat"),
        (1.6, 6.1, "peat"),
        (1.7, 6.1, "clay"),
        (0, -1, "clay"),
    ],
)
def test_readings_fall_in_their_kind_of_soil(cone_mpa, ratio, family):
    assert soil_family(cone_mpa, ratio) == family


@pytest.mark.parametrize(
    ("family", "cone_mpa", "row"),
    [("sand", 2, "sand_loose"), ("sand", 14.9, "sand_loose"), ("sand", 15, "sand_medium"), ("peat", 1, "peat")],
)
def test_a_row_applies_once_its_cone_resistance_is_reached(family, cone_mpa, row):
    assert catalogue_row(family, cone_mpa) == row


def test_a_spike_makes_no_layer_and_a_long_void_stays_unknown():
    depth_m = np.arange(251) / 50
    cone_mpa = np.where((depth_m >= 2) & (depth_m < 4), np.nan, 0.6)
    cone_mpa[25] = 30
    layers = stack_layers(0, classify_sounding(depth_m, cone_mpa, np.full(251, 0.018)))
    assert layers == [SoilLayer(0, -2.4, "clay_soft"), SoilLayer(-3.6, -5, "clay_soft")]


@pytest.mark.parametrize(
    ("description", "kind"),
    [
        ("Kz3h2 WO (resten)", "clay"),
        ("Zk", "sand"),
        ("Vk3", "peat"),
        ("Lz1", "loam"),
        ("Gz2", "sand"),
        ("sterkZandigeKleiMetGrind", "clay"),
        ("kleiigVeen", "peat"),
        ("Zand, matig fijn", "sand"),
        ("zwakZandigSilt", "loam"),
        ("detritus", "peat"),
        ("puin met zand", None),
        ("GM", None),
        ("Kalksteen", None),
        ("", None),
    ],
)
def test_a_description_gives_its_main_soil(description, kind):
    assert described_kind(description) == kind
