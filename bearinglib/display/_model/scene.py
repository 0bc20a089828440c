"""A figure at one setting of its sliders: what every renderer draws from."""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from ..._core.checks import Array
from .._text import as_unicode
from .field import Field
from .marks import Curve, Label, Mark
from .panels import Drawing, Panel
from .readout import Readout
from .style import Style


class Scene:
    """The marks and readouts of one setting, placed in their panels."""

    def __init__(self, items: Iterable[Mark | Readout], panels: Sequence[Panel]) -> None:
        items = list(items)
        self.panels = panels
        self.marks = [item for item in items if isinstance(item, Mark)]
        self.readouts = [item for item in items if isinstance(item, Readout)]
        for mark in self.marks:
            if mark.panel not in range(len(panels)):
                raise ValueError(
                    f"panel must be from 0 to {len(panels) - 1}, got {mark.panel!r}: "
                    "count from 0, or add a Panel to `panels`"
                )

    def prepare(self) -> None:
        """Raise now what would otherwise stop a drawing halfway."""
        _ = self.styles, [mark.data for mark in self.marks], [each.text for each in self.readouts]

    @property
    def panel_width(self) -> float:
        """In points. Either width keeps the lettering legible across a phone."""
        return 350.0 if len(self.panels) == 1 else 288.0

    @cached_property
    def outline(self) -> list[str]:
        """What the site needs to be the same at all settings."""
        marks = [
            f"Label {mark.text!r}" if isinstance(mark, Label) else type(mark).__name__
            for mark in self.marks
        ]
        marks = [f"{kind} in panel {m.panel}" for kind, m in zip(marks, self.marks, strict=True)]
        return marks + [f"Readout {readout.label!r}" for readout in self.readouts]

    @cached_property
    def styles(self) -> list[tuple[int, Style]]:
        """The panel and style of each run. A label keeps its color from panel to panel."""
        styles = []
        series: dict[tuple[int, str], int] = {}
        for mark in self.marks:
            if isinstance(mark, Curve) and mark.name and mark.color is None:
                taken = [index for (panel, _), index in series.items() if panel == mark.panel]
                earlier = [index for (_, name), index in series.items() if name == mark.name]
                choices = [*earlier, *range(len(taken) + 1)]
                series.setdefault(
                    (mark.panel, mark.name), next(i for i in choices if i not in taken)
                )
            index = series.get((mark.panel, mark.name), 0)
            styles += [(mark.panel, style) for style in mark.styles(index)]
        return styles

    @cached_property
    def runs(self) -> list[Array]:
        """The points of each run, in true values."""
        scales = []
        for panel in self.panels:
            box = panel.box(self.panel_width)
            (left, right), (bottom, top) = (axis.limits for axis in panel.axes)
            scales.append((box.width / (right - left), box.height / (top - bottom)))
        return [run for m in self.marks for run in m.runs(scales[m.panel], self.panels[m.panel])]

    def legend(self, panel: int) -> dict[int, str]:
        """A panel's legend entries, by run. Runs with the same label and look share the first."""
        first: dict[tuple[str, Style], int] = {}
        for index, (owner, style) in enumerate(self.styles):
            if owner == panel and style.legend:
                first.setdefault((str(style.legend), style), index)
        return {index: text for (text, _), index in first.items()}

    def field(self, panel: int) -> Field | None:
        """The field whose color bar goes under a panel."""
        fields = (mark for mark in self.marks if isinstance(mark, Field) and mark.panel == panel)
        return next(fields, None)

    def points(self, panel: int) -> Array:
        """The x and y of all that is in a panel."""
        own = (mark.data[:, :2] for mark in self.marks if mark.panel == panel)
        return np.vstack([np.empty((0, 2)), *own])

    def widen(self, default: "Scene", shown: Iterable[int]) -> list[str]:
        """Widen the axes to hold the data, and return a sentence for each pole that they cut off.

        A cut that the default scene has too is meant, and stays unless it hides the whole mark.
        """
        panels, sentences = list(self.panels), []
        for i in shown:
            panel, held = panels[i].exported or panels[i], [np.empty((0, 2))]
            marks, usual = self._data_in(i), default._data_in(i)
            cuts = [default.panels[i].beyond(mark.data[:, :2]).any(axis=2) for mark in usual]
            if len(marks) != len(usual):
                cuts = [np.any([np.zeros((2, 2)), *cuts], axis=0)] * len(marks)
            for mark, cut in zip(marks, cuts, strict=True):
                xy = mark.data[np.isfinite(panel.fractions(mark.data[:, :2])).all(axis=1), :2]
                past = panel.beyond(xy)
                xy = xy[~past[cut & ~past.all(axis=2)].any(axis=0)]
                # At a pole a few points reach many times as far as all the rest.
                reach = np.abs(panel.fractions(xy) - 0.5).max(axis=1, initial=0.5)
                pole = reach > 5 * np.quantile(np.append(reach, reach.max(initial=0)), 0.9)
                held.append(xy[~pole])
                if pole.any():
                    name = as_unicode(mark.exported(panel) or type(mark).__name__)
                    sentences.append(f"'{name}' shoots off the axes, as at a pole, and is cut off.")
            panels[i] = panel.widened(np.vstack(held))
        self.panels = panels
        return sentences

    def _data_in(self, panel: int) -> list[Mark]:
        frame, marks = self.panels[panel], (mark for mark in self.marks if mark.panel == panel)
        return [mark for mark in marks if mark.exported(frame) or isinstance(frame, Drawing)]

    def out_of_sight(self, panels: Iterable[int]) -> list[str]:
        """A sentence for each series that misses its axes altogether."""
        sentences = []
        for mark in self.marks:
            panel = self.panels[mark.panel]
            name, x, y = mark.exported(panel), *mark.data.T[:2]
            finite = np.isfinite(x) & np.isfinite(y)
            if mark.panel not in panels or not name or not finite.any():
                continue
            for letter, axis, values in zip("xy", panel.axes, (x[finite], y[finite]), strict=True):
                at = axis.fractions(values)
                if not (_shows(mark, at) and _shows(mark, 1 - at)):
                    sentences.append(
                        f"'{as_unicode(name)}' is outside the axes, with {letter} from "
                        f"{values.min():.3g} to {values.max():.3g}: widen {letter}lim to see it."
                    )
        return sentences


def _shows(mark: Mark, depth: Array) -> bool:
    """Whether a mark is seen, given how far inside an edge its points lie."""
    if depth.max() > 0.001:
        return True
    # A line that only touches the edge does not show, but one that runs along it does.
    near = depth > -0.001
    return bool((near[1:] & near[:-1] if isinstance(mark, Curve) and len(near) > 1 else near).any())


def within_axes(fractions: Array) -> Array:
    """The points that lie inside the axes or on their edge."""
    return fractions[(np.abs(fractions - 0.5) < 0.501).all(axis=1)]
