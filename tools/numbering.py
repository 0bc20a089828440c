"""The book's numbered equations, figures and exercises, and the ways that text refers to them."""

import hashlib
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from bearinglib.display._stored import figure_in

from . import chapters

# A number, or a stand-in for one such as 1.new.
_LABEL = r"\d+\.(?:\d+|[a-z]\w*)"
# Text may wrap between two words, even in a comment or a quotation.
_GAP = r"(?:[ \xa0]|\s*\n\s*(?:[#>] )?)"
_AND = rf"(?:,{_GAP}|,?{_GAP}(?:and|or|to){_GAP}|–)"
_LETTERED = rf"{_LABEL}(?:\([a-z]\)|[a-z]\b)?"
_MENTIONS = {
    "equation": rf"\b(?:Eqs?\.|Equations?){_GAP}\({_LABEL}\)(?:{_AND}\({_LABEL}\))*"
    rf"|\"{_LABEL}:[0-9a-f]{{6}}\"",
    "figure": rf"\bFigure{_GAP}{_LABEL}|\bFigures{_GAP}{_LETTERED}(?:{_AND}{_LETTERED})*",
    "exercise": rf"(?<!### )\bExercise{_GAP}{_LABEL}|\bExercises{_GAP}{_LABEL}(?:{_AND}{_LABEL})*",
}
# Where each kind is defined: in which type of cell, and by what. The group is the number.
DEFINITIONS = {
    "equation": ("markdown", re.compile(r"\\tag\{([^}]*)\}")),
    "figure": ("code", re.compile(r"\bnumber=\"([^\"]*)\"")),
    "exercise": ("markdown", re.compile(r"^### Exercise (\S+)", re.M)),
}


class Item(NamedTuple):
    """A numbered thing, with the label that it has and the number that its place gives it."""

    kind: str
    label: str
    number: str
    witness: str
    """What shows that the label is not new: an equation's fingerprint, a figure's stored number."""


def fingerprint(tex: str) -> str:
    """Six characters that change with an equation, but not with its number or its spacing."""
    bare = DEFINITIONS["equation"][1].sub("", tex)
    return hashlib.sha256("".join(bare.split()).encode()).hexdigest()[:6]


def items(path: Path) -> list[Item]:
    """All that a chapter numbers, in order within each kind."""
    cells, found = chapters.read(path).cells, list[Item]()
    for kind, (cell_type, pattern) in DEFINITIONS.items():
        places = [
            (c, m) for c in cells if c.cell_type == cell_type for m in pattern.finditer(c.source)
        ]
        for position, (cell, match) in enumerate(places, start=1):
            stored = figure_in(cell)
            witness = stored.number if stored else ""
            if kind == "equation":
                witness = fingerprint(
                    cell.source.split("$$")[cell.source.count("$$", 0, match.start())]
                )
            found.append(Item(kind, match[1], f"{chapters.number(path)}.{position}", witness))
    return found


def with_references(text: str, number_of: Callable[[str, str], str]) -> str:
    """The text with the label in each reference replaced by `number_of(kind, label)`."""
    for kind, mention in _MENTIONS.items():

        def rewritten(match: re.Match[str], kind: str = kind) -> str:
            return re.sub(_LABEL, lambda label: number_of(kind, label[0]), match[0])

        text = re.sub(mention, rewritten, text)
    return text
