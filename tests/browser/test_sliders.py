"""Every figure of every chapter on the built site."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

import bearinglib as bl
from bearinglib.display import Curve
from bearinglib.display._drawing.svg import entry_data
from bearinglib.display._model.panels import Drawing
from tests.browser.chromium import PHONE, WIDE, visit
from tests.browser.scripts import PICTURES, page_of
from tests.marks import each_chapter
from tests.running import figures_of
from tools import chapters
from tools.stored import stored_figures

CONTROLS = "input[type=range], [role=radiogroup]"
# Where a path's own coordinates lie within the axes that matplotlib drew, as the screen has it.
PLACEMENT = """path => {
    const axes = path.closest('svg').querySelector('.bl-frame').getBoundingClientRect();
    const {a, d, e, f} = path.getScreenCTM();
    return [path.getAttribute('d'), [a / axes.width, -d / axes.height],
            [(e - axes.left) / axes.width, (axes.bottom - f) / axes.height]];
}"""


def drawn_points(run):
    """The points of a path as fractions of its axes."""
    data, scale, shift = run.evaluate(PLACEMENT)
    pieces = [
        np.array(re.findall(r"-?\d+", piece), dtype=float).reshape(-1, 2).cumsum(axis=0)
        for piece in data.split("M")[1:]
    ]
    return np.vstack([np.empty((0, 2)), *pieces]) * scale + shift


@each_chapter
@pytest.mark.parametrize("viewport", [WIDE, PHONE], ids=["wide", "phone"])
def test_each_slider_redraws_its_own_figure_and_no_other(browser, site, path, viewport):
    with visit(browser, page_of(site, path), viewport) as page:
        assert page.locator(".bl-figure").count() == len(stored_figures(path))
        start = page.evaluate(PICTURES)
        assert start
        for position, figure in enumerate(page.locator("[data-figure]").all()):
            for slider in figure.locator(CONTROLS).all():
                shown = slider.locator("+ output")
                before = shown.text_content()
                at_end = slider.evaluate("each => (each.focus(), each.value === each.max)")
                page.keyboard.press("ArrowLeft" if at_end else "ArrowRight")
                changed = np.flatnonzero(np.not_equal(page.evaluate(PICTURES), start))
                assert list(changed) == [position], slider.get_attribute("id")
                assert shown.text_content() != before
                figure.locator("[data-action=reset]").press("Enter")
                assert shown.text_content() == before
        assert page.evaluate(PICTURES) == start


@each_chapter
def test_moved_curves_and_readouts_agree_with_python(browser, site, path):
    random, compared = np.random.default_rng(0), 0
    with visit(browser, page_of(site, path)) as page:
        for figure in (each for each in figures_of(path) if each.sliders):
            root = page.locator(f"[data-figure~={figure.ids[0]}]")
            stops = [int(random.integers(len(s.values))) for s in figure.sliders.values()]
            for slider, stop in zip(root.locator(CONTROLS).all(), stops, strict=True):
                radios = slider.get_by_role("radio")
                radios.nth(stop).check() if radios.count() else slider.fill(str(stop))
            scene, index = figure.scene(stops), 0
            readouts = root.locator("[data-readout]").all_text_contents()
            assert readouts == [readout.text for readout in scene.readouts]
            for mark in scene.marks:
                panel = figure.panels[mark.panel]
                if isinstance(mark, Curve) and not isinstance(panel, Drawing):
                    drawn = drawn_points(root.locator(f"[data-run='{index}']"))
                    points = panel.fractions(mark.data)
                    for point in points[(np.abs(points - 0.5) <= 0.5).all(axis=1)]:
                        assert np.abs(drawn - point).max(axis=1).min() < 1e-3, figure.ids
                        compared += 1
                index += len(mark.styles(0))
    assert compared > 100


def test_a_moved_curve_is_the_library_result(browser, site):
    with visit(browser, page_of(site, chapters.find("1"))) as page:
        figure = page.locator("[data-figure=pad-compressible]")
        figure.get_by_label("Shape factor").press("End")
        expect(figure.locator("output").first).to_have_text("80")
        x, pressure = (drawn_points(figure.locator("[data-run='0']")) * (2, 2.1) - (1, 0)).T
    layer = {"t": 1 / 160, "G": 0.6, "K": 2000}
    strain = 1 / bl.pad.compression_modulus(bl.Circle(2), **layer)
    expected = bl.pad.pressure(bl.Circle(2), np.clip(x, -1, 1), strain=strain, **layer)
    assert pressure == pytest.approx(expected, abs=0.005)


def test_the_landing_page_opens_with_a_figure_that_works(browser, site):
    with visit(browser, (site / "chapters/index.html").as_uri()) as page:
        slider, start = page.get_by_role("slider", name="Rubber layers"), page.evaluate(PICTURES)
        expect(slider).to_be_in_viewport()
        slider.press("End")
        assert page.evaluate(PICTURES) != start
        menu = page.locator("nav.bd-links a")
        for title in ("0. Why isolate?", "1. The bonded pad", "7. Finite elements"):
            expect(menu.filter(has_text=title)).to_have_text(title)


def test_a_link_restores_the_sliders(browser, site):
    with visit(browser, page_of(site, chapters.find("1"))) as page:
        start = page.evaluate(PICTURES)
        figure = page.locator("[data-figure=pad-moduli]")
        figure.get_by_role("radio", name="strip").click()
        for slider in figure.get_by_role("slider").all():
            slider.click(position={"x": slider.bounding_box()["width"] - 2, "y": 10})
        figure.locator("[data-action=link]").click()
        link, moved = page.url, page.evaluate(PICTURES)
    with visit(browser, link) as page:
        assert page.evaluate(PICTURES) == moved != start
        assert page.locator(".bl-notice").count() == 0
        page.locator("[data-figure=pad-moduli] [data-action=reset]").click()
        assert page.url == f"{page_of(site, chapters.find('1'))}#pad-moduli"
        page.reload()
        assert page.evaluate(PICTURES) == start


def test_a_link_to_a_value_that_is_no_stop_says_so(browser, site):
    query = "pad-moduli.G=<b>&pad-moduli.K=3000"
    with visit(browser, f"{page_of(site, chapters.find('1'))}?{query}") as page:
        figure = page.locator("[data-figure=pad-moduli]")
        expect(figure.locator(".bl-notice")).to_have_text(
            "The link asks for “<b>”, which is no setting of Shear modulus G. "
            "The figure shows 0.6 MPa."
        )
        assert figure.locator("output").all_text_contents() == ["circle", "0.6 MPa", "3000 MPa"]
        figure.get_by_role("slider").first.press("End")
        expect(figure.locator(".bl-notice")).to_have_count(0)


@pytest.mark.parametrize("path", [chapters.find("5")], ids=lambda path: path.stem)
def test_a_link_to_a_stop_that_has_been_renamed_still_finds_it(browser, site, path):
    with visit(browser, f"{page_of(site, path)}?tsai-bending-fig4.stack=endless+stack") as page:
        choice = page.locator('[id="tsai-bending-fig4.stack"]')
        expect(choice.get_by_role("radio", name="periodic layer")).to_be_checked()
        assert choice.evaluate("choice => choice.value !== choice.defaultValue")


def test_a_legend_states_the_sliders_value(browser, site):
    with visit(browser, page_of(site, chapters.find("3"))) as page:
        figure = page.locator("[data-figure=kelly2008-fig8]")
        figure.get_by_label("Waviness").press("End")
        entry = figure.locator("svg").first.locator("[data-run]").last
        assert entry.get_attribute("d") == entry_data(r"$\beta=1200$")


def test_figures_show_without_scripts(browser, site):
    with visit(browser, page_of(site, chapters.find("1")), java_script_enabled=False) as page:
        figure = page.locator("[data-figure]").first
        expect(figure.locator("[data-run]").first).to_be_visible()
        expect(figure.locator("input").first).to_be_disabled()


@each_chapter
def test_lines_and_lettering_stand_out_in_dark_mode(browser, site, path):
    def luminance(color):
        linear = (np.array(re.findall(r"\d+", color)[:3], dtype=float) / 255) ** 2.2
        return linear @ (0.2126, 0.7152, 0.0722) + 0.05

    with visit(browser, page_of(site, path), color_scheme="dark") as page:
        background = page.evaluate("getComputedStyle(document.body).backgroundColor")
        colors = page.evaluate(
            """() => {
                const all = css => [...document.querySelectorAll(css)];
                const styles = css => all(css).map(each => getComputedStyle(each));
                const lettering = styles('.bl-panels svg > path[d*=q]').filter(
                    style => style.stroke === 'none');
                return lettering.length && [...new Set([
                    ...styles('.bl-panels [data-run]').map(style => style.stroke),
                    ...lettering.map(style => style.fill),
                ])].filter(color => color !== 'none');
            }"""
        )
    assert len(colors) > 2
    assert [c for c in colors if luminance(c) / luminance(background) < 4.5] == []
