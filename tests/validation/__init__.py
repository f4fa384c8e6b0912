"""Published calculations, recomputed."""
