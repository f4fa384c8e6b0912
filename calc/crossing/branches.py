"""The other pipes in a crossing's zone: which they are, and each as a crossing of its own, where it lies."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from ..catalogue.inputs.common import CALCULATION
from ..catalogue.inputs.dike import TOE_OF
from ..catalogue.inputs.ground import COVER, LEAST_COVER, USUAL_COVER_M
from ..catalogue.inputs.lay_out import COVER_BESIDE, LAY_OUT
from ..catalogue.inputs.pipe import ADJOINING_CHECKED, INSTALLATION_METHOD
from ..catalogue.inputs.ranges import RANGE_OF
from ..catalogue.inputs.wall import ONLY_BESIDE
from ..catalogue.ranges import COVER_BESIDE_M
from ..geometry.routes import PIPE_GAP_M, SAME_JOINT_M
from ..model.assessment import Assessment
from ..model.frozen import changed
from ..model.inputs import Origin
from ..model.text import Text
from .covers import Span, pipe_top_levels, stretch_within
from .crossing import Branch, Crossing, Depth, Note, NoteKind, Probe

_OF_THE_PLACE = ("dike.", "edition", "installation.soil.", "installation.groundwater", "installation.traffic")
_OF_OWN_PIPE = (INSTALLATION_METHOD, CALCULATION)
_NEEDS_ITS_LINE = ("drilled", "jacked")
_COVER_STEP_M = 0.5


class Alike(NamedTuple):
    """Branches that one calculation stands for."""

    names: tuple[str, ...]
    crossings: tuple[Crossing, ...]  # the first, in the place of the crossing's own pipe; the worst of these counts
    sequel_sides: frozenset[str]  # where the crossing's pipe goes over into one of them
    doubted_side: str | None  # where they lie past the zone, but in its envelope


class _Place(NamedTuple):
    is_in_dike: bool
    may_need_wall: bool  # it is the crossing's pipe for a part of the way through the dike
    covers_m: tuple[float, float] | None
    doubted_side: str | None
    joint_cover_m: float | None  # of a tee whose depth is known only there, from the crossing's pipe


def branches_in_zone(crossing: Crossing, own: Assessment) -> list[Alike]:
    """As far as the zone can reach."""
    if not crossing.branches or own.case.values.get(ADJOINING_CHECKED):
        return []
    furthest, likely = ([own.values.get(f"zone.{side}{end}", inf) for side in TOE_OF] for end in ("_max_m", "_m"))
    span, zone_span = stretch_within(crossing, *furthest), stretch_within(crossing, *likely)
    toes = [own.case.values.get(path, inf) for path in TOE_OF.values()]
    sequels = {joint.pipe_id for joint in crossing.joints if span[0] <= joint.station_m <= span[1]}
    own_cover_m = _known_cover_m(crossing, own)
    groups: dict[tuple[_Place, object], list[Branch]] = {}
    for branch in crossing.branches:
        if _lies_within(branch, span, furthest):
            is_in_dike, is_sequel = -toes[0] < branch.offset_m < toes[1], branch.pipe_id in sequels
            covers = _own_covers(branch, span, furthest)
            borrows = own_cover_m is not None and not is_sequel and covers is None and _lacks_cover(branch)
            if covers is None and not is_in_dike and (is_sequel or _lacks_cover(branch)):
                covers = _covers_from_levels(crossing, own, branch, span, is_sequel)
            doubted = None if _lies_within(branch, zone_span, likely) else _side(crossing, branch)
            kind = (*branch.inputs.items(), *branch.ruled.items(), *branch.notes, branch.cover_m, branch.cover_origin)
            joint_m = (covers[0] if covers else own_cover_m) if borrows else None
            place = _Place(is_in_dike, is_in_dike and is_sequel, covers, doubted, joint_m)
            groups.setdefault((place, kind), []).append(branch)
    return [
        Alike(
            tuple(branch.pipe_id for branch in alike),
            _in_places(crossing, alike[0], place),
            frozenset(side for each in alike if each.pipe_id in sequels for side in _sides(crossing, each, span)),
            place.doubted_side,
        )
        for (place, _), alike in groups.items()
    ]


def _known_cover_m(crossing: Crossing, own: Assessment) -> float | None:
    """The crossing's own, unless it is assumed."""
    if Origin.TYPED in (own.case.origins.get(COVER_BESIDE), own.case.origins.get(COVER)):
        return float(own.case.values.get(COVER_BESIDE, USUAL_COVER_M))  # the greatest is that under the crest
    if crossing.depth.levels_m is not None and own.case.origins.get(COVER) is Origin.TERRAIN:
        return float(own.case.values[COVER])
    return crossing.depth.cover_m if crossing.depth.cover_origin is Origin.LAYER else None


def _lacks_cover(branch: Branch) -> bool:
    return branch.cover_m is None or branch.cover_origin is Origin.ASSUMED


def _side(crossing: Crossing, branch: Branch) -> str:
    """One that meets the dike line itself counts where it joins."""
    return "left" if (branch.offset_m or np.interp(branch.station_m, *crossing.pipe_offsets)) < 0 else "right"


def _sides(crossing: Crossing, sequel: Branch, span: Span) -> set[str]:
    """Where it lies in the zone. It may start on the dike line, or cross that again."""
    if sequel.offset_m:
        return {_side(crossing, sequel)}
    outwards = 1 if 2 * sequel.station_m > sum(crossing.feature_span_m) else -1
    start_m, (stations_m, offsets_m) = outwards * sequel.station_m, crossing.pipe_offsets
    ends_m = (outwards * station_m for station_m in (*span, *(joint.station_m for joint in crossing.joints)))
    end_m = min((each for each in ends_m if each > start_m + SAME_JOINT_M), default=start_m)
    passed_m = offsets_m[(outwards * stations_m >= start_m) & (outwards * stations_m <= end_m)].tolist()
    passed_m += np.interp((outwards * start_m, outwards * end_m), stations_m, offsets_m).tolist()
    return {"left" if offset_m < 0 else "right" for offset_m in passed_m if abs(offset_m) > PIPE_GAP_M}


def _lies_within(branch: Branch | Probe, span: Span, limits_m: Sequence[float]) -> bool:
    return span[0] <= branch.station_m <= span[1] and -max(limits_m[0], 0) <= branch.offset_m <= max(limits_m[1], 0)


def _own_covers(branch: Branch, span: Span, limits_m: Sequence[float]) -> tuple[float, float] | None:
    """The greatest and the least in the zone, or else at its place nearest to the dike."""
    covers_m = [probe.cover_m for probe in branch.probes if _lies_within(probe, span, limits_m)]
    covers_m = covers_m or [probe.cover_m for probe in sorted(branch.probes, key=lambda probe: abs(probe.offset_m))[:1]]
    return (max(covers_m), max(min(covers_m), 0.0)) if max(covers_m, default=0.0) > 0 else None


def _covers_from_levels(
    crossing: Crossing, own: Assessment, branch: Branch, span: Span, is_sequel: bool
) -> tuple[float, float] | None:
    """The greatest and the least: of a sequel up to the zone's limit, and of a tee without a cover at its joint."""
    if crossing.depth.levels_m is None or crossing.pipe_profile is None:
        return None
    end_m = span[branch.station_m > 0] if is_sequel else branch.station_m
    stations_m = np.linspace(branch.station_m, end_m, 1 + int(abs(end_m - branch.station_m) / _COVER_STEP_M))
    tops_m = pipe_top_levels(crossing, {**own.case.values, **branch.inputs}, stations_m)
    covers_m = crossing.pipe_profile.level_at(stations_m) - (np.nan if tops_m is None else tops_m)
    covers_m = covers_m[np.isfinite(covers_m)][int(is_sequel) :].round(2)  # the joint itself has the first pipe's level
    return (float(covers_m.max()), max(float(covers_m.min()), 0.0)) if (covers_m > 0).any() else None


def _in_places(crossing: Crossing, branch: Branch, place: _Place) -> tuple[Crossing, ...]:
    """Away from its joint, a tee without a depth may lie at any usual cover."""
    if place.joint_cover_m is None:
        return (_in_place(crossing, branch, place),)
    may_run_level = place.is_in_dike and crossing.depth.levels_m is None  # else the levels show how deep it lies there
    unknown = changed(crossing, depth=Depth(cover_is_beside_dike=crossing.depth.cover_is_beside_dike))
    away = _in_place(unknown, branch, place._replace(covers_m=None, is_in_dike=may_run_level))
    if place.joint_cover_m > COVER_BESIDE_M[1]:  # or stay as deep
        away = changed(away, inputs={**away.inputs, RANGE_OF[COVER_BESIDE].high: place.joint_cover_m})
    return away, _in_place(crossing, branch._replace(cover_m=None), place)


def _in_place(crossing: Crossing, branch: Branch, place: _Place) -> Crossing:
    """Beside the dike a pipe keeps its cover. In the dike it lies as the crossing's pipe, unless it says otherwise."""
    is_in_dike = place.is_in_dike
    inputs = {path: value for path, value in crossing.inputs.items() if path.startswith("dike.")}
    inputs |= {**branch.inputs, ONLY_BESIDE: not place.may_need_wall}
    typed = {
        path: value for path, value in crossing.typed.items() if path.startswith(_OF_THE_PLACE) or "settlement" in path
    }
    depth = crossing.depth if is_in_dike else crossing.depth._replace(levels_m=None)
    if place.covers_m is not None:
        depth = Depth()
        inputs |= dict(zip((COVER, LEAST_COVER), place.covers_m))
    elif branch.cover_m is not None:
        depth = depth._replace(levels_m=None, cover_m=branch.cover_m, cover_origin=branch.cover_origin)
    else:
        own_covers = (COVER, LEAST_COVER, COVER_BESIDE) if is_in_dike else (COVER_BESIDE,)
        typed |= {path: crossing.typed[path] for path in own_covers if path in crossing.typed}
    if not is_in_dike:
        typed[LAY_OUT] = "over"
    elif LAY_OUT in crossing.typed and LAY_OUT not in inputs:
        typed[LAY_OUT] = crossing.typed[LAY_OUT]
    notes = branch.notes
    if inputs.get(INSTALLATION_METHOD) in _NEEDS_ITS_LINE:
        del inputs[INSTALLATION_METHOD]
        text = Text("It is not laid in a trench, and needs a check of its own.")
        notes = (*notes, Note(NoteKind.OBSTACLE, text, INSTALLATION_METHOD))
    defaults, ruled = (
        {path: value for path, value in each.items() if path not in _OF_OWN_PIPE or value == "in_service"}
        for each in (crossing.defaults, branch.ruled)
    )
    own = {"inputs": inputs, "defaults": defaults, "ruled": ruled, "typed": typed, "depth": depth, "notes": notes}
    return changed(crossing, pipe_id=branch.pipe_id, joints=(), branches=(), pieces=(), earlier_verdict=None, **own)
