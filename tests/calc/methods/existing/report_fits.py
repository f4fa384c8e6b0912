"""Prints the table of docs/methods/existing-pipes.md that sets the curve fits beside the numerical beam."""

from math import inf

import numpy as np
from validation.in_service import beam_shares, springs_of

from dikecross.calc.methods.existing import fits

SPACINGS = {"No joints": (inf,), "1 to 2": (1, 1.25, 1.5, 2), "2.5 to 10": (2.5, 3.5, 5, 7, 10), "0.5": (0.5,)}
RIGIDITIES = ((1e-4, 1e-3, 0.01), (0.03, 0.1, 0.3, 1), (3, 10, 100))
GROUNDS = [(soil, springs_of(soil, metres)) for soil in ("sand", "clay", "peat") for metres in (0.05, 0.25)]


def ratios(spacings, rigidities):
    """Rows of the fit over the beam: for the moment, and for the rotation with base 10 and with base e."""
    for soil, springs in GROUNDS:
        for spacing in spacings:
            for rigidity in rigidities:
                moment, rotation = beam_shares(rigidity, spacing, springs)
                bases = [fits.rotation_share(r, spacing, soil) for r in (rigidity, 10 ** np.log(rigidity))]
                yield fits.moment_share(rigidity, spacing, soil) / moment, *np.divide(bases, rotation or np.nan)


if __name__ == "__main__":
    for name, spacings in SPACINGS.items():
        tables = [np.array(list(ratios(spacings, rigidities))) for rigidities in RIGIDITIES]
        for column, quantity in enumerate(("Moment", "Rotation", "Rotation with ln")):
            cells = [f"{table[:, column].min():.2f} to {table[:, column].max():.2f}" for table in tables]
            if "nan" not in cells[0]:
                print(f"| {quantity} | {name} | {' | '.join(cells)} |")
