"""How deep a pipe lies: from its Z values, its invert levels, the level of its top, or a cover."""

from __future__ import annotations

import numpy as np

from ...catalogue.inputs.ground import COVER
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


def depth_of(scene: Scene, part: int, route: Route) -> tuple[Depth, list[Note]]:
    """Connected pipes add their levels if those are of the same kind."""
    pipes, lines = scene.pipes, scene.pipes.lines
    values = pipes[part].values
    if "cover_m" in values:
        # A KLIC delivery, known by its standard cover, gives depths that were measured anywhere along the pipe.
        is_beside_dike = scene.cover_is_beside_dike or "standard_cover_m" in pipes.mapping
        depth = Depth(cover_m=values["cover_m"], cover_is_beside_dike=is_beside_dike)
    else:
        cover_m = values.get("standard_cover_m", scene.defaults.get(COVER))
        depth = Depth(cover_m=cover_m, cover_origin=Origin.ASSUMED, cover_is_beside_dike=True)

    own = levels_of(pipes, part, scene.z_is)
    if own is None:
        return depth, []
    _, level_of, assumption = own
    levels_m = np.full(len(route.vertices), np.nan)
    for other in {part, *(leg.part for leg in route.legs if leg.part is not None)}:
        found = own if other == part else levels_of(pipes, other, scene.z_is)
        if found is not None and found[1] is level_of:
            on_part = (route.vertices >= lines.starts[other]) & (route.vertices < lines.starts[other + 1])
            levels_m[on_part] = found[0][route.vertices[on_part] - lines.starts[other]]
    notes = [] if assumption is None or scene.shapes.terrain is None else [Note(NoteKind.ASSUMPTION, assumption, COVER)]
    return depth._replace(levels_m=levels_m, level_of=level_of), notes


def levels_of(pipes: Pipes, part: int, z_is: LevelOf | None) -> tuple[Array, LevelOf, Text | None] | None:
    """The level at each vertex of a part, what it is the level of, and what that assumes."""
    lines = pipes.lines
    vertices, values = lines.vertices_of(part), pipes[part].values
    z = lines.z[vertices]
    if z_is is not None and (np.abs(z) > 0).any():  # all zero, or all NaN, is no level
        return z, z_is, _Z_MEANS[z_is]
    if "invert_start_m" in values and "invert_end_m" in values:
        parts = lines.parts_of_same_feature(part)
        along_m = lines.lengths_m[parts.start : part].sum() + lines.along_m[vertices]
        share = along_m / lines.lengths_m[parts.start : parts.stop].sum()
        return (
            values["invert_start_m"] + share * (values["invert_end_m"] - values["invert_start_m"]),
            LevelOf.INVERT,
            None,
        )
    if "top_level_m" in values:
        return np.full(len(z), values["top_level_m"]), LevelOf.TOP, _ONE_LEVEL
    return None
