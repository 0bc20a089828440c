"""What a transform, role or directive needs of the builder, which Sphinx no longer hands to them."""

import json
import os
from pathlib import Path

from sphinx.util.osutil import relative_uri


def printing() -> bool:
    """Whether the book is being built for LaTeX, as the extension tells its kernels."""
    return os.environ["BEARINGLIB_BUILDER"] == "latex"


def link_between(page: str, other: str) -> str:
    """The address of one page of the site from another, both given by their document's name."""
    return relative_uri(f"{page}.html", f"{other}.html")


def write_as_script(path: Path, text: str) -> None:
    """Write text for loading.js, by which even a page opened from a folder can read it."""
    path.write_text(f"document.currentScript.content = {json.dumps(text)};\n", encoding="utf-8")
