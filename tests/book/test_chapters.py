"""The conventions that the build, the handouts and the cross-references rely on."""

import base64
import copy
import re
import shutil
from io import BytesIO
from pathlib import Path

import numpy as np
import pytest
from matplotlib.legend import Legend
from PIL import Image

from bearinglib.display import Problem
from bearinglib.display._drawing.canvas import DPI, Canvas
from bearinglib.display._model.scene import within_axes
from bearinglib.display._model.style import book_style
from bearinglib.problems import problems
from tests.marks import each_chapter
from tests.running import figures_of, python
from tools import chapters, numbering, refresh
from tools.chapters import prose
from tools.stored import stored_figures


@pytest.mark.parametrize("path", chapters.notebooks(), ids=lambda path: path.stem)
def test_stored_in_normal_form(path):
    notebook = chapters.read(path)
    normal = copy.deepcopy(notebook)
    refresh.normalize(normal)
    assert notebook == normal, "run make refresh"
    assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code")


@each_chapter
def test_equations_figures_and_exercises_have_their_final_numbers(path):
    items = numbering.items(path)
    assert {item.kind for item in items} == {"equation", "figure", "exercise"}
    assert [item.label for item in items] == [item.number for item in items]
    stored = [(figure.number, " ".join(figure.ids)) for figure in stored_figures(path)]
    assert stored == [(item.number, item.meaning) for item in items if item.kind == "figure"]


@pytest.mark.parametrize("path", chapters.notebooks(), ids=lambda path: path.stem)
def test_no_cell_stops_a_reader_who_changes_a_number(path):
    code = [cell.source for cell in chapters.read(path).cells if cell.cell_type == "code"]
    assert [source for source in code if "assert" in source] == []
    checks = "".join(each.read_text("utf-8") for each in chapters.ROOT.glob("tests/chapters/*.py"))
    assert path not in chapters.paths() or f'NOTEBOOK = "{path.stem}"' in checks


@each_chapter
def test_has_every_part_in_plain_markdown(path):
    text = prose(path)
    headings = re.findall(r"^## (.*)", text, re.M)
    assert headings[-5:] == [
        "Where the theory stops",
        "Sources",
        "Summary",
        "Exercises",
        "Problems",
    ]
    assert any(heading.startswith("Worked example") for heading in headings)
    assert "> **After this chapter you can**" in text
    assert not re.search(r"(```|:::)\{|\{\w+\}`", text)
    kinds = re.findall(r"^### Exercise \S+ \((\w+)\)", text, re.M)
    assert len(kinds) >= 5
    assert set(kinds) == {"derive", "compute", "explore"}


@each_chapter
def test_the_examples_the_summary_and_the_problems_are_tied_to_checks(path):
    own = f"test_chapter_{path.name[:2]}.py"
    checks = (chapters.ROOT / "tests/chapters" / own).read_text("utf-8")
    tied = tuple(re.findall(r'every_number\(NOTEBOOK, "(.*?)"\)', checks))
    headings = re.findall(r"^## (Worked example.*|The example again.*|Summary)", prose(path), re.M)
    assert [heading for heading in headings if not heading.startswith(tied)] == []
    routes = (chapters.ROOT / "tests/problems" / own).read_text("utf-8")
    numerical = {n for n, p in problems(chapters.number(path)).items() if isinstance(p, Problem)}
    assert set(re.findall(r'@solves\("(.*?)"', routes)) == numerical


@each_chapter
def test_plots_a_result_in_plain_sight_and_ends_with_its_problems(path):
    cells = chapters.read(path).cells
    before_exercises = cells[: [cell.source for cell in cells].index(chapters.SOLUTION)]
    assert any("image" in cell.metadata.get("mystnb", {}) for cell in before_exercises)
    assert cells[-1].source.endswith(f"problems({chapters.number(path)})")
    assert set(cells[-1].outputs[0].data) == {"text/plain", "text/markdown"}


@each_chapter
def test_every_exercise_has_an_executed_solution(path):
    outline = "".join(
        "S" if cell.source == chapters.SOLUTION else "o" * bool(cell.get("outputs"))
        for cell in chapters.read(path).cells[:-1]
    )
    solutions = outline.split("S")[1:]
    assert len(solutions) == prose(path).count("### Exercise")
    assert all(solutions)
    # A handout drops whole cells, so a solution must not share one with the next heading.
    text = [cell.source for cell in chapters.read(path).cells if cell.cell_type == "markdown"]
    later = text[text.index(chapters.SOLUTION) :]
    assert [cell for cell in later if re.search(r"\n#{2,3} ", cell)] == []


@each_chapter
def test_no_lettering_runs_off_a_panel(path):
    for figure in figures_of(path):
        for panel in range(len(figure.panels)):
            canvas = Canvas(figure.default, [panel], [figure.setting])
            with book_style():
                lettering = [*canvas.figure.findobj(Legend), *canvas.figure.texts]
                frames = [axes.get_tightbbox(bbox_extra_artists=[]) for axes in canvas.figure.axes]
                boxes = [*frames, *(each.get_window_extent() for each in lettering)]
            points = [box.get_points() for box in boxes]
            scene, axes = figure.default, canvas.figure.axes[0]
            for run, (owner, style) in zip(scene.runs, scene.styles, strict=True):
                if owner == panel and (glyph := style.glyph):
                    at = axes.transAxes.transform(within_axes(scene.panels[panel].fractions(run)))
                    points += [each + glyph.get_extents().get_points() * DPI / 72 for each in at]
            page = canvas.figure.bbox.padded(1)
            assert all(page.contains(*point) for point in np.vstack(points)), (figure.number, panel)


def test_figure_ids_are_unique():
    ids = [i for path in chapters.paths() for figure in stored_figures(path) for i in figure.ids]
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize("command", ["nbval", "refresh"])
def test_a_readers_matplotlibrc_changes_no_output(command, tmp_path):
    (tmp_path / "matplotlibrc").write_text("figure.dpi: 150\nfigure.facecolor: black\nno.such: 1\n")
    own = Path(shutil.copy(chapters.find("0"), tmp_path))
    env = {"MATPLOTLIBRC": str(tmp_path), "IPYTHONDIR": None}
    if command == "nbval":
        python("-m", "pytest", "-c", "pyproject.toml", "--nbval", own, env=env)
        return
    script = f"from tools.refresh import *; refresh(Path({str(own)!r}))"
    python("-c", script, env=env)
    plots = [
        Image.open(BytesIO(base64.b64decode(output.data["image/png"])))
        for cell in chapters.read(own).cells
        for output in cell.get("outputs", [])
        if output.get("data", {}).get("text/plain", "").startswith("<Figure size 550x320")
    ]
    assert {plot.convert("RGB").getpixel((0, 0)) for plot in plots} == {(255, 255, 255)}


def test_nbval_fails_when_a_curve_changes_by_a_thousandth(tmp_path):
    shutil.copytree(chapters.ROOT / "bearinglib", tmp_path / "bearinglib")
    shutil.copy(chapters.find("1"), tmp_path)
    # Only figures show the bulge, so no table can give the change away.
    with (tmp_path / "bearinglib/pad/__init__.py").open("a") as module:
        module.write(
            "\n_bulge = bulge\n"
            "def bulge(*args, **kwargs):\n"
            "    return Components(*(1.001 * part for part in _bulge(*args, **kwargs)))\n"
        )
    done = python("-m", "pytest", "--nbval", chapters.find("1").name, cwd=tmp_path, check=False)
    assert "1 failed" in done.stdout
    assert "mismatch 'text/plain'" in done.stdout
    assert "pad-deformation" in done.stdout
