from qgis.core import QgsApplication, QgsCoordinateTransformContext
from qgis.PyQt.QtCore import QEvent

from dikecross.plugin.layers.raster import Raster
from support.scenes import terrain_layer


def test_the_copy_of_the_provider_goes_with_the_raster_and_so_closes_the_file(tmp_path):
    layer, closed = terrain_layer(tmp_path / "terrain.tif", reach_m=20), []
    raster = Raster(layer, QgsCoordinateTransformContext())
    raster._provider.destroyed.connect(lambda: closed.append(True))
    del raster
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert closed == [True]
    assert layer.dataProvider().isValid()
