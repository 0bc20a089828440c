import numpy as np
import pytest
from matplotlib.colors import to_rgb

from bearinglib.display import (
    Arrow,
    Curve,
    Field,
    box,
    spring,
)
from tests.display.examples import figure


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


def test_red_is_tension_whichever_sign_it_has():
    def redness(positive):
        field = Field([0, 1], [[0], [1]], 0, "stress", levels=[-1, 0, 1], positive=positive)
        return [np.subtract(*to_rgb(color)[::2]) > 0 for color in field.colors]

    assert (redness("tension"), redness("compression")) == ([False, True], [True, False])
    with pytest.raises(ValueError, match=r"positive must be .*compression.*got 'pressure'"):
        redness("pressure")


def test_a_field_leaves_out_the_bands_below_its_least_value():
    values = [[1.2, 1.5, np.nan], [1.2, 1.5, 1.5]]
    field = Field([0, 1, 2], [[0], [1]], values, "slope", levels=[-1, 0, 1, 2, 3])
    assert [bool(len(run)) for run in field.runs((1, 1))] == [False, False, True, False]


def test_arrows_and_outlines_end_where_they_are_told():
    assert Arrow((0, 0), (1, 2), bend=1.0).runs((50, 20))[1][0] == pytest.approx([1, 2])
    assert [len(run) for run in Arrow((1, 1), (1, 1)).runs((50, 50))] == [0, 0]
    assert np.transpose(spring((0, 1), (2, 3), 0.1))[[0, -1]].ravel() == pytest.approx([0, 1, 2, 3])
    assert box(0, 1, [0, 2], [1, 3])[1].shape == (2, 5)
