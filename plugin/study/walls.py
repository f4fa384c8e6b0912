"""The walls of a study that a change touches. Only those are merged again, so saving stays quick in a large study."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from osgeo import ogr

from ..results.tables import WallNeed

_MOST_LOOKED_UP = 100  # with more changes it is quicker to merge every wall again
_NEAR_M = 1.0


def touched_by(
    walls: ogr.Layer, crossings: ogr.Layer, known: Mapping[int, str], gone: Collection[str], new: Iterable[WallNeed]
) -> tuple[list[int], set[str]]:
    """The feature ids of the walls to replace, and the crossings to make them from.

    `known` has the id of each crossing in the study by its feature id. Those in `gone` are removed or replaced.
    """
    walls.ResetReading()
    members = {wall.GetFID(): set((wall.GetField("crossing_ids") or "").split("\n")) for wall in walls}
    every = set(known.values())
    if len(gone) > _MOST_LOOKED_UP or not all(ids <= every for ids in members.values()):
        return list(members), every
    touched, ids = set(), set(gone)
    for need in new:
        (x, y), reach_m = need.site.point, need.site.length_m / 2 + _NEAR_M
        box = x - reach_m, y - reach_m, x + reach_m, y + reach_m
        touched.update(_within(walls, box))
        ids.update(known[feature_id] for feature_id in _within(crossings, box))
    while True:
        ids.update(*(members[feature_id] for feature_id in touched))
        more = {feature_id for feature_id, own in members.items() if not own.isdisjoint(ids)} - touched
        if not more:
            return sorted(touched), ids
        touched |= more


def _within(table: ogr.Layer, box: tuple[float, float, float, float]) -> list[int]:
    table.SetSpatialFilterRect(*box)
    table.ResetReading()
    found = [feature.GetFID() for feature in table]
    table.SetSpatialFilter(None)
    return found
