"""Any method, worked out over the ranges of what is not known: unknowns → trials → judgement → wording."""
