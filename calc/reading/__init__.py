"""Attributes and soundings as people write them, turned into the names and units of DikeCross."""
