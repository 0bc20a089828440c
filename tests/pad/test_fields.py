import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose

import bearinglib as bl
from tests.pad import reference
from tests.pad.reference import precise, rubber

PLANS = [bl.Strip(2), bl.Circle(2), bl.Annulus(2, 0.4), bl.Annulus(2, 1.7), bl.Rectangle(2, 3)]
LOADED = {"t": 0.05, "G": 0.8, "strain": 0.02, "tilt": 0.003}
both_orders = pytest.mark.parametrize("order", [0, 1])
every_plan = pytest.mark.parametrize("plan", PLANS, ids=repr)
both_rubbers = pytest.mark.parametrize("K", [np.inf, 500])


def unit_solution(order, k, plan, x, y=0):
    """w and its gradient, through the public functions."""
    layer = rubber(k) | ({"tilt": -rubber(k)["t"]} if order else {"strain": 1})
    bulge = bl.pad.bulge(plan, x, y, **layer)
    return bl.pad.pressure(plan, x, y, **layer), -bulge.x / 1.5, -bulge.y / 1.5


def assert_same_curve(ours, exact, tolerance):
    exact = np.array(exact, dtype=float)
    assert_allclose(ours, exact, rtol=0, atol=tolerance * np.abs(exact).max())


def spread_over(plan, u, v):
    """Map the square from −1 to 1 onto a plan, with the area that each point stands for."""
    u, v = np.meshgrid(u, v)
    if isinstance(plan, bl.Strip | bl.Rectangle):
        b, half_length = plan.width / 2, getattr(plan, "length", 1) / 2
        return b * u, half_length * v, b * half_length
    inner, outer = getattr(plan, "hole_diameter", 0) / 2, plan.diameter / 2
    r = inner + (outer - inner) * (1 + u) / 2
    return r * np.cos(np.pi * v), r * np.sin(np.pi * v), np.pi * r * (outer - inner) / 2


@both_orders
@pytest.mark.parametrize("k", [0, 1e-8, 0.9, 5.5, 1e3])
@pytest.mark.parametrize("hole", [None, 0, 1e-9, 0.4, 0.81, 1 - 2.0**-20])
@precise
def test_strip_circle_and_annulus_match_high_precision(order, k, hole):
    if hole is None:
        plan, exact = bl.Strip(2), reference.strip(order, k)
    else:
        plan = bl.Annulus(2, 2 * hole) if hole else bl.Circle(2)
        exact, _ = reference.ring(order, k, hole)
    start, step = hole or 0, mp.mpf("1e-30")
    points = start + (1 - start) * np.array([0, 0.3, 0.999, 1])
    value, slope, _ = unit_solution(order, k, plan, points)
    here, beyond = (np.array([exact(mp.mpf(x) + h) for x in points]) for h in (0, step))
    assert_same_curve(value, here, 1e-10)
    assert_same_curve(slope, (beyond - here) / step, 1e-10)


@both_orders
@pytest.mark.parametrize("k", [0, 3, 1e3])
@pytest.mark.parametrize("half_length", [0.05, 1, 30])
@precise
def test_rectangle_matches_its_fourier_series_even_near_a_corner(order, k, half_length):
    x, y = np.array([[0, 0.5, 1, 0.9995, 0.4, 1], [0, 0.6, 0, 0.99, 0.99, 0.99]])
    y = y * half_length
    exact = [
        reference.rectangle(order, k, half_length, *point, terms=20_000)
        for point in zip(x, y, strict=True)
    ]
    value, *gradient = unit_solution(order, k, bl.Rectangle(2, 2 * half_length), x, y)
    assert_same_curve(value, np.transpose(exact)[0], 1e-8)
    assert_same_curve(gradient, np.transpose(exact)[1:], 1e-8)


@every_plan
@both_rubbers
def test_bulge_makes_room_for_the_rubber_and_follows_the_pressure(plan, K):
    layer, h = LOADED | {"K": K}, 1e-5
    t, G = layer["t"], layer["G"]
    x, y, _ = spread_over(plan, [-0.8, 0.1, 0.7], [-0.7, -0.2, 0.3, 0.9])

    def gradient(f):
        return (f(x + h, y) - f(x - h, y)) / (2 * h), (f(x, y + h) - f(x, y - h)) / (2 * h)

    spreading = (
        gradient(lambda x, y: bl.pad.bulge(plan, x, y, **layer).x)[0]
        + gradient(lambda x, y: bl.pad.bulge(plan, x, y, **layer).y)[1]
    )
    squeezed = layer["strain"] - layer["tilt"] * x / t - bl.pad.pressure(plan, x, y, **layer) / K
    assert_same_curve(2 / 3 * spreading, squeezed, 1e-7)
    slope = np.array(gradient(lambda x, y: bl.pad.pressure(plan, x, y, **layer)))
    assert_same_curve(bl.pad.bulge(plan, x, y, **layer), -(t**2) / (8 * G) * slope, 1e-7)
    assert_same_curve(bl.pad.bond_shear_strain(plan, x, y, **layer), -t / (2 * G) * slope, 1e-7)


@every_plan
@both_rubbers
def test_pressure_adds_up_to_the_load_and_the_moment(plan, K):
    nodes, weights = np.polynomial.legendre.leggauss(60)
    x, y, area = spread_over(plan, nodes, nodes)
    force = bl.pad.pressure(plan, x, y, K=K, **LOADED) * area * np.outer(weights, weights)
    t, G, strain, tilt = LOADED.values()
    load = bl.pad.compression_modulus(plan, t=t, G=G, K=K) * plan.area * strain
    moment = bl.pad.bending_modulus(plan, t=t, G=G, K=K) * plan.second_moment * tilt / t
    assert_allclose([force.sum(), -(force * x).sum()], [load, moment], 1e-8)


@every_plan
@both_rubbers
def test_pressure_vanishes_on_the_edge_despite_rounding(plan, K):
    x, y, _ = spread_over(plan, [1 + 1e-13], np.linspace(-1, 1, 41))
    assert_allclose(bl.pad.pressure(plan, x, y, K=K, **LOADED), 0, atol=1e-10)


@pytest.mark.parametrize(
    "plan", [*PLANS, bl.Annulus(2, 0.01), bl.Rectangle(2, 0.1), bl.Rectangle(2, 1.2)], ids=repr
)
@pytest.mark.parametrize("K", [np.inf, 500, 5])
@pytest.mark.parametrize(("strain", "tilt"), [(0.02, 0), (0, 0.001), (-0.05, 0.001)])
@pytest.mark.filterwarnings("ignore:K is .* less than")
def test_peak_shear_strain_is_the_largest_over_the_whole_plan(plan, K, strain, tilt):
    layer = LOADED | {"K": K, "strain": strain, "tilt": tilt}
    x, y, _ = spread_over(plan, np.sin(np.linspace(-1, 1, 401) * np.pi / 2), np.linspace(-1, 1, 9))
    sampled = np.hypot(*bl.pad.bond_shear_strain(plan, x, y, **layer)).max()
    assert sampled * (1 - 1e-9) <= bl.pad.peak_shear_strain(plan, **layer) <= sampled * (1 + 1e-4)


@pytest.mark.parametrize(("plan", "bending"), [(bl.Strip(600), 2), (bl.Circle(600), 3)])
def test_classical_peak_shear_strains(plan, bending):
    S = plan.shape_factor(10)
    assert_allclose(bl.pad.peak_shear_strain(plan, t=10, G=1, strain=0.01), 6 * S * 0.01)
    assert_allclose(bl.pad.peak_shear_strain(plan, t=10, G=1, tilt=0.001), bending * S * 0.03)
