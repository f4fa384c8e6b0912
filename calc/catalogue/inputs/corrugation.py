"""A corrugated wall: its profile as two arcs, or its stiffness and strength as the maker gives them."""

from __future__ import annotations

from collections.abc import Callable

from ...model.errors import InputError
from ...model.inputs import Group, Input, Kind, Values
from ...model.text import Text
from .pipe import INSTALLATION_METHOD, OUTER_DIAMETER, WALL

WALL_SHAPE = "pipe.wall_shape"
CORRUGATION_HEIGHT = "pipe.corrugation.height_mm"
INNER_RADIUS = "pipe.corrugation.inner_radius_mm"
OUTER_RADIUS = "pipe.corrugation.outer_radius_mm"
WALL_INERTIA = "pipe.corrugation.wall_inertia_mm4_mm"
WALL_MODULUS = "pipe.corrugation.wall_modulus_mm3_mm"
AXIAL_CHECKED = "pipe.corrugation.axial_checked"


RADII = (INNER_RADIUS, OUTER_RADIUS)


_PROFILE = (CORRUGATION_HEIGHT, *RADII, WALL_INERTIA, WALL_MODULUS)
_ROUNDING = 1.02


def _size(path: str, label: Text, help_text: Text, symbol: str, unit: str = "mm", high: float = 500) -> Input:
    return Input(path, label, help_text, unit=unit, symbol=symbol, above_low=True, high=high)


CORRUGATION = Group(
    Text("Corrugated wall"),
    (
        Input(
            WALL_SHAPE,
            Text("Shape of the wall"),
            Text("Else corrugated if a profile is given. The outer diameter is then measured over the crests."),
            Kind.CHOICE,
            choices={"smooth": Text("Smooth"), "corrugated": Text("Corrugated")},
        ),
        _size(
            CORRUGATION_HEIGHT,
            Text("Height of the profile"),
            Text("From trough to crest, along the middle of the sheet."),
            "h_c",
        ),
        _size(RADII[0], Text("Radius of the trough"), Text("Of the inner arc, to the middle of the sheet."), "R_i"),
        _size(RADII[1], Text("Radius of the crest"), Text("Of the outer arc, to the middle of the sheet."), "R_a"),
        _size(
            WALL_INERTIA,
            Text("Second moment of the wall"),
            Text("Per mm of pipe, from the maker. With the section modulus it replaces the two arcs."),
            "I_w,typed",
            "mm⁴/mm",
            high=1e7,
        ),
        _size(
            WALL_MODULUS,
            Text("Section modulus of the wall"),
            Text("Per mm of pipe, from the maker: the lesser of the inner and the outer side."),
            "W_w,typed",
            "mm³/mm",
            high=1e6,
        ),
        Input(
            AXIAL_CHECKED,
            Text("Axial behaviour is checked elsewhere"),
            Text(
                "Confirms that bending, pulling, temperature and pressure along the pipe are within the maker's limits."
            ),
            Kind.FLAG,
        ),
    ),
)


def has_profile(has: Callable[[str], bool]) -> bool:
    return any(map(has, _PROFILE))


def says_corrugated(values: Values) -> bool:
    return values[WALL_SHAPE] == "corrugated" if WALL_SHAPE in values else has_profile(values.__contains__)


def check_method_suits_wall(values: Values) -> None:
    if values.get(INSTALLATION_METHOD) == "in_service" and says_corrugated(values):
        message = Text("The model for existing pipes has no corrugated wall. Choose the way the pipe was installed.")
        raise InputError(message, next(path for path in (WALL_SHAPE, *_PROFILE) if path in values))


def check_profile_fits(values: Values) -> None:
    if not says_corrugated(values):
        return
    height_mm, wall_mm = values.get(CORRUGATION_HEIGHT, 0.0), values.get(WALL, 0.0)
    if CORRUGATION_HEIGHT in values and height_mm + wall_mm >= values.get(OUTER_DIAMETER, float("inf")) / 2:
        raise InputError(
            Text("The profile does not fit: with the wall it must be lower than the radius."), CORRUGATION_HEIGHT
        )
    for path in RADII:
        if values.get(path, float("inf")) <= wall_mm / 2:
            raise InputError(Text("An arc's radius must be more than half the wall thickness."), path)
    if all(path in values for path in RADII) and height_mm > sum(values[path] for path in RADII):
        message = Text("Two arcs are at most as high as their radii together. For another profile, type I and W.")
        raise InputError(message, CORRUGATION_HEIGHT)
    if (
        WALL_INERTIA in values
        and values.get(WALL_MODULUS, 0.0) * (height_mm + wall_mm) > _ROUNDING * 2 * values[WALL_INERTIA]
    ):
        message = Text(
            "With this height and second moment it is at most {most:.3g} mm³/mm. Give the lesser of the two sides.",
            most=2 * values[WALL_INERTIA] / (height_mm + wall_mm),
        )
        raise InputError(message, WALL_MODULUS)
