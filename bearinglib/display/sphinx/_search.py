"""Letting the search find a figure or an equation by its number, and a figure by its id."""

import re
from typing import Any

from sphinx.application import Sphinx


def add_numbers(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Enter each as a title of its page, where search.js looks for it."""
    indexer, body = getattr(app.builder, "indexer", None), context.get("body", "")
    if indexer is None or page not in indexer._all_titles:
        return
    titles = indexer._all_titles[page]
    for kind, chapter, item in re.findall(r' id="(figure|equation)-(\d+)-(\d+)"', body):
        titles.append((f"{kind.title()} {chapter}.{item}", f"{kind}-{chapter}-{item}"))
    for anchor, ids in re.findall(r' id="(figure-[\d-]+)" data-(?:figure|sketch)="(.*?)"', body):
        titles += [(name, anchor) for name in ids.split()]
