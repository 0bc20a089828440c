"""Every page of the built site, as a reader meets it."""

import gzip
import re
import threading
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from bs4 import BeautifulSoup, SoupStrainer
from playwright.sync_api import expect

from tests.browser.chromium import PHONE, WIDE, visit
from tests.browser.scripts import OPEN_DROPDOWNS
from tools.chapters import ROOT, pages

SOURCES = pages()
PAGES = sorted(path.relative_to(ROOT).with_suffix(".html").as_posix() for path in SOURCES)
PROSE = """() => {
    const copy = document.querySelector('article').cloneNode(true);
    copy.querySelectorAll('pre, code, script, math').forEach(each => each.remove());
    return copy.textContent;
}"""
# axe is slow on a large page. So contrast is measured on one piece of text for each font, color and
# background, and what only draws or colors is taken out once that is chosen.
PREPARE_AXE = """() => {
    const seen = new Set();
    (function walk(element, behind) {
        const style = getComputedStyle(element);
        const layers = [style.backgroundColor, style.backgroundImage, style.opacity].join();
        if (layers !== 'rgba(0, 0, 0, 0),none,1') behind += layers;
        const key = [behind, style.color, style.fontSize, style.fontWeight].join();
        const words = [...element.childNodes].some(n => n.nodeType === 3 && /[a-z\\d]/i.test(n.data));
        if (words && !seen.has(key) && element.checkVisibility()) {
            seen.add(key);
            element.setAttribute('data-sample', '');
        }
        for (const child of element.children) if (child.tagName !== 'svg') walk(child, behind);
    })(document.querySelector('article'), '');
    for (const drawing of document.querySelectorAll('.bl-panels svg')) drawing.replaceChildren();
    for (const code of document.querySelectorAll('article pre:not(:has([data-sample], a))')) {
        code.textContent = code.textContent;
    }
    for (const symbol of document.querySelectorAll('span.math math:not(:has([data-sample]))')) {
        symbol.textContent = symbol.textContent;
    }
    axe.configure({rules: [
        {id: 'color-contrast', selector: '[data-sample]'},
        // It takes a header that is all maths for empty, though that is MathML to be read out.
        {id: 'empty-table-header', enabled: false},
    ]});
}"""


def soup(path):
    only = SoupStrainer(["a", "img"])
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser", parse_only=only)


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.parametrize(
    ("viewport", "scheme"), [(WIDE, "light"), (PHONE, "dark")], ids=["wide", "phone-dark"]
)
def test_page_is_sound_and_accessible(browser, site, name, viewport, scheme):
    with visit(browser, (site / name).as_uri(), viewport, color_scheme=scheme) as page:
        page.evaluate(OPEN_DROPDOWNS)
        assert page.get_attribute("html", "data-theme") == scheme
        assert page.locator("merror, .traceback, .stderr").all_text_contents() == []
        assert page.locator(".math:not(:has(math))").count() == 0
        assert not re.search(
            r"\[[\d.]+(ex|em|pt)\]", "".join(page.locator("div.math").all_text_contents())
        )
        assert [line for line in page.evaluate(PROSE).splitlines() if {*line} & {*"$\\"}] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
        assert all(text.strip() for text in page.locator("article th").all_text_contents())
        assert violations(page) == []


def violations(page):
    page.evaluate(Axe().axe_script)
    page.evaluate(PREPARE_AXE)
    # The theme's frame around the article is not ours to mend.
    run = (
        "axe.run('article', {preload: false, resultTypes: ['violations']}).then(r => r.violations)"
    )
    return [(each["id"], each["nodes"][0]["html"][:200]) for each in page.evaluate(run)]


def test_one_faint_word_among_many_is_found(browser, site):
    with visit(browser, (site / "chapters/index.html").as_uri()) as page:
        page.locator("article p strong").last.evaluate("word => word.style.color = '#ccc'")
        assert [rule for rule, _ in violations(page)] == ["color-contrast"]


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere_and_the_page_is_light(site, name, pytestconfig):
    path = site / name
    assert len(gzip.compress(path.read_bytes())) < 1.5e6
    for element in soup(path).select("a[href], img[src]"):
        url = urlsplit(element.get("href") or element["src"])
        assert "executablebooks/jupyter-book" not in url.path
        assert not url.path.startswith("/") or url.netloc
        if not url.scheme:
            target = (path.parent / unquote(url.path)).resolve() if url.path else path
            assert target.is_file(), url.path
            # With --chapter, the other chapters are built without their figures.
            if url.fragment and (target == path or not pytestconfig.getoption("chapter")):
                assert url.fragment in ids(target), url.geturl()


@cache
def ids(path):
    return set(re.findall(r'<[^>]*\sid="([^"]+)"', path.read_text(encoding="utf-8")))


def test_menu_opens_on_a_phone(browser, site):
    with visit(browser, (site / "chapters/index.html").as_uri(), PHONE) as page:
        page.locator("button.primary-toggle:visible").click()
        page.locator("nav.bd-links a:visible", has_text="Steel shim").click()
        expect(page.locator("article h1")).to_contain_text("Steel shim")


def test_menu_folds_away_on_a_wide_screen(browser, site):
    with visit(browser, (site / "chapters/index.html").as_uri()) as page:
        link = page.locator("nav.bd-links a", has_text="Steel shim")
        page.locator("button.primary-toggle:visible").click()
        expect(link).not_to_be_in_viewport()
        page.locator("button.primary-toggle:visible").click()
        link.click()
        expect(page.locator("article h1")).to_contain_text("Steel shim")


@pytest.mark.parametrize("viewport", [WIDE, PHONE], ids=["wide", "phone"])
def test_search_finds_a_chapter(browser, site, viewport):
    with visit(browser, (site / "chapters/index.html").as_uri(), viewport) as page:
        page.locator("button.search-button__button:visible").first.click()
        page.locator("input[name=q]:visible").fill("Haringx")
        page.keyboard.press("Enter")
        expect(page.locator("ul.search a[href*='06-stability']").first).to_be_visible()


def test_works_from_a_subpath(browser, site):
    handler = partial(SimpleHTTPRequestHandler, directory=site.parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        home = f"http://127.0.0.1:{server.server_port}/{site.name}/"
        try:
            with visit(browser, f"{home}chapters/01-bonded-pad.html") as page:
                with page.expect_download() as download:
                    page.locator("[data-figure] a", has_text="CSV").first.click()
                assert download.value.path().read_text().startswith("panel,series")
                page.goto(home)
                page.wait_for_url(f"{home}chapters/index.html")
        finally:
            server.shutdown()
