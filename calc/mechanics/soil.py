"""The soil at one place: its properties on the safe side, and its bedding constant."""

from __future__ import annotations

import numpy as np

from ..catalogue.soils import SOILS, SoilRow
from ..model.inputs import Origin
from ..model.sheet import Sheet
from ..model.terms import Number
from ..model.text import Text
from .formulas import poisson_ratio_at_rest, stiffness_ratio

_LEANING = Text(
    "Where it is safer than an assumed value of the soil, the kind's stiffest row is taken for the loads, "
    "and its softest for the resistance."
)
_FEED_THE_STRESSES = ("dry_weight_kn_m3", "wet_weight_kn_m3", "friction_angle_deg", "bedding_mean_n_mm3")


class Soil:
    """Reads the inputs under a path such as `installation.soil`. What the user left empty leans to the safe side."""

    def __init__(self, sheet: Sheet, path: str) -> None:
        self._sheet = sheet
        self._path = path
        self._kind = SOILS[sheet.option(f"{path}.kind")]
        # The default soil is one measured set, without a modulus, and has no softest or stiffest row.
        self._from_catalogue = sheet.origin(f"{path}.modulus_mpa") is Origin.ASSUMED or (
            sheet.origin(f"{path}.kind") is not Origin.ASSUMED
        )
        self.is_sand = self._kind.family == "sand"

    def has(self, name: str) -> bool:
        return self._sheet.has(f"{self._path}.{name}")

    def given(self, name: str) -> Number:
        return self._sheet.number(f"{self._path}.{name}")

    def for_loads(self, name: str) -> Number:
        return self._leaning(name, self._kind.stiffest, np.greater_equal)

    def for_resistance(self, name: str) -> Number:
        return self._leaning(name, self._kind.softest, np.less_equal)

    def against_uplift(self, name: str) -> Number:
        """The softest peat weighs as much as water. It would let any pipe float, which its fibres prevent."""
        row = self._kind.stiffest if self._kind.family == "peat" else self._kind.softest
        return self._leaning(name, row, np.less_equal)

    @property
    def is_given(self) -> bool:
        """Whether no weight or bedding constant is our own."""
        return not any(map(self._is_assumed, _FEED_THE_STRESSES))

    def _is_assumed(self, name: str) -> bool:
        return self._sheet.origin(f"{self._path}.{name}") is Origin.ASSUMED

    def _leaning(self, name: str, row: SoilRow, is_as_safe: np.ufunc) -> Number:
        """An assumed value that is safer than the row stays, such as the weight of a heavier layer above the pipe."""
        value, safe = self.given(name), getattr(row, name)
        if self._from_catalogue and safe is not None and self._is_assumed(name):
            stays = is_as_safe(value, safe)
            self._sheet.assume(_LEANING, f"{self._path}.kind", where=np.logical_not(stays))
            return np.where(stays, value, float(safe))
        return value


def bedding_from_modulus(
    soil_modulus_mpa: Number,
    friction_angle_deg: Number,
    support_angle_deg: Number,
    outer_mm: Number,
    bending_stiffness_n_mm2: Number,
) -> Number:
    """k_v of a bore, in N/mm³: a strip π/λ long and as wide as the supported arc. It is iterated with λ."""
    poisson_ratio = poisson_ratio_at_rest(friction_angle_deg)
    width_mm = np.radians(support_angle_deg) * outer_mm / 2
    bedding = soil_modulus_mpa / outer_mm
    for _ in range(12):  # each pass takes at least five sixths off the error
        length_mm = np.pi / stiffness_ratio(outer_mm, bedding, 1.0, bending_stiffness_n_mm2)
        shape_factor = np.interp(np.log(length_mm / width_mm), np.log([3.66, 13.7]), [0.86, 0.65])
        bedding = soil_modulus_mpa / (shape_factor * (1 - poisson_ratio**2) * np.sqrt(length_mm * width_mm))
    return bedding


def work_out_bedding(sheet: Sheet, soil: Soil) -> Number:
    """The mean bedding constant of a laid or jacked pipe."""
    bedding = soil.given("bedding_mean_n_mm3")
    sheet.value("soil.bedding_mean_n_mm3", bedding)
    return bedding
