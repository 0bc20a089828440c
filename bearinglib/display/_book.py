"""The book's own figures, made by running the chapters that ship with the package."""

import ast
import contextlib
import difflib
import io
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import matplotlib.figure

from ._figure import Figure
from ._stored import stored_figures

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has the chapters inside the package, and a checkout has them beside it.
CHAPTERS = next(filter(Path.is_dir, [_PACKAGE / "chapters"]), _PACKAGE.parent / "chapters")


def book_figure(name: str) -> Figure:
    """A figure of the book, by its id or its number.

    Where a figure joins several of a paper's, an id gives that panel alone. The chapter's code is
    run as far as the figure, which takes a few seconds the first time.

    >>> figure = book_figure("kelly2009-fig5")
    >>> list(figure.sliders)
    ['nu']
    """
    if not isinstance(name, str):
        raise TypeError(f"name must be text, such as 'kelly2009-fig5' or '2.2', got {name!r}")
    homes = figure_homes()
    if name not in homes:
        close = " or ".join(map(repr, difflib.get_close_matches(name, homes)))
        raise ValueError(
            f"name must be the id or the number of a figure in the book, got {name!r}."
            + f" Did you mean {close}?" * bool(close)
        )
    made, rest = _begun.setdefault(homes[name], ([], run_figures(homes[name])))
    try:
        while not any(name in (*each.ids, each.number) for each in made):
            made.append(next(rest))
    except BaseException:
        del _begun[homes[name]]
        raise
    figure = next(each for each in made if name in (*each.ids, each.number))
    return figure.only(name) if name in figure.ids else figure


# For each chapter, the figures made so far and the run that makes the rest.
_begun: dict[Path, tuple[list[Figure], Iterator[Figure]]] = {}


@cache
def figure_homes() -> dict[str, Path]:
    """The chapter of each figure, by its number and by each of its ids."""
    return {
        name: path
        for path in sorted(CHAPTERS.glob("*.ipynb"))
        for figure in stored_figures(path)
        for name in (figure.number, *figure.ids)
    }


def run_figures(notebook: Path, names: dict[str, object] | None = None) -> Iterator[Figure]:
    """Run a notebook's code in this process, yielding each figure as its cell ends."""
    names = {} if names is None else names
    # pyplot would open windows for a chapter's plain plots, or put them in the reader's notebook.
    names |= {"__name__": "__main__", "plt": SimpleNamespace(subplots=_subplots, show=lambda: None)}
    for cell in json.loads(notebook.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] != "code":
            continue
        tree = ast.parse("".join(cell["source"]).replace("import matplotlib.pyplot as plt", ""))
        place = f"<{notebook.name}, cell {cell.get('execution_count')}>"
        last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
        with contextlib.redirect_stdout(io.StringIO()):
            exec(compile(tree, place, "exec"), names)
            if not isinstance(last, ast.Expr):
                continue
            value = eval(compile(ast.Expression(last.value), place, "eval"), names)
        if isinstance(value, Figure):
            yield value


def _subplots(*grid: int, figsize: Any = None, layout: Any = None, **options: Any) -> Any:
    figure = matplotlib.figure.Figure(figsize, layout=layout)
    return figure, figure.subplots(*grid, **options)
