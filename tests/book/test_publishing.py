"""What depends on where and how the book is built, tried on a small book."""

# renumber: off
import json
import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tests.running import build_book
from tools import chapters, refresh

OPENING = [
    new_markdown_cell(
        "# Opening\n\n$$\nF = ma \\tag{0.1}\n$$\n\n"
        '## New\n\n<a id="old"></a>\n\n$$\nF = 0 \\tag{0.1a}\n$$\n\nSee Eq. (0.1a). '
        "See Eqs. (0.1) and (10.1), Figure 10.1, and [the trial](10-trial.ipynb#exercises)."
    )
]
CELLS = [
    new_markdown_cell("# Trial\n\n$$\nE_c = 6GS^2 \\tag{10.1}\n$$\n\nSee Eq. (10.1)."),
    new_code_cell(
        "from bearinglib.display import *\n"
        "Figure('line', lambda: [Curve([0, 1], [0, 1])], number='10.1', caption='A *line*.',\n"
        "    alt='A line.', panels=[Drawing(xlim=(0, 1), ylim=(0, 1))])"
    ),
    new_markdown_cell("## Exercises\n\n### Exercise"),
    new_markdown_cell(chapters.SOLUTION),
    new_markdown_cell("The answer."),
]


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trial")
    (folder / "chapters").mkdir()
    shutil.copy(chapters.ROOT / "_config.yml", folder)
    (folder / "_toc.yml").write_text(
        "format: jb-book\nroot: chapters/index\nchapters:\n- file: chapters/00-opening\n"
        "- file: chapters/10-trial\n"
    )
    (folder / "chapters/index.md").write_text("# Trial\n\n{{ install }}\n")
    nbformat.write(new_notebook(cells=OPENING), folder / "chapters/00-opening.ipynb")
    refresh.refresh(folder / "chapters/00-opening.ipynb")
    nbformat.write(new_notebook(cells=CELLS), folder / "chapters/10-trial.ipynb")
    refresh.refresh(folder / "chapters/10-trial.ipynb")
    return folder


@pytest.fixture(scope="module")
def site(source, tmp_path_factory):
    env = {"GITHUB_REPOSITORY": "owner/book", "GITHUB_REF_NAME": "trunk", "GITHUB_SERVER_URL": None}
    return build_book(tmp_path_factory.mktemp("published"), source, env=env)


def test_links_come_from_the_repository_that_builds_the_book(site):
    page = (site / "chapters/10-trial.html").read_text()
    assert 'href="https://github.com/owner/book"' in page
    assert "mybinder.org/v2/gh/owner/book/trunk?urlpath=lab/tree/chapters/10-trial.ipynb" in page
    assert "google.com/github/owner/book/blob/notebooks/chapters/10-trial.ipynb" in page
    assert "git+https://github.com/owner/book" in (site / "chapters/index.html").read_text()


def test_a_download_links_to_the_site_and_can_install_the_library(site):
    text = (site / "_sources/chapters/00-opening.ipynb").read_text()
    nbformat.validate(json.loads(text))
    opening, install = nbformat.reads(text, as_version=4).cells
    assert "(https://owner.github.io/book/chapters/10-trial.html#exercises)" in opening.source
    assert '"git+https://github.com/owner/book"' in install.source


def test_chapters_0_and_10_are_linked_like_the_others(site):
    page = (site / "chapters/00-opening.html").read_text()
    for target in ("#equation-0-1", "10-trial.html#equation-10-1", "10-trial.html#figure-10-1"):
        assert re.search(rf'class="reference internal" href="[\w.-]*{target}"', page)


def test_a_lettered_equation_and_a_renamed_heading_have_their_anchors(site):
    page = (site / "chapters/00-opening.html").read_text()
    assert re.search(r'id="equation-0-1a".*href="#equation-0-1a"[^>]*>0.1a</a>', page, re.S)
    assert re.search(r'id="new">\s*<span id="old"></span><h2>', page)


def test_latex_has_numbered_equations_vector_figures_and_solutions(source, tmp_path):
    folder = build_book(tmp_path, source, builder="latex")
    tex = (folder / "mechanics-of-rubber-bearings.tex").read_text()
    assert "\\begin{equation*}\nE_c = 6GS^2\n\\tag{10.1}\n\\end{equation*}" in tex
    assert "\\sphinxstyleemphasis{line}" in tex
    assert (folder / "line.pdf").read_bytes().startswith(b"%PDF")
    assert tex.index("The answer.") < tex.index("\\appendix")
    assert "bearinglib" not in tex
