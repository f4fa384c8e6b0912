"""Run by `make run` inside the QGIS desktop, once the plugins have started."""

from qgis.utils import plugins

plugins["dikecross"].load_demo()
