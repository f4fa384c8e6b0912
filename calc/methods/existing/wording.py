"""The result for an existing pipe in words, for the dock, the overview, the report and a network's attributes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model.terms import Number
from ...model.text import Text
from .probability import LEAST_TO_RESOLVE, VARIABLES, confidence_interval

_LEAST_DRIVER_SHARE = 0.05
_MOST_DRIVERS = 3


def findings(values: Mapping[str, float]) -> list[Text]:
    """A few short lines from the values of an assessment. There are none for a pipe without a utilisation."""
    if "service.utilisation" not in values:
        return []
    utilisation = float(_shown_utilisation(values["service.utilisation"]))
    lines = [Text("Utilisation (stress over strength): {utilisation:.2f}.", utilisation=utilisation)]
    if "service.failures" in values:
        lines.append(_probability_line(int(values["service.failures"]), int(values["service.draws"])))
    if "service.joint_rotation_deg" in values:
        rotation, allowed = values["service.joint_rotation_deg"], values["service.allowed_rotation_deg"]
        lines.append(
            Text("Joint rotation: {rotation:.1f}°, of {allowed}° allowed.", rotation=rotation, allowed=allowed)
        )
    if drivers := main_drivers({name: values.get(f"service.driver.{name}", 0.0) for name in VARIABLES}):
        lines.append(Text("The uncertainties that weigh most: {drivers}.", drivers=drivers))
    return lines


def main_drivers(shares: Mapping[str, float]) -> tuple[Text, ...]:
    ranked = sorted(shares, key=shares.__getitem__, reverse=True)[:_MOST_DRIVERS]
    return tuple(
        Text("{label} ({share:.0f}%)", label=VARIABLES[name].label.in_sentence(), share=100 * shares[name])
        for name in ranked
        if shares[name] >= _LEAST_DRIVER_SHARE
    )


def probability_in_words(failures: int, draws: int) -> Text:
    """Such as `23%`, or `less than 0.02%` where the draws cannot resolve it."""
    low, high = confidence_interval(failures, draws)
    if failures < LEAST_TO_RESOLVE:
        return Text("less than {percent}%", percent=float(_percent(high, np.ceil)))
    if draws - failures < LEAST_TO_RESOLVE:
        return Text("more than {percent}%", percent=float(_percent(low, np.floor)))
    return Text("{percent}%", percent=float(_percent(failures / draws)))


def reasons(utilisation: Number, failures: Number, draws: int) -> list[tuple[Text, Any]]:
    """Why an existing pipe is not assessed, and what was found instead. Each comes with the cases that it is for."""
    shown = _shown_utilisation(utilisation)
    if not draws:
        text = Text(
            "An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength.",
            utilisation=shown,
        )
        return [(text, np.isfinite(utilisation))]
    low, high = confidence_interval(failures, draws)
    rare = Text(
        "An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, "
        "and its probability of failure is less than {percent}%.",
        utilisation=shown,
        percent=_percent(high, np.ceil),
    )
    resolved = Text(
        "An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, "
        "and its probability of failure is about {percent}%.",
        utilisation=shown,
        percent=_percent(failures / draws),
    )
    certain = Text(
        "An existing pipe gets no NEN design check: its stress is {utilisation:.2f} times its strength, "
        "and its probability of failure is more than {percent}%.",
        utilisation=shown,
        percent=_percent(low, np.floor),
    )
    return [
        (rare, failures < LEAST_TO_RESOLVE),
        (resolved, np.minimum(failures, draws - failures) >= LEAST_TO_RESOLVE),
        (certain, draws - failures < LEAST_TO_RESOLVE),
    ]


def not_covered(material: Text | str) -> Text:
    return Text(
        "The model for existing pipes has no values for this material: {material}. "
        "It covers asbestos cement, grey and ductile iron, steel, PVC, PE40, PE80 and PE100.",
        material=material,
    )


NO_USUAL_WALL = Text("Give the wall thickness: the COMSIMA report has no usual wall for this material and diameter.")
NO_WALL_LEFT = Text("The loss of wall thickness takes the whole wall, so no stress can be calculated.")
NO_COVER = Text("The pipe comes to the surface, where the model for a buried pipe does not hold.")


def _probability_line(failures: int, draws: int) -> Text:
    probability = probability_in_words(failures, draws)
    if min(failures, draws - failures) < LEAST_TO_RESOLVE:
        return Text(
            "Probability of failure: {probability} ({failures} of {draws} draws failed).",
            probability=probability,
            failures=failures,
            draws=draws,
        )
    low, high = confidence_interval(failures, draws)
    return Text(
        "Probability of failure: {probability} (95% interval {low}% to {high}%, from {draws} draws).",
        probability=probability,
        low=float(_percent(low, np.floor)),
        high=float(_percent(high, np.ceil)),
        draws=draws,
    )


def _shown_utilisation(utilisation: Number) -> Number:
    """A stress above the strength never reads 1.00."""
    return np.where(utilisation > 1, np.maximum(utilisation, 1.01), utilisation)


def _percent(probability: Number, rounding: Any = np.round) -> Number:
    """To two digits of the distance to 0% or to 100%, whichever is nearer."""
    nearest_end = np.maximum(100 * np.minimum(probability, 1 - probability), 1e-3)
    scale = 10 ** (1 - np.floor(np.log10(nearest_end)))
    return rounding(100 * probability * scale) / scale
