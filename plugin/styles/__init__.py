"""Symbols and labels of the layers that DikeCross makes."""
