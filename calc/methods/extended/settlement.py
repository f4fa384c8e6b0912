"""The settlement of the soil along the pipe: from laying it, and in the years after."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.dike import RAISE
from ...catalogue.inputs.ground import CONSTRUCTION_SETTLEMENT, DIFFERENTIAL_SETTLEMENT
from ...catalogue.soils import SOILS
from ...geometry.polyline import Array
from ...mechanics.beam import BeamError
from ...mechanics.soil import Soil
from ...model.sheet import Unassessable
from ...model.text import Text
from ..trench.formulas import PRINTED_SPAN
from ..trench.inputs import SETTLEMENT_LENGTH
from . import koppejan
from .inputs import LAYERS, SETTLEMENT_LINE
from .profile import Profile
from .sheets import BeamSheet

_CREST_FROM = 0.95  # of the dike's height
_FLANK = 4 / 3  # times the slope's length: on a plain dike both flanks then meet in the middle
_LEAST_FLANK_M = 2.0
_MOST_SPOTS = 30


class Line(NamedTuple):
    mm_at: Callable[[Array], Array]  # by distance along the pipe
    spots_m: tuple[float, ...]  # where its curvature jumps
    source: Text


class Settlement(NamedTuple):
    construction: Line
    differential: Line
    doubt: tuple[Text, str] | None  # why it cannot give a pass, and the input that would mend that


def trough(depth_mm: float, corners_m: tuple[float, ...], source: Text) -> Line:
    """Half a cosine down from the first corner to the second, and up from the third to the fourth."""

    def mm_at(distances_m: Array) -> Array:
        return depth_mm * (1 - np.cos(np.interp(distances_m, corners_m, (0.0, np.pi, np.pi, 0.0)))) / 2

    return Line(mm_at, corners_m, source)


def work_out_settlement(sheet: BeamSheet, profile: Profile, lambda_per_m: float) -> Settlement:
    """Laying causes a trough as long as the simplified method's span, but no longer than the dike is wide."""
    corners = _dike_corners(profile)
    middle_m = 0.0 if corners is None else (corners[1] + corners[2]) / 2
    length_m = PRINTED_SPAN / lambda_per_m
    if sheet.has(SETTLEMENT_LENGTH):
        length_m, corners = sheet.option(SETTLEMENT_LENGTH), None
    span = tuple(middle_m + length_m * share for share in (-0.5, 0.0, 0.0, 0.5))
    in_span = span, Text("a trough of {length:.1f} m", length=float(length_m))
    in_dike = in_span if corners is None else (corners, Text("a trough from toe to toe"))
    shorter = min(in_dike, in_span, key=lambda shape: shape[0][3] - shape[0][0])
    construction = trough(sheet.option(CONSTRUCTION_SETTLEMENT), *shorter)

    if sheet.has(SETTLEMENT_LINE):
        distances, values = np.array(sheet.option(SETTLEMENT_LINE)).T
        spots = distances[np.linspace(0, len(distances) - 1, min(len(distances), _MOST_SPOTS)).astype(int)]
        return Settlement(construction, Line(_smooth(distances, values), tuple(spots), Text("the typed line")), None)
    is_given = sheet.is_given(DIFFERENTIAL_SETTLEMENT)
    if not is_given and profile.toes_m and sheet.has(RAISE) and sheet.option(RAISE) and sheet.rows(LAYERS):
        return Settlement(construction, *_estimate(sheet, profile, profile.toes_m))
    doubt = None
    if not is_given:
        reason = Text("The extended calculation passes only with a known settlement: give it, or a settlement line.")
        doubt = reason, DIFFERENTIAL_SETTLEMENT
    elif profile.toes_m is None and not sheet.has(SETTLEMENT_LENGTH) and sheet.option(DIFFERENTIAL_SETTLEMENT):
        reason = Text("No dike shapes the settlement here: give its length, or a settlement line.")
        doubt = reason, SETTLEMENT_LENGTH
    return Settlement(construction, trough(sheet.option(DIFFERENTIAL_SETTLEMENT), *in_dike), doubt)


def _dike_corners(profile: Profile) -> tuple[float, ...] | None:
    """The settlement is spread wider than the slopes, so each flank reaches in under the crest."""
    if profile.toes_m is None:
        return None
    first_m, last_m = profile.toes_m
    distances = np.linspace(first_m, last_m, 2001)
    crest = distances[profile.dike_share_at(distances) >= _CREST_FROM]
    middle_m = (crest[0] + crest[-1]) / 2
    down_m = min(first_m + max(_FLANK * (crest[0] - first_m), _LEAST_FLANK_M), middle_m)
    up_m = max(last_m - max(_FLANK * (last_m - crest[-1]), _LEAST_FLANK_M), middle_m)
    return first_m, float(down_m), float(up_m), last_m


def _smooth(distances_m: Array, values: Array, is_calculated: bool = False) -> Callable[[Array], Array]:
    """Through the points without kinks, and level beyond them. A typed line may hold steps, so it may not overshoot."""
    try:
        from scipy.interpolate import CubicSpline, PchipInterpolator
    except ImportError:
        raise BeamError(Text("The beam calculation needs scipy, which this installation of Python lacks.")) from None
    if is_calculated:
        curve = CubicSpline(distances_m, values, bc_type="clamped")
    else:
        padded = np.concatenate((distances_m[:1] - 1, distances_m, distances_m[-1:] + 1))
        curve = PchipInterpolator(padded, np.pad(values, 1, mode="edge"))
    return lambda at_m: curve(np.clip(at_m, distances_m[0], distances_m[-1]))


def _estimate(sheet: BeamSheet, profile: Profile, toes_m: tuple[float, float]) -> tuple[Line, tuple[Text, str] | None]:
    layers = [
        koppejan.Layer(
            sheet.option(f"{row}.top_level_m"),
            sheet.option(f"{row}.bottom_level_m"),
            sheet.option(f"{row}.kind"),
            float(Soil(sheet, row).for_resistance("wet_weight_kn_m3")),
        )
        for row in sheet.rows(LAYERS)
    ]
    width_m = toes_m[1] - toes_m[0]
    distances = np.linspace(toes_m[0] - 1.5 * width_m, toes_m[1] + 1.5 * width_m, 161)
    raised = sheet.option(RAISE) * profile.dike_share_at(distances)
    land_m = float(profile.ground_at(toes_m).min())
    # One level for the pipe, or each of its bends would put a kink in the settlement.
    pipe_m = np.interp(np.linspace(*toes_m, 41), *profile.axis).max()
    if layers[-1].bottom_m >= pipe_m:
        raise Unassessable(Text("The soil layers end above the pipe: give the settlement."), DIFFERENTIAL_SETTLEMENT)
    values = 1000 * koppejan.settlement_m(distances, raised, profile.ground_at(distances), pipe_m, land_m, layers)
    # The layers above spread it further: over a few points, which takes off the kinks of the raise's own shape.
    window = np.hanning(11)
    values = np.convolve(np.pad(values, 5, mode="edge"), window / window.sum(), "valid")
    text = Text(
        "The settlement of {depth:.0f} mm under the raise is an estimate from the soil layers, by Koppejan. "
        "A line from a geotechnical engineer goes first.",
        depth=float(values.max()),
    )
    sheet.assume(text, SETTLEMENT_LINE)
    gaps_m = [upper.bottom_m - lower.top_m for upper, lower in zip(layers, layers[1:])]
    doubt = None
    if SOILS[layers[-1].kind].family != "sand" or max([min(land_m, pipe_m) - layers[0].top_m, *gaps_m]) > 0.5:
        reason = Text("The soil layers do not reach from the pipe down to sand, so the settlement may be greater.")
        doubt = reason, SETTLEMENT_LINE
    return Line(_smooth(distances, values, True), toes_m, Text("an estimate from the soil layers")), doubt
