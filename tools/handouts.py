"""Write the chapters without their solutions, for a class."""

import argparse
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from bearinglib.display._portable import Home, portable

from . import chapters


def handout(notebook: NotebookNode) -> NotebookNode:
    """The notebook with an empty cell in place of each solution."""
    cells, inside = [], False
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and cell.source.startswith("#"):
            inside = cell.source.strip() == chapters.SOLUTION
            if inside:
                cells.append(nbformat.v4.new_code_cell("# Your solution", id=cell.id))
        if not inside:
            cells.append(cell)
    return NotebookNode(notebook, cells=cells)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    chapters.add_argument(parser)
    parser.add_argument("--output", type=Path, default=chapters.ROOT / "_build" / "handouts")
    arguments = parser.parse_args()
    if arguments.output.resolve() == chapters.ROOT / "chapters":
        parser.error("--output must not be the chapters folder, whose solutions would be lost")
    arguments.output.mkdir(parents=True, exist_ok=True)
    paths, home = arguments.chapter or chapters.paths(), Home.from_environment()
    for path in paths:
        notebook = portable(handout(chapters.read(path)), "chapters", home, [p.name for p in paths])
        nbformat.write(nbformat.from_dict(notebook), arguments.output / path.name)
        print(arguments.output / path.name)


if __name__ == "__main__":
    main()
