"""What the rows along a dike say of how the dike's shape was found."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ...catalogue.inputs.dike import RAISE
from ...model.text import Text

HALF_WIDTH = Text("The toe is taken to lie half the dike's width from the dike line.")
BRIDGED = Text("The dike's shape is carried over a short gap from the dike on either side.")


def raise_remarks(defaults: Mapping[str, Any]) -> list[Text]:
    raise_m = defaults.get(RAISE)
    return [Text("The dike is raised by {height} m, with the same toes.", height=raise_m)] if raise_m else []


def listed(texts: Iterable[object]) -> str | None:
    """Each text once, on a line of its own."""
    return "\n".join(dict.fromkeys(str(text) for text in texts if text)) or None
