"""A short visit in Firefox to one chapter."""

from functools import partial

import pytest

from bearinglib.problems import problems
from tests.browser import firefox
from tests.browser.scripts import PICTURES, page_of
from tools import chapters

CHAPTER = chapters.find("6")


@pytest.fixture(scope="module")
def tab(site, firefox_tab):
    firefox_tab.goto(page_of(site, CHAPTER), width=1280, height=720)
    return firefox_tab


def test_maths_is_set_in_the_books_font(tab):
    loaded = "document.fonts.ready.then(all => [...all].filter(f => f.status === 'loaded'))"
    assert "Book Math" in str(tab.evaluate(f"{loaded}.then(all => all.map(f => f.family))"))
    assert tab.evaluate("document.querySelector('mfrac').getBoundingClientRect().height") > 20
    pairs = "[...document.querySelectorAll('msub, msup, mfrac')].map(m => m.childElementCount)"
    assert set(tab.evaluate(pairs)) == {2}


def test_a_slider_moves_and_the_files_download(tab):
    before = tab.evaluate(PICTURES)
    tab.press("ArrowRight", on="[data-figure=buckling-loads] input")
    assert tab.evaluate(PICTURES) != before
    for action, name, start in [("image", "png", b"\x89PNG"), ("data", "csv", b"panel,series")]:
        tab.press("Enter", on=f"[data-figure=buckling-loads] [data-action={action}]")
        files = partial(tab.downloads.glob, f"buckling-loads_t_r=*.{name}")
        content = firefox.eventually(lambda f=files: b"".join(each.read_bytes() for each in f()))
        assert content.startswith(start)


def test_a_problem_checks_an_answer(tab):
    problem = problems(6)["6.1"]
    typed = f"{problem.variants(1)[0].answer.value:.4e} {problem.unit}".replace(".", ",")
    tab.evaluate(f"document.querySelector('#problem-6-1 input').value = '{typed}'")
    tab.press("Enter", on="#problem-6-1 input")
    assert "Right" in tab.evaluate("document.querySelector('#problem-6-1 [role]').textContent")


def test_a_choice_redraws_and_a_reference_shows_another_chapters_equation(tab):
    before = tab.evaluate(PICTURES)
    tab.press("ArrowRight", on="bl-choice :checked")
    assert tab.evaluate(PICTURES) != before
    tab.evaluate("document.querySelector('a[href*=\"01-bonded-pad.html#equation\"]').focus()")
    firefox.eventually(lambda: tab.evaluate("Boolean(document.querySelector('#bl-preview math'))"))
