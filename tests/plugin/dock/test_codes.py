"""Saying once, in the dock, what a code means and which unit a field has."""

from support.desktop import choose
from support.scenes import STRAIGHT_DIKE, dike_layer, line_layer, pipe_across


def test_a_meaning_and_a_unit_are_used_and_remembered(desktop, user):
    cells = {"materiaal": 2, "diameter": 315.0, "medium": "water", "ontwerpdruk": 2.0, "werkdruk_m": 0.8}
    desktop.load(line_layer([(pipe_across(), cells)], "pipes"), dike_layer(STRAIGHT_DIKE))
    desktop.open_dock()
    desktop.click(0, 40)
    user.dialogs.append(lambda dialog: None)
    desktop.dock.layers.settings_asked.emit()
    assert not {"pipe.material", "medium.design_pressure_bar"} & set(desktop.open_case.case.values)

    def explain(dialog):
        choose(dialog.units["design_pressure_bar"], "MPa")
        dialog.tabs.setCurrentIndex(2)
        choose(dialog.codes.boxes["materiaal", "2"], "steel")
        assert dialog.readings["material"].text() == "Steel"

    for action in (explain, lambda dialog: None):
        user.dialogs.append(action)
        desktop.dock.layers.settings_asked.emit()
        values = desktop.open_case.case.values
        assert (values["pipe.material"], values["medium.design_pressure_bar"]) == ("steel", 8)
