"""What a reviewer reads must give the result: the printed text is keyed into a calculator of this file's own."""

import math
import re

import numpy as np
import pytest

from dikecross.calc import assess
from dikecross.calc.model.assessment import Step
from dikecross.calc.model.notation import column_html, comparison_html, formula_html, number_html, symbol_html
from dikecross.calc.model.terms import Term
from dikecross.calc.model.text import ENGLISH, Language, speaking
from support.bores import bore_case
from support.cases import CASES, published_case

COMMA = Language("xx", lambda template: template, ",")
KEYS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "sqrt", "exp", "log10", "pi", "inf", "tanh")}
KEYS |= {"ln": math.log, "arctan": math.atan, "arccos": math.acos, "arcsin": math.asin}
KEYS |= {"min": min, "max": max, "abs": abs}
SIGNS = {"·": "*", "−": "-", "√": "sqrt", "π": "pi", "∞": "inf", "°": "*pi/180", "^": "**"}


def calculator(html, language=ENGLISH):
    keys = html.replace(",", ".").replace(";", ",") if language is COMMA else html
    keys = re.sub(r"\|([^|]*)\|", r"abs(\1)", keys).replace("<sup>", "**(").replace("</sup>", ")")
    return eval("".join(SIGNS.get(key, key) for key in keys), {"__builtins__": {}}, KEYS)


STEEL = {"pipe.material": "steel", "pipe.wall_mm": 4.0}
SUBJECTS = {
    **{path.stem: (path.stem, {}) for path in sorted(CASES.glob("*.json")) if "expected" not in path.name},
    "raised and oblique": ("trench_grubbenvorst_630", {"dike.raise_m": 0.7, "dike.angle_deg": 55, "edition": 2020}),
    "steel in sand": ("trench_lottum_315", {**STEEL, "installation.soil.kind": "sand", "seepage.head_m": 2}),
    "existing PVC": ("in_service_ac_sand", {"pipe.material": "PVC", "installation.draws": 0}),
    "bore": None,
}


@pytest.mark.parametrize("language", [ENGLISH, COMMA], ids=["point", "comma"])
@pytest.mark.parametrize("subject", SUBJECTS)
def test_a_calculator_gives_each_result_from_the_filled_in_numbers(subject, language):
    case = bore_case() if subject == "bore" else published_case(*SUBJECTS[subject])
    entries = [entry for chapter in assess(case, with_steps=True).chapters for entry in chapter.entries]
    steps = [entry for entry in entries if isinstance(entry, Step) and entry.formula is not None]
    assert len(steps) > 30
    with speaking(language):
        for step in steps:
            keyed_in = calculator(formula_html(step.formula, filled_in=True), language)
            printed = calculator(number_html(step.value), language)
            assert keyed_in == pytest.approx(printed, rel=3e-4, abs=1e-9), step.key


A, B = Term(2.0, "a"), Term(-3.0, "b_1")


@pytest.mark.parametrize(
    ("term", "in_symbols", "filled_in"),
    [
        (A - (A + B), "a − (a + b<sub>1</sub>)", "2 − (2 + (−3))"),
        (A / (A * A), "a / (a · a)", "2 / (2 · 2)"),
        (B**2, "b<sub>1</sub><sup>2</sup>", "(−3)<sup>2</sup>"),
        (A**B, "a^(b<sub>1</sub>)", "2<sup>−3</sup>"),
        (np.sin(np.radians(A / 2)), "sin((a / 2)°)", "sin((2 / 2)°)"),
        (A / np.radians(A), "a / (a · π / 180)", "2 / (2 · π / 180)"),
        (np.degrees(A), "a · 180 / π", "2 · 180 / π"),
        (np.minimum(A, np.inf), "min(a, ∞)", "min(2, ∞)"),
    ],
)
def test_a_formula_has_the_brackets_that_it_needs(term, in_symbols, filled_in):
    assert (formula_html(term), formula_html(term, filled_in=True)) == (in_symbols, filled_in)


def test_a_small_difference_gets_more_digits():
    assert formula_html(Term(1.2345678, "a") - Term(1.2345123, "b"), filled_in=True) == "1.2345678 − 1.2345123"


def test_numbers_have_five_digits_and_the_decimal_mark_of_the_language():
    assert [number_html(x) for x in (1234.567, -0.0, 4268958539.0)] == ["1234.6", "0", "4.269·10<sup>9</sup>"]
    with speaking(COMMA):
        assert formula_html(np.maximum(A, 2.5), filled_in=True) == "max(2; 2,5)"


def test_a_value_just_past_its_limit_does_not_read_as_equal():
    assert comparison_html(6.000004, 6.0, at_least=False) == "6.000004 &gt; 6"
    assert comparison_html(6.0, 6.0, at_least=True) == "6 ≥ 6"


def test_a_column_lines_up_unless_that_loses_a_small_number():
    assert column_html([36.0, 107.3, -4.0]) == ["36.0", "107.3", "−4.0"]
    assert column_html([0.0012345, 5000.123]) == ["0.0012345", "5000.1"]


def test_a_symbol_is_escaped():
    assert symbol_html("a<_b&") == "a&lt;<sub>b&amp;</sub>"
