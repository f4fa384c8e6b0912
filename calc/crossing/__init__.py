"""From lines and levels to a crossing, its case and its outcome."""
