"""Soil layers from soundings and boreholes, in the kinds of the soil catalogue."""

from .layers import SoilLayer, layers_from_json, layers_to_json

__all__ = ["SoilLayer", "layers_from_json", "layers_to_json"]
