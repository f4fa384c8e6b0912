"""A pipe installed by horizontal directional drilling."""
