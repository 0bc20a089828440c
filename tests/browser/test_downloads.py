"""What a reader saves from a figure on the site."""

# renumber: off
from importlib.resources import files

import pytest

from bearinglib.display import Curve, Drawing, Readout, Slider
from bearinglib.display._outputs import web
from tests.display.examples import figure

RECORD_LETTERING = """
window.lettering = [];
const { fillText } = CanvasRenderingContext2D.prototype;
CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
  lettering.push({ text, y, left: x, right: x + this.measureText(text).width });
  fillText.call(this, text, x, y);
};"""


def sheet(nu_f=0.3, K=2000.0, ends="free"):
    yield Curve([0, 1], [nu_f + 1, 1 / K])
    for name in ("Peak", "Mean", "Least", "At the edge"):
        yield Readout(rf"{name} $\sigma_r$ <b>", nu_f, ".2f", "MPa")


SHEET = {
    "id": "tsai-fig4",
    "panels": figure().panels[:1],
    "sliders": {
        "nu_f": Slider(r"Ratio $\nu_f$", [-0.1, 0.3], 0.3),
        "K": Slider("Bulk $K$", [2000, float("inf")], unit="MPa"),
    },
    "labels": {"ends": "Ends"},
    "source": "Tsai (2006)",
}


@pytest.fixture
def page_with(browser, tmp_path):
    def open_page(shown):
        static = files("bearinglib.display") / "static"
        scripts = [
            static.joinpath(name).read_text("utf-8")
            for name in ("choice.js", "figures.js", "loading.js", "downloads.js")
        ]
        body = web.for_site(shown, "", str(tmp_path / "figures"))
        head = f"<meta charset=utf-8><script>{RECORD_LETTERING}{''.join(scripts)}</script>"
        (tmp_path / "page.html").write_text(head + body, "utf-8")
        (tmp_path / "figures/tsai-fig4.csv.js").write_text('document.currentScript.content = "";')
        page.goto((tmp_path / "page.html").as_uri())
        return page

    with browser.new_context() as context:
        page = context.new_page()
        yield open_page


def saved(page, action):
    with page.expect_download() as download:
        page.locator(f"[data-action={action}]").click()
    return download.value.suggested_filename


def test_a_picture_carries_its_setting_its_readouts_and_its_source(page_with):
    page = page_with(figure(sheet, **SHEET))
    page.get_by_role("slider").first.press("Home")
    page.get_by_role("slider").last.press("End")
    assert saved(page, "image") == "tsai-fig4_nu_f=-0.1_K=inf.png"
    assert saved(page, "data") == "tsai-fig4_nu_f=0.3_K=2000MPa.csv"
    lettering = page.evaluate("lettering")
    text = "".join(each["text"] for each in lettering)
    assert text.startswith("Ratio νf: −0.1; Bulk K: ∞; Ends: freePeak σr <b>: −0.10 MPa; Mean")
    assert text.endswith("1.1 of Mechanics of Rubber Bearings; after Fig. 4 of Tsai (2006)")
    assert next(each["y"] for each in lettering if each["text"] == "f") > lettering[0]["y"]
    assert all(0 < each["left"] < each["right"] < 350 for each in lettering)


def test_a_sketch_carries_its_number(page_with):
    page = page_with(figure(sheet, panels=[Drawing(xlim=(0, 1), ylim=(0, 2))], sliders={}))
    assert saved(page, "image") == "example.png"
    assert "Figure 1.1" in "".join(each["text"] for each in page.evaluate("lettering"))
