"""Mechanics of a buried pipe that the installation methods share."""
