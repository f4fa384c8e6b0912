import pytest

from dikecross.calc.model.decoding import decode_text, parse_number
from dikecross.calc.model.errors import InputError


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_text_is_the_same_in_every_encoding(encoding):
    text = '{"name": "Ø315 coëfficiënt €"}'
    assert decode_text(text.encode(encoding)) == text


def test_an_empty_file_is_empty_text():
    assert decode_text(b"") == ""


def test_utf_16_that_is_cut_off_is_refused():
    with pytest.raises(InputError, match="cut off"):
        decode_text("pipe".encode("utf-16")[:-1])


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("0,85", 0.85),
        (" 28.7 ", 28.7),
        ("0,315", 0.315),
        ("\u22122,06", -2.06),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1\u00a0234,5", 1234.5),
        ("1.000.000", 1e6),
        ("4.0000e-001", 0.4),
        ("1234,567", 1234.567),
    ],
)
def test_numbers_are_read_with_either_decimal_mark(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1_000", "1,2,3", "1.23,4", "1.234.5", "12 5", "3 m", "٣"])
def test_what_is_not_a_finite_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        parse_number(text)


@pytest.mark.parametrize("text", ["1.250", "1,250"])
def test_a_mark_that_may_separate_thousands_is_refused_unless_ruled_out(text):
    with pytest.raises(InputError, match="two ways"):
        parse_number(text)
    assert parse_number(text, lone_mark_is_decimal=True) == 1.25
