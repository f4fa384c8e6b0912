"""The inputs of the seepage check. None has a default, so that a case without them stays as it is."""

from __future__ import annotations

from ...model.inputs import Group, Input, Kind
from ...model.text import Text

SEEPAGE_HEAD = "seepage.head_m"
CREEP_FACTOR = "seepage.creep_factor"
WEIGHT_FACTOR = "seepage.weight_factor"
SEEPAGE_PATHS = "seepage.paths"


LENGTHS = ("natural_vertical_m", "natural_horizontal_m", "vertical_m", "horizontal_m")


def _head(path: str, help_text: Text, main: bool = False) -> Input:
    return Input(path, Text("Head difference"), help_text, unit="m", symbol="Δh", above_low=True, high=100, main=main)


def _length(name: str, label: Text, help_text: Text, symbol: str, above_low: bool = False) -> Input:
    return Input(
        f"{SEEPAGE_PATHS}.*.{name}", label, help_text, unit="m", symbol=symbol, above_low=above_low, high=10_000
    )


SEEPAGE = Group(
    Text("Seepage"),
    (
        _head(
            SEEPAGE_HEAD,
            Text(
                "Between the design water levels on the two sides of the dike. "
                "Else the result says up to which head the design holds."
            ),
            True,
        ),
        Input(
            CREEP_FACTOR,
            Text("Creep factor"),
            Text("Lane's factor for the soil along the path. The IJmeer report takes 7."),
            symbol="C_L",
            low=1,
            high=20,
            when_empty=Text("The creep factor for seepage is 8.5, the highest of Lane's: very fine sand or silt."),
            plausible=(5.0, 8.5),
        ),
        Input(
            WEIGHT_FACTOR,
            Text("Weight factor along the pipe"),
            Text(
                "What the length along the pipe counts for: from 1/3 for low safety to 0 for high. Ask the water board."
            ),
            Kind.CHOICE,
            choices={
                "0": Text("0, high safety"),
                "1/12": Text("1/12"),
                "1/10": Text("1/10"),
                "1/6": Text("1/6"),
                "1/5": Text("1/5"),
                "1/3": Text("1/3, low safety"),
            },
            when_empty=Text(
                "The weight factor for seepage is 0, the strictest: the length along the pipe is left out."
            ),
            plausible=("0", "1/3"),
        ),
    ),
)

PATH_ROWS = Group(
    Text("Seepage paths"),
    (
        Input(
            f"{SEEPAGE_PATHS}.*.name", Text("Name"), Text("Typed paths replace all those from the geometry."), Kind.TEXT
        ),
        _length(
            LENGTHS[0],
            Text("Natural vertical length"),
            Text("Of the path that the water takes without the pipe; 0 if it runs level."),
            "L_v0",
        ),
        _length(
            LENGTHS[1],
            Text("Natural horizontal length"),
            Text("Of the path that the water takes without the pipe."),
            "L_h0",
            above_low=True,
        ),
        _length(
            LENGTHS[2],
            Text("Vertical length to the pipe"),
            Text("Down through the soil to the pipe and up again; 0 from the entry to the exit."),
            "L_v",
        ),
        _length(LENGTHS[3], Text("Length along the pipe"), Text("Between the two ends of the path."), "L_h", True),
        _head(f"{SEEPAGE_PATHS}.*.head_m", Text("Over this path, where it differs from the head over the dike.")),
        Input(
            f"{SEEPAGE_PATHS}.*.screened",
            Text("A screen cuts this path"),
            Text("As where it ends at a bore's entry or exit. The usual screens then meet the relative check."),
            Kind.FLAG,
        ),
    ),
)
