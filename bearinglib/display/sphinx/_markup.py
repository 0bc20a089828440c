"""Turn the chapters' plain Markdown conventions into numbered equations, captions and dropdowns."""

import re
from functools import partial
from typing import Any

from docutils import nodes
from sphinx.transforms import SphinxTransform

from ._builder import printing

_TAG = re.compile(r"\\tag\{(\d+\.\d+[a-z]?)\}")
_ALIAS = re.compile(r'<a id="([\w-]+)"></a>')
_SUMMARY = re.compile(r"<details>\s*<summary>(.*?)</summary>", re.S)
_OPENING = '<details class="bl-dropdown"><summary>{}</summary>'


class PlainMarkup(SphinxTransform):
    """Rewrite a page before its table of contents and its equations are collected."""

    default_priority = 200

    def apply(self, **kwargs: Any) -> None:
        printed = printing()
        for equation in list(self.document.findall(nodes.math_block)):
            _number(equation, printed)
        if not printed:
            for symbol in list(self.document.findall(nodes.math)):
                _hold_punctuation(symbol)
        for raw in list(self.document.findall(nodes.raw)):
            if summary := _SUMMARY.match(raw.astext()):
                raw.replace_self(_opening(summary[1], printed))
        for image in list(self.document.findall(nodes.image)):
            if "mime_type" in image.parent and image.get("alt"):
                _caption(image, printed)
        for section in list(self.document.findall(nodes.section)):
            # An anchor under a heading is one that the heading used to have.
            while len(section) > 1 and (alias := _ALIAS.fullmatch(section[1].astext())):
                section["ids"].append(alias[1])
                del section[1]
            if exercise := re.match(r"Exercise (\d+)\.(\d+)", section[0].astext()):
                section["ids"].append(f"exercise-{exercise[1]}-{exercise[2]}")
            if section[0].astext() == "Solution":
                closing = nodes.raw("", "</details>", format="html")
                dropdown = [_opening("Solution", printed), *section.children[1:], closing]
                section.replace_self(nodes.container("", *dropdown))


def _opening(title: str, printed: bool) -> nodes.Element:
    if printed:
        return nodes.rubric(title, title)
    return nodes.raw("", _OPENING.format(title), format="html")


def _caption(plot: nodes.image, printed: bool) -> None:
    """A plain plot has no number, which Sphinx would give to a figure of its own kind."""
    words = nodes.paragraph("", plot["alt"])
    if printed:
        before, between, after = r"\begin{figure}[H]\centering", r"\par\small", r"\end{figure}"
    else:
        before, between, after = (
            '<figure class="bl-plot">',
            "<figcaption>",
            "</figcaption></figure>",
        )
    raw = partial(nodes.raw, "", format="latex" if printed else "html")
    plot.parent.insert(0, raw(before))
    plot.parent.extend([raw(between), words, raw(after)])


def _number(equation: nodes.math_block, printed: bool) -> None:
    """Jupyter shows a tag where it stands; in Sphinx's LaTeX wrapper it would stop the build."""
    tag = _TAG.search(equation.astext())
    if not tag:
        return
    body = _TAG.sub("", equation.astext()).strip()
    if printed:
        equation["nowrap"] = True
        body = f"\\begin{{equation*}}\n{body}\n{tag[0]}\n\\end{{equation*}}"
    else:
        equation["number"] = tag[1]
        equation["ids"].append(f"equation-{tag[1].replace('.', '-')}")
    equation[:] = [nodes.Text(body)]


def _hold_punctuation(symbol: nodes.math) -> None:
    """A browser would otherwise break the line between a formula and its comma or bracket."""
    parent, at = symbol.parent, symbol.parent.index(symbol)
    after = parent[at + 1] if at + 1 < len(parent) else None
    before = parent[at - 1] if at else None
    group = nodes.inline(classes=["bl-unbroken"])
    parent[at] = group
    if isinstance(before, nodes.Text) and before.endswith("("):
        parent[at - 1] = nodes.Text(before[:-1])
        group += nodes.Text("(")
    group += symbol
    if isinstance(after, nodes.Text) and (marks := re.match(r"[.,;:)?]+", after)):
        parent[at + 1] = nodes.Text(after[marks.end() :])
        group += nodes.Text(marks[0])
