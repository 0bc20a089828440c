"""A student's numbers and answers, kept on their own device."""

import json

import pytest
from playwright.sync_api import expect

from bearinglib.problems import problems
from tests.browser.chromium import visit
from tests.browser.scripts import PICTURES, page_of
from tools import chapters

FIRST, SECOND = chapters.find("1"), chapters.find("2")
STATE = """[...document.querySelectorAll('bl-problem, [data-bessel]')].map(problem => [
    problem.innerText, [...problem.querySelectorAll('input')].map(i => [i.value, i.checked])])"""
OURS = "Object.keys(localStorage).filter(name => name.startsWith('rubber-bearings/'))"
REFUSALS = {
    "blocked": """for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(
        window, name, {configurable: true, get() { throw new DOMException('', 'SecurityError') }})""",
    "absent": "Object.defineProperty(window, 'localStorage', {configurable: true, value: null})",
    "full": "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }",
}


def work(page):
    """Solve a problem's second set, begin another, and choose an answer to a question."""
    page.get_by_role("button", name="New numbers, Problem 1.2").press("Enter")
    answer = problems(1)["1.2"].variants(2)[1].answer.value
    page.get_by_label("Answer to Problem 1.2").fill(f"{answer:.3g}")
    page.keyboard.press("Enter")
    expect(page.locator("#problem-1-2 [role=status]")).to_contain_text("Right")
    page.get_by_label("Bessel functions of x, for Problem 1.3").fill("2.2")
    page.get_by_label("Answer to Problem 1.3").press_sequentially("<b>0.0")
    page.locator("#problem-1-6 input").last.press("Space")
    page.keyboard.press("Enter")


def test_work_survives_a_reload_until_it_is_cleared(browser, site):
    with visit(browser, page_of(site, SECOND)) as page:
        page.get_by_label("Answer to Problem 2.1").fill("4")
        page.goto(page_of(site, FIRST))
        fresh = page.evaluate(STATE)
        work(page)
        worked = page.evaluate(STATE)
        page.reload()
        assert page.evaluate(STATE) == worked != fresh
        assert page.context.cookies() == []

        page.get_by_role("button", name="Clear these answers").press("Enter")
        assert page.evaluate(STATE) == fresh
        page.reload()
        assert page.evaluate(STATE) == fresh
        assert page.evaluate(OURS) == ["rubber-bearings/problem-2-1/"]
        page.get_by_role("button", name="Clear every chapter").press("Enter")
        assert page.evaluate(OURS) == []


def test_a_record_of_version_1_opens_and_any_other_is_passed_over(browser, site):
    givens = {"D": "700", "n": "24", "t": "11", "G": "0.8", "load": "1500"}
    record = {"version": 1, "givens": givens, "answer": "1 kN", "checked": True}
    others = [
        record | {"version": 2},
        record | {"givens": {"D": "1"}},
        record | {"answer": 1},
        None,
    ]
    with visit(browser, page_of(site, FIRST)) as page:
        for text, answer in [(json.dumps(record), "1 kN"), ("{", "")] + [
            (json.dumps(other), "") for other in others
        ]:
            page.evaluate("t => localStorage.setItem('rubber-bearings/problem-1-2/', t)", text)
            page.reload()
            expect(page.get_by_label("Answer to Problem 1.2")).to_have_value(answer)
            assert bool(page.locator("#problem-1-2 [role=status]").inner_text()) == bool(answer)


@pytest.mark.parametrize("refusal", REFUSALS)
def test_the_page_works_where_storage_is_off(browser, site, refusal):
    with visit(browser, (site / "genindex.html").as_uri(), color_scheme="dark") as page:
        page.add_init_script(REFUSALS[refusal])
        page.goto(page_of(site, FIRST))
        work(page)
        expect(page.locator(".bl-kept")).to_contain_text("This browser stores nothing")
        page.get_by_role("button", name="Clear every chapter").click()
        expect(page.get_by_label("Answer to Problem 1.2")).to_be_empty()
        start = page.evaluate(PICTURES)
        page.get_by_role("slider").first.press("End")
        assert page.evaluate(PICTURES) != start
        assert page.get_attribute("html", "data-theme") == "dark"
        page.goto(f"{(site / 'search.html').as_uri()}?q=Haringx")
        expect(page.locator("ul.search a").first).to_contain_text("Stability")
