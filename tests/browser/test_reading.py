"""Reading on a phone, on a laptop and from a folder, and taking things away."""

import json
import re
from io import BytesIO

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.chromium import PHONE, visit
from tests.browser.scripts import OPEN_DROPDOWNS, PICTURES, lightness, page_of
from tests.marks import each_chapter
from tools import chapters

FIRST = chapters.find("1")
CLIPBOARD = ["clipboard-read", "clipboard-write"]
SCROLLING = (
    "all => all.filter(e => e.scrollWidth > e.clientWidth).map(e => e.innerText.slice(0, 60))"
)


def saved(page, link):
    with page.expect_download() as download:
        link.click()
    return download.value.suggested_filename, download.value.path().read_bytes()


@pytest.mark.parametrize(
    ("swipe", "moves", "scrolls"),
    [((8, -150), False, True), ((-120, 4), True, False), ((0, 0), True, False)],
    ids=["scroll", "drag", "tap"],
)
def test_a_finger_moves_a_slider_unless_it_scrolls(browser, site, swipe, moves, scrolls):
    with visit(browser, page_of(site, FIRST), PHONE, has_touch=True, is_mobile=True) as page:
        slider = page.locator("[data-figure=pad-compressible] input").first
        slider.evaluate("input => input.scrollIntoView({block: 'center', behavior: 'instant'})")
        box, value = slider.bounding_box(), slider.input_value()
        start, top = page.evaluate(PICTURES), page.evaluate("scrollY")
        finger = np.array([box["x"] + box["width"] - 4, box["y"] + box["height"] / 2])
        touch = page.context.new_cdp_session(page)
        for i, step in enumerate(np.linspace(0, 1, 12 if any(swipe) else 1)):
            x, y = finger + step * np.array(swipe)
            event = {"type": "touchMove" if i else "touchStart", "touchPoints": [{"x": x, "y": y}]}
            touch.send("Input.dispatchTouchEvent", event)
            assert moves or page.evaluate(PICTURES) == start
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done, 50)))")
        assert (slider.input_value() != value) == (page.evaluate(PICTURES) != start) == moves
        assert (page.evaluate("scrollY") != top) == scrolls


def test_the_image_shows_the_current_setting_on_white(browser, site):
    with visit(browser, page_of(site, FIRST), color_scheme="dark") as page:
        figure = page.locator("[data-figure=pad-compressible]")
        name, default = saved(page, figure.locator("[data-action=image]"))
        figure.locator("input").first.press("End")
        moved = saved(page, figure.locator("[data-action=image]"))[1]
        expect(figure.locator("[data-action=data]")).to_have_text("CSV (default)")
    assert name.startswith("pad-compressible_S=")
    default, moved = (np.asarray(Image.open(BytesIO(png)).convert("L")) for png in (default, moved))
    assert moved.shape[1] == 2400
    assert np.median(moved) == 255
    assert np.percentile(moved, 0.5) < 60
    # Both the curves and the line that states the setting have changed.
    assert (default != moved)[:700].mean() > 0.005
    assert (default != moved)[-170:].any()


def test_files_download_from_a_folder(browser, site):
    with visit(browser, page_of(site, FIRST)) as page:
        name, data = saved(page, page.locator("[data-figure=pad-moduli] [data-action=data]"))
        assert data == (site / "chapters/figures/pad-moduli.csv").read_bytes()
        page.get_by_label("Download this page").click()
        name, data = saved(page, page.locator("a.btn-download-source-button"))
        assert (page.url, len(page.context.pages)) == (page_of(site, FIRST), 1)
    assert name == FIRST.name
    assert "](appendix/" not in data.decode()
    assert len(json.loads(data)["cells"]) >= len(chapters.read(FIRST).cells)


def test_the_contents_close_over_the_section_that_is_tapped(browser, site):
    with visit(browser, page_of(site, FIRST), PHONE, has_touch=True, is_mobile=True) as page:
        page.locator("button.secondary-toggle").tap()
        page.locator("dialog[open] a", has_text="Worked example").tap()
        expect(page.locator("dialog[open]")).to_have_count(0)
        expect(page.locator("#worked-example > h2")).to_be_in_viewport()


@each_chapter
def test_code_fits_a_laptop_and_results_fit_a_phone(browser, site, path):
    # A scroll bar takes some of the laptop's 1280 pixels.
    with visit(browser, page_of(site, path), {"width": 1265, "height": 800}) as page:
        page.evaluate(OPEN_DROPDOWNS)
        assert page.locator(".cell_input pre").evaluate_all(SCROLLING) == []
        open_code = page.locator(".cell > .cell_input pre").first
        size = open_code.evaluate("e => getComputedStyle(e).fontSize")
        assert float(size.removesuffix("px")) > 11.5
        page.set_viewport_size(PHONE)
        assert page.locator(".cell_output pre").evaluate_all(SCROLLING) == []


@each_chapter
def test_plain_plots_have_captions_and_follow_the_dark_theme(browser, site, path):
    with visit(browser, page_of(site, path), color_scheme="dark") as page:
        page.evaluate(OPEN_DROPDOWNS)
        plots = page.locator(".cell_output figure:has(img)")
        assert plots.count() == page.locator(".cell_output img").count() > 0
        assert all(len(text.split()) > 5 for text in plots.locator("figcaption").all_inner_texts())
        shades = lightness(plots.first.locator("img"))
        assert np.median(shades) < 40
        assert shades.max() > 200


def copied(page, selecting):
    page.evaluate(selecting)
    page.keyboard.press("Control+C")
    return page.evaluate("navigator.clipboard.readText()")


def test_copied_maths_arrives_as_tex(browser, site):
    with visit(browser, page_of(site, FIRST), permissions=CLIPBOARD) as page:
        select = "getSelection().selectAllChildren({})".format
        tex = r"$$\lambda R = S\sqrt{48G/K}, \tag{1.21}$$"
        for part in ("#equation-1-21", "#equation-1-21 msqrt"):
            assert copied(page, select(f"document.querySelector('{part}')")) == tex
        text = copied(page, select("document.querySelector('#the-pressure-equation')"))
        assert "With $\\sigma_{xx}=-p$ and $\\tau_{xy}=0$, the balance" in text
        assert "\n\n$$\\frac23\\left(" in text
        assert "follows from Eq. (1.1):" in text
        words = select("document.querySelector('article h1').childNodes[0]")
        assert copied(page, words).strip() == "1."


def test_a_copied_table_keeps_its_rows_and_a_triple_click_takes_the_paragraph(browser, site):
    with visit(browser, page_of(site, FIRST), permissions=CLIPBOARD) as page:
        table = "getSelection().selectAllChildren(document.querySelector('#summary table'))"
        assert copied(page, table).startswith("plan\t$E_c/GS^2$\t$E_b/GS^2$\nstrip\t4\t0.8\n")
        page.locator("#problem-1-2 form p").click(click_count=3, position={"x": 5, "y": 8})
        assert re.fullmatch(r"A circular .* \$K\$ = 2000 MPa\. .* modulus\.", copied(page, "0"))


def test_back_finds_a_solution_and_the_sliders_as_they_were_left(browser, site):
    with visit(browser, page_of(site, chapters.find("2"))) as page:
        page.get_by_role("slider").first.press("End")
        moved = page.evaluate(PICTURES)
        solution = page.locator(".bl-dropdown:has(a[href*='01-bonded'][data-preview])").last
        solution.locator("summary").first.click()
        link = solution.locator("a[href*='01-bonded'][data-preview]").first
        link.click()
        page.wait_for_url("**/01-bonded-pad.html*")
        page.go_back()
        expect(link).to_be_in_viewport()
        assert page.evaluate(PICTURES) == moved
