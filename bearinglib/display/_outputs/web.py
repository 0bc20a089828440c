"""A figure on the site. Python computes every setting; the page's script only picks one."""

import json
import math
from collections.abc import Sequence
from html import escape
from itertools import product

from .._drawing.frames import widest_entries
from .._drawing.svg import entry_data, panel_svg, path_data
from .._model.definition import Definition
from .._model.scene import Scene, within_axes
from .._model.slider import Slider
from .._text import MATHS, as_html, as_unicode
from . import export

MAX_SETTINGS = 2000


def for_site(figure: Definition, caption: str, folder: str) -> str:
    """Write the figure's downloads and return it as MyST, which typesets the caption."""
    name, still = figure.ids[0], export.Still(figure, figure.at_values({}))
    export.write(folder, f"{name}.png", still.canvas().save("png"))
    if figure.sliders:
        export.write(folder, f"{name}.csv", still.csv())
    opening = as_myst(markup(figure, still.notes) + "<figcaption>")
    return f"{opening}\n\n{caption}\n\n{as_myst('</figcaption></figure>')}"


def as_myst(html: str) -> str:
    """MyST that puts the HTML in the page as it is."""
    return f"````{{raw}} html\n{html}\n````"


def markup(figure: Definition, notes: Sequence[Sequence[str]] = ()) -> str:
    """The figure's HTML, up to its caption. A picture saved from it gets the `notes`."""
    name, number, scenes = figure.ids[0], escape(figure.number), every_scene(figure)
    kind, changing = "figure" if figure.sliders else "sketch", widest_entries(scenes)
    panels = "".join(
        panel_svg(figure.default, i, f"{name}-{i}", changing) for i in range(len(figure.panels))
    )
    html = "".join(f'<span id="{other}"></span>' for other in figure.ids[1:]) + (
        f'<figure class="bl-figure" id="figure-{number.replace(".", "-")}" '
        f'data-{kind}="{" ".join(figure.ids)}" data-panels="{len(figure.panels)}">'
        f'<div class="bl-panels" id="{name}" role="img" aria-label="{escape(figure.alt)}">'
        f"{panels}</div>"
    )
    tools = [("button", 'type="button" data-action="project" disabled', "Full screen")]
    tools.append(("a", f'href="#{name}" data-action="link"', "Link"))
    phrases = escape(json.dumps([list(map(as_html, group)) for group in notes]))
    image = f'href="figures/{name}.png" data-action="image" data-notes="{phrases}" download'
    tools.append(("a", image, "PNG"))
    if figure.sliders:
        tools.insert(0, ("button", 'type="button" data-action="reset" disabled', "Reset"))
        tools.append(("a", f'href="figures/{name}.csv" data-action="data" download', "CSV"))
        data = json.dumps(settings(figure, scenes, list(changing)), separators=(",", ":"))
        data = data.replace("<", r"\u003c")
        html += f'{_controls(figure)}<script type="application/json">{data}</script>'
    buttons = ""
    for tag, attributes, words in tools:
        hint = f"{words}, Figure {number}" + " at its default setting" * (words == "CSV")
        buttons += f'<{tag} {attributes} title="{hint}" aria-label="{hint}">{words}</{tag}>'
    return f'{html}<div class="bl-tools">{buttons}</div>'


def every_scene(figure: Definition) -> list[Scene]:
    """The figure at every setting of its sliders, the last changing fastest."""
    counts = [len(slider.values) for slider in figure.sliders.values()]
    if math.prod(counts) > MAX_SETTINGS:
        raise ValueError(
            f"figure {figure.ids[0]} must have at most {MAX_SETTINGS} slider settings on the "
            f"site, got {' × '.join(map(str, counts))}"
        )
    scenes = []
    for stops in product(*map(range, counts)):
        scenes.append(scene := figure.scene(stops))
        for i, panel in enumerate(figure.panels):
            if not len(within_axes(panel.fractions(scene.points(i)))):
                raise ValueError(
                    f"figure {figure.ids[0]} has nothing in panel {i} at {figure.describe(stops)}"
                )
    return scenes


def settings(figure: Definition, scenes: list[Scene], changing: list[int]) -> dict[str, object]:
    """Each run's path, each changing legend entry's, and each readout's text, for every scene.

    `frames` has a row for each scene, of positions in `strings`, so that none is stored twice.
    """
    styles = figure.default.styles
    boxes = [panel.box(figure.default.panel_width) for panel in figure.panels]
    strings: dict[str, int] = {}
    paths: dict[tuple[int, bytes], str] = {}
    frames = []
    for scene in scenes:
        row = []
        for index, (run, (panel, style)) in enumerate(zip(scene.runs, styles, strict=True)):
            if (key := (index, run.tobytes())) not in paths:
                paths[key] = path_data(figure.panels[panel].fractions(run), style, boxes[panel])
            row.append(paths[key])
        row += [entry_data(str(scene.styles[run][1].legend)) for run in changing]
        row += [readout.text for readout in scene.readouts]
        frames.append([strings.setdefault(text, len(strings)) for text in row])
    return {
        "stops": [slider.names for slider in figure.sliders.values()],
        "formerly": [slider.formerly for slider in figure.sliders.values()],
        "strings": list(strings),
        "frames": frames,
    }


def _controls(figure: Definition) -> str:
    sliders = "".join(_control(f"{figure.ids[0]}.{key}", s) for key, s in figure.sliders.items())
    numeric = [slider for slider in figure.sliders.values() if not slider.is_choice]
    width = max((len(name) for slider in numeric for name in slider.names), default=0)
    readouts = "".join(
        f"<span>{with_math(readout.label)}: <b data-readout>{escape(readout.text)}</b></span>"
        for readout in figure.default.readouts
    )
    return (
        f'<div class="bl-sliders" style="--bl-value-width: {width + 2}ch">{sliders}</div>'
        f'<div class="bl-readouts" aria-live="polite">{readouts}</div>'
    )


def _control(id: str, slider: Slider) -> str:
    name, value = escape(id), escape(slider.names[slider.start])
    named = f'id="{name}" aria-label="{escape(as_unicode(slider.label))}"'
    shown = f'<output for="{name}" aria-live="off">{value}</output>'
    if slider.is_choice:
        radios = "".join(
            f'<label><input type="radio" name="{name}" value="{i}" autocomplete="off" disabled'
            f"{' checked' * (i == slider.start)}>{escape(stop)}</label>"
            for i, stop in enumerate(slider.names)
        )
        group = f'<bl-choice role="radiogroup" {named}>{radios}</bl-choice>'
        return f"<span>{with_math(slider.label)}</span>{group}{shown}"
    return (
        f'<label for="{name}">{with_math(slider.label)}</label>'
        f'<input type="range" {named} min="0" max="{len(slider.values) - 1}" step="1" '
        f'value="{slider.start}" aria-valuetext="{value}" autocomplete="off" disabled>{shown}'
    )


def with_math(text: str) -> str:
    """The text as HTML, its maths marked for the Sphinx extension to typeset."""
    return MATHS.sub(r'<span class="math notranslate">\\(\1\\)</span>', escape(text))
