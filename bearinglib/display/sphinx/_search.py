"""Letting the search find an item by its number in the book or in a paper."""

import re
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from .._text import as_unicode

_SECTION = (
    r'<h2><span class="section-number">([\d.]+)\. </span>(.*?)<a class="headerlink" href="#(.*?)"'
)


def add_numbers(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Enter each as a title of its page, where search.js looks for it."""
    indexer, body = getattr(app.builder, "indexer", None), context.get("body", "")
    # The landing page only repeats a chapter's figure.
    if indexer is None or page not in indexer._all_titles or page == app.config.root_doc:
        return
    titles = indexer._all_titles[page]
    for kind, chapter, item in re.findall(r' id="(figure|equation)-(\d+)-(\d+\w?)"', body):
        titles.append((f"{kind.title()} {chapter}.{item}", f"{kind}-{chapter}-{item}"))
    for anchor, heading in re.findall(r'<bl-problem id="(.*?)".*?<h3>(.*?)</h3>', body):
        titles.append((re.sub("<.*?>", "", heading), anchor))
    for number, words, anchor in re.findall(_SECTION, body):
        titles.append((f"Section {number}: {re.sub('<.*?>', '', words)}", anchor))
    for anchor, ids in re.findall(r' id="(figure-[\d-]+)" data-(?:figure|sketch)="(.*?)"', body):
        titles += [(name, anchor) for name in ids.split()]
    for row in tree.findall(nodes.row):
        if found := re.search(r'id="([\w-]+-eq(\d+))"', row[0].astext()):
            paper = row.parent.parent.parent.parent[0].astext()
            titles.append((f"{paper}, Eq. ({found[2]}): {_plain(row[1])}", found[1]))


def _plain(cell: nodes.Element) -> str:
    texts = cell.findall(nodes.Text)
    return as_unicode("".join(f"${t}$" if isinstance(t.parent, nodes.math) else t for t in texts))
