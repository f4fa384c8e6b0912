"""A whole pipe layer through the model for existing pipes, with its soil, settlement, groundwater and roads."""
