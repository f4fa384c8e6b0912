"""The rows of the result layers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from ...calc.advice.questions import topics_of, topics_to_json
from ...calc.catalogue.inputs.dike import CREST_LEVEL, CROSSING_ANGLE, TOE_LEFT, TOE_RIGHT, WATER_SIDE
from ...calc.catalogue.inputs.ground import COVER, LEAST_COVER
from ...calc.catalogue.inputs.lay_out import LAY_OUT
from ...calc.catalogue.inputs.pipe import DISUSED, MATERIAL, OPERATOR, OUTER_DIAMETER, PRESSURE, WALL
from ...calc.crossing.crossing import Crossing
from ...calc.crossing.outcome import Outcome
from ...calc.crossing.record import crossing_to_json
from ...calc.crossing.strip import Strip
from ...calc.dike.merged_walls import WallSite, merge_walls
from ...calc.geometry.polyline import Polyline
from ...calc.model.inputs import Origin
from ..fields import Field
from ..geometry import line_geometry
from .drawn import DRAWN_DIKE_FIELDS, DRAWN_PIPE_FIELDS, drawn_dike, drawn_pipe
from .fields import CRATER_FIELDS, CROSSING_FIELDS, ENVELOPE_FIELDS, WALL_FIELDS, ZONE_FIELDS
from .outlines import crater_outline, envelope_size, outlines, wider_size

_NO_LINE = Polyline.through([(0.0, 0.0)])


class Row(NamedTuple):
    geometry: QgsGeometry
    attributes: list[Any]  # in the order of the layer's fields

    def feature(self) -> QgsFeature:
        feature = QgsFeature()
        feature.setGeometry(self.geometry)
        feature.setAttributes(self.attributes)
        return feature


class WallNeed(NamedTuple):
    crossing_id: str
    pipe_id: str
    dike_id: str
    site: WallSite

    @classmethod
    def of(cls, crossing: Crossing, length_m: float | None) -> WallNeed:
        """Keeps only the piece of dike line that the wall needs."""
        if not length_m:
            return cls.for_no_wall(crossing.id, crossing.pipe_id, crossing.dike_id, crossing.point)
        line, reach_m = crossing.dike_line, length_m / 2 + 1
        first, last = line.stations_m.searchsorted((-reach_m, reach_m)).tolist()
        piece = slice(max(first - 1, 0), last + 1)
        site = WallSite(crossing.point, Polyline(line.xy[piece].copy(), line.stations_m[piece].copy()), length_m)
        return cls(crossing.id, crossing.pipe_id, crossing.dike_id, site)

    @classmethod
    def for_no_wall(cls, crossing_id: str, pipe_id: str, dike_id: str, point: tuple[float, float]) -> WallNeed:
        """The pipe may still pass through the wall of another."""
        return cls(crossing_id, pipe_id, dike_id, WallSite(point, _NO_LINE, 0.0))


@dataclass
class Tables:
    """Takes outcomes batch by batch, and keeps only their rows."""

    with_craters: bool = True
    with_envelopes: bool = True
    crossings: list[Row] = field(default_factory=list)
    zones: list[Row] = field(default_factory=list)
    craters: list[Row] = field(default_factory=list)
    envelopes: list[Row] = field(default_factory=list)
    drawn_pipes: list[Row] = field(default_factory=list)
    dikes_by_name: dict[str, Row] = field(default_factory=dict)  # those that were drawn
    wall_needs: list[WallNeed] = field(default_factory=list)
    crs_ids: set[str] = field(default_factory=set)

    @classmethod
    def of(cls, outcomes: Iterable[Outcome]) -> Tables:
        tables = cls()
        tables.add(outcomes)
        return tables

    def add(self, outcomes: Iterable[Outcome]) -> None:
        batch = list(outcomes)
        zones = outlines(batch, list(map(Strip.of_zone, batch)))
        wider = outlines(batch, [wider_size(outcome) if self.with_envelopes else None for outcome in batch])
        for outcome, zone, envelope in zip(batch, zones, wider):
            crossing = outcome.crossing
            self.crs_ids.add(crossing.crs)
            values = crossing_values(outcome)
            self.crossings.append(_row(QgsGeometry.fromPointXY(QgsPointXY(*crossing.point)), values, CROSSING_FIELDS))
            if zone is not None:
                values["area_m2"] = zone.area()
                self.zones.append(_row(zone, values, ZONE_FIELDS))
            if self.with_envelopes and envelope_size(outcome) and (envelope := envelope or zone):
                values["area_m2"] = envelope.area()
                self.envelopes.append(_row(envelope, values, ENVELOPE_FIELDS))
            if self.with_craters and (crater := crater_outline(outcome)) is not None:
                self.craters.append(_row(crater, values, CRATER_FIELDS))
            if crossing.pipe_is_drawn:
                axis, own = drawn_pipe(outcome)
                self.drawn_pipes.append(_row(axis, {**values, **own}, DRAWN_PIPE_FIELDS))
            if crossing.drawn_dike:
                self.dikes_by_name[crossing.dike_id] = _row(*drawn_dike(crossing), DRAWN_DIKE_FIELDS)
            self.wall_needs.append(WallNeed.of(crossing, values["wall_length_m"]))

    @property
    def drawn_dikes(self) -> list[Row]:
        return list(self.dikes_by_name.values())

    @property
    def walls(self) -> list[Row]:
        return list(wall_rows(self.wall_needs))


def _row(geometry: QgsGeometry, values: dict[str, Any], fields: Sequence[Field]) -> Row:
    return Row(geometry, [values[each.name] for each in fields])


def wall_rows(needs: Sequence[WallNeed]) -> Iterator[Row]:
    for wall in merge_walls([need.site for need in needs]):
        members = [needs[index] for index in wall.members]
        main = max(members, key=lambda need: need.site.length_m)
        pipe_ids = list(dict.fromkeys(need.pipe_id for need in members))
        values = {
            "pipe_id": main.pipe_id,
            "dike_id": main.dike_id,
            "wall_length_m": wall.length_m,
            "pipe_count": len(pipe_ids),
            "pipe_ids": ", ".join(pipe_ids),
            "crossing_ids": "\n".join(need.crossing_id for need in members),
        }
        yield _row(line_geometry(wall.xy), values, WALL_FIELDS)


def crossing_values(outcome: Outcome) -> dict[str, Any]:
    """By field name, for the crossing and its zone and crater."""
    crossing, assessment = outcome.crossing, outcome.assessment
    given, found = assessment.case.values.get, assessment.values.get
    governing, wall_required = assessment.governing, found("wall.required")
    outer = given(WATER_SIDE)
    inner = outer and ("right" if outer == "left" else "left")
    earlier, depends_on = crossing.earlier_verdict, assessment.depends_on
    return {
        "crossing_id": crossing.id,
        "name": outcome.name,
        "pipe_id": crossing.pipe_id,
        "dike_id": crossing.dike_id,
        "verdict": assessment.verdict.value,
        "summary": str(assessment.summary),
        "outlook": assessment.outlook.value,
        "reason": str(assessment.outlook_reason),
        "depends_on": depends_on and str(depends_on),
        "wall_outlook": assessment.wall_outlook.value,
        "strength_outlook": assessment.strength_outlook.value,
        "zone_left_max_m": found("zone.left_max_m"),
        "zone_right_max_m": found("zone.right_max_m"),
        "crater_half_width_max_m": found("zone.crater_half_width_max_m"),
        "operator": given(OPERATOR),
        "disused": bool(given(DISUSED)),
        "lay_out": None if assessment.case.origins.get(LAY_OUT) is Origin.RANGE else given(LAY_OUT),
        "earlier_verdict": None if earlier is None or earlier is assessment.verdict else earlier.value,
        "questions_json": topics_to_json(topics_of(outcome)),
        "governing_check": governing and str(governing.label),
        "unity_check": assessment.unity_check,
        "angle_deg": given(CROSSING_ANGLE),
        "crest_level_m": given(CREST_LEVEL),
        "crater_half_width_m": found("zone.crater_half_width_m"),
        "crater_half_length_m": found("zone.crater_half_length_m"),
        "crater_depth_m": found("zone.crater_depth_m"),
        "wall_required": None if wall_required is None else bool(wall_required),
        "wall_length_m": found("wall.length_m"),
        "toe_left_m": given(TOE_LEFT),
        "height_left_m": found("zone.height_left_m"),
        "zone_left_m": found("zone.left_m"),
        "toe_right_m": given(TOE_RIGHT),
        "height_right_m": found("zone.height_right_m"),
        "zone_right_m": found("zone.right_m"),
        "chainage_m": crossing.chainage_m,
        "water_side": outer,
        "zone_outer_m": outer and found(f"zone.{outer}_m"),
        "zone_inner_m": inner and found(f"zone.{inner}_m"),
        "lower_bound": outcome.zone_is_lower_bound,
        "needs_look": outcome.needs_look,
        "toe_confidence": outcome.toe_confidence,
        "installation": assessment.case.method,
        "material": given(MATERIAL),
        "outer_diameter_mm": given(OUTER_DIAMETER),
        "wall_mm": given(WALL),
        "design_pressure_bar": given(PRESSURE),
        "cover_m": given(COVER),
        "least_cover_m": given(LEAST_COVER),
        "utilisation": found("service.utilisation"),
        "failure_probability": found("service.failure_probability"),
        "failure_probability_high": found("service.failure_probability_high"),
        "measures": _lines(measure.text for measure in assessment.measures),
        "assumptions": _lines(assumption.text for assumption in assessment.assumptions),
        "warnings": _lines(assessment.warnings),
        "case_json": assessment.case.to_json(),
        "record": crossing_to_json(crossing),
    }


def _lines(texts: Iterable[object]) -> str:
    return "\n".join(map(str, texts))
