import pytest

from dikecross.calc.engine import schema_of
from dikecross.calc.model.errors import InputError
from dikecross.calc.model.text import Language, speaking
from dikecross.ui.form import relevance
from dikecross.ui.form.values import from_text, to_text

WALL, LINE = (schema_of("drilled")[path] for path in ("pipe.wall_mm", "installation.ground_line"))
DRAWS = schema_of("in_service")["installation.draws"]


@pytest.mark.parametrize(("text", "value"), [("28,7", 28.7), (" 28.7 ", 28.7), ("1,250", 1.25), ("", None), ("x", "x")])
def test_a_field_takes_a_decimal_comma_or_point_and_keeps_other_text(text, value):
    assert from_text(WALL, text) == value


def test_a_count_with_a_mark_for_thousands_is_not_read_as_a_fraction():
    with pytest.raises(InputError, match="two ways"):
        DRAWS.clean(from_text(DRAWS, "20.000"))


def test_points_come_back_from_their_text_with_a_decimal_comma():
    points = [[0.0, 1.5], [208000.125, -1.25]]
    with speaking(Language("nl", str, ",")):
        assert to_text(points) == "0 1,5; 208000,125 -1,25"
        assert from_text(LINE, to_text(points)) == points


@pytest.mark.parametrize(("value", "text"), [(7.403316, "7.4"), (207000.0, "207000"), (0.00016, "0.00016")])
def test_a_value_that_was_not_typed_is_rounded_for_reading(value, text):
    assert to_text(value) == text


def test_every_rule_of_the_form_is_about_an_input_that_exists():
    paths = [path for name in ("open_trench", "jacked", "drilled", "in_service") for path in schema_of(name).inputs]
    starts = (*relevance._RULES, *relevance._NEVER_ASSUMED, *relevance._ALSO_FIRST)
    assert [start for start in starts if not any(path.startswith(start) for path in paths)] == []
