"""`qgis.PyQt` as real PyQt6, and a stand-in that accepts anything for QGIS's and GDAL's own classes."""

import importlib
import sys
from types import ModuleType

from PyQt6 import QtCore, QtGui, QtWidgets, sip  # noqa: QGS103, QGS104 (there is no QGIS here)

_QT_MODULES = ("QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtSvg", "QtTest", "QtXml", "QtPrintSupport")
_MOVED_TO_GUI = ("QAction", "QActionGroup", "QShortcut")  # QGIS's own wrapper keeps them in QtWidgets too


def _member(owner, name):
    if name.startswith("__"):
        raise AttributeError(name)
    made = _Accepting(name, (Anything,), {})
    setattr(owner, name, made)
    return made


class _Accepting(type):
    __getattr__ = _member

    def __or__(cls, _):
        return cls


class Anything(metaclass=_Accepting):
    __getattr__ = _member

    def __init__(self, *_, **__):
        pass

    def __iter__(self):
        return iter(())


class _Module(ModuleType):
    __getattr__ = _member


class Qgis(Anything):
    versionInt = staticmethod(lambda: 40000)


class QgsApplication(Anything):
    getThemeIcon = staticmethod(lambda *_: QtGui.QIcon())


class QgsIconUtils(Anything):
    iconForLayer = staticmethod(lambda _: QtGui.QIcon())


class QgsSettings(Anything):
    def value(self, _key, default=None, **_):
        return default


class QgsDockWidget(QtWidgets.QDockWidget):
    openedStateChanged = QtCore.pyqtSignal(bool)


class QgsMapSettings(Anything):
    """An empty map, on which the scale bar and the legend can be drawn."""

    def outputSize(self):
        return QtCore.QSize(900, 600)

    def outputDpi(self):
        return 220.0

    def mapUnitsPerPixel(self):
        return 0.2

    def backgroundColor(self):
        return QtGui.QColor("white")


def install():
    for name in ("qgis", "qgis.core", "qgis.gui", "qgis.utils", "osgeo"):
        sys.modules[name] = _Module(name)
    sys.modules["qgis.PyQt"] = wrapper = ModuleType("qgis.PyQt")
    for name, module in {
        "sip": sip,
        **{each: importlib.import_module(f"PyQt6.{each}") for each in _QT_MODULES},
    }.items():
        sys.modules[f"qgis.PyQt.{name}"] = module
        setattr(wrapper, name, module)
    for name in _MOVED_TO_GUI:
        setattr(QtWidgets, name, getattr(QtGui, name))
    for known in (Qgis, QgsApplication, QgsIconUtils, QgsSettings, QgsMapSettings):
        setattr(sys.modules["qgis.core"], known.__name__, known)
    sys.modules["qgis.gui"].QgsDockWidget = QgsDockWidget
