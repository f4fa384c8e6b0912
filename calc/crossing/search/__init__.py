"""Finding every crossing of the pipes with the dikes, with all that the layers say about it."""
