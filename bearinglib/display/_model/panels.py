"""The frames that marks are drawn in. Limits are fixed, so a slider moves curves, not axes."""

import copy
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple, Self, TypeAlias

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from ..._core.checks import Array, real
from .frozen import frozen

Ticks: TypeAlias = Sequence[float] | Mapping[float, str] | None
Limits: TypeAlias = tuple[float, float]
Scale: TypeAlias = tuple[Callable[[Array], Array], Callable[[Array], Array]]


class Box(NamedTuple):
    """A rectangle in points, measured from the top left corner of its panel."""

    left: float
    top: float
    width: float
    height: float


class Axis(NamedTuple):
    """One direction of a panel."""

    label: str
    limits: Limits
    log: bool
    scale: Scale | None
    ticks: Ticks

    def place(self, values: Array) -> Array:
        """Values as the axis spaces them; NaN where it has no place for them."""
        if not (self.log or self.scale):
            return values
        with np.errstate(all="ignore"):
            places = self.scale[0](values) if self.scale else np.log10(values)
        return np.where(np.isfinite(places), places, np.nan)

    def value(self, places: Array) -> Array:
        """The inverse of `place`."""
        return self.scale[1](places) if self.scale else 10**places if self.log else places

    @property
    def ends(self) -> Array:
        """The places of the limits."""
        return self.place(np.array(self.limits, dtype=float))

    def fractions(self, values: Array) -> Array:
        """How far along the axis values lie."""
        low, high = self.ends
        return np.asarray((self.place(values) - low) / (high - low))

    def around(self, values: Array) -> Limits:
        """Round limits that hold the values."""
        places = self.place(values)
        places = places[np.isfinite(places)]
        if not places.size:
            return self.limits
        ends = np.array([places.min(), places.max()])
        if np.ptp(ends) <= 1e-12 * abs(ends[0]):
            ends += np.array([-0.5, 0.5]) * (abs(ends[0]) or 1)
        ticks = np.asarray(MaxNLocator(20, steps=[1, 2, 5, 10]).tick_values(*ends))
        low, high = self.value(ticks[[0, -1]])
        return float(low), float(high)


@dataclass(frozen=True)
class Panel:
    """A pair of axes. Limits that are left out are chosen to hold the curves.

    Ticks are a list of values, or a mapping from values to their labels. For a spacing other than
    linear or logarithmic, give `xscale` or `yscale` a function and its inverse, as for matplotlib's
    function scale. Marks, limits and ticks always take true values. If the scale is there only to
    hold every stop of the sliders, give a plain panel as `exported`, for `plot` and `files`.
    """

    xlabel: str = ""
    ylabel: str = ""
    _: KW_ONLY
    xlim: Limits | None = None
    ylim: Limits | None = None
    title: str = ""
    xlog: bool = False
    ylog: bool = False
    xticks: Ticks = None
    yticks: Ticks = None
    xscale: Scale | None = None
    yscale: Scale | None = None
    exported: "Panel | None" = None

    def __post_init__(self) -> None:
        for name in ("xscale", "yscale"):
            scale = getattr(self, name)
            if scale is not None and (np.shape(scale) != (2,) or not all(map(callable, scale))):
                raise TypeError(
                    f"{name} must be a function and its inverse, got {scale!r}; "
                    f"for a logarithmic axis give {name[0]}log=True"
                )
            object.__setattr__(self, name, frozen(scale))
        for name, axis in zip(("xlim", "ylim"), self.axes, strict=True):
            ends = real(name, axis.limits, above=0 if axis.log else None)
            if ends.shape != (2,) or ends[0] == ends[1] or np.isnan(axis.ends).any():
                raise ValueError(f"{name} must be two different numbers, got {axis.limits!r}")

    @property
    def axes(self) -> tuple[Axis, Axis]:
        """The x and the y axis. Limits that are left out are placeholders here."""
        xlim, ylim = ((0.1, 0.4) if limits is None else limits for limits in (self.xlim, self.ylim))
        x = Axis(self.xlabel, xlim, self.xlog, self.xscale, self.xticks)
        y = Axis(self.ylabel, ylim, self.ylog, self.yscale, self.yticks)
        return x, y

    def box(self, width: float) -> Box:
        """Where the axes lie in a panel `width` points wide."""
        return Box(53, 22 if self.title else 8, width - 68, 0.3 * width + 80)

    def fractions(self, xy: Array) -> Array:
        """Data points as fractions of the axes; NaN where an axis has no place for them."""
        return np.stack([a.fractions(v) for a, v in zip(self.axes, xy.T, strict=True)], axis=-1)

    def values(self, fractions: Array) -> Array:
        """The inverse of `fractions`."""
        each = zip(self.axes, (axis.ends for axis in self.axes), fractions.T, strict=True)
        return np.column_stack([a.value(low + (high - low) * f) for a, (low, high), f in each])

    def around(self, xy: Array) -> Self:
        """This panel with the limits that were left out chosen to hold the points."""
        fitted = copy.copy(self)
        for name, axis, values in zip(("xlim", "ylim"), self.axes, xy.T, strict=True):
            if getattr(self, name) is None:
                object.__setattr__(fitted, name, axis.around(values))
        return fitted

    def widened(self, xy: Array) -> Self:
        """This panel with each limit that the points pass moved out to hold them."""
        wider = copy.copy(self)
        for name, axis, values, passed in zip("xy", self.axes, xy.T, self.beyond(xy), strict=True):
            if passed.any():
                ends = axis.around(values)[:: 1 if axis.limits[0] < axis.limits[1] else -1]
                limits = tuple(np.where(passed.any(axis=1), ends, axis.limits).tolist())
                object.__setattr__(wider, f"{name}lim", limits)
                if not isinstance(axis.ticks, Mapping):
                    # matplotlib can choose new ticks on all but a scale of our own.
                    new = [float(f"{end:.2g}") for end in limits if end not in axis.limits]
                    ticks = [*axis.ticks, *new] if axis.scale and axis.ticks else None
                    object.__setattr__(wider, f"{name}ticks", ticks)
        return wider

    def beyond(self, xy: Array) -> NDArray[np.bool_]:
        """For x and y, and for the first and the second limit, which points lie past it."""
        at = self.fractions(xy).T
        return np.stack([at < -0.001, at > 1.001], axis=1)


class Drawing(Panel):
    """A panel with no axes and the same scale in both directions.

    The labels are not drawn. They name the coordinates of a `Field` in the exported data.
    """

    def __init__(
        self,
        *,
        xlim: Limits | None = None,
        ylim: Limits | None = None,
        title: str = "",
        xlabel: str = "",
        ylabel: str = "",
    ) -> None:
        super().__init__(xlabel, ylabel, xlim=xlim, ylim=ylim, title=title)

    def box(self, width: float) -> Box:
        """Where the drawing lies in a panel `width` points wide."""
        across, up = (float(np.ptp(axis.limits)) for axis in self.axes)
        scale = min((width - 8) / across, 250 / up)
        return Box(
            (width - scale * across) / 2, 22 if self.title else 4, scale * across, scale * up
        )
