"""Cases for the extended calculation."""

from dikecross.calc import Case, assess

from .cases import published_case

EXTENDED = {"installation.calculation": "extended"}
PE_450 = {
    "pipe.material": "PE100",
    "pipe.outer_diameter_mm": 450,
    "pipe.sdr": 11,
    "medium.kind": "liquid",
    "medium.design_pressure_bar": 3,
    "dike.height_m": 2,
    "dike.width_m": 16,
    "installation.cover_m": 1.0,
    "installation.differential_settlement_mm": 20,
    "installation.soil.kind": "clay",
    **EXTENDED,
}
STEEL = {"pipe.material": "steel", "pipe.outer_diameter_mm": 323.9, "pipe.sdr": None, "pipe.wall_mm": 7.1}
STEEL_IN_PEAT = {
    **STEEL,
    "medium.design_pressure_bar": 1,
    "installation.differential_settlement_mm": 200,
    "installation.soil.kind": "peat",
}
IRON = {**STEEL, "pipe.material": "ductile_iron", "pipe.outer_diameter_mm": 326, "pipe.wall_mm": 6.2}
BENT_IN_PLAN = {
    "installation.beam.plan_line": [(-40, -25), (-14, 0), (11, 0), (11, 50)],
    "installation.beam.dike_station_m": 50.07,
}


def layers(*rows):
    """Each a top, a bottom and a kind."""
    names = ("top_level_m", "bottom_level_m", "kind")
    return {
        f"installation.beam.layers.{n}.{name}": cell for n, row in enumerate(rows) for name, cell in zip(names, row)
    }


def extended(*changes, with_steps=False):
    """The Ø450 over a clay dike, with other values."""
    values = dict(PE_450)
    for change in changes:
        values.update(change)
    return assess(Case.build(values), with_steps)


def lottum_as_a_beam():
    """Level, and with the report's span."""
    span = {"installation.settlement_length_m": 18.009, "installation.lay_out": "level"}
    return assess(published_case("trench_lottum_315", {**EXTENDED, **span}))
