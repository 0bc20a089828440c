"""The mark that shows a quantity over an area, in bands of color."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, lru_cache

import contourpy
import matplotlib
import numpy as np
from matplotlib.colors import to_hex

from ..._core.checks import Array, ArrayLike, option
from .marks import Mark
from .panels import Panel
from .style import Style

_DIVERGING = {"tension": "RdBu_r", "compression": "RdBu", "other": "PuOr_r"}


@lru_cache
def _colors(scale: str, *shades: float) -> tuple[str, ...]:
    return tuple(map(to_hex, matplotlib.colormaps[scale](shades)))


@dataclass
class Field(Mark):
    """Filled contours of `values` on a grid of `x` and `y`, which may be curved, with a color bar.

    Values beyond the `levels` take the end colors. Levels of both signs get a diverging scale,
    on which red is tension and blue compression. `positive` says which of them the positive values
    are; with "other", as for an error or a shear, the scale is purple and brown.
    Values smaller in size than `noise` have no sign worth showing, and are painted as positive.
    """

    x: ArrayLike
    y: ArrayLike
    values: ArrayLike
    label: str
    _: KW_ONLY
    levels: Sequence[float] | Array
    noise: float = 0.0
    positive: str = "tension"

    @cached_property
    def _grid(self) -> Array:
        return np.array(np.broadcast_arrays(self.x, self.y, self.values), dtype=np.float64)

    @property
    def data(self) -> Array:
        return self._grid.reshape(3, -1).T

    @property
    def colors(self) -> list[str]:
        """The color of each band between two levels."""
        levels = np.asarray(self.levels)
        below, above = int(np.sum(levels < 0)), int(np.sum(levels > 0))
        if below and above:
            steps = (np.arange(len(levels) - 1) - below + 0.5) / max(below, above)
            shades = 0.5 + 0.4 * steps + 0.08 * np.sign(steps)
            scale = _DIVERGING[option("positive", self.positive, _DIVERGING)]
            return list(_colors(scale, *shades))
        return list(_colors("viridis", *np.linspace(0.05, 1, len(levels) - 1)))

    def styles(self, series: int) -> list[Style]:
        return [Style(fill=color) for color in self.colors]

    def exported(self, panel: Panel) -> str | None:
        return None if self.series is False else self.series or self.label

    def runs(self, scale: tuple[float, float], panel: Panel | None = None) -> list[Array]:
        panel = panel or Panel()
        # Contours are interpolated as the page has them, which differs on a log axis.
        x, y = (axis.fractions(at) for axis, at in zip(panel.axes, self._grid[:2], strict=True))
        values = np.where(np.abs(self._grid[2]) < self.noise, self.noise, self._grid[2])
        contours = contourpy.contour_generator(x, y, values, fill_type="ChunkCombinedOffset")
        # Each band is painted over all the lower ones, so it needs only its lower boundary,
        # and those below the least value would not be seen.
        hidden = sum(not (values <= level).any() for level in self.levels[1:-1])
        runs = [np.empty((0, 2))] * hidden
        for level in [-np.inf, *self.levels[1:-1]][hidden:]:
            (points,), (starts,) = contours.filled(level, np.inf)  # type: ignore[misc]
            if points is None or starts is None:
                runs.append(np.empty((0, 2)))
            else:
                xy, gaps = panel.values(points), starts[1:-1].astype(int)
                runs.append(np.insert(xy, gaps, np.nan, axis=0) if gaps.size else xy)
        return runs
