"""The section plot: drawn by the same code in the dock and in the report."""
