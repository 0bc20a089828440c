"""With a keyboard, a screen reader or weak sight: what axe does not try."""

import re

import numpy as np
import pytest

from bearinglib.display import Question
from bearinglib.display._text import as_unicode
from bearinglib.problems import problems
from tests.browser.chromium import LAPTOP, ZOOMED, visit
from tests.browser.scripts import OPEN_DROPDOWNS, lightness, page_of
from tests.marks import each_chapter
from tools import chapters

FIRST = chapters.find("1")
CONTROLS = {"button", "link", "radio", "radiogroup", "slider", "textbox", "group"}
CONTROLS |= {"DisclosureTriangle"}
# For the control that has the focus: its id, whether it is in sight, and the largest share in sight
# of a panel that the last key changed. Whatever sticks to the screen's edge may cover either.
IN_SIGHT = """() => {
    const control = document.activeElement, figure = control.closest('.bl-figure');
    function share(part) {
        const {left, top, width, height} = part.getBoundingClientRect();
        const rows = [...Array(20).keys()].map(i => top + (i + 0.5) * height / 20);
        const seen = y => part.contains(document.elementFromPoint(left + width / 2, y));
        return rows.filter(seen).length / 20;
    }
    const panels = [...figure.querySelectorAll('.bl-panels > svg')];
    const changed = panels.filter(panel => panel.innerHTML !== panel.drawn);
    for (const panel of panels) panel.drawn = panel.innerHTML;
    return [control.id || control.name, share(control), Math.max(0, ...changed.map(share))];
}"""
# The keyboard comes from above, with the figure still below the screen.
APPROACH = """figure => {
    figure.closest('.cell').querySelector('summary').focus({preventScroll: true});
    scrollBy({top: figure.getBoundingClientRect().top - innerHeight + 20, behavior: 'instant'});
    for (const panel of figure.querySelectorAll('.bl-panels > svg')) panel.drawn = panel.innerHTML;
    return blControls(figure).map(control => control.value === control.max);
}"""


@each_chapter
@pytest.mark.parametrize("viewport", [LAPTOP, ZOOMED], ids=["laptop", "zoomed"])
def test_tab_shows_each_control_with_the_plot_that_it_moves(browser, site, path, viewport):
    hidden = []
    with visit(browser, page_of(site, path), viewport) as page:
        page.evaluate(OPEN_DROPDOWNS.replace("'details'", "'.bl-dropdown'"))
        for figure in page.locator("[data-figure]").all():
            for at_end in figure.evaluate(APPROACH):
                page.keyboard.press("Tab")
                page.keyboard.press("ArrowLeft" if at_end else "ArrowRight")
                name, control, plot = page.evaluate(IN_SIGHT)
                hidden += [(name, control, plot)] * (min(control, plot) < 0.85)
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
    assert hidden == []


@each_chapter
def test_every_controls_name_is_whole(browser, site, path):
    with visit(browser, page_of(site, path)) as page:
        tree = page.context.new_cdp_session(page).send("Accessibility.getFullAXTree")["nodes"]
        # A name that is taken from the page loses its maths.
        bare = ":is(a, button, summary, fieldset):not([aria-label]), label:not([for], :has(input))"
        assert page.locator(bare).filter(has=page.locator("math")).all_text_contents() == []
    names = [
        (node["role"]["value"], node["name"]["value"].strip())
        for node in tree
        if not node["ignored"] and node["role"]["value"] in CONTROLS
    ]
    assert [role for role, name in names if role != "group" and not re.search(r"\w", name)] == []
    assert [name for _, name in names if re.search(r"[$\\]|Toggle hidden", name)] == []
    assert ("DisclosureTriangle", "Show the code of this figure") in names
    for problem in problems(chapters.number(path)).values():
        if isinstance(problem, Question):
            assert ("group", as_unicode(problem.text)) in names
            assert all(("radio", as_unicode(choice)) in names for choice in problem.choices())


@pytest.mark.parametrize(("system", "theme"), [("dark", "light"), ("light", "dark")])
def test_figures_stand_out_in_forced_colors_whatever_the_theme(browser, site, system, theme):
    with visit(browser, page_of(site, FIRST), forced_colors="active", color_scheme=system) as page:
        page.evaluate(f"document.documentElement.dataset.theme = '{theme}'")
        for picture in ("#figure-1-1 svg", "#figure-1-9 svg", ".bl-plot img"):
            shades = lightness(page.locator(picture).first)
            assert (abs(shades - np.median(shades)) > 180).mean() > 0.004, picture


@pytest.mark.parametrize("colors", ["none", "active"])
def test_the_focus_shows_at_every_stop_up_to_the_text(browser, site, colors):
    with visit(browser, page_of(site, FIRST), forced_colors=colors) as page:
        page.add_style_tag(content="* { transition: none !important } .tooltip { display: none }")
        unseen = []
        while not page.locator("article :focus").count():
            page.keyboard.press("Tab")
            focused = page.locator(":focus").element_handle()
            box = focused.bounding_box()
            around = {"x": max(box["x"] - 6, 0), "y": max(box["y"] - 6, 0)}
            around |= {"width": box["width"] + 12, "height": box["height"] + 12}
            shown = page.screenshot(clip=around)
            focused.evaluate("control => control.blur()")
            if page.screenshot(clip=around) == shown:
                unseen.append(focused.evaluate("control => control.outerHTML")[:100])
            focused.focus()
    assert unseen == []


def test_a_choice_works_by_keyboard_in_full_screen(browser, site):
    with visit(browser, page_of(site, FIRST)) as page:
        figure = page.locator("[data-figure=pad-moduli]")
        figure.locator("[data-action=project]").press("Enter")
        chosen = []
        for key in ("ArrowRight", "ArrowDown", "End", "ArrowRight", "ArrowUp", "Tab", "Shift+Tab"):
            page.keyboard.press(key)
            chosen.append(figure.locator("label:has(:checked:focus)").all_inner_texts())
        assert chosen == [["annulus"], ["square"], ["strip"], ["strip"], ["square"], [], ["square"]]
        figure.get_by_text("circle", exact=True).first.click()
        page.keyboard.press("ArrowRight")
        assert figure.locator("output").first.text_content() == "annulus"
