"""The zone along a whole dike, and the pipes that lie in it without crossing."""

SPACING_M = 5.0  # between the profiles along a dike
