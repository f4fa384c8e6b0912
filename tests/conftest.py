"""Registers the checkout, whatever its folder is called, as the package `dikecross`."""

import gc
import os
import sys

import pytest

from support.package import register_package

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Each core has a test process of its own, so threads in numpy only get in the way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
register_package()


def pytest_collection_finish():
    """Modules and parameters stay for good, so the garbage collector need not go over them again and again."""
    gc.freeze()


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

    gc.unfreeze()
    gc.collect()
    for thing in gc.get_objects():
        is_ours = issubclass(type(thing), (QgsMapLayer, QgsDataProvider, QgsProcessingContext))
        if is_ours and not sip.isdeleted(thing) and sip.ispyowned(thing):
            sip.delete(thing)


@pytest.fixture(autouse=True)
def _no_other_host_is_addressed(monkeypatch):
    """A request to any host but the loopback address is not sent, and fails the test, from whatever thread."""
    refused = []
    if "pytest_qgis" in sys.modules:
        from dikecross.plugin.services import client
        from support.services import is_loopback

        send = client.send

        def guarded(url, *rest):
            if not is_loopback(url):
                refused.append(url)
                raise AssertionError(f"a test may not address {url}")
            return send(url, *rest)

        monkeypatch.setattr(client, "send", guarded)
    yield
    assert refused == []
