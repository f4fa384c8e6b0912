"""The soundings and boreholes of a layer that `importsoil` made."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsFeatureRequest

from ...calc.crossing.search.scene import Soundings
from ...calc.model.errors import InputError
from ...calc.model.progress import Progress
from ...calc.model.text import Text
from ...calc.reading.soundings import layers_from_json
from ..fields import python_value
from ..geometry import transformed
from .sources import VectorSource


def read_soundings(
    source: VectorSource | None, crs: QgsCoordinateReferenceSystem, within_m: float, progress: Progress
) -> Soundings:
    if source is None:
        return Soundings(np.zeros((0, 2)), (), within_m)
    if source.fields.indexOf("layers") < 0:
        raise InputError(Text("{layer} has no field 'layers'. Make it with the soil import.", layer=source.name))
    places, columns = [], []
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
        columns.append((name, layers))
    transform = QgsCoordinateTransform(source.crs, crs, source.transform_context)
    xy = np.nan_to_num(transformed(np.array(places).reshape(-1, 2), transform), nan=np.inf)
    return Soundings(xy, columns, within_m)
