"""Chapter 10's numbered equations, typed from the page and compared with the library."""

import numpy as np
import pytest
from numpy import sqrt, tanh
from numpy.testing import assert_allclose
from scipy.integrate import quad, solve_bvp

import bearinglib as bl
from bearinglib import anyplan

t, G, K, E_f, t_f, nu_f = 9.0, 0.57, 1930.0, 21e3, 0.4, 0.27
eps_c, phi, b, L = 0.013, 0.0005, 170.0, 520.0
layer = {"t": t, "G": G, "K": K, "E_f": E_f, "t_f": t_f, "nu_f": nu_f}
kappa = sqrt(12 * G / t**2 * (1 / K + (1 - nu_f**2) * t / (E_f * t_f)))
RECTANGLE = bl.Rectangle(2 * b, L)
# A closed form allows close differences. A mesh needs ones that span much of an element.
each_plan = pytest.mark.parametrize(
    ("plan", "step", "tolerance"), [(bl.Annulus(500, 80), 0.1, 1e-5), (RECTANGLE, 4, 3e-3)]
)


def hooke(strain):
    """Eq. (10.3), from one matrix to another."""
    divergence = np.trace(strain)
    return E_f * t_f / (1 - nu_f**2) * ((1 - nu_f) * strain + nu_f * divergence * np.eye(2))


def state(plan, x, y):
    """The pressure, its gradient, the sheet's forces, and the strains that give those forces."""
    found = anyplan.fields(plan, x, y, **layer, strain=eps_c, tilt=phi, refine=1)
    N = np.array([[found.N_xx, found.N_xy], [found.N_xy, found.N_yy]])
    stiffness = np.transpose([hooke(unit.reshape(2, 2)).ravel() for unit in np.eye(4)])
    strain = np.linalg.solve(stiffness, N.reshape(4, -1)).reshape(N.shape)
    return found.pressure, -2 * G / t * np.array(found[1:3]), N, strain


def around_a_point(plan, step):
    offsets = step * np.array([-1, 0, 1])
    return 75, *state(plan, 75 + offsets[:, None], -90 + offsets)


def derivative(values, step, along_x, along_y):
    weights = [np.array([0, 1, 0]), np.array([-0.5, 0, 0.5]) / step, np.array([1, -2, 1]) / step**2]
    return weights[along_x] @ values @ weights[along_y]


def laplacian(values, step):
    return derivative(values, step, 2, 0) + derivative(values, step, 0, 2)


@each_plan
@pytest.mark.printed("10.1:0b02e7", "10.2:701d73", "10.3:020050")
def test_the_fields_obey_the_three_equations(plan, step, tolerance):
    x, p, _, N, strain = around_a_point(plan, step)
    room = -(t**2) / (12 * G) * laplacian(p, step) + p[1, 1] / K + np.trace(strain)[1, 1]
    assert_allclose(room, eps_c - phi * x / t, rtol=tolerance)

    divergence = derivative(N[:, 0], step, 1, 0) + derivative(N[:, 1], step, 0, 1)
    drag = t * np.array([derivative(p, step, 1, 0), derivative(p, step, 0, 1)])
    assert np.linalg.norm(divergence - drag) < tolerance * np.linalg.norm(drag)

    # The strains come from a displacement only if they are compatible.
    normal = derivative(strain[0, 0], step, 0, 2), derivative(strain[1, 1], step, 2, 0)
    mismatch = sum(normal) - 2 * derivative(strain[0, 1], step, 1, 1)
    assert abs(mismatch) < 5 * tolerance * np.abs(normal).max()


@pytest.mark.printed("10.4:b50b71")
def test_the_weak_form_holds_for_trial_fields_that_no_element_has():
    points, weights = np.polynomial.legendre.leggauss(40)
    x, y, dA = b * points[:, None], L / 2 * points, np.outer(b * weights, L / 2 * weights)
    p, grad_p, N, strain = state(RECTANGLE, x, y)

    across, along = (b**2 - x**2) * np.exp(x / b), np.cos(np.pi * y / L)
    slope_x = (across / b - 2 * x * np.exp(x / b)) * along
    slope_y = -across * np.pi / L * np.sin(np.pi * y / L)
    dp = across * along
    left = t**2 / (12 * G) * (grad_p[0] * slope_x + grad_p[1] * slope_y)
    left += (p / K + np.trace(strain)) * dp
    assert_allclose(np.sum(left * dA), np.sum((eps_c - phi * x / t) * dp * dA), rtol=1e-4)

    # δu = (b exp(x/b) cos(y/b), b sin(y/b))
    xx, yy, xy = np.exp(x / b) * np.cos(y / b), np.cos(y / b), -np.exp(x / b) * np.sin(y / b) / 2
    work = N[0, 0] * xx + N[1, 1] * yy + 2 * N[0, 1] * xy
    assert_allclose(np.sum(work * dA), np.sum(t * p * (xx + yy) * dA), rtol=1e-4)


@each_plan
@pytest.mark.printed("10.5:e7d1a1", "10.6:fcfc40")
def test_the_remainder_is_harmonic_and_leaves_one_decay_rate(plan, step, tolerance):
    x, p, _, _, strain = around_a_point(plan, step)
    e_h = np.trace(strain) - (1 - nu_f**2) * t / (E_f * t_f) * p
    assert abs(laplacian(e_h, step)) < 5 * tolerance * abs(laplacian(np.trace(strain), step))
    right = -12 * G / t**2 * (eps_c - phi * x / t - e_h[1, 1])
    assert_allclose(laplacian(p, step) - kappa**2 * p[1, 1], right, rtol=tolerance)


@pytest.mark.printed("10.7:f353a1")
def test_the_strip_in_bending_against_its_differential_equations():
    def slopes(x, y):
        p, slope, N = y
        stretch = N * (1 - nu_f**2) / (E_f * t_f)
        return [slope, 12 * G / t**2 * (p / K + stretch + phi * x / t), t * slope]

    x = np.linspace(-b, b, 41)
    solved = solve_bvp(slopes, lambda a, z: [a[0], z[0], a[2]], x, np.zeros((3, 41)), tol=1e-9)
    M = -quad(lambda x: solved.sol(x)[0] * x, -b, b)[0]
    alpha, S = kappa * b, b / t
    E_b = 36 * G * S**2 / alpha**4 * (1 + alpha**2 / 3 - alpha / tanh(alpha))
    assert_allclose(E_b, M / (2 * b**3 / 3 * phi / t), rtol=1e-6)
    assert_allclose(E_b, anyplan.bending_modulus(bl.Strip(2 * b), **layer), rtol=1e-12)


@pytest.mark.parametrize("name", ["compression_modulus", "bending_modulus"])
@pytest.mark.printed("10.8:22e33a")
def test_two_springs_against_finite_elements(name):
    def in_series(plan):
        E_kappa = getattr(bl.pad, name)(plan, t=t, G=G, K=12 * G / (kappa * t) ** 2)
        return 1 / (1 / E_kappa + (1 - nu_f) ** 2 * t / (E_f * t_f))

    angle, modulus = np.linspace(0, 2 * np.pi, 65), getattr(anyplan, name)
    disc = anyplan.Polygon(250 * np.c_[np.cos(angle), np.sin(angle)])
    ring = bl.Annulus(500, 80)
    assert_allclose(in_series(bl.Circle(sqrt(4 * disc.area / np.pi))), modulus(disc, **layer), 1e-4)
    # The ends of a rectangle cost a share that halves when its length doubles.
    long, longer = modulus(bl.Rectangle(2 * b, np.array([100, 200]) * b), **layer)
    assert_allclose(in_series(bl.Strip(2 * b)), 2 * longer - long, rtol=1e-5)
    assert_allclose(in_series(ring), modulus(ring, **layer), rtol=1e-12)


@pytest.mark.printed("10.9:154754")
def test_the_strip_formula_is_the_middle_of_a_very_long_shim():
    plan, t_p, p_ave = bl.Rectangle(2 * b, np.array([200, 400]) * b), 2.6, 6.1
    shim = layer | {"K": np.inf, "E_f": np.inf, "t_f": t_p}
    strain = p_ave / anyplan.compression_modulus(plan, **shim)
    long, longer = anyplan.fields(plan, 0, **shim, strain=strain).N_xx
    assert_allclose((2 * longer - long) / t_p, 1.5 * t / t_p * p_ave, rtol=1e-3)
