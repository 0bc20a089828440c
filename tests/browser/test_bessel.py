"""The box of Bessel functions beside the problems."""

import numpy as np
import pytest
from playwright.sync_api import expect
from scipy.special import iv

from bearinglib.problems import problems
from tests.browser.chromium import PHONE, visit
from tests.browser.scripts import page_of
from tests.marks import each_chapter
from tools import chapters

VALUES = """(box, typed) => typed.map(text => {
    const input = box.querySelector('input');
    input.value = text;
    input.dispatchEvent(new Event('input', {bubbles: true}));
    return [0, 1, 2, 3].map(m => box.querySelector(`output[name=I${m}]`).value);
})"""


@pytest.fixture(scope="module")
def box(browser, site):
    with visit(browser, page_of(site, chapters.find("1")), PHONE, offline=True) as page:
        yield page.locator("[data-bessel]").first


def test_it_gives_scipys_values_to_six_digits(box):
    x = np.r_[0, np.geomspace(1e-6, 700, 300), -2.5]
    shown = box.evaluate(VALUES, [repr(float(each)) for each in x])
    expected = [[float(f"{value:.6g}") for value in row] for row in iv(range(4), x[:, None])]
    assert np.array(shown, dtype=float).tolist() == expected


def test_it_follows_the_keys_and_fits_a_phone(box):
    box.get_by_role("textbox").clear()
    box.get_by_role("textbox").press_sequentially("1,8")
    expect(box.locator("output")).to_have_text([f"{value:#.6g}" for value in iv(range(4), 1.8)])
    box.get_by_role("textbox").fill("650")
    assert box.evaluate("box => box.scrollWidth <= box.clientWidth")


@pytest.mark.parametrize(
    ("typed", "words"),
    [("", ""), ("<b>", "“<b>” is not one number"), ("3*0.6", "not one"), ("701", "−700 and 700")],
)
def test_anything_else_gives_no_values_and_says_why(box, typed, words):
    assert box.evaluate(VALUES, ["2", typed])[1] == [""] * 4
    said = box.locator("p").text_content()
    assert words in said if words else not said


@each_chapter
def test_it_stands_beside_the_problems_that_ask_for_it(browser, site, path):
    asking = [n for n, p in problems(chapters.number(path)).items() if getattr(p, "bessel", False)]
    with visit(browser, page_of(site, path)) as page:
        beside = page.locator("[data-bessel]:visible").evaluate_all(
            "boxes => boxes.map(box => box.previousElementSibling.id)"
        )
    assert beside == [f"problem-{number.replace('.', '-')}" for number in asking]
