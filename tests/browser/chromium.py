"""Starting the system's Chromium and opening the book's pages in it."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

WIDE, PHONE = {"width": 1400, "height": 900}, {"width": 390, "height": 800}
# The second is a window of 1920 by 948 pixels at 400%.
LAPTOP, ZOOMED = {"width": 1280, "height": 800}, {"width": 480, "height": 237}
EXECUTABLE = next(filter(None, map(shutil.which, ["chromium", "chromium-browser"])), None)
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # A window's own toolbar would otherwise cost a third as much as opening a chapter in it.
    "--disable-features=InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    "WebUIReloadButton,MediaRouter,OptimizationHints,Translate",
]


@contextmanager
def launch():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=EXECUTABLE, args=QUIET)


@contextmanager
def visit(browser, url, viewport=WIDE, **options):
    """A loaded page. Leaving it fails on any script error, missing file or outside request."""
    problems = []
    home = ("data:", "blob:", "/".join(url.split("/")[:3]) + "/")
    with browser.new_context(viewport=viewport, reduced_motion="reduce", **options) as context:

        def block(route):
            problems.append(f"outside request: {route.request.url}")
            route.abort()

        context.route(lambda address: not address.startswith(home), block)
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: problems.append(f"script error: {error}"))
        page.on("console", lambda m: m.type == "error" and problems.append((m.text, m.location)))
        page.goto(url)
        if options.get("java_script_enabled", True):
            page.evaluate("document.fonts.ready.then(() => {})")
        yield page
    assert not problems
