import pytest
from qgis.PyQt.QtWidgets import QLabel

from dikecross.calc.engine import schema_of
from dikecross.calc.model.text import speaking
from dikecross.plugin.locale import language
from dikecross.ui.form.field import Field

FIELD_PX = 420  # what a field gets in a dock of the usual width


def dutch_field(name):
    with speaking(language("nl")):
        inputs = (declared for group in schema_of("open_trench").groups for declared in group.inputs)
        field = Field(next(declared for declared in inputs if str(declared.label) == name))
    field.resize(FIELD_PX, 60)
    field.layout().activate()
    return field


@pytest.mark.parametrize("name", ["Dwarscontractiecoëfficiënt", "Uitvoeringszakkingverschil"])
def test_a_label_of_one_long_word_shows_whole_and_takes_no_room_from_its_editor(qgis_app, name):
    field, usual = dutch_field(name), dutch_field("Wanddikte")
    shown = next(label for label in field.findChildren(QLabel) if label.text() == name)
    assert shown.width() >= shown.fontMetrics().horizontalAdvance(name)
    room, usual_room = field.editor.parentWidget(), usual.editor.parentWidget()
    assert (room.x(), room.width()) == (usual_room.x(), usual_room.width())
