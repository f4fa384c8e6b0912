import pytest

from support.scenes import terrain_layer


@pytest.fixture(scope="session")
def straight_terrain_path(tmp_path_factory, qgis_app):
    return terrain_layer(tmp_path_factory.mktemp("terrain") / "straight.tif").source()


@pytest.fixture
def terrain(straight_terrain_path):
    from qgis.core import QgsRasterLayer

    return QgsRasterLayer(straight_terrain_path, "terrain")


@pytest.fixture(scope="session")
def mock_process():
    from support.services import Mock

    made = Mock()
    yield made
    made.close()


@pytest.fixture
def mock(qgis_app, mock_process, monkeypatch):
    """Every service's address points at it, and a retry does not pause."""
    from dikecross.plugin.layers import retry
    from dikecross.plugin.services.addresses import USUAL_SERVICES, choose_address
    from support.services import COLLECTIONS, SOUNDINGS

    monkeypatch.setattr(retry, "PAUSES_S", (0.0, 0.0))
    mock_process.reset()
    mock_process.set(collections=COLLECTIONS, soundings=SOUNDINGS)
    for service in USUAL_SERVICES:
        choose_address(service, f"{mock_process.url}/{service.key}")
    yield mock_process
    for service in USUAL_SERVICES:
        choose_address(service, service.address)
