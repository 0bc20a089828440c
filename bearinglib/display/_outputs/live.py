"""A figure in Jupyter: a still image that a saved notebook keeps, and widgets that replace it."""

import traceback
from html import escape
from importlib.resources import files
from io import BytesIO
from typing import Any

import ipywidgets as widgets
from IPython.core.getipython import get_ipython
from IPython.display import display
from PIL import Image

from .._drawing.canvas import Canvas
from .._drawing.frames import Frames
from .._model.definition import Definition
from .._model.scene import Scene
from .._text import as_html, as_unicode
from .summary import summary

_PIXELS_PER_POINT = 1.4
# A view takes several megabytes, and no front end says when it has dropped one.
_MOST_VIEWS = 24
# The open views, oldest first, each with the cell and the run of it that showed it.
_views: dict["LiveFigure", tuple[str | None, str | None]] = {}


class LiveFigure:
    """One view of a figure, with sliders of its own. It uses no TeX, which Colab's widgets lack."""

    def __init__(self, figure: Definition) -> None:
        self._figure, self._frames = figure, Frames(figure.default, figure.shown)
        self.width = round(self._frames.canvas.width * _PIXELS_PER_POINT)
        self.image = widgets.Image(
            format="jpeg", layout={"width": f"{self.width}px", "max_width": "100%"}
        )
        self.readouts = widgets.HTML()
        self.sliders, rows = [], []
        for slider in figure.sliders.values():
            # The description is for screen readers; it cannot hold a subscript.
            kind = widgets.RadioButtons if slider.is_choice else widgets.SelectionSlider
            control = kind(
                options=slider.names,
                index=slider.start,
                description=as_unicode(slider.label),
                style={"description_width": "0"},
                layout={"width": "28em"},
            )
            control.observe(self._redraw, "index")
            self.sliders.append(control)
            label = f'<div style="text-align: right">{as_html(slider.label)}</div>'
            rows.append(widgets.HBox([widgets.HTML(label, layout={"width": "17em"}), control]))
        reset = widgets.Button(description="Reset")
        reset.on_click(self._reset)
        self.widget = widgets.VBox([self.image, *rows, self.readouts, reset])
        self.widget.add_class("bl-live")
        self._show(figure.default)

    @property
    def frame(self) -> Image.Image:
        """A copy of the picture that is on show."""
        return self._picture.convert("RGB")

    def _redraw(self, _: object) -> None:
        stops = [slider.index for slider in self.sliders]
        try:
            self._show(self._figure.scene_at(self._figure.at_stops(stops)))
        except Exception as error:
            self._paint(None)
            self.readouts.value = _notice(
                f"No figure at {self._figure.describe(stops)}. "
                f"{type(error).__name__}: {error}{_last_line(error)}"
            )

    def _reset(self, _: object) -> None:
        for slider, start in zip(self.sliders, self._figure.start, strict=True):
            slider.index = start

    def _show(self, scene: Scene) -> None:
        self._paint(scene)
        values = (f"{as_html(each.label)}: <b>{escape(each.text)}</b>" for each in scene.readouts)
        notices = map(_notice, scene.out_of_sight(self._figure.shown))
        self.readouts.value = " &emsp; ".join(values) + "".join(notices)

    def _paint(self, scene: Scene | None) -> None:
        self._picture = self._frames.picture(scene)
        # Encoding a PNG would take longer than all the rest of a redraw.
        jpeg = _encoded(self._picture, "jpeg", quality=95, subsampling=0)
        # The page takes a new picture as a sign of life, so even an unchanged one must be sent.
        self.image.value = jpeg + b"\0" * (jpeg == self.image.value)


def show(figure: Definition) -> None:
    """Display the still, then the widgets. Outputs marked "live" mean nothing without a kernel."""
    live = LiveFigure(figure) if figure.sliders else None
    if live:
        png, width = _encoded(live.frame, "png"), live.width
    else:
        canvas = Canvas(figure.default, figure.shown)
        png, width = canvas.save("png"), round(canvas.width * _PIXELS_PER_POINT)
    metadata = {
        "image/png": {"width": width, "alt": figure.alt},
        "figure": {"ids": figure.ids, "number": figure.number},
    }
    display({"text/plain": summary(figure), "image/png": png}, metadata=metadata, raw=True)
    if live:
        _keep(live)
        # ipywidgets 7 and 8 have no common way to ask a widget for this.
        view = {"version_major": 2, "version_minor": 0, "model_id": live.widget.model_id}
        marked: dict[str, Any] = {"raw": True, "metadata": {"live": True}}
        display({"application/vnd.jupyter.widget-view+json": view}, **marked)
        # nbval ignores an update, but would count new HTML as a difference from a stored notebook.
        # It ignores an image too, and nbclassic cannot update an output that began empty.
        pixel = _encoded(Image.new("RGBA", (1, 1)), "png")
        if handle := display({"image/png": pixel}, display_id=True, **marked):
            html = files(__package__).joinpath("live.html").read_text("utf-8")
            handle.update({"text/html": html}, **marked)


def _keep(new: LiveFigure) -> None:
    """Close the views of this cell's earlier runs, and the oldest, which go back to their still."""
    request = getattr(get_ipython(), "parent_header", {})
    cell, run = _views[new] = request.get("metadata", {}).get("cellId"), request.get("msg_id")
    earlier = [view for view, at in _views.items() if cell and at[0] == cell and at[1] != run]
    for view in earlier or list(_views)[:-_MOST_VIEWS]:
        _close(view.widget)
        del _views[view]


def _close(widget: widgets.Widget) -> None:
    parts = [getattr(widget, name) for name in ("layout", "style") if widget.has_trait(name)]
    widget.close()
    for part in [*getattr(widget, "children", ()), *parts]:
        _close(part)


def _notice(words: str) -> str:
    style = "border-left: 4px solid #d55e00; padding-left: 0.6em; line-height: 1.5; max-width: 50em"
    return f'<div role="alert" style="{style}">{escape(words, quote=False)}</div>'


def _last_line(error: Exception) -> str:
    """The last line of the reader's own code on the way to an error."""
    steps = traceback.walk_tb(error.__traceback__)
    own = [step for step in steps if step[0].f_globals.get("__name__") == "__main__"]
    line = traceback.StackSummary.extract(iter(own))[-1].line if own else None
    return f", in the line `{line}`" if line else ""


def _encoded(image: Image.Image, kind: str, **options: int) -> bytes:
    file = BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()
