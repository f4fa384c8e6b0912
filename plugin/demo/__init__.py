"""A small invented scene to try DikeCross on."""
