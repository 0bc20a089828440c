"""Moduli and fields, against other chapters, finer meshes and separately computed values."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx  # noqa: PT013

import bearinglib as bl
from bearinglib import anyplan
from bearinglib.anyplan import Polygon, _elements

pytestmark = pytest.mark.filterwarnings("error")
RUBBER = {"t": 10, "G": 0.6, "K": 2000}
FIBER = RUBBER | {"E_f": 40e3, "t_f": 0.5, "nu_f": 0.3}
RIGID = FIBER | {"E_f": np.inf}
LOADS = {"strain": 0.01, "tilt": 0.0004}
ELL = np.array([(0, 0), (400, 0), (400, 200), (200, 200), (200, 400), (0, 400)])


def moduli(plan, **layer):
    return np.array(
        [f(plan, **layer) for f in (anyplan.compression_modulus, anyplan.bending_modulus)]
    )


def peaks(plan, **layer):
    return np.array([anyplan.peak_shear_strain(plan, **layer), *anyplan.peak_forces(plan, **layer)])


def assert_fields_close(found, expected, tolerance):
    """Each field is right to a fraction of the largest value of its kind."""
    for kind in (slice(0, 1), slice(1, 3), slice(3, 6)):
        scale = np.abs(expected[kind]).max()
        assert_allclose(found[kind], expected[kind], rtol=0, atol=tolerance * scale)


@pytest.mark.parametrize(
    ("plan", "E_c", "E_b", "in_fiber", "in_shim"),
    [
        (bl.Rectangle(400, 400), 248.68, 108.43, 1.654, 1.696),
        (bl.Rectangle(300, 500), 222.24, 76.67, 1.835, 1.726),
        (bl.Rectangle(500, 300), 222.24, 121.49, 1.835, 1.726),
        (bl.Annulus(600, 120), 239.03, 173.58, 1.459, 1.357),
    ],
)
def test_values_from_a_separate_finite_element_program(plan, E_c, E_b, in_fiber, in_shim):
    assert moduli(plan, **FIBER) == approx([E_c, E_b], abs=0.005)
    fiber, shim = (
        anyplan.peak_forces(plan, **layer, strain=0.1 / anyplan.compression_modulus(plan, **layer))
        for layer in (FIBER, RIGID)
    )
    assert (fiber.principal, shim.von_mises) == approx((in_fiber, in_shim), abs=1e-3)


@pytest.mark.parametrize(
    ("aspect", "S", "K", "E_f"),
    [(1, 2, np.inf, 40e3), (1 / 20, 2, 2000, 40e3), (1, 100, 2000, 40e3), (20, 100, 2000, 2e3)],
)
def test_the_default_mesh_of_a_rectangle_has_converged(aspect, S, K, E_f):
    plan = bl.Rectangle(400, 400 * aspect)
    t = plan.shape_factor(1) / S
    layer = FIBER | {"t": t, "t_f": t / 20, "K": K, "E_f": E_f}
    assert moduli(plan, **layer) == approx(moduli(plan, **layer, refine=1), rel=1e-5)
    layer |= {"strain": [1, 0], "tilt": [0, 1]}
    assert_allclose(peaks(plan, **layer), peaks(plan, **layer, refine=1), rtol=5e-3)


@pytest.mark.parametrize("K", [np.inf, 2000, 20])
@pytest.mark.parametrize(
    "plan", [bl.Rectangle(300, 500), bl.Rectangle(4000, 200), bl.Annulus(600, 120), bl.Strip(400)]
)
def test_rigid_sheets_give_chapter_1(plan, K):
    layer, rubber = RIGID | {"K": K}, RUBBER | {"K": K}
    expected = [f(plan, **rubber) for f in (bl.pad.compression_modulus, bl.pad.bending_modulus)]
    assert moduli(plan, **layer) == approx(expected, rel=1e-5)
    at = plan, np.array([-148, -100, 65, 140]), np.array([5, -90, 40, 98])
    found = anyplan.fields(*at, **layer, **LOADS)
    shears = bl.pad.bond_shear_strain(*at, **rubber, **LOADS)
    peak = bl.pad.peak_shear_strain(plan, **rubber, **LOADS)
    assert found.pressure == approx(bl.pad.pressure(*at, **rubber, **LOADS), rel=2e-3)
    assert_allclose(found[1:3], shears, atol=3e-3 * peak)
    assert anyplan.peak_shear_strain(plan, **layer, **LOADS) == approx(peak, rel=5e-3)


@pytest.mark.parametrize("hole", [0, 1e-4, 0.2, 0.9])
@pytest.mark.parametrize("K", [np.inf, 2000])
def test_rigid_sheets_give_chapter_2(hole, K):
    plan, layer = bl.Annulus(600, 600 * hole), RIGID | {"K": K}
    E_c, E_b = moduli(plan, **layer)
    shim = {"p_ave": 0.01 * E_c, "p_b": 0.012 * E_b, "t": 10, "t_p": 1, "nu": 0.3, "hole": hole}
    shim["lambda_R"] = 300 * bl.pad.compressibility(t=10, G=0.6, K=K)
    xi, c, s = np.linspace(hole, 1, 7), np.cos(2.2), np.sin(2.2)
    *_, xx, yy, xy = anyplan.fields(plan, 300 * xi * c, 300 * xi * s, **layer, **LOADS)
    radial = xx * c * c + yy * s * s + 2 * xy * s * c
    polar = [radial, xx + yy - radial, (yy - xx) * s * c + xy * (c * c - s * s)]
    assert_allclose(polar, bl.shims.combined(xi, 2.2, **shim), rtol=1e-7, atol=1e-7)
    peak = anyplan.peak_forces(plan, **layer, **LOADS).von_mises
    assert peak == approx(bl.shims.peak_von_mises(**shim).stress)


def test_a_strip_gives_chapter_3_and_bends_as_compressible_rubber_does():
    strip, E_f = bl.Strip(400), 40e3 / (1 - 0.3**2)
    E_c, E_b = moduli(strip, **FIBER)
    assert E_c == approx(bl.runin.compression_modulus(strip, **RUBBER, E_f=E_f, t_f=0.5))
    force = bl.runin.peak_fiber_force(strip, **RUBBER, E_f=E_f, t_f=0.5, strain=0.01)
    assert anyplan.peak_forces(strip, **FIBER, strain=0.01).principal == approx(force)
    softer = 1 / (1 / 2000 + 10 / (E_f * 0.5))
    assert E_b == approx(bl.pad.bending_modulus(strip, t=10, G=0.6, K=softer))


def test_a_circle_tends_to_chapters_4_and_5_as_it_thins():
    S = np.array([15, 60])
    E, nu = bl.fiber.elastic_constants(G=0.6, K=2000)
    gamma = bl.fiber.stiffness_ratio(E=E, t=10, E_f=40e3, t_f=0.5, nu_f=0.3)
    tsai = {"S": S, "nu": nu, "gamma": gamma, "nu_f": 0.3}
    expected = E * np.array(
        [bl.fiber.compression_modulus(**tsai), bl.fiber.bending_modulus(**tsai)]
    )
    errors = abs(moduli(bl.Circle(40 * S), **FIBER) / expected - 1)
    assert np.all((errors[:, 1] < errors[:, 0]) & (errors[:, 0] < 0.01))


@pytest.mark.parametrize("K", [2000, np.inf])
def test_a_polygon_of_many_sides_gives_the_closed_form_of_a_circle(K):
    angle, layer = np.linspace(0, 2 * np.pi, 73), FIBER | {"K": K}
    polygon = Polygon(300 * np.c_[np.cos(angle), np.sin(angle)])
    circle = bl.Circle(np.sqrt(4 * polygon.area / np.pi))
    assert moduli(polygon, **layer) == approx(moduli(circle, **layer), rel=1e-4)
    at, layer = ([0, 100, -200, 30], [0, 170, 120, -270]), layer | LOADS | {"cross_tilt": -0.0003}
    assert_fields_close(*(anyplan.fields(plan, *at, **layer) for plan in (polygon, circle)), 2e-3)


def test_an_equilateral_triangle_has_its_cubic_pressure():
    # The product of the distances to the three sides has a constant Laplacian.
    triangle = Polygon([(0, 0), (600, 0), (300, 300 * np.sqrt(3))])
    E_c = anyplan.compression_modulus(triangle, **RIGID | {"K": np.inf})
    assert E_c == approx(7.2 * 0.6 * triangle.shape_factor(10) ** 2, rel=1e-9)


def test_a_rectangle_is_the_same_as_a_polygon_moved_turned_and_listed_backward():
    corners = np.array([(-250, -150), (-250, 150), (250, 150), (250, -150)])
    polygon, x, y = Polygon(corners + 1e4), np.array([0, 150, -90]), np.array([0, 100, -250])
    turned = anyplan.fields(polygon, y + 1e4, x + 1e4, **FIBER, strain=0.01, cross_tilt=0.0004)
    expected = anyplan.fields(bl.Rectangle(300, 500), x, y, **FIBER, **LOADS)
    assert_fields_close(np.array(turned)[[0, 2, 1, 4, 3, 5]], expected, 2e-3)
    assert moduli(polygon, **FIBER) == approx(moduli(bl.Rectangle(500, 300), **FIBER), rel=1e-5)


@pytest.mark.parametrize("t", [37.5, 0.75])
def test_a_polygon_that_is_not_convex_converges_and_is_the_same_when_turned(t):
    layer = FIBER | {"t": t, "t_f": t / 20}
    found = moduli(Polygon(ELL), **layer)
    assert found == approx(moduli(Polygon(ELL), **layer, refine=1), rel=2e-4)
    turned = Polygon(ELL @ [[0.8, 0.6], [-0.6, 0.8]])
    assert anyplan.compression_modulus(turned, **layer) == approx(found[0], rel=2e-4)


def test_rounding_error_does_not_change_the_mesh_or_the_cell_of_a_point():
    x, y = np.meshgrid(*[np.linspace(0, 200, 9)] * 2)
    plain, nudged = (
        anyplan.fields(Polygon(ELL * size), x * size, y * size, **FIBER, **LOADS)
        for size in (1, 1 + 3e-15)
    )
    assert_fields_close(plain, nudged, 1e-8)


def test_an_ell_between_rigid_plates_has_the_known_torsion_constant():
    # The pressure is Prandtl's stress function, and an L of three unit squares has J = 0.8563.
    J = anyplan.compression_modulus(Polygon(ELL / 200), **RIGID | {"t": 1, "G": 1, "K": np.inf})
    assert J == approx(0.8563, abs=2e-4)  # noqa: SIM300


def test_a_cut_across_a_sheet_holds_in_the_pressure_on_that_cut():
    y, weights = np.polynomial.legendre.leggauss(100)
    found = anyplan.fields(Polygon(ELL), 120, 200 + 200 * y, **FIBER, **LOADS)
    assert weights @ found.N_xx == approx(10 * weights @ found.pressure, rel=2e-3)


@pytest.mark.parametrize("plan", [bl.Annulus(600, 30), bl.Annulus(600, 400), bl.Circle(600)])
@pytest.mark.parametrize("E_f", [1e3, 40e3])
@pytest.mark.parametrize("strain", [0, -0.002, 0.03])
def test_the_peaks_of_a_ring_against_a_search_of_the_whole_plan(plan, E_f, strain):
    layer = FIBER | {"E_f": E_f, "strain": strain, "tilt": 3e-4, "cross_tilt": 3e-4}
    r = np.linspace(getattr(plan, "hole_diameter", 0) / 2, 300, 401)[:, None]
    point = r * np.exp(1j * np.linspace(0, 2 * np.pi, 49))
    _, along_x, along_y, xx, yy, xy = anyplan.fields(plan, point.real, point.imag, **layer)
    one, other = np.linalg.eigvalsh(np.array([[xx, xy], [xy, yy]]).T).T
    searched = np.hypot(along_x, along_y), [one, other], np.sqrt(one**2 - one * other + other**2)
    assert peaks(plan, **layer) == approx([np.abs(each).max() for each in searched], rel=1e-4)


def test_arrays_match_single_calls_and_equal_layers_are_solved_once():
    plan, t = bl.Rectangle([[300], [600], [300]], [[450], [900], [700]]), np.array([[9], [18], [9]])
    layer = FIBER | {"t": t, "t_f": t / 20, "strain": [0.01, 0.02]}
    _elements.solve.cache_clear()
    found = np.array(anyplan.fields(plan, [20, -70], 35, **layer))
    assert _elements.solve.cache_info()[:2] == (0, 2)
    tops = peaks(plan, **layer)
    for i, sides in enumerate(zip(plan.width.flat, plan.length.flat, strict=True)):
        single = FIBER | {"t": t[i, 0], "t_f": t[i, 0] / 20, "strain": 0.02}
        assert found[:, i, 1] == approx(anyplan.fields(bl.Rectangle(*sides), -70, 35, **single))
        assert tops[:, i, 1] == approx(peaks(bl.Rectangle(*sides), **single))
    assert moduli(bl.Rectangle([], 300), **FIBER).shape == (2, 0)
