"""Outer layers, either side of a rectangle, twist, and fiber sheets of any plan."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx  # noqa: PT013

import bearinglib as bl
from bearinglib import anyplan
from tests.bearing.examples import ALL, BRIDGE_PAD, STEEL

pytestmark = pytest.mark.filterwarnings("error")


def answers(bearing, **side):
    load, state = bearing.rubber.G * bearing.plan.area, {"sway": 0.3 * bearing.height, **side}
    return [
        bearing.height,
        bearing.vertical_stiffness(**state),
        bearing.horizontal_stiffness(load, **side),
        bearing.buckling_load(**state),
        bearing.tension_buckling_load(**side),
        bearing.period(load, g=9810, **side),
        bearing.end_moment(load, **state),
        *bearing.shear_strains(load, **state, layer="end"),
        bearing.reinforcement_stress(load, **state),
    ]


def test_the_bridge_pad():
    assert (BRIDGE_PAD.height, BRIDGE_PAD.shear_stiffness()) == approx((2.8735, 19_602))
    assert BRIDGE_PAD.vertical_stiffness() == approx(6.889e6, rel=1e-4)
    turned = replace(BRIDGE_PAD, plan=bl.Rectangle(27, 11))
    assert turned.rotational_stiffness() / BRIDGE_PAD.rotational_stiffness() == approx(13.8, 0.02)


@pytest.mark.parametrize("name", ALL)
def test_outer_layers_like_the_inner_ones_are_just_two_more(name):
    bearing = replace(ALL[name], layers=18, outer_layer_thickness=10)
    assert answers(bearing) == approx(answers(ALL[name]), rel=1e-9)


@pytest.mark.parametrize("name", ALL)
@pytest.mark.parametrize("outer", [5, 14])
def test_outer_layers_act_as_a_second_bearing_in_series(name, outer):
    inner, ends = replace(ALL[name], layers=4), replace(ALL[name], layers=2, layer_thickness=outer)
    whole = replace(inner, outer_layer_thickness=outer)
    for method in ("vertical_stiffness", "rotational_stiffness", "shear_stiffness"):
        K_whole, K_inner, K_ends = (getattr(each, method)() for each in (whole, inner, ends))
        assert 1 / K_whole == approx(1 / K_inner + 1 / K_ends)

    load, moment = 2 * whole.plan.area, 0.002 * whole.rotational_stiffness()
    parts = [(each, {"rotation": moment / each.rotational_stiffness()}) for each in (inner, ends)]
    strains = np.max([each.shear_strains(load, **turn) for each, turn in parts], axis=0)
    assert whole.shear_strains(load, rotation=0.002) == approx(strains)
    stresses = [each.reinforcement_stress(load, **turn) for each, turn in parts]
    expected = stresses[0] if outer == 5 else np.mean(stresses)
    assert whole.reinforcement_stress(load, rotation=0.002) == approx(expected)

    turn = whole.end_moment(load, sway=20) / whole.rotational_stiffness()
    if "rectangle" not in name:
        at_end = whole.shear_strains(load, sway=20, layer="end").rotation
        assert at_end == approx(whole.shear_strains(load, rotation=turn).rotation)


def test_one_inner_layer_shares_both_its_sheets_with_outer_ones():
    strip = replace(STEEL, plan=bl.Strip(400), rubber=bl.Rubber(0.6), layers=1)
    stress = replace(strip, outer_layer_thickness=4).reinforcement_stress(5 * 400)
    assert stress == approx(1.5 * 5 * (10 + 4) / 2 / 3)


@pytest.mark.parametrize("name", ["steel rectangle", "fiber rectangle"])
def test_a_rectangle_sways_along_either_side(name):
    wide = replace(ALL[name], outer_layer_thickness=5)
    narrow = replace(wide, plan=bl.Rectangle(500, 700))
    assert answers(wide, along="length") == approx(answers(narrow, along="width"), rel=1e-6)
    assert answers(wide, along="width") == approx(answers(narrow, along="length"), rel=1e-6)
    assert answers(wide) == approx(answers(wide, along="length"), rel=1e-12)
    P_S = wide.shear_stiffness() * wide.height
    P_E = np.pi**2 * wide.rotational_stiffness() / wide.height
    P_cr = np.roots([1, P_S, -P_S * P_E]).max()
    assert wide.buckling_load([0, 175], along="width") == approx([P_cr, 0.75 * P_cr])


def test_rotation_and_sway_at_right_angles_tilt_a_sheet_about_both_axes():
    bearing, load = ALL["steel rectangle"], 2e6
    moment = bearing.end_moment(load, sway=150, along="length")
    turn = moment / replace(bearing, plan=bl.Rectangle(500, 700)).rotational_stiffness()
    x, y = np.meshgrid(np.linspace(-350, 0, 71), np.linspace(-250, 0, 51))
    layer = {"t": 10, "G": 0.6, "K": 2000, "E_f": np.inf, "t_f": 3, "nu_f": 0.3}
    loads = {"strain": load / bearing.vertical_stiffness() / 200, "tilt": 0.01 / 20}
    *_, xx, yy, xy = anyplan.fields(bearing.plan, x, y, **layer, **loads, cross_tilt=turn / 20)
    peak = np.sqrt(xx**2 - xx * yy + yy**2 + 3 * xy**2).max() / 3
    assert bearing.reinforcement_stress(load, rotation=0.01, sway=150) == approx(peak, rel=2e-3)


@pytest.mark.parametrize("name", ["steel circle", "fiber annulus", "steel rectangle"])
def test_twist_against_the_moment_of_the_shear_on_each_cell(name):
    bearing = ALL[name]
    x, y = np.meshgrid(*[np.arange(-349.5, 350)] * 2)
    r, hole = np.hypot(x, y), 50 * ("annulus" in name)
    covered = abs(y) < 250 if "rectangle" in name else (r > hole) & (r < 300)
    assert bearing.torsional_stiffness() == approx((0.6 * r / 200 * r)[covered].sum(), rel=1e-3)


@pytest.mark.parametrize("name", ["annulus", "rectangle"])
def test_fiber_that_cannot_stretch_is_steel(name):
    steel = ALL[f"steel {name}"]
    fiber = replace(steel, reinforcement=bl.Fiber(thickness=3, E=np.inf))
    assert answers(fiber)[:-1] == approx(answers(steel)[:-1], rel=3e-3)


@pytest.mark.parametrize("name", ["steel circle", "fiber circle"])
def test_an_annulus_with_no_hole_is_a_circle(name):
    assert answers(replace(ALL[name], plan=bl.Annulus(600, 0))) == approx(answers(ALL[name]))


def test_some_of_an_array_of_rings_may_have_no_hole():
    each = [answers(ALL[name])[1:] for name in ("steel circle", "steel annulus")]
    together = answers(replace(STEEL, plan=bl.Annulus(600, [0, 100])))[1:]
    np.testing.assert_allclose(together, np.transpose(each), rtol=1e-9)


def test_a_plugged_hole_is_stiffer_than_an_open_one():
    plugged = replace(STEEL, plan=bl.Circle(1016), rubber=bl.Rubber(0.49, 1960), layer_thickness=8)
    drilled = replace(plugged, plan=bl.Annulus(1016, 200))
    assert [round(each.compression_modulus()) for each in (plugged, drilled)] == [1013, 731]
