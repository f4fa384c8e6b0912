"""The soil of a case from the nearest sounding or borehole."""

from __future__ import annotations

from ..catalogue.inputs.dike import CREST_LEVEL, dike_height_m
from ..catalogue.inputs.ground import COVER, DEFAULT_SOIL, greatest_cover
from ..catalogue.inputs.pipe import OUTER_DIAMETER
from ..catalogue.soils import SOILS
from ..model.inputs import Origin, Values
from ..model.text import Text
from .crossing import Crossing, NoteKind
from .draft import Draft

_WEIGHTS = ("dry_weight_kn_m3", "wet_weight_kn_m3")


def add_soil(draft: Draft, crossing: Crossing, known: Values) -> None:
    """The kind is that at the pipe's level under the crest; the weight that of the heaviest layer above it."""
    column = crossing.soil
    if column is None or not column.layers:
        return
    kinds = [p for p in draft.schema.inputs if p.endswith(".soil.kind") and "*" not in p and p not in draft.typed]
    if not kinds:
        return
    height_m = dike_height_m(known)
    crest_m = known.get(CREST_LEVEL, column.layers[0].top_m + height_m)
    top_m = crest_m - draft.values.get(COVER, greatest_cover({**known, **draft.values}))
    bottom_m = top_m - known.get(OUTER_DIAMETER, 0.0) / 1000
    beds = [layer for layer in column.layers if layer.bottom_m < bottom_m <= layer.top_m]
    source = {"name": column.name, "distance": column.distance_m}
    if not beds:
        text = Text(
            "Sounding {name}, {distance:.0f} m away, has no soil at the pipe's level and is not used.", **source
        )
        draft.note(NoteKind.WARNING, text, kinds[0])
        return
    above = [layer for layer in column.layers if layer.top_m > top_m]
    known_m = sum(min(layer.top_m, crest_m) - max(layer.bottom_m, top_m) for layer in above if layer.bottom_m < crest_m)
    for kind_path in kinds:
        soil = kind_path.rpartition(".")[0]
        draft.put(kind_path, beds[0].kind, Origin.LAYER)
        for name in _WEIGHTS:
            weights = [getattr(SOILS[layer.kind].stiffest, name) for layer in (*above, *beds)]
            if known_m < crest_m - top_m - 0.01:  # the dike's body, which the sounding did not go through
                weights.append(DEFAULT_SOIL[name])
            draft.put(f"{soil}.{name}", float(max(weights)), Origin.ASSUMED)
    text = Text("The soil is that of sounding {name}, {distance:.0f} m away.", **source)
    draft.note(NoteKind.ASSUMPTION, text, kinds[0])
