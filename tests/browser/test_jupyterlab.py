"""A real JupyterLab on the loopback address."""

import json
import os
import re
import secrets
import subprocess
import sys
import time

import nbformat
import pytest
from playwright.sync_api import expect

from bearinglib.display import Question
from bearinglib.problems import problems
from tools import chapters
from tools.stored import figure_in

SESSION = "jupyterapp.shell.currentWidget?.sessionContext"
NAP = {"code": "import time; time.sleep(5)"}
OWN_FIGURE = """
def reciprocal(n, side):
    yield Curve([0, 1], [side == 'left', 1 / (n - 2)])

mine = Figure(reciprocal, sliders={"n": [1, 2, 3], "side": ["left", "right"]})
display(mine)
mine.plot(n=2.5)
"""


def opening(text):
    """The words before any maths."""
    return text.split("$")[0].strip()


@pytest.fixture
def lab(tmp_path):
    """The address of Chapter 1, cut down to one figure with sliders, a student's own, and the
    problems."""
    notebook = chapters.read(chapters.find("1"))
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    figure = next(cell for cell in code if figure_in(cell) and "Slider(" in cell.source)
    notebook.cells = [code[0], figure, nbformat.v4.new_code_cell(OWN_FIGURE), code[-1]]
    nbformat.write(notebook, tmp_path / "chapter.ipynb")

    token, state = secrets.token_hex(), tmp_path / "state"
    folders = ["JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"]
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--port=0",
        f"--IdentityProvider.token={token}",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
        "--LabApp.news_url=",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    env = os.environ | dict.fromkeys(folders, str(state))
    with subprocess.Popen(
        [sys.executable, "-m", "jupyterlab", *options], cwd=tmp_path, env=env
    ) as server:
        try:
            record = state / f"jpserver-{server.pid}.json"
            for _ in range(600):
                if record.exists() and record.stat().st_size:
                    break
                time.sleep(0.2)
            yield f"{json.loads(record.read_text())['url']}lab/tree/chapter.ipynb?token={token}"
        finally:
            server.terminate()


def test_sliders_and_problems_work_and_survive_saving(browser, lab, tmp_path):
    def answer_the_first_problem():
        problem = page.locator("#problem-1-1")
        problem.get_by_role("textbox").fill("")
        problem.get_by_role("textbox").press_sequentially(f"{right:.3e}")
        page.keyboard.press("Enter")
        expect(problem.get_by_role("status")).to_contain_text("Right")

    right = problems(1)["1.1"].variants(1)[0].answer.value

    def command(name):
        page.evaluate(f"jupyterapp.commands.execute('{name}').then(() => {{}})")

    def run_all():
        command("notebook:run-all-cells")
        expect(live).to_have_count(2, timeout=120_000)

    def evaluated(expression):
        request = json.dumps({"code": "", "user_expressions": {"it": expression}})
        reply = page.evaluate(f"{SESSION}.session.kernel.requestExecute({request}).done")
        return reply["content"]["user_expressions"]["it"]["data"]["text/plain"]

    def opened():
        page.goto(lab)
        page.locator(".jp-RenderedImage img").first.wait_for()
        page.wait_for_function(f"{SESSION}?.session?.kernel?.status === 'idle'")

    with browser.new_context(viewport={"width": 1300, "height": 5200}) as context:
        page = context.new_page()
        page.set_default_timeout(120_000)
        stills, live = (
            page.locator(".jp-RenderedImage img:visible"),
            page.locator("img.widget-image"),
        )
        opened()
        run_all()
        # The widgets stand in for both stills, which leaves the result of plot().
        expect(stills).to_have_count(1, timeout=60_000)
        image = live.first
        page.wait_for_function("document.querySelector('img.widget-image')?.naturalWidth")
        before, source = image.screenshot(), image.get_attribute("src")

        handle = page.get_by_role("slider").first
        expect(handle).to_have_accessible_name(re.compile("Hole"))
        handle.press("ArrowRight")
        expect(image).not_to_have_attribute("src", source, timeout=60_000)
        expect(page.locator(".widget-readout").first).to_have_text("0.15")
        expect(handle).to_have_attribute("aria-valuetext", "0.15")
        image.evaluate("image => image.decode()")
        assert image.screenshot() != before

        source = live.last.get_attribute("src")
        page.get_by_role("radiogroup", name="side").get_by_role("radio", name="right").click()
        expect(live.last).not_to_have_attribute("src", source, timeout=60_000)
        page.locator(".noUi-handle").last.press("ArrowRight")
        notice = page.locator(".bl-live [role=alert]")
        expect(notice).to_contain_text(
            "No figure at n = 2, side = right. ZeroDivisionError", timeout=60_000
        )
        expect(notice).to_contain_text("in the line `yield Curve(")

        answer_the_first_problem()
        page.get_by_label("Bessel functions of x, for Problem 1.2").press_sequentially("0")
        expect(page.locator("output[name=I0]").first).to_have_text("1.00000")
        question = page.locator("bl-problem:has(fieldset)").first
        question.get_by_role("radio").first.click()
        page.keyboard.press("ArrowDown")
        expect(question.get_by_role("radio").nth(1)).to_be_checked()
        page.keyboard.press("Enter")
        replies = (
            next(p for p in problems(1).values() if isinstance(p, Question)).choices().values()
        )
        expect(question.get_by_role("status")).to_contain_text(opening(list(replies)[1]))

        # A second run frees the views of the first.
        run_all()
        assert evaluated("len(__import__('bearinglib').display._outputs.live._views)") == "2"

        stale = page.locator(".bl-stale")
        expect(stale).to_have_count(0, timeout=60_000)
        page.evaluate(f"{SESSION}.restartKernel()")
        expect(stale).to_contain_text(["kernel that drew this figure has gone"] * 2, timeout=60_000)
        run_all()
        expect(stale).to_have_count(0, timeout=60_000)

        # A busy kernel answers late, and one that has been shut down never does.
        page.evaluate(f"void {SESSION}.session.kernel.requestExecute({json.dumps(NAP)})")
        handle.press("ArrowRight")
        expect(stale).to_contain_text("waits for the kernel", timeout=60_000)
        expect(stale).to_have_count(0, timeout=60_000)
        page.evaluate(f"{SESSION}.shutdown()")
        handle.press("ArrowRight")
        expect(stale.first).to_contain_text("run the cells again", timeout=60_000)

        command("docmanager:save")
        opened()
        expect(page.get_by_text("model not found")).to_have_count(2, timeout=60_000)
        expect(page.get_by_text("model not found").first).to_be_hidden()
        expect(stills).to_have_count(3)
        answer_the_first_problem()

        # A notebook from someone else is not trusted, so JupyterLab strips its outputs' markup.
        page.evaluate(f"{SESSION}.shutdown()")
        saved = nbformat.read(tmp_path / "chapter.ipynb", 4)
        assert "<bl-problem" in saved.cells[-1].outputs[0].data["text/html"]
        saved.cells[0].source += "  # Sent by a friend."
        nbformat.write(saved, tmp_path / "chapter.ipynb")
        opened()
        expect(page.get_by_text("in a notebook run this cell")).to_have_count(len(problems(1)))
        expect(page.locator("bl-problem")).to_have_count(0)
        words = page.locator(".jp-OutputArea").last.text_content()
        hints = [*replies, *problems(1)["1.1"].variants(1)[0].answer.slips]
        assert not [hint for hint in hints if len(opening(hint)) > 20 and opening(hint) in words]
