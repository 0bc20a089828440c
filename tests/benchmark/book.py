"""The figures, the pages and the build."""

import contextlib
import gzip
import io
import re
import statistics

import ipywidgets
from IPython.display import Image, display
from nbclient import NotebookClient

from bearinglib.display._drawing.canvas import Canvas
from bearinglib.display._outputs.live import LiveFigure
from tests.benchmark.measure import Result, best_time
from tests.browser import chromium
from tests.running import build_book, figures_of
from tools import chapters

# The intervals between frames: at rest, after a slider is first taken and moved, and with a slider
# moved in every frame. Chromium collects garbage once, some 8 s after a page opens, and in a drag of
# 30 frames that would set the 90th percentile of whichever figure it fell on.
DRAG = """async figure => {
    const sliders = blControls(figure);
    const frame = () => new Promise(done => requestAnimationFrame(() => done(performance.now())));
    async function intervals(count, action) {
        const times = [await frame()];
        for (let i = 0; i < count; i++) { action(i); times.push(await frame()); }
        return times.slice(1).map((time, i) => time - times[i]);
    }
    function move(i) {
        const slider = sliders[i % sliders.length];
        slider.value = (Number(slider.value) + 1) % (Number(slider.max) + 1);
        slider.dispatchEvent(new Event('input'));
    }
    figure.scrollIntoView({block: 'center', behavior: 'instant'});
    return [
        await intervals(30, () => {}),
        await intervals(3, i => i || (sliders[0].focus(), move(0))),
        await intervals(90, move),
    ];
}"""


def move_time(slider):
    """The shortest of a few moves to and from the neighboring stop."""
    stops = {slider.index, slider.index - 1 if slider.index else 1}
    return best_time(lambda: setattr(slider, "index", min(stops - {slider.index})), repeat=8)


def speedup(figure):
    sliders = {
        name: ipywidgets.SelectionSlider(options=range(len(slider.values)), index=slider.start)
        for name, slider in figure.sliders.items()
    }

    def draw_afresh(**stops):
        display(Image(Canvas(figure.scene(list(stops.values()))).save("png")))

    with contextlib.redirect_stdout(io.StringIO()):
        ipywidgets.interactive_output(draw_afresh, sliders)
        plain = move_time(next(iter(sliders.values())))
    return plain / move_time(LiveFigure(figure).sliders[0])


def live_redraw():
    figures = [each for path in chapters.paths() for each in figures_of(path) if each.sliders]
    ratios = {figure.number: speedup(figure) for figure in figures}
    worst = min(ratios, key=ratios.get)
    detail = (
        f"least of {len(ratios)}, Figure {worst}; median {statistics.median(ratios.values()):.0f}"
    )
    yield Result("interactive_output / live redraw", ratios[worst], detail, at_least=8)


def build(folder):
    def execute():
        for path in chapters.paths():
            NotebookClient(chapters.read(path), kernel_name="python3").execute()

    plain, built = best_time(execute, 1), best_time(lambda: build_book(folder), 1)
    detail = f"{built:.0f} s and {plain:.0f} s"
    yield Result("building the book / running its notebooks", built / plain, detail, at_most=3)


def pages(site):
    return [site / "chapters" / f"{path.stem}.html" for path in chapters.paths()]


def page_weight(site):
    size, name = max((len(gzip.compress(page.read_bytes())), page.stem) for page in pages(site))
    yield Result("largest chapter page, gzipped (MB)", size / 1e6, name, at_most=1.5)


def site_redraw(site):
    first, dragged = {}, {}
    with chromium.launch() as browser:
        for path in pages(site):
            with chromium.visit(browser, path.as_uri()) as page:
                session = page.context.new_cdp_session(page)
                session.send("Emulation.setCPUThrottlingRate", {"rate": 3})
                for figure in page.locator("[data-figure]").all():
                    idle, taken, moving = figure.evaluate(DRAG)
                    name, frame = figure.get_attribute("id"), statistics.median(idle)
                    first[name] = max(taken) / frame
                    dragged[name] = statistics.quantiles(moving, n=10)[-1] / frame
    for name, frames, target in [
        ("first move of a slider, CPU throttled threefold (frames)", first, 4),
        ("later moves, likewise (frames, 90th percentile)", dragged, 2),
    ]:
        worst, median = max(frames, key=frames.get), statistics.median(frames.values())
        detail = f"slowest of {len(frames)}, {worst}; median {median:.1f}"
        yield Result(name, frames[worst], detail, at_most=target)


def main_thread_time(browser, path):
    """Seconds that the main thread is busy, from opening a page until it has settled."""
    with browser.new_context(viewport=chromium.WIDE) as context:
        page = context.new_page()
        session = context.new_cdp_session(page)
        session.send("Performance.enable")
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready.then(() => {})")
        page.wait_for_timeout(500)
        metrics = session.send("Performance.getMetrics")["metrics"]
    return next(each["value"] for each in metrics if each["name"] == "TaskDuration")


def page_opening(site):
    heaviest = max(pages(site), key=lambda page: page.read_text("utf-8").count("<math"))
    bare = heaviest.with_name("without-maths.html")
    bare.write_text(
        re.sub(r"<math.*?</math>", "", heaviest.read_text("utf-8"), flags=re.S), "utf-8"
    )
    with chromium.launch() as browser:
        runs = [[main_thread_time(browser, page) for page in (heaviest, bare)] for _ in range(7)]
    full, plain = map(statistics.median, zip(*runs, strict=True))
    detail = f"{heaviest.stem}, {full:.2f} s and {plain:.2f} s"
    name = "opening the heaviest chapter / the same without maths"
    yield Result(name, full / plain, detail, at_most=1.6)
