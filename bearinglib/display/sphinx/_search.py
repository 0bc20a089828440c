"""Letting the search find a figure, equation or problem by its number, and a figure by its id."""

import re
from typing import Any

from sphinx.application import Sphinx


def add_numbers(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Enter each as a title of its page, where search.js looks for it."""
    indexer, body = getattr(app.builder, "indexer", None), context.get("body", "")
    # The landing page only repeats a chapter's figure.
    if indexer is None or page not in indexer._all_titles or page == app.config.root_doc:
        return
    titles = indexer._all_titles[page]
    for kind, chapter, item in re.findall(r' id="(figure|equation|problem)-(\d+)-(\d+)"', body):
        titles.append((f"{kind.title()} {chapter}.{item}", f"{kind}-{chapter}-{item}"))
    for anchor, ids in re.findall(r' id="(figure-[\d-]+)" data-(?:figure|sketch)="(.*?)"', body):
        titles += [(name, anchor) for name in ids.split()]
