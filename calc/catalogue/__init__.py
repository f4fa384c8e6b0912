"""Tables of materials and soils."""
