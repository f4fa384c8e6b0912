"""Seepage along the pipe, whatever its installation method."""
