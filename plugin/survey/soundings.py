"""The nearest sounding or borehole, from a layer that `importsoil` made."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeatureRequest

from ...calc.errors import InputError
from ...calc.site.crossing import SoilColumn
from ...calc.soundings import SoilLayer, layers_from_json
from ...calc.text import Text
from ..fields import python_value
from ..geometry import transformed
from .progress import Progress
from .setup import Ground


class Soundings:
    def __init__(self, ground: Ground, crs: QgsCoordinateReferenceSystem, progress: Progress) -> None:
        self._within_m = ground.soil_distance_m
        self._columns: list[tuple[str, tuple[SoilLayer, ...]]] = []
        self._xy = np.zeros((0, 2))
        source = ground.soundings
        if source is None:
            return
        if source.fields.indexOf("layers") < 0:
            raise InputError(Text("{layer} has no field 'layers'. Make it with the soil import.", layer=source.name))
        places = []
        for feature in source.features(QgsFeatureRequest()):
            name = str((source.fields.indexOf("id") >= 0 and python_value(feature["id"])) or feature.id())
            try:
                layers = tuple(layers_from_json(python_value(feature["layers"])))
            except InputError as error:
                progress.warn(Text("Sounding {name} is not used. {reason}", name=name, reason=error.message))
                continue
            if not layers or feature.geometry().isEmpty():
                progress.warn(Text("Sounding {name} has no place or no layers, and is not used.", name=name))
                continue
            place = feature.geometry().vertexAt(0)
            places.append((place.x(), place.y()))
            self._columns.append((name, layers))
        transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
        self._xy = np.nan_to_num(transformed(np.array(places).reshape(-1, 2), transform), nan=np.inf)

    def nearest(self, point: tuple[float, float]) -> SoilColumn | None:
        if not self._columns:
            return None
        distances_m = np.hypot(*(self._xy - point).T)
        index = int(distances_m.argmin())
        name, layers = self._columns[index]
        return SoilColumn(name, float(distances_m[index]), layers) if distances_m[index] <= self._within_m else None
