import pytest

from support.scenes import terrain_layer


@pytest.fixture(scope="session")
def straight_terrain_path(tmp_path_factory, qgis_app):
    return terrain_layer(tmp_path_factory.mktemp("terrain") / "straight.tif").source()


@pytest.fixture
def terrain(straight_terrain_path):
    from qgis.core import QgsRasterLayer

    return QgsRasterLayer(straight_terrain_path, "terrain")
