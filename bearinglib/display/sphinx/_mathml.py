"""Maths as MathML, made during the build, so that a page opens without typesetting anything."""

import re
from html import escape, unescape

from docutils import nodes
from math_core import LatexError, LatexToMathML
from sphinx.util import logging
from sphinx.writers.html5 import HTML5Translator

_CONVERTER = LatexToMathML(fancy_error=False)
_INLINE = '<span class="math notranslate">{}</span>'
# How a figure's sliders and readouts hand over their maths.
_IN_FIGURES = re.compile(_INLINE.format(r"\\\((.*?)\\\)"))


def visit_inline(self: HTML5Translator, node: nodes.math) -> None:
    self.body.append(_INLINE.format(_converted(node.astext(), node)))
    raise nodes.SkipNode


def visit_block(self: HTML5Translator, node: nodes.math_block) -> None:
    self.body.append(self.starttag(node, "div", CLASS="math notranslate"))
    if node.get("number"):
        self.body.append(f'<span class="eqno">({node["number"]})')
        self.add_permalink_ref(node, "Link to this equation")
        self.body.append("</span>")
    # The converter would print the extra space after a row, as in \\[1ex], as part of the next.
    tex = re.sub(r"\\\\\[[^\]]*\]", r"\\\\", node.astext())
    if r"\\" in tex and r"\begin" not in tex:
        tex = rf"\begin{{aligned}}{tex}\end{{aligned}}"
    # A long equation scrolls, so the keyboard has to be able to reach it.
    formula = _converted(tex, node, block=True)
    self.body.append(f'<div class="bl-formula" tabindex="0">{formula}</div></div>\n')
    raise nodes.SkipNode


def convert_figures(app: object, tree: nodes.document, page: str) -> None:
    """Typeset the labels in the figures' raw HTML."""
    for raw in list(tree.findall(nodes.raw)):
        if _IN_FIGURES.search(html := raw.astext()):
            raw[:] = [nodes.Text(_with_mathml(html, raw))]


def _with_mathml(html: str, node: nodes.Node) -> str:
    return _IN_FIGURES.sub(lambda tex: _INLINE.format(_converted(unescape(tex[1]), node)), html)


def _converted(tex: str, node: nodes.Node, block: bool = False) -> str:
    try:
        mathml = _CONVERTER.convert_with_local_state(tex, displaystyle=block)
    except LatexError as error:
        logging.getLogger(__name__).warning("cannot typeset %s: %s", tex, error, location=node)
        return "<math><merror><mtext>?</mtext></merror></math>"
    # A reader who copies it gets the TeX.
    return mathml.replace("<math", f'<math data-tex="{escape(" ".join(tex.split()))}"', 1)
