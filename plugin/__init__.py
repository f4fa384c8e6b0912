"""Everything that touches QGIS layers, files and Processing."""
