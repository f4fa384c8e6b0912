"""The engineering, without QGIS or Qt."""
