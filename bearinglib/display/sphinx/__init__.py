"""The Sphinx extension that builds the book from notebooks written in plain Markdown."""

import os
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from ... import __version__
from .._kernel import kernel_environment
from . import (
    _downloads,
    _links,
    _markup,
    _mathml,
    _numbering,
    _print,
    _references,
    _reuse,
    _search,
    _thumbnails,
)

_STATIC = Path(__file__).parent.parent / "static"


def setup(app: Sphinx) -> dict[str, bool]:
    """Register the extension."""
    app.connect("config-inited", _add_static_files)
    app.connect("config-inited", _name_the_edition)
    app.connect("config-inited", _links.point_to_repository, priority=100)
    app.connect("builder-inited", _tell_kernels)
    app.connect("html-page-context", _mend_theme, priority=900)
    app.connect("html-page-context", _links.point_colab, priority=900)
    app.connect("html-page-context", _search.add_numbers)
    app.connect("html-page-context", _references.link)
    app.connect("env-get-updated", _numbering.start_from_zero, priority=900)
    app.connect("doctree-resolved", _mathml.convert_figures)
    app.connect("build-finished", _downloads.prepare)
    app.add_html_math_renderer("mathml", (_mathml.visit_inline, None), (_mathml.visit_block, None))
    app.add_transform(_markup.PlainMarkup)
    app.add_transform(_print.PrintLayout)
    app.add_directive("book-figure", _reuse.BookFigure)
    app.add_role("thumbnail", _thumbnails.Thumbnail())
    for script in sorted({*_STATIC.glob("*.js")} - {_STATIC / "storage.js"}):
        app.add_js_file(script.name)
    for sheet in sorted(_STATIC.glob("*.css")):
        app.add_css_file(sheet.name)
    return {"parallel_read_safe": True}


def _add_static_files(app: Sphinx, config: Config) -> None:
    config.html_static_path.append(str(_STATIC))


def _name_the_edition(app: Sphinx, config: Config) -> None:
    config.version = config.release = __version__
    config.html_theme_options["extra_footer"] = f"<p>Version {__version__}</p>"


def _tell_kernels(app: Sphinx) -> None:
    """Kernels inherit these, and their figures then publish themselves for this builder."""
    os.environ["BEARINGLIB_BUILDER"] = app.builder.format
    os.environ["BEARINGLIB_FIGURES"] = str(Path(app.outdir, "chapters", "figures"))
    # Plain plots are drawn twice as fine as in a notebook, for print and for sharp screens.
    os.environ.update(kernel_environment(Path(app.doctreedir, "kernel"), dpi=200))


def _mend_theme(app: Sphinx, page: str, template: str, context: dict[str, Any], tree: Any) -> None:
    # Only the meta tags come before the theme's first use of storage.
    storage = context["pathto"]("_static/storage.js", resource=True)
    context["metatags"] = f'{context.get("metatags", "")}<script src="{storage}"></script>'
    # This name would hide the words that say which code a button shows.
    context["body"] = context.get("body", "").replace(' aria-label="Toggle hidden content"', "")
    # The book does not use Thebe, whose scripts are added twice and throw an error.
    context["script_files"] = [
        script
        for script in context["script_files"]
        if "thebe" not in f"{script.filename}{script.attributes.get('body', '')}".lower()
    ]
