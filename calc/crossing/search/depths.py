"""How deep a pipe lies: from its Z values, its invert levels, the level of its top, or a cover."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...catalogue.inputs.ground import COVER
from ...catalogue.inputs.pipe import INSTALLATION_METHOD
from ...geometry.polyline import Array
from ...geometry.routes import Route
from ...model.inputs import Origin
from ...model.text import Text
from ..crossing import Depth, LevelOf, Note, NoteKind
from .attributes import Pipes
from .scene import Scene

_Z_MEANS = {
    LevelOf.TOP: Text("The pipe's Z values are the level of its top."),
    LevelOf.AXIS: Text("The pipe's Z values are the level of its axis."),
    LevelOf.INVERT: Text("The pipe's Z values are its invert level."),
}
_ONE_LEVEL = Text("The one level that the layer gives for the pipe's top holds all along it.")
_ZERO_IS_UNKNOWN = Text("The layer gives the pipe no other level than 0, which is taken to mean unknown.")
LEVEL_FIELDS = ("invert_start_m", "invert_end_m", "top_level_m")
_REAL_LEVELS_M = (-90.0, 900.0)
_FITS_ZERO_M = 0.3  # beside a level this close to it, 0 is a level too


class Levels(NamedTuple):
    levels_m: Array  # at each vertex of a part
    level_of: LevelOf
    assumption: Text | None = None
    doubt: Text | None = None  # why some levels are filled in
    filled_in: Array | None = None  # at which vertices, if not at all


def depth_of(scene: Scene, part: int, route: Route) -> tuple[Depth, list[Note]]:
    """Connected pipes add their levels if those are of the same kind."""
    pipes, lines = scene.pipes, scene.pipes.lines
    values = pipes[part].values
    if "cover_m" in values:
        depth = Depth(cover_m=values["cover_m"], cover_is_beside_dike=scene.cover_is_beside_dike)
    else:
        cover_m = values.get("standard_cover_m", scene.defaults.get(COVER))
        depth = Depth(cover_m=cover_m, cover_origin=Origin.ASSUMED, cover_is_beside_dike=scene.cover_is_beside_dike)

    usual_method = scene.defaults.get(INSTALLATION_METHOD)
    own = levels_of(pipes, part, scene.z_is, usual_method)
    if own is None:
        is_zero = any(values.get(name) == 0 for name in LEVEL_FIELDS)
        return depth, [Note(NoteKind.WARNING, _ZERO_IS_UNKNOWN, COVER)] if is_zero else []
    notes = []
    levels_m = np.full(len(route.vertices), np.nan)
    for other in {part, *(leg.part for leg in route.legs if leg.part is not None)}:
        found = own if other == part else levels_of(pipes, other, scene.z_is, usual_method)
        if found is not None and found.level_of is own.level_of:
            on_part = (route.vertices >= lines.starts[other]) & (route.vertices < lines.starts[other + 1])
            vertices = route.vertices[on_part] - lines.starts[other]
            levels_m[on_part] = found.levels_m[vertices]
            if found.doubt is not None and (found.filled_in is None or found.filled_in[vertices].any()):
                pipes.doubts[pipes[other].id] = found.doubt
                # That of a connected pipe may lie beyond the zone.
                notes.append(Note(NoteKind.OBSTACLE if other == part else NoteKind.WARNING, found.doubt, COVER))
    if np.isnan(own.levels_m).all():
        return depth, notes
    if own.assumption is not None and scene.shapes.terrain is not None:
        notes.append(Note(NoteKind.ASSUMPTION, own.assumption, COVER))
    return depth._replace(levels_m=levels_m, level_of=own.level_of), notes


def levels_of(pipes: Pipes, part: int, z_is: LevelOf | None, usual_method: str | None = None) -> Levels | None:
    lines = pipes.lines
    vertices, values = lines.vertices_of(part), pipes[part].values
    z = lines.z[vertices]
    if z_is is not None and any(abs(level_m) > 0 for level_m in z.data):  # all zero, or all NaN, is no level
        return _from_z(z, lines.along_m[vertices], z_is, values.get("installation", usual_method) == "drilled")
    start_m, end_m = values.get("invert_start_m"), values.get("invert_end_m")
    known_m = start_m or end_m
    if start_m is not None and end_m is not None and known_m and (start_m * end_m or abs(known_m) <= _FITS_ZERO_M):
        parts = lines.parts_of_same_feature(part)
        along_m = lines.lengths_m[parts.start : part].sum() + lines.along_m[vertices]
        share = along_m / lines.lengths_m[parts.start : parts.stop].sum()
        return Levels(start_m + share * (end_m - start_m), LevelOf.INVERT)
    if known_m:
        doubt = Text(
            "Only one end of the pipe has an invert level, {level} m; the other is empty or 0. "
            "Fill it in, or give the cover.",
            level=known_m,
        )
        return Levels(np.full(len(z), known_m), LevelOf.INVERT, doubt=doubt)
    if values.get("top_level_m"):
        return Levels(np.full(len(z), values["top_level_m"]), LevelOf.TOP, _ONE_LEVEL)
    return None


def _from_z(z: Array, along_m: Array, z_is: LevelOf, is_drilled: bool) -> Levels:
    """A filler is bridged from the levels beside it."""
    is_filler = (z < _REAL_LEVELS_M[0]) | (z > _REAL_LEVELS_M[1])
    real = np.flatnonzero((np.abs(z) > 0) & ~is_filler)
    for zero in np.flatnonzero(z == 0):
        is_filler[zero] = not (len(real) and _zero_fits(zero, real, z, along_m, is_drilled))
    if not is_filler.any():
        return Levels(z, z_is, _Z_MEANS[z_is])
    doubt = Text(
        "The pipe has a Z value of {level} that does not fit, and is no level. Mend it, or give the cover.",
        level=float(z[is_filler][0]),
    )
    bridged_m = np.interp(along_m, along_m[real], z[real]) if len(real) else np.nan
    return Levels(np.where(is_filler, bridged_m, z), z_is, _Z_MEANS[z_is], doubt, is_filler)


def _zero_fits(zero: int, real: Array, z: Array, along_m: Array, is_drilled: bool) -> bool:
    """Whether the pipe passes through 0 between its real levels, or heads for it at its end."""
    before, after = real[real < zero][::-1], real[real > zero]
    if len(before) and len(after):
        beside_m = z[before[0]], z[after[0]]
        return bool(min(beside_m) - _FITS_ZERO_M <= 0 <= max(beside_m) + _FITS_ZERO_M)
    nearest, *further = before if len(before) else after
    is_last = abs(zero - nearest) == 1
    heads_for_zero = bool(further) and (z[further[0]] - z[nearest]) * np.sign(z[nearest]) > _FITS_ZERO_M
    # A bore comes up to the ground at both ends.
    return bool(abs(z[nearest]) <= _FITS_ZERO_M or (is_last and (heads_for_zero or is_drilled)))
