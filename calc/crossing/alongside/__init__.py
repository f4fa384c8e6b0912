"""Zones along whole dikes, and the pipes that run in them."""
