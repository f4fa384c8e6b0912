"""Each input, declared once with its unit, range, label, help and default. Nothing here imports numpy."""
