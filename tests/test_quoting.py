"""A number that is mistyped, or that no check quotes, fails."""

from dataclasses import replace

import pytest

from bearinglib.problems import problems
from tests.problems.reading import Statement
from tests.quoting import Text

PROSE = r"""By Eqs. (1.19) and (1.20), as in Figures 2.3 and 2.4 and Kelly (2009), $E_c=529$ MPa
and $S^2\varepsilon_0=-3.5\times10^{-3}$, which is three times 0.50."""


def check(prose):
    text = Text(prose)
    text.says("$E_c=@$ MPa and", 528.8)
    text.says("=@$, which is @ times @.", -0.00354, 3.2, 0.504)
    text.check_that_all_is_quoted()


def test_numbers_pass_at_their_printed_precision_and_references_need_no_check():
    check(PROSE)
    check(PROSE.replace("529", "528.8").replace("0.50", "0.5"))


@pytest.mark.parametrize(
    ("right", "typed", "complaint"),
    [
        ("529", "528", "528 for 528.8"),
        ("529", "529.0", "529.0 for 528.8"),
        ("MPa", "GPa", "does not say"),
        ("-3.5", "3.5", "for -0.00354"),
        ("{-3}", "{-4}", "for -0.00354"),
        ("three", "four", "four for 3.2"),
        ("0.50", "0.500", "0.500 for 0.504"),
        ("By", "At 2000 kN, by", "«2000»"),
    ],
)
def test_a_slip_of_the_pen_is_named(right, typed, complaint):
    with pytest.raises(AssertionError, match=complaint):
        check(PROSE.replace(right, typed))


def test_a_statement_is_read_in_its_printed_units():
    problem = problems(1)["1.3"]
    mistyped = replace(problem, text=problem.text.replace("2000 MPa", "2000 GPa"), unit="degrees")
    right, wrong = (Statement(each, problem.variants(1)[0]) for each in (problem, mistyped))
    assert (right.read("$K$ = @"), wrong.read("$K$ = @")) == (2e3, 2e6)
    assert right.answer / wrong.answer == pytest.approx(57.29578)
    assert right.read("a moment of @") == 1e6 * problem.combinations()[0]["moment"]
    with pytest.raises(AssertionError, match="no check quotes"):
        right.check_that_all_is_quoted()
