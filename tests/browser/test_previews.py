"""References that show their equation or figure in place."""

import re

import pytest
from playwright.sync_api import expect

from bearinglib.problems import problems
from tests.browser.chromium import LAPTOP, PHONE, ZOOMED, visit
from tests.browser.scripts import lightness, page_of
from tools import chapters

FIRST, BENDING = chapters.find("1"), chapters.find("5")
PAGES = [path.relative_to(chapters.ROOT).with_suffix(".html") for path in chapters.pages()]
UNLINKED = r"""() => {
    const copy = document.querySelector('article').cloneNode(true);
    for (const hint of copy.querySelectorAll('template')) hint.replaceWith(hint.content);
    const others = 'a, pre, code, script, strong, summary, h2, h3';
    for (const part of copy.querySelectorAll(others)) part.replaceWith('#');
    return copy.textContent.match(/((Eqs?\.|Equations?)\s\(|(Figure|Exercise|Problem)s?\s)\d+\.\d+/g);
}"""
TWICE = """(ids => ids.length - new Set(ids).size)(
    [...document.querySelectorAll('[id]')].map(each => each.id))"""


def citing(page, item):
    return page.locator(f"article a[data-preview][href$='#{item}']:visible").first


def tab_to(page, link):
    link.focus()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Tab")
    expect(link).to_be_focused()


@pytest.mark.parametrize("name", PAGES, ids=lambda path: path.stem)
def test_every_reference_is_a_link_and_has_its_preview(browser, site, name, pytestconfig):
    with visit(browser, (site / name).as_uri()) as page:
        assert page.evaluate(UNLINKED) is None
    if not pytestconfig.getoption("chapter"):
        cited = re.findall(r'#([\w-]+)"[^<>]* data-preview', (site / name).read_text("utf-8"))
        assert [id for id in cited if not (site / f"chapters/previews/{id}.js").exists()] == []


def test_a_hover_shows_another_chapters_equation_until_the_mouse_leaves(browser, site):
    with visit(browser, page_of(site, BENDING), offline=True) as page:
        card, link = page.get_by_role("tooltip"), citing(page, "equation-1-20")
        link.hover()
        expect(card.locator("math")).to_have_attribute("data-tex", re.compile(r"E_b &= K\\left"))
        expect(card).to_be_in_viewport(ratio=1)
        card.hover()
        page.wait_for_timeout(400)
        expect(card).to_be_visible()
        page.mouse.move(0, 0)
        expect(card).to_be_hidden()
        link.click()
        page.wait_for_url("**/01-bonded-pad.html#equation-1-20")


@pytest.mark.parametrize("name", ["01-bonded-pad", "index", "appendix/corrections"])
def test_the_keyboard_shows_a_figure_and_escape_puts_it_away(browser, site, name):
    with visit(browser, (site / f"chapters/{name}.html").as_uri(), color_scheme="dark") as page:
        card = page.get_by_role("tooltip")
        link = page.locator("article a[data-preview][href*='#figure']:visible").last
        tab_to(page, link)
        expect(card.locator("figcaption")).to_contain_text(f"Figure {link.inner_text()}.")
        expect(card).to_be_in_viewport(ratio=1)
        shades = lightness(card.locator("svg").first)
        assert shades.min() < 40 < 200 < shades.max()
        assert (card.locator("input").count(), page.evaluate(TWICE)) == (0, 0)
        page.keyboard.press("Escape")
        expect(card).to_be_hidden()
        expect(link).to_be_focused()


def test_on_a_much_enlarged_page_the_arrows_scroll_it(browser, site):
    with visit(browser, page_of(site, FIRST), ZOOMED) as page:
        card = page.get_by_role("tooltip")
        tab_to(page, citing(page, "figure-0-1"))
        expect(card.locator("svg").first).to_be_in_viewport(ratio=1)
        for _ in range(20):
            page.keyboard.press("ArrowDown")
        expect(card.locator("figcaption")).to_be_in_viewport()
        page.keyboard.press("Tab")
        expect(card.locator("#preview-figure-0-1")).to_have_count(0)


def test_a_first_tap_shows_it_and_a_second_goes_there(browser, site):
    with visit(browser, page_of(site, BENDING), PHONE, has_touch=True, is_mobile=True) as page:
        card, link = page.get_by_role("tooltip"), citing(page, "equation-1-20")
        link.tap()
        expect(card).to_be_in_viewport(ratio=1)
        card.get_by_role("button", name="Close").tap()
        expect(card).to_be_hidden()
        link.tap()
        assert page.url == page_of(site, BENDING)
        card.get_by_role("link", name="Go to Equation 1.20").tap()
        page.wait_for_url("**/01-bonded-pad.html#equation-1-20")


def test_a_hint_shows_the_equation_that_it_cites(browser, site):
    slips = problems(1)["1.2"].variants(1)[0].answer.slips
    wrong = next(value for hint, value in slips.items() if "(1.19)" in hint)
    with visit(browser, page_of(site, FIRST)) as page:
        page.get_by_label("Answer to Problem 1.2").fill(f"{wrong:.4g}")
        page.keyboard.press("Enter")
        tab_to(page, page.locator("#problem-1-2").get_by_role("link", name="Equation 1.19").last)
        expect(page.get_by_role("tooltip").locator("#preview-equation-1-19")).to_be_visible()


def test_a_laptop_shows_a_figure_with_its_caption(browser, site):
    with visit(browser, page_of(site, BENDING), LAPTOP) as page:
        link = citing(page, "figure-5-5")
        link.evaluate("link => link.scrollIntoView({block: 'center', behavior: 'instant'})")
        link.hover()
        card = page.get_by_role("tooltip")
        expect(card).to_be_in_viewport(ratio=1)
        assert card.evaluate("card => card.scrollHeight - card.clientHeight") <= 1
