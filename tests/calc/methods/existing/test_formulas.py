from math import cos, exp, inf, pi, sin

import numpy as np
import pytest
from scipy.integrate import quad

from dikecross.calc.mechanics.beam import Springs, solve
from dikecross.calc.methods.existing import formulas, tables
from dikecross.calc.methods.existing.vocabulary import road_named, soil_named
from support.beams import stations


@pytest.mark.parametrize("stiffness", [0.01, 0.3, 1, 7, 200])
def test_the_wheel_moment_is_the_integral_of_the_report(stiffness):
    def moment(x):
        return (1 + x**2) ** -2.5 * exp(-stiffness * x) * (cos(stiffness * x) - sin(stiffness * x)) / (4 * stiffness)

    expected = 2 * quad(moment, 0, 40 / max(stiffness, 1), epsabs=1e-15, limit=200)[0]
    assert formulas.wheel_moment_factor(np.float64(stiffness)) == pytest.approx(expected, rel=1e-3)


def test_the_wheel_moment_is_that_of_the_numerical_beam():
    cover, beside, spring, bending = 1.2, 0.8, 2.0, 4.0
    x, reach = stations(-30, 30, 0.05), np.hypot(cover, beside)
    load = 3 * 79 * cover**3 * 0.3 / (2 * pi * (x**2 + reach**2) ** 2.5)
    beam = solve(x, bending, Springs(spring, spring), load=load)
    factor = formulas.wheel_moment_factor(formulas.beam_stiffness(spring, bending, 1.0) * reach)
    moment = factor * formulas.traffic_load(79, cover, reach, 0.3) * reach**2
    assert moment == pytest.approx(beam.moment.max(), rel=0.005)


@pytest.mark.parametrize("dry_height", [0, 0.05, 0.15, 0.28, 0.3])
def test_the_buoyancy_is_the_weight_of_the_displaced_water(dry_height):
    area = quad(lambda depth: 2 * (depth * (0.3 - depth)) ** 0.5, dry_height, 0.3)[0]
    assert formulas.buoyancy(0.3, dry_height) == pytest.approx(9.81 * area, abs=1e-7)


def test_the_bearing_factor_is_prandtls():
    assert formulas.bearing_factor(30.0) == pytest.approx(18.40, abs=0.01)


@pytest.mark.parametrize(
    ("material", "wall_mm", "spacing_m"), [("asbestos_cement", 19, 5), ("PVC", 8.26, 10), ("grey_iron", 17.53, 5)]
)
def test_the_tables_give_the_walls_and_lengths_of_the_published_pipes(material, wall_mm, spacing_m):
    assert tables.usual_wall_mm(material, 300) == pytest.approx(wall_mm, abs=0.005)
    assert tables.usual_joint_spacing_m(material, 300) == spacing_m


def test_steel_and_sizes_beyond_the_tables_have_no_usual_wall():
    for material, diameter_mm in (("steel", 300), ("grey_iron", 800), ("asbestos_cement", inf)):
        assert np.isnan(tables.usual_wall_mm(material, diameter_mm))


@pytest.mark.parametrize(
    ("words", "soil"),
    [
        ("Zand", "sand"),
        ("Moerig op zand", "peaty_sand"),
        ("Lichte zavel", "loam"),
        ("ZWARE  KLEI", "heavy_clay"),
        ("zandige klei", "clay"),
        ("Koopveengronden op zand", "peat"),
        ("Veldpodzolgronden; leemarm en zwak lemig fijn zand", "sand"),
        ("silty clay", "clay"),
        ("sandy_clay_soft", "sandy_clay_soft"),
        ("Bebouwing, enz", None),
        ("Water", None),
        (None, None),
    ],
)
def test_the_words_of_a_soil_map_are_read(words, soil):
    assert soil_named(words) == soil


@pytest.mark.parametrize(
    ("words", "road"),
    [
        ("autosnelweg", "main"),
        ("(2:straat,hoofdweg)", "main"),
        ("lokale weg|straat", "regional"),
        ("Regionale weg", "regional"),
        ("parkeerplaats: P+R", "street"),
        ("overig", "street"),
        ("veerverbinding", "none"),
        ("Kerkstraat", None),
    ],
)
def test_the_classes_of_top10nl_are_read(words, road):
    assert road_named(words) == road
