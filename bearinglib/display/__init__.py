"""Figures that are defined once and work in JupyterLab, on the site and in print.

A `Figure` joins a function that yields marks (`Curve`, `Points`, `Shape`, `Arrow`, `Label`,
`Field`, `Readout`) to its `Slider` settings and its `Panel` or `Drawing` frames. `book_figure`
fetches one of the book's own. A `ProblemSet` shows `Problem` and `Question` items that check a
reader's answer. This package knows no mechanics.
"""

from ._book import book_figure
from ._field import Field
from ._figure import Figure
from ._marks import Arrow, Curve, Label, Points, Shape
from ._outlines import arc, box, spring
from ._panels import Drawing, Panel
from ._problem import Answer, Problem, Question
from ._problem_set import ProblemSet
from ._readout import Readout
from ._slider import Slider
from ._table import Table

__all__ = [
    "Answer",
    "Arrow",
    "Curve",
    "Drawing",
    "Field",
    "Figure",
    "Label",
    "Panel",
    "Points",
    "Problem",
    "ProblemSet",
    "Question",
    "Readout",
    "Shape",
    "Slider",
    "Table",
    "arc",
    "book_figure",
    "box",
    "spring",
]
