"""Pictures of one scene after another, redrawing only what a slider moves."""

from PIL import Image

from .._model.scene import Scene
from .._model.style import book_style, text_width
from .artists import move
from .canvas import Canvas


class Frames:
    """Keeps the axes and legends as a background for as long as the scenes allow."""

    def __init__(self, scene: Scene, panels: list[int]) -> None:
        self._panels = panels
        self._start(scene, {})

    def picture(self, scene: Scene | None) -> Image.Image:
        """The scene, or for None the bare axes. It shares its pixels with the next picture."""
        if scene:
            self._make_room(scene)
        canvas, renderer = self.canvas, self.canvas.agg.get_renderer()
        canvas.agg.restore_region(self._background)
        if scene:
            for run, artist in canvas.artists.items():
                move(artist, scene.runs[run])
                artist.draw(renderer)
            for run, entry in canvas.entries.items():
                entry.set(text=scene.styles[run][1].legend, alpha=1)
                entry.draw(renderer)
        size = canvas.agg.get_width_height()
        return Image.frombuffer("RGBX", size, renderer.buffer_rgba(), "raw", "RGBX", 0, 1)

    def _start(self, scene: Scene, changing: dict[int, str]) -> None:
        canvas = Canvas(scene, self._panels, changing=changing)
        for artist in canvas.artists.values():
            artist.set_animated(True)
        with book_style():
            canvas.agg.draw()
        self.canvas, self._changing, self._layout = canvas, changing, _layout(scene)
        self._background = canvas.agg.copy_from_bbox(canvas.figure.bbox)

    def _make_room(self, scene: Scene) -> None:
        if _layout(scene) != self._layout:
            self._start(scene, {})
            return
        changing = widest_entries([self.canvas.scene, scene])
        for run, text in self._changing.items():
            changing[run] = max(text, changing.get(run, text), key=text_width)
        if changing != self._changing:
            self._start(scene, changing)


def widest_entries(scenes: list[Scene]) -> dict[int, str]:
    """For each run whose legend entry differs among like scenes, the widest that it gets."""
    runs = (run for panel in range(len(scenes[0].panels)) for run in scenes[0].legend(panel))
    texts = {run: sorted({str(s.styles[run][1].legend) for s in scenes}) for run in runs}
    return {run: max(each, key=text_width) for run, each in texts.items() if len(each) > 1}


def _layout(scene: Scene) -> object:
    """All that the background shows, but for the wording of the legends."""
    panels = range(len(scene.panels))
    bars = [(field.label, list(field.levels)) for i in panels if (field := scene.field(i))]
    limits = [list(axis.limits) for panel in scene.panels for axis in panel.axes]
    return limits, scene.styles, bars, [list(scene.legend(i)) for i in panels]
