"""Registers the checkout, whatever its folder is called, as the package `dikecross`."""

import gc
import os

import pytest

from support.package import register_package

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
register_package()


@pytest.fixture(scope="session", autouse=True)
def _delete_layers_before_qgis_exits(request):
    """pytest holds on to the last test's values, and a layer or provider that outlives QGIS crashes the process."""
    try:
        request.getfixturevalue("qgis_app")
    except pytest.FixtureLookupError:  # the core's tests also run without QGIS
        yield
        return
    yield
    from qgis.core import QgsDataProvider, QgsMapLayer, QgsProcessingContext
    from qgis.PyQt import sip

    gc.collect()
    for thing in gc.get_objects():
        is_ours = issubclass(type(thing), (QgsMapLayer, QgsDataProvider, QgsProcessingContext))
        if is_ours and not sip.isdeleted(thing) and sip.ispyowned(thing):
            sip.delete(thing)
