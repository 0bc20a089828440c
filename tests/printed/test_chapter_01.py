"""Chapter 1's numbered equations, typed from the page and compared with the library."""

from functools import partial

import numpy as np
import pytest
from numpy import cos, cosh, log, pi, sqrt, tanh
from scipy.special import iv

import bearinglib as bl

G, K, t = 0.73, 1870.0, 8.3
R, a, b, L = 217.0, 61.0, 173.0, 419.0
eps_c, phi, theta = 0.0137, 0.00041, 0.83
lam = sqrt(12 * G / (K * t**2))
xi = np.array([0.0, 0.31, 0.67, 0.94, 1.0])

CIRCLE, STRIP = bl.Circle(2 * R), bl.Strip(2 * b)
ANNULUS, RECTANGLE = bl.Annulus(2 * R, 2 * a), bl.Rectangle(2 * b, L)
INCOMPRESSIBLE, COMPRESSIBLE = {"t": t, "G": G}, {"t": t, "G": G, "K": K}
POINT = np.array([113.0, -71.0])

each_plan = pytest.mark.parametrize(
    "plan", [STRIP, CIRCLE, ANNULUS, RECTANGLE], ids=lambda plan: type(plan).__name__
)
each_rubber = pytest.mark.parametrize(
    "layer", [INCOMPRESSIBLE, COMPRESSIBLE], ids=["incompressible", "compressible"]
)


def close(expected, rel=1e-11):
    return pytest.approx(expected, rel=rel, abs=1e-12)


def d(f, axis, step=0.25):
    """A partial derivative, by central differences of fourth order."""

    def derivative(*point):
        def at(k):
            return f(*(x + k * step * (i == axis) for i, x in enumerate(point)))

        return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * step)

    return derivative


def laplacian(f, *point):
    return d(d(f, 0), 0)(*point) + d(d(f, 1), 1)(*point)


def gauss(low, high, order=48):
    nodes, weights = np.polynomial.legendre.leggauss(order)
    return low + (high - low) * (nodes + 1) / 2, weights * (high - low) / 2


def quadrature(plan):
    """Points x, y and their areas dA. A strip has unit length."""
    if plan is STRIP:
        x, dx = gauss(-b, b)
        return x, 0 * x, dx
    if plan is RECTANGLE:
        (x, dx), (y, dy) = gauss(-b, b), gauss(-L / 2, L / 2)
        return x[:, None], y, np.outer(dx, dy)
    (r, dr), (angle, turn) = gauss(a if plan is ANNULUS else 0, R), gauss(0, 2 * pi)
    return np.outer(r, cos(angle)), np.outer(r, np.sin(angle)), np.outer(r * dr, turn)


def edge(plan):
    """Points on every free edge."""
    if plan is STRIP:
        return [-b, b], 0
    if plan is RECTANGLE:
        return [-b, b, 0.3 * b, -0.6 * b], [0.1 * L, -0.4 * L, L / 2, -L / 2]
    r = np.array([a, R] if plan is ANNULUS else [R])
    return r * cos(theta), r * np.sin(theta)


def displacements(plan, layer):
    """Eq. (1.1), with the library's bulge."""
    bulge = partial(bl.pad.bulge, plan, **layer, strain=eps_c)
    return (
        lambda x, y, z: bulge(x, y).x * (1 - 4 * z**2 / t**2),
        lambda x, y, z: bulge(x, y).y * (1 - 4 * z**2 / t**2),
    )


@pytest.mark.printed("1.1:11b4ad")
@each_plan
def test_displacements_stick_to_the_plates_and_are_in_equilibrium(plan):
    p = partial(bl.pad.pressure, plan, **COMPRESSIBLE, strain=eps_c)
    for axis, u in enumerate(displacements(plan, COMPRESSIBLE)):
        assert u(*POINT, t / 2) == u(*POINT, -t / 2) == 0
        assert G * d(d(u, 2), 2)(*POINT, 0.21 * t) == close(d(p, axis)(*POINT), 1e-8)


@pytest.mark.printed("1.2:417f75", "1.3:626b79", "1.6:fea893")
@each_plan
@each_rubber
def test_volume_bulge_and_shear_strain(plan, layer):
    p = partial(bl.pad.pressure, plan, **layer, strain=eps_c)
    u, v = displacements(plan, layer)
    u_0, v_0 = u(*POINT, 0), v(*POINT, 0)
    outflow = 2 / 3 * (d(u, 0)(*POINT, 0) + d(v, 1)(*POINT, 0))
    assert outflow == close(eps_c - p(*POINT) / layer.get("K", np.inf), 1e-8)
    assert u_0 == close(-(t**2) / (8 * G) * d(p, 0)(*POINT), 1e-8)
    assert v_0 == close(-(t**2) / (8 * G) * d(p, 1)(*POINT), 1e-8)

    gamma_xz = bl.pad.bond_shear_strain(plan, *POINT, **layer, strain=eps_c).x
    assert gamma_xz == close(4 * u_0 / t)
    assert gamma_xz == close(-t / (2 * G) * d(p, 0)(*POINT), 1e-8)
    assert gamma_xz == close(d(u, 2)(*POINT, -t / 2))


@pytest.mark.printed("1.4:0fc2c2", "1.13:422a35")
@each_plan
@each_rubber
def test_pressure_equations(plan, layer):
    lam2 = 12 * G / (layer.get("K", np.inf) * t**2)
    assert bl.pad.compressibility(**{"K": np.inf} | layer) ** 2 == close(lam2)
    for load, right in [
        ({"strain": eps_c}, -12 * G / t**2 * eps_c),
        ({"tilt": phi}, 12 * G / t**2 * phi * POINT[0] / t),
    ]:
        p = partial(bl.pad.pressure, plan, **layer, **load)
        assert laplacian(p, *POINT) - lam2 * p(*POINT) == close(right, 1e-7)
        assert np.abs(p(*edge(plan))).max() < 1e-9 * abs(p(*POINT))


@pytest.mark.printed("1.5:f1dd9b", "1.14:3a49a5")
@each_plan
@each_rubber
def test_moduli_are_integrals_of_the_pressure(plan, layer):
    x, y, dA = quadrature(plan)
    p_ave = np.sum(bl.pad.pressure(plan, x, y, **layer, strain=eps_c) * dA) / dA.sum()
    assert bl.pad.compression_modulus(plan, **layer) == close(p_ave / eps_c, 1e-8)
    M = -np.sum(bl.pad.pressure(plan, x, y, **layer, tilt=phi) * x * dA)
    E_b, second_moment = bl.pad.bending_modulus(plan, **layer), np.sum(x**2 * dA)
    assert close(E_b * second_moment * phi / t, 1e-8) == M


@pytest.mark.printed("1.7:8f8a5d")
@pytest.mark.parametrize(
    ("plan", "A", "perimeter", "in_the_figure"),
    [
        (STRIP, 2 * b, 2, b / t),
        (CIRCLE, pi * R**2, 2 * pi * R, R / (2 * t)),
        (ANNULUS, pi * (R**2 - a**2), 2 * pi * (R + a), (R - a) / (2 * t)),
        (RECTANGLE, 2 * b * L, 4 * b + 2 * L, b * L / ((2 * b + L) * t)),
    ],
)
def test_shape_factor(plan, A, perimeter, in_the_figure):
    assert plan.shape_factor(t) == close(A / (perimeter * t))
    assert plan.shape_factor(t) == close(in_the_figure)


@pytest.mark.printed("1.8:a80c67", "1.10:1276e4", "1.15:015ae7")
def test_incompressible_strip():
    S, eps_b = b / t, b * phi / t
    p = partial(bl.pad.pressure, STRIP, xi * b, **INCOMPRESSIBLE)
    peak = partial(bl.pad.peak_shear_strain, STRIP, **INCOMPRESSIBLE)
    assert p(strain=eps_c) == close(6 * G * S**2 * eps_c * (1 - xi**2))
    assert bl.pad.compression_modulus(STRIP, **INCOMPRESSIBLE) == close(4 * G * S**2)
    assert peak(strain=eps_c) == close(6 * S * eps_c)
    assert p(tilt=phi) == close(-2 * G * S**2 * eps_b * xi * (1 - xi**2))
    assert bl.pad.bending_modulus(STRIP, **INCOMPRESSIBLE) == close(4 / 5 * G * S**2)
    assert peak(tilt=phi) == close(2 * S * eps_b)


@pytest.mark.printed("1.9:67c3f1", "1.10:1276e4", "1.16:017540")
def test_incompressible_circle():
    S, eps_b, r = R / (2 * t), R * phi / t, xi * R
    p = partial(bl.pad.pressure, CIRCLE, r * cos(theta), r * np.sin(theta), **INCOMPRESSIBLE)
    peak = partial(bl.pad.peak_shear_strain, CIRCLE, **INCOMPRESSIBLE)
    assert p(strain=eps_c) == close(12 * G * S**2 * eps_c * (1 - xi**2))
    assert bl.pad.compression_modulus(CIRCLE, **INCOMPRESSIBLE) == close(6 * G * S**2)
    assert peak(strain=eps_c) == close(6 * S * eps_c)
    assert p(tilt=phi) == close(-6 * G * S**2 * eps_b * xi * (1 - xi**2) * cos(theta))
    assert bl.pad.bending_modulus(CIRCLE, **INCOMPRESSIBLE) == close(2 * G * S**2)
    assert peak(tilt=phi) == close(3 * S * eps_b)


@pytest.mark.printed("1.11:ff348f", "1.17:e264a1")
def test_incompressible_annulus():
    E_c = 3 * G / (2 * t**2) * (R**2 + a**2 - (R**2 - a**2) / log(R / a))
    E_b = G / (2 * t**2) * (R**2 - a**2) ** 2 / (R**2 + a**2)
    assert bl.pad.compression_modulus(ANNULUS, **INCOMPRESSIBLE) == close(E_c)
    assert bl.pad.bending_modulus(ANNULUS, **INCOMPRESSIBLE) == close(E_b)


@pytest.mark.printed("1.12:992a76")
@pytest.mark.parametrize(("layer", "rate"), [(INCOMPRESSIBLE, 0), (COMPRESSIBLE, lam)])
def test_rectangle_and_the_recipe_for_bending_it(layer, rate):
    m = np.arange(1, 20_000)

    def series(factor, q):
        mu = sqrt(q**2 + rate**2)
        bracket = 1 - tanh(mu * L / 2) / (mu * L / 2)
        return factor * G / t**2 * np.sum(bracket / (q * b * mu) ** 2)

    # The library integrates instead of summing, to about nine digits.
    E_c, E_b = series(24, (m - 0.5) * pi / b), series(72, m * pi / b)
    assert bl.pad.compression_modulus(RECTANGLE, **layer) == close(E_c, 1e-8)
    assert bl.pad.bending_modulus(RECTANGLE, **layer) == close(E_b, 1e-8)


@pytest.mark.printed("1.18:71f5ce")
def test_compressible_strip():
    x = xi * b
    p = K * eps_c * (1 - cosh(lam * x) / cosh(lam * b))
    E_c = K * (1 - tanh(lam * b) / (lam * b))
    assert bl.pad.pressure(STRIP, x, **COMPRESSIBLE, strain=eps_c) == close(p)
    assert bl.pad.compression_modulus(STRIP, **COMPRESSIBLE) == close(E_c)


@pytest.mark.printed("1.19:4c7422", "1.20:1f0591")
def test_compressible_circle():
    r, eps_b = xi * R, R * phi / t
    p = partial(bl.pad.pressure, CIRCLE, r * cos(theta), r * np.sin(theta), **COMPRESSIBLE)
    I_0, I_1, I_2 = iv([0, 1, 2], lam * R)
    E_c = K * (1 - 2 * I_1 / (lam * R * I_0))
    E_b = K * (1 - 4 * I_2 / (lam * R * I_1))
    assert p(strain=eps_c) == close(K * eps_c * (1 - iv(0, lam * r) / I_0))
    assert p(tilt=phi) == close(K * eps_b * (iv(1, lam * r) / I_1 - r / R) * cos(theta))
    assert bl.pad.compression_modulus(CIRCLE, **COMPRESSIBLE) == close(E_c)
    assert bl.pad.bending_modulus(CIRCLE, **COMPRESSIBLE) == close(E_b)


@pytest.mark.printed("1.20a:7aa524")
def test_shear_strains_of_a_compressible_circle():
    S, eps_b = R / (2 * t), R * phi / t
    p = partial(bl.pad.pressure, CIRCLE, **COMPRESSIBLE)
    for load, modulus, incompressible in [
        ({"strain": eps_c}, bl.pad.compression_modulus, 6 * S * eps_c),
        ({"tilt": phi}, bl.pad.bending_modulus, 3 * S * eps_b),
    ]:
        slope = p(R - 1e-5, **load) / 1e-5
        gamma = incompressible * (1 - modulus(CIRCLE, **COMPRESSIBLE) / K)
        assert t / (2 * G) * abs(slope) == close(gamma, 1e-6)


@pytest.mark.printed("1.21:9c6577")
def test_compressibility_of_a_circle():
    S = CIRCLE.shape_factor(t)
    assert bl.pad.compressibility(**COMPRESSIBLE) * R == close(S * sqrt(48 * G / K))


@pytest.mark.printed("1.22:139c1e")
def test_expansion_errs_at_second_order():
    S = CIRCLE.shape_factor(t)
    bulk = K * np.array([1e3, 1e4])
    E_c = 6 * G * S**2 * (1 - 8 * G * S**2 / bulk)
    error = E_c / bl.pad.compression_modulus(CIRCLE, t=t, G=G, K=bulk) - 1
    assert error[0] / error[1] == close(100, 1e-3)


@pytest.mark.printed("1.22a:c99d16")
def test_two_springs_err_at_second_order():
    S = CIRCLE.shape_factor(t)
    bulk = K * np.array([1e2, 1e3])
    E_c = 1 / (1 / (6 * G * S**2) + 4 / (3 * bulk))
    error = E_c / bl.pad.compression_modulus(CIRCLE, t=t, G=G, K=bulk) - 1
    assert error[0] / error[1] == close(100, 1e-2)


@pytest.mark.printed("1.23:6a230c")
def test_stiffnesses_are_those_of_layers_in_series():
    n, sway = 17, 3.1
    t_r, (x, y, dA) = n * t, quadrature(CIRCLE)
    K_V = bl.pad.compression_modulus(CIRCLE, **COMPRESSIBLE) * CIRCLE.area / t_r
    K_phi = bl.pad.bending_modulus(CIRCLE, **COMPRESSIBLE) * CIRCLE.second_moment / t_r
    K_H = G * CIRCLE.area / t_r
    p = bl.pad.pressure(CIRCLE, x, y, **COMPRESSIBLE, strain=eps_c, tilt=phi)
    assert np.sum(p * dA) == close(K_V * n * eps_c * t)
    assert -np.sum(p * x * dA) == close(K_phi * n * phi)
    assert np.sum(G * sway / t * dA) == close(K_H * n * sway)
