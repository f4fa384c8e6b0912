"""The result layers: their names, fields, geometry and style."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsMemoryProviderUtils, QgsVectorLayer, QgsWkbTypes

from ...calc.model.text import Text
from ..fields import Field, qgs_fields, set_aliases
from . import drawn, fields
from . import styles as styles


class ResultLayer(NamedTuple):
    name: str  # of the attribute of `Tables`, and of the table in a GeoPackage
    title: Text
    fields: tuple[Field, ...]
    geometry_type: Any
    style: Callable[[QgsVectorLayer], None]

    def dress(self, layer: QgsVectorLayer) -> None:
        set_aliases(layer, self.fields)
        self.style(layer)

    def in_memory(self, crs: QgsCoordinateReferenceSystem, rows: Iterable[Any] = ()) -> QgsVectorLayer:
        """A styled layer with these `Row`s."""
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            str(self.title), qgs_fields(self.fields), self.geometry_type, crs
        )
        layer.dataProvider().addFeatures([row.feature() for row in rows])
        self.dress(layer)
        return layer


_TYPES = QgsWkbTypes.Type
CROSSINGS = ResultLayer("crossings", Text("Crossings"), fields.CROSSING_FIELDS, _TYPES.Point, styles.style_crossings)
WALLS = ResultLayer("walls", Text("Replacement walls"), fields.WALL_FIELDS, _TYPES.LineString, styles.style_walls)
CRATERS = ResultLayer(
    "craters", Text("Erosion craters"), fields.CRATER_FIELDS, _TYPES.MultiPolygon, styles.style_craters
)
ZONES = ResultLayer("zones", Text("Safety zones"), fields.ZONE_FIELDS, _TYPES.MultiPolygon, styles.style_zones)
ENVELOPES = ResultLayer(
    "envelopes", Text("Envelopes"), fields.ENVELOPE_FIELDS, _TYPES.MultiPolygon, styles.style_envelopes
)
DRAWN_PIPES = ResultLayer(
    "drawn_pipes", Text("Drawn pipes"), drawn.DRAWN_PIPE_FIELDS, _TYPES.LineStringZ, drawn.style_drawn_pipes
)
DRAWN_DIKES = ResultLayer(
    "drawn_dikes", Text("Drawn dikes"), drawn.DRAWN_DIKE_FIELDS, _TYPES.LineStringZ, drawn.style_drawn_dikes
)
DRAWN_LAYERS = (DRAWN_PIPES, DRAWN_DIKES)
RESULT_LAYERS = (CROSSINGS, WALLS, CRATERS, ZONES, ENVELOPES)  # from the top of the map down
