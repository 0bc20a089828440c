"""Making each "Eq. (2.3)" or "Figure 2.3" a link, which can show its item in place."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from .._text import MENTION, NUMBER
from ._builder import link_between, write_as_script

# What holds no prose. A caption's own number is in bold, and a problem's in its heading.
_NO_PROSE = re.compile(
    r"(<(a|pre|code|math|svg|script|strong|summary|h\d)\b.*?</\2>|<[^>]*>)", re.S
)
_ITEM = re.compile(
    r'<div [^>]*id="(equation-[\w-]+)".*?</div></div>|<figure [^>]*id="(figure-[\d-]+)".*?</figure>',
    re.S,
)


def link(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    """Link the references of a finished page, where problems and hints are prose like the rest."""
    if tree is None:
        return
    parts = _NO_PROSE.split(context["body"])
    parts[::3] = [MENTION.sub(partial(_linked, app, page), text) for text in parts[::3]]
    del parts[2::3]
    context["body"] = "".join(parts)
    if re.match(r"chapters/\d", page):
        _write_previews(context["body"], Path(app.outdir, "chapters", "previews"))


def _linked(app: Sphinx, page: str, mention: re.Match[str]) -> str:
    kind = mention["kind"] or "Equation"

    def anchor(number: re.Match[str]) -> str:
        chapter, item = number[0].split(".")
        start = f"chapters/{chapter:0>2}-"
        home = next((name for name in app.env.found_docs if name.startswith(start)), None)
        if home is None:
            return number[0]
        target = f"{link_between(page, home)}#{kind.lower()}-{chapter}-{item}"
        named = f'aria-label="{kind} {number[0]}"' + " data-preview" * (
            kind in ("Equation", "Figure")
        )
        return f'<a class="reference internal" href="{target}" {named}>{number[0]}</a>'

    return re.sub(NUMBER, anchor, re.sub(r"\s+(?=\(?\d)", "\N{NO-BREAK SPACE}", mention[0]))


def _write_previews(body: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for item in _ITEM.finditer(body):
        markup = re.sub(r"<script.*?</script>", "", item[0], flags=re.S)
        write_as_script(folder / f"{item[1] or item[2]}.js", markup)
