"""What DikeCross knows by heart: materials, soils, sources, and the inputs that every case has."""
