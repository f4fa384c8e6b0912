"""The study: one GeoPackage with the crossings, their zones, craters and walls."""
