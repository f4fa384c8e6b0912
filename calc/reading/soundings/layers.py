"""Soil layers, and the JSON text in which a point layer keeps them."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass

from ...catalogue.soils import SOILS
from ...model.errors import InputError
from ...model.text import Text

_FURTHEST_LEVEL_M = 10_000


@dataclass(frozen=True)
class SoilLayer:
    """One kind of soil between two levels in m NAP."""

    top_m: float
    bottom_m: float
    kind: str


def stack_layers(ground_level_m: float, intervals: Iterable[tuple[float, float, str]]) -> list[SoilLayer]:
    """Layers from (top depth, bottom depth, kind), top down. Neighbours of one kind become one; gaps stay."""
    layers: list[SoilLayer] = []
    for top_depth_m, bottom_depth_m, kind in intervals:
        top_m, bottom_m = round(ground_level_m - top_depth_m, 3), round(ground_level_m - bottom_depth_m, 3)
        if bottom_m >= top_m:
            continue
        if layers and (layers[-1].kind, layers[-1].bottom_m) == (kind, top_m):
            top_m = layers.pop().top_m
        layers.append(SoilLayer(top_m, bottom_m, kind))
    return layers


def layers_to_json(layers: Iterable[SoilLayer]) -> str:
    return json.dumps([asdict(layer) for layer in layers], separators=(",", ":"))


def layers_from_json(text: str) -> list[SoilLayer]:
    """The layers of a soil point, top down. There may be none, and gaps where the soil is not known."""
    try:
        items = json.loads(text)
    except (ValueError, TypeError, RecursionError):
        items = None
    if not isinstance(items, list):
        raise InputError(
            Text("The soil layers are not a complete JSON list. Import them again, into a GeoPackage."), "layers"
        )
    layers: list[SoilLayer] = []
    for number, item in enumerate(items, 1):
        layer = _layer(number, item)
        if layer.bottom_m >= layer.top_m or (layers and layer.top_m > layers[-1].bottom_m):
            raise InputError(
                Text("Soil layer {number} is out of order. List levels in m NAP, top down.", number=number), "layers"
            )
        layers.append(layer)
    return layers


def _layer(number: int, item: object) -> SoilLayer:
    if not (isinstance(item, dict) and _is_level(item.get("top_m")) and _is_level(item.get("bottom_m"))):
        raise InputError(Text("Soil layer {number} needs the numbers top_m and bottom_m.", number=number), "layers")
    if str(item.get("kind")) not in SOILS:
        raise InputError(
            Text("The kind of soil layer {number} must be one of: {kinds}.", number=number, kinds=tuple(SOILS)),
            "layers",
        )
    return SoilLayer(float(item["top_m"]), float(item["bottom_m"]), item["kind"])


def _is_level(value: object) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and abs(value) < _FURTHEST_LEVEL_M
