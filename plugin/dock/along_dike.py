"""The zones along the dike from the dock: the toolbox's algorithm, filled in with the dock's layers and open pipe."""

from __future__ import annotations

from typing import Any

from ...calc.model.errors import InputError
from ...calc.model.inputs import Origin
from ...calc.model.text import Text
from ..algorithms.dike_zones import parameters_for
from ..results.layers import DRAWN_DIKES
from .state import DockState


def show_zones_dialog(state: DockState) -> None:
    parameters = zone_parameters(state)
    try:
        from qgis.processing import execAlgorithmDialog
    except ImportError:
        raise InputError(Text("Switch on QGIS's Processing plugin to draw the zones along the dike.")) from None
    execAlgorithmDialog("dikecross:dikezones", parameters)


def zone_parameters(state: DockState) -> dict[str, Any]:
    state.dock.form.finish()
    ids, crossing, open_case = state.chosen_layers.layer_ids(), state.editor.crossing, state.editor.open_case
    dikes = ids["dikes"]
    if not dikes or (crossing is not None and crossing.drawn_dike):
        dikes = next((layer.id() for layer in state.studies.layers(DRAWN_DIKES) if layer.featureCount()), "")
    if not dikes:
        raise InputError(Text("Choose a layer of dike lines first, or save a crossing of your drawn dike."))
    parameters: dict[str, Any] = {"DIKES": dikes, "TERRAIN": ids["terrain"] or None}
    parameters["TOE_LINES"] = [ids[role] for role in ("toes", "more_toes") if ids[role]]
    case = None if open_case is None else open_case.case
    known = {} if case is None else {p: v for p, v in case.values.items() if case.origins[p] is not Origin.RANGE}
    return {**parameters, **parameters_for(known)}
