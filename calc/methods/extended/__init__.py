"""The extended calculation: a laid pipe as a beam in the soil, along its own line (derived)."""
