"""Questions to a page that more than one test asks."""

from io import BytesIO

import numpy as np
from PIL import Image

OPEN_DROPDOWNS = "document.querySelectorAll('details').forEach(each => each.open = true)"
PICTURES = """[...document.querySelectorAll('[data-figure]')].map(
    figure => [...figure.querySelectorAll('[data-run]')].map(p => p.getAttribute('d')).join())"""
# Headless, the real full screen has a size of its own.
IN_THE_WINDOW = "void (document.documentElement.requestFullscreen = null)"


def page_of(site, path):
    return (site / "chapters" / f"{path.stem}.html").as_uri()


def lightness(part):
    """The pixels of a part of the page, from 0 for black to 255."""
    return np.asarray(Image.open(BytesIO(part.screenshot())).convert("L"), dtype=int)


def anchor(figure):
    return f"figure-{figure.number.replace('.', '-')}"
