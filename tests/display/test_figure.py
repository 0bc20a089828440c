import numpy as np
import pytest

from bearinglib.display import (
    Arrow,
    Curve,
    Field,
    Label,
    Panel,
    Readout,
    Slider,
    Table,
    _web,
    box,
    spring,
)
from tests.display.examples import figure, powers
from tests.running import python


def scaled(factor):
    def draw(n, scale):
        yield Curve([0, 0.5, 1], np.array([0.1, 0.4, 1.0]) * n * scale * factor)

    return figure(draw)


@pytest.mark.filterwarnings("ignore:.*outside the axes")
@pytest.mark.parametrize("size", [1e-6, 0.49999, 0.5, 0.51, 4.99, 1.03125 / 2, 7e5])
def test_summary_shows_a_small_change_and_hides_rounding(size):
    assert repr(scaled(size)) != repr(scaled(size * 1.001))
    assert repr(scaled(size * (1 - 1e-13))) == repr(scaled(size * (1 + 1e-13)))


def test_summary_sees_a_mirror_image_and_a_change_away_from_the_default():
    def plain(n, scale):
        yield Curve([0, 1], [0.0, 1.0])

    def mirrored(n, scale):
        yield Curve([0, 1], [1.0, 0.0])

    def off_at_the_end(n, scale):
        yield Curve([0, 1], [0.0, 1.001 if n == 3 else 1.0])

    assert len({repr(figure(draw)) for draw in (plain, mirrored, off_at_the_end)}) == 3


def test_site_data_has_gaps_and_markers_only_where_they_were_solved():
    data = _web.settings(figure(), _web.every_scene(figure()), [])
    rows = [[data["strings"][i] for i in frame] for frame in data["frames"]]
    assert [bool(row[2]) for row in rows] == [False, False, True, True, False, False]
    assert {row[1].count("M") for row in rows} == {2}
    assert rows[-1][-1] == "0.500 m"


def test_text_stays_text_on_the_page():
    attack = '</script><img src="x">'

    def draw(n, scale):
        yield from powers(n, scale)
        yield Readout(attack, attack)

    sliders = figure().sliders | {"scale": Slider(attack, {attack: 1, "b": 2}, "b")}
    html = _web.markup(figure(draw, alt=attack, sliders=sliders))
    assert "<img" not in html
    assert html.count("</script>") == 1
    assert repr(Table(["a"], [["<b>|*x* $|y|$"]])).endswith(r"| \<b\>\|\*x\* $\vert y\vert $ |")


def test_curves_in_a_panel_differ_by_color_and_dash():
    def draw(n, scale):
        for name in "abcdef":
            yield Curve([0, 1], [0, 1], name)
        yield Curve([0, 1], [1, 2], "c", panel=1)

    styles = [style for _, style in figure(draw).default.styles]
    assert len({style.line for style in styles}) == len({style.dash for style in styles}) == 6
    assert styles[-1] == styles[2]


def test_field_bands_enclose_the_values_above_each_level():
    x = np.linspace(-1, 1, 101)
    field = Field(x, x[:, None], 1 - np.hypot(x, x[:, None]), "cone", levels=[-1, 0.2, 0.5, 2, 3])
    _, outer, inner, top = field.runs((1, 1))
    assert np.hypot(*outer.T) == pytest.approx(0.8, abs=1e-3)
    assert np.hypot(*inner.T) == pytest.approx(0.5, abs=1e-3)
    assert len(top) == 0


def test_arrows_and_outlines_end_where_they_are_told():
    assert Arrow((0, 0), (1, 2), bend=1.0).runs((50, 20))[1][0] == pytest.approx([1, 2])
    assert [len(run) for run in Arrow((1, 1), (1, 1)).runs((50, 50))] == [0, 0]
    assert np.transpose(spring((0, 1), (2, 3), 0.1))[[0, -1]].ravel() == pytest.approx([0, 1, 2, 3])
    assert box(0, 1, [0, 2], [1, 3])[1].shape == (2, 5)


def changing(n, scale):
    yield Curve([0, 1], [0, 1])
    yield Label(0.5, 0.5, f"n = {n}")


def leaving(n, scale):
    yield from list(powers(n, scale))[:1]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: figure(id="../up"), "id must be"),
        (lambda: figure(changing).scene((0, 0)), "same marks at every setting: at n = 1"),
        (lambda: _web.every_scene(figure(leaving)), "nothing in panel 1"),
        (lambda: figure(lambda n, scale: [Curve(0, 0, panel=2)]), "panel must be from 0 to 1"),
        (lambda: figure(lambda n, scale: [np.zeros(3)]), "must yield marks"),
        (lambda: figure(lambda n, scale: [Curve(0, 0, color="mauve")]).default.styles, "color"),
        (lambda: Slider("S", [1, 2], 3), "must be at one of"),
        (lambda: Slider("S", [1], 1), "two or more"),
        (lambda: Panel("x", "y", xlim=(0, 1), ylim=(0, 1), ylog=True), "ylim must be"),
        (lambda: Table(["a", "b"], [[1]]), "2 entries"),
    ],
)
def test_mistakes_are_named(make, message):
    with pytest.raises((ValueError, TypeError), match=message):
        make()


def test_mechanics_loads_no_plotting_or_finite_elements():
    loaded = python("-c", "import sys, bearinglib; print(*sys.modules)").stdout.split()
    assert "bearinglib.pad" in loaded
    assert not {"matplotlib", "ipywidgets", "skfem", "bearinglib.display"} & set(loaded)
