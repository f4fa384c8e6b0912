"""A crossing as JSON text, so that a layer or a study can keep it and reopen it as it was."""

from __future__ import annotations

import base64
import json
from binascii import b2a_base64
from collections.abc import Callable
from typing import Any

import numpy as np

from ..geometry.polyline import Array, Polyline
from ..model.errors import InputError
from ..model.inputs import Origin
from ..model.text import Text
from ..reading.soundings import SoilLayer
from .crossing import (
    Branch,
    Crossing,
    Depth,
    DikeShape,
    Joint,
    LevelOf,
    Note,
    NoteKind,
    Piece,
    Probe,
    Profile,
    SoilColumn,
    Toe,
    Wider,
)
from .rules import Rule

RECORD_FORMAT = 2
_COORDINATES, _LEVELS = "<f8", "<f4"  # terrain is sampled in single precision
_encoded = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def crossing_to_json(crossing: Crossing) -> str:
    shape, depth, soil = crossing.shape, crossing.depth, crossing.soil
    record = {
        "format": RECORD_FORMAT,
        "pipe_id": crossing.pipe_id,
        "dike_id": crossing.dike_id,
        "crs": crossing.crs,
        "point": crossing.point,
        "across": crossing.across,
        "angle_deg": crossing.angle_deg,
        "feature_span_m": crossing.feature_span_m,
        "joints": crossing.joints,
        "crest": _without_nan(shape[:2]),
        "toes": [_without_nan(toe) for toe in (shape.left, shape.right)],
        "wider": [(*wider[:-1], _without_nan(wider.toe)) for wider in shape.wider],
        "depth": [None if depth.levels_m is None else _pack(depth.levels_m, _COORDINATES), *depth[1:]],
        "soil": soil and [soil.name, soil.distance_m, [(s.top_m, s.bottom_m, s.kind) for s in soil.layers]],
        "inputs": dict(crossing.inputs),
        "defaults": dict(crossing.defaults),
        "typed": dict(crossing.typed),
        "notes": _pack_notes(crossing.notes),
        "twin": crossing.twin,
        "chainage_m": crossing.chainage_m,
        "ruled": dict(crossing.ruled),
        "branches": [
            (*each[:3], dict(each.inputs), each.cover_m, _pack_notes(each.notes), dict(each.ruled), *each[-3:])
            for each in crossing.branches
        ],
        "pieces": crossing.pieces,
    }
    if crossing.pipe_is_drawn or crossing.drawn_dike:
        record.update(pipe_is_drawn=crossing.pipe_is_drawn, drawn_dike=crossing.drawn_dike)
    # Base 64 needs no escapes, and the encoder would take long to find that out.
    return (
        f'{_encoded(record)[:-1]},"dike_line":{_line_json(crossing.dike_line)},'
        f'"pipe_line":{_line_json(crossing.pipe_line)},"dike_profile":{_profile_json(crossing.dike_profile)},'
        f'"pipe_profile":{_profile_json(crossing.pipe_profile)}}}'
    )


def crossing_from_json(text: Any) -> Crossing:
    try:
        record = json.loads(text)
        if record["format"] > RECORD_FORMAT:
            raise InputError(Text("This crossing was saved by a newer version of DikeCross. Update DikeCross."))
        return _crossing(record if record["format"] > 1 else _from_format_1(record))
    except InputError:
        raise
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        message = Text("The saved crossing is damaged or cut off, as happens in a shapefile. Check the crossing again.")
        raise InputError(message) from None


def may_be_chosen_by(rule: Rule) -> Callable[[str], bool]:
    """A quick test on a record: whether it holds the words that the rule chooses by, for any of its pipes.

    One that is cut off may have held them.
    """
    worded = [allowed for allowed in rule.where.values() if all(isinstance(each, str) for each in allowed)]
    choices = [list(map(_encoded, allowed)) for allowed in worded]
    return lambda record: not record.endswith("}") or all(any(word in record for word in words) for words in choices)


def _from_format_1(record: dict[str, Any]) -> dict[str, Any]:
    """It holds the dike at the crossing alone. Its toes end at their doubt, which so has no bound."""
    return {**record, "wider": [], "chainage_m": None, "ruled": {}, "branches": []}


def _toe(packed: list[Any]) -> Toe:
    values: list[Any] = [np.nan if value is None else value for value in packed]
    distance_m, level_m, origin, *rest = values
    return Toe(float(distance_m), float(level_m), Origin(origin), *rest)


def _crossing(record: dict[str, Any]) -> Crossing:
    levels, level_of, cover_m, cover_origin, beside = record["depth"]
    soil, pieces = record["soil"], record.get("pieces", ())
    left, right = map(_toe, record["toes"])
    wider = tuple(Wider(side, float(near_m), float(far_m), _toe(toe)) for side, near_m, far_m, toe in record["wider"])
    crest_offset_m, crest_level_m = _with_nan(record["crest"])
    return Crossing(
        pipe_id=record["pipe_id"],
        dike_id=record["dike_id"],
        crs=record["crs"],
        point=_pair(record["point"]),
        across=_pair(record["across"]),
        angle_deg=record["angle_deg"],
        dike_line=_unpack_line(record["dike_line"]),
        pipe_line=_unpack_line(record["pipe_line"]),
        feature_span_m=_pair(record["feature_span_m"]),
        joints=tuple(Joint(*joint) for joint in record["joints"]),
        dike_profile=_unpack_profile(record["dike_profile"]),
        pipe_profile=_unpack_profile(record["pipe_profile"]),
        shape=DikeShape(crest_offset_m, crest_level_m, left, right, wider),
        depth=Depth(levels and _unpack(levels, _COORDINATES), LevelOf(level_of), cover_m, Origin(cover_origin), beside),
        soil=soil and SoilColumn(soil[0], soil[1], tuple(SoilLayer(*layer) for layer in soil[2])),
        inputs=dict(record["inputs"]),
        defaults=dict(record["defaults"]),
        typed=dict(record["typed"]),
        notes=_notes(record["notes"]),
        twin=int(record["twin"]),
        chainage_m=record["chainage_m"],
        pipe_is_drawn=bool(record.get("pipe_is_drawn")),
        drawn_dike=tuple(tuple(map(float, vertex)) for vertex in record.get("drawn_dike", ())),
        ruled=dict(record["ruled"]),
        branches=tuple(map(_branch, record["branches"])),
        pieces=tuple(Piece(name, at_m, off_m, cover, Origin(origin)) for name, at_m, off_m, cover, origin in pieces),
    )


def _branch(packed: list[Any]) -> Branch:
    pipe_id, station_m, offset_m, inputs, cover_m, notes, ruled, *rest = packed
    origin, probes, is_piece = rest or (Origin.LAYER, (), False)
    known = dict(inputs), cover_m, _notes(notes), dict(ruled), Origin(origin)
    return Branch(pipe_id, station_m, offset_m, *known, tuple(Probe(*probe) for probe in probes), bool(is_piece))


def _pack_notes(notes: tuple[Note, ...]) -> list[Any]:
    return [(note.kind, note.text.to_data(), note.field) for note in notes]


def _notes(packed: list[Any]) -> tuple[Note, ...]:
    return tuple(Note(NoteKind(kind), Text.from_data(text), field) for kind, text, field in packed)


def _pair(numbers: list[float]) -> tuple[float, float]:
    first, second = numbers
    return float(first), float(second)


def _without_nan(values: tuple[Any, ...]) -> list[Any]:
    return [value if value == value else None for value in values]


def _with_nan(values: list[Any]) -> list[float]:
    return [np.nan if value is None else float(value) for value in values]


def _pack(numbers: Array, kind: str) -> str:
    return b2a_base64(np.ascontiguousarray(numbers, kind).data, newline=False).decode("ascii")


def _unpack(text: str, kind: str) -> Array:
    return np.frombuffer(base64.b64decode(text, validate=True), kind).astype(float)


def _line_json(line: Polyline) -> str:
    return f'["{_pack(line.xy, _COORDINATES)}","{_pack(line.stations_m, _COORDINATES)}"]'


def _unpack_line(packed: list[Any]) -> Polyline:
    stations_m = _unpack(packed[1], _COORDINATES)
    return Polyline(_unpack(packed[0], _COORDINATES).reshape(len(stations_m), 2), stations_m)


def _profile_json(profile: Profile | None) -> str:
    return "null" if profile is None else f'[{profile.first_m},{profile.step_m},"{_pack(profile.levels_m, _LEVELS)}"]'


def _unpack_profile(packed: list[Any] | None) -> Profile | None:
    return None if packed is None else Profile(float(packed[0]), float(packed[1]), _unpack(packed[2], _LEVELS))
