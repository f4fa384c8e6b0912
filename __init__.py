"""DikeCross: check pipes that cross dikes to NEN 3650/3651."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:  # noqa: N802
    """QGIS's entry point. The import is late so that `dikecross.calc` works without QGIS."""
    from .plugin.entry import DikeCrossPlugin

    return DikeCrossPlugin(iface)
