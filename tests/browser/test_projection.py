"""Every figure in full screen, on two projectors and in two browsers.

Opening a chapter is most of the cost, so the same visit checks that it fits the width of paper.
"""

import pytest
from playwright.sync_api import expect

from tests.browser.chromium import visit
from tests.browser.firefox import eventually
from tests.browser.scripts import IN_THE_WINDOW, PICTURES, page_of
from tools import chapters
from tools.stored import stored_figures

SMALL, LARGE = {"width": 1024, "height": 768}, {"width": 1920, "height": 1080}
# A4 within the page's margins, in pixels.
PAPER = {"width": 680, "height": 1009}
# Projects each figure in turn, with its sliders at their defaults and at both ends, and lists its
# faults. It is one script because painting each state would take most of the time.
FAULTS = """(() => {
    const all = (root, css) => [...root.querySelectorAll(css)];
    const box = part => part.getBoundingClientRect();
    const scale = figure => Math.min(...all(figure, '.bl-panels > svg').map(p => p.getScreenCTM().a));
    const meet = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top,
                                    b.bottom - a.top) > 1;
    const figures = all(document, '.bl-figure'), onPage = figures.map(scale);
    const press = key => document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', {key, bubbles: true}));
    figures[0].querySelector('[data-action=project]').click();
    const found = figures.map((figure, index) => {
        if (index) press('PageDown');
        const faults = new Set(), check = (fault, bad) => bad && faults.add(fault);
        const sliders = blControls(figure), panels = all(figure, '.bl-panels > svg');
        const places = () => [...sliders, ...panels].map(p => [box(p).x, box(p).y]).join();
        const start = places(), {width, height} = box(figure);
        check('does not fill the screen', width !== innerWidth || height !== innerHeight);
        check(`shrinks to ${scale(figure)} from ${onPage[index]}`, scale(figure) < onPage[index]);
        check('short sliders', sliders.some(slider => box(slider).width < 150));
        check('panels out of line', panels.slice(1).some((panel, i) =>
            box(panel).left > box(panels[i]).left && box(panel).top !== box(panels[i]).top));
        const picture = () => all(figure, '[data-run]').map(path => path.getAttribute('d')).join();
        const before = picture();
        document.activeElement.blur();
        press(sliders[0]?.value === sliders[0]?.max ? 'ArrowLeft' : 'ArrowRight');
        check('ignores the arrows', sliders.length && picture() === before);
        for (const stop of ['min', 'max', 'defaultValue']) {
            for (const slider of sliders) {
                slider.value = slider[stop];
                slider.dispatchEvent(new Event('input'));
            }
            const parts = all(figure, '.bl-number, .bl-panels > svg, bl-choice > *, '
                + '.bl-sliders > :not(bl-choice, bl-choice + *), .bl-readouts > *, '
                + '.bl-tools > *').map(box);
            check('jumps', places() !== start);
            check('scrolls', figure.scrollHeight > height || figure.scrollWidth > width);
            check('cut off', parts.some(p => !p.height
                || Math.min(p.left, p.top, width - p.right, height - p.bottom) < 0));
            check('overlaps', parts.some((a, i) => parts.slice(i + 1).some(b => meet(a, b))));
        }
        return [figure.querySelector('.bl-number').innerText, [...faults]];
    });
    press('Escape');
    return found;
})()"""
STATE = """(() => {
    const figure = document.querySelector('.bl-projected');
    const {x, y, width, height} = figure.querySelector('.bl-panels > svg').getBoundingClientRect();
    return {
        number: figure.querySelector('.bl-number').innerText,
        plot: [x + width / 2, y + height / 2].map(Math.round),
        sketch: !figure.querySelector('input'),
    };
})()"""
CUT_OFF = """[...document.querySelectorAll('article :is(pre, table, math, img, figure, bl-problem)')]
    .filter(part => part.checkVisibility())
    .filter(part => {
        const box = part.getBoundingClientRect();
        const hidden = part.matches('pre') ? part.scrollWidth - part.clientWidth : 0;
        return Math.max(-box.left, box.right - innerWidth, hidden) > 1;
    }).map(part => part.textContent.slice(0, 60))"""
FOCUSED = """(part => part.closest('.bl-projected') ? part.dataset.action ?? part.id : null)(
    document.activeElement)"""


class Chromium:
    """A Playwright page, driven as Firefox's tab is."""

    def __init__(self, page):
        self.page, self.evaluate, self.click = page, page.evaluate, page.mouse.click

    def goto(self, url, **viewport):
        self.page.goto("about:blank")
        self.page.emulate_media(media="screen")
        self.resize(**viewport)
        self.page.goto(url)

    def resize(self, **viewport):
        self.page.set_viewport_size(viewport)

    def press(self, key, on=None):
        (self.page.locator(on).first if on else self.page.keyboard).press(key)


@pytest.fixture(scope="module", params=["chromium", "firefox"])
def tab(request, site):
    if request.param == "firefox":
        yield request.getfixturevalue("firefox_tab")
        return
    with visit(request.getfixturevalue("browser"), (site / "genindex.html").as_uri()) as page:
        yield Chromium(page)


def open_chapter(tab, site, path):
    tab.goto(page_of(site, path), **SMALL)
    tab.evaluate("document.fonts.ready.then(() => {})")


# With these ids `--chapter` finds a chapter's tests, and yet all share one process and one tab.
@pytest.mark.parametrize("path", chapters.paths(), ids=lambda path: f"test_chapter_{path.name[:2]}")
def test_each_figure_fills_a_projector_and_the_chapter_fits_on_paper(tab, site, path):
    open_chapter(tab, site, path)
    tab.evaluate(IN_THE_WINDOW)
    for screen in (SMALL, LARGE):
        tab.resize(**screen)
        eventually(lambda width=screen["width"]: tab.evaluate("innerWidth") == width)
        assert tab.evaluate(FAULTS) == [[f"Figure {f.number}", []] for f in stored_figures(path)]
    if isinstance(tab, Chromium):
        tab.resize(**PAPER)
        tab.page.emulate_media(media="print")
        expect(tab.page.locator("details.bl-dropdown:not([open])")).to_have_count(0, timeout=60_000)
        assert tab.evaluate(CUT_OFF) == []


def test_the_keys_stay_in_the_figure_until_escape(tab, site):
    def round_of_tabs(count):
        return [tab.press("Tab") or tab.evaluate(FOCUSED) for _ in range(count)]

    open_chapter(tab, site, chapters.find("1"))
    start, address = tab.evaluate(PICTURES), tab.evaluate("location.href")
    tab.press("Enter", on="[data-sketch] [data-action=project]")
    eventually(lambda: tab.evaluate("Boolean(document.fullscreenElement)"))
    sketch = tab.evaluate(STATE)["number"]
    for key in ("Space", "ArrowRight", "PageDown", "PageUp"):
        tab.press(key)
    assert tab.evaluate(STATE)["number"] == sketch
    assert round_of_tabs(4) == ["project", "link", "image", "project"]

    while tab.evaluate(STATE)["sketch"]:
        tab.press("PageDown")
    first, second = tab.evaluate(FOCUSED), *round_of_tabs(1)
    x, y = tab.evaluate(
        "(({x, y}) => [x + 9, y + 9].map(Math.round))("
        "document.querySelector('.bl-projected [data-action=reset]').getBoundingClientRect())"
    )
    tab.click(x, y)
    assert tab.evaluate(FOCUSED) == second
    assert round_of_tabs(6) == ["reset", "project", "link", "image", "data", first]
    round_of_tabs(2)
    tab.click(*tab.evaluate(STATE)["plot"])
    tab.press("ArrowRight")
    assert (tab.evaluate(FOCUSED), tab.evaluate(PICTURES) != start) == (second, True)
    tab.press("ArrowLeft")

    tab.press("Escape")
    eventually(lambda: tab.evaluate("!document.fullscreenElement"))
    assert tab.evaluate("document.querySelectorAll('.bl-projected, .bl-number').length") == 0
    assert (tab.evaluate(PICTURES), tab.evaluate("location.href")) == (start, address)
