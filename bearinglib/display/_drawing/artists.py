"""The matplotlib artist for a run of points, in data coordinates."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from ..._core.checks import Array
from .._model.style import Style, text_offset


def artist_for(style: Style) -> Line2D | PathPatch:
    """An artist with no points yet."""
    line, fill = style.line or "none", to_rgba(style.fill or "none", style.opacity)
    if style.glyph is not None:
        return Line2D(
            [],
            [],
            linestyle="none",
            marker=style.glyph,
            # matplotlib rescales a marker's path to fill this size.
            markersize=2 * np.abs(style.glyph.vertices).max(),
            color=style.fill or line,
            markerfacecolor=fill,
            markeredgecolor=line,
            markeredgewidth=style.width if style.line else 0,
            snap=False,
        )
    if style.fill:
        empty = Path(np.empty((0, 2)))
        return PathPatch(
            empty, facecolor=fill, edgecolor=line, linewidth=style.width, joinstyle="round"
        )
    return Line2D(
        [], [], color=line, linewidth=style.width, linestyle=(0, style.dash), solid_capstyle="butt"
    )


def move(artist: Line2D | PathPatch, run: Array) -> None:
    """Give an artist its points."""
    if isinstance(artist, Line2D):
        artist.set_data(*run.T)
        return
    # The gap after each ring becomes the vertex that closes it.
    points = np.concatenate([run, [[np.nan, np.nan]]])
    drawn = ~np.isnan(points[:, 0] + points[:, 1])
    follows = np.concatenate([[False], drawn[:-1]])
    codes = np.where(drawn, np.where(follows, Path.LINETO, Path.MOVETO), Path.CLOSEPOLY)
    points[follows & ~drawn] = points[drawn & ~follows]
    artist.set_path(Path(points[drawn | follows], codes[drawn | follows]))


def write(axes: Axes, text: str, side: str, color: str | None, run: Array) -> None:
    """Put a label at each point as real text, just where its glyph would be stamped."""
    for x, y in run[np.isfinite(run).all(axis=1)]:
        offset = text_offset(text, side)
        axes.annotate(text, (x, y), offset, textcoords="offset points", color=color, zorder=3)
