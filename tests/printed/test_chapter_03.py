"""Chapter 3's numbered equations, typed from the page and compared with the library."""

import numpy as np
import pytest
from numpy import cosh, pi, sin, sqrt, tanh
from numpy.polynomial import Chebyshev
from numpy.testing import assert_allclose
from scipy import integrate, optimize

import bearinglib as bl

b, t, G, K, E_f, t_f = 83.0, 7.3, 0.67, 1870.0, 91e3, 0.27
zeta_0, ell, eps_c = 0.23, 4.1, 0.0113
S, strip = b / t, bl.Strip(2 * b)
layer = {"t": t, "G": G, "E_f": E_f, "t_f": t_f}
waves = {"amplitude": zeta_0, "half_wavelength": ell}
alpha, beta, s = bl.runin.parameters(strip, **layer, **waves, strain=eps_c)
exact = {"alpha": alpha, "beta": beta, "method": "exact"}
xi = np.array([-0.83, -0.21, 0.37, 0.64, 0.93])


def shape(**sheet):
    """The library's p/(4GS²ε_c), as a series in ξ that can be differentiated."""
    return Chebyshev.interpolate(lambda xi: bl.runin.pressure(xi, s, **sheet), 70)


def mean(series):
    return series.integ(lbnd=-1)(1) / 2


def sheet_strain(N):
    """Eq. (3.11), with the η of Eq. (3.10) and the k of Eq. (3.12)."""
    k = 4 * pi * G / ell
    eta = pi**2 * N / (k * ell**2)
    eps_0 = (pi * zeta_0 / (2 * ell)) ** 2
    return N / (E_f * t_f) + eps_0 * (1 - 1 / (1 + eta) ** 2)


@pytest.fixture(scope="module")
def p():
    return 4 * G * S**2 * eps_c * shape(**exact)


@pytest.fixture(scope="module")
def eta(p):
    return pi * (p * t) / (4 * G * ell)


@pytest.mark.printed("3.1:5e689a", "3.2:c89198", "3.3:93ae9f", "3.4:8605e1")
def test_the_displacement_keeps_the_volume_and_balances_the_sheet(p):
    N = p * t
    u_0 = -(t**2) / (8 * G) * p.deriv() / b
    u_1 = b * Chebyshev.interpolate(lambda xi: sheet_strain(N(xi)), 70).integ()

    def u(z):
        return u_0 * (1 - 4 * z**2 / t**2) + u_1

    outflow = integrate.quad_vec(lambda z: u(z)(xi), -t / 2, t / 2)[0]
    assert_allclose(outflow, eps_c * t * xi * b, rtol=1e-7)
    assert_allclose(2 / 3 * u_0.deriv()(xi) / b + u_1.deriv()(xi) / b, eps_c, rtol=1e-7)
    tau = G * (u(-t / 2 + 0.1) - u(-t / 2 - 0.1))(xi) / 0.2
    assert_allclose(N.deriv()(xi) / b, -2 * tau, rtol=1e-9)
    assert_allclose(-2 * tau, -8 * G * u_0(xi) / t, rtol=1e-9)


@pytest.mark.printed("3.5:2be635", "3.10:b05bf1", "3.11:13cdfa", "3.12:5bf9c6")
def test_the_wavy_sheets_law_in_the_equation_for_any_sheet(p):
    N = p * t
    assert_allclose(N.deriv(2)(xi) / b**2, 12 * G / t * (sheet_strain(N(xi)) - eps_c), rtol=1e-6)
    assert_allclose(N(np.array([-1, 1])), 0, atol=1e-9 * N(0))


@pytest.mark.printed("3.6:d97d38", "3.7:f3143b", "3.8:df5203")
def test_straight_fibers():
    assert_allclose(alpha**2, 12 * G * b**2 / (E_f * t_f * t), rtol=1e-13)
    assert_allclose(alpha**2, 12 * S**2 * G / E_f * t / t_f, rtol=1e-13)
    N = E_f * t_f * eps_c * (1 - cosh(alpha * xi) / cosh(alpha))
    p = 4 * G * S**2 * eps_c * bl.runin.pressure(xi, s, alpha=alpha, beta=0)
    assert_allclose(N, p * t, rtol=1e-12)
    E_c = bl.runin.compression_modulus(strip, **layer)
    assert_allclose(E_c / (4 * G * S**2), 3 / alpha**2 * (1 - tanh(alpha) / alpha), rtol=1e-12)


@pytest.mark.printed("3.9:8a1522")
def test_compressibility_adds_to_the_stretch():
    both = sqrt(alpha**2 + 12 * G * S**2 / K)
    E_c = bl.runin.compression_modulus(strip, **layer, K=K)
    assert_allclose(E_c / (4 * G * S**2), 3 / both**2 * (1 - tanh(both) / both), rtol=1e-12)


@pytest.mark.printed("3.10:b05bf1", "3.11:13cdfa")
def test_a_string_solved_directly_flattens_and_lengthens_as_printed():
    N, k = 5.3, 4 * pi * G / ell
    x = np.linspace(0, ell, 41)
    z_f = integrate.solve_bvp(
        lambda x, z: [z[1], -k * (zeta_0 * sin(pi * x / ell) - z[0]) / N],
        lambda left, right: [left[0], right[0]],
        x,
        np.zeros((2, x.size)),
        tol=1e-8,
    ).sol
    assert_allclose(z_f(ell / 2)[0], zeta_0 / (1 + pi**2 * N / (k * ell**2)), rtol=1e-7)

    def released(x):
        return np.hypot(1, zeta_0 * pi / ell * np.cos(pi * x / ell)) - np.hypot(1, z_f(x)[1])

    strain = N / (E_f * t_f) + integrate.quad(released, 0, ell)[0] / ell
    # The law drops the next power of the slope.
    assert_allclose(sheet_strain(N), strain, rtol=(pi * zeta_0 / ell) ** 2 / 3)


@pytest.mark.printed("3.12:5bf9c6")
def test_the_subgrade_is_two_deep_layers_of_incompressible_rubber():
    q = pi / ell
    z = np.linspace(0, 8 * ell, 200)
    W = integrate.solve_bvp(
        lambda z, W: [*W[1:], 2 * q**2 * W[2] - q**4 * W[0]],
        lambda face, far: [face[0] - 1, face[1], far[0], far[1]],
        z,
        np.zeros((4, z.size)),
        tol=1e-7,
    ).sol

    def energy(z):
        """Twice the strain energy of w = W sin qx and u = W' cos(qx)/q, for unit amplitude."""
        w, slope, curvature, _ = W(z)
        return G * (4 * slope**2 + (curvature / q + q * w) ** 2)

    one_side = integrate.fixed_quad(energy, 0, z[-1], n=80)[0]
    assert_allclose(2 * one_side, 4 * pi * G / ell, rtol=1e-6)


@pytest.mark.printed("3.13:23ee4c", "3.14:35211e", "3.15:a647a4")
def test_the_run_in_equation(eta):
    assert_allclose(s, 3 * pi * b**2 / (t * ell) * eps_c, rtol=1e-13)
    assert_allclose(beta, pi**3 * zeta_0**2 * E_f * t_f / (16 * G * ell**3), rtol=1e-13)
    y = eta(xi)
    left = eta.deriv(2)(xi) - alpha**2 * (1 + beta * (2 + y) / (1 + y) ** 2) * y
    assert_allclose(left, -s, rtol=1e-7)
    assert_allclose(bl.runin.modulus_ratio(s, **exact), 3 * mean(eta) / s, rtol=1e-10)


@pytest.mark.printed("3.16:f2aff2")
def test_the_averaged_solution():
    eta_bar = s / 3 * bl.runin.modulus_ratio(s, alpha=alpha, beta=beta, method="paper")
    alpha_bar = sqrt(alpha**2 * (1 + beta * (2 + eta_bar) / (1 + eta_bar) ** 2))
    assert_allclose(eta_bar, s / alpha_bar**2 * (1 - tanh(alpha_bar) / alpha_bar), rtol=1e-11)


def slope(eta, eta_m):
    """The size of dη/dξ, from Eq. (3.17)."""
    half_square = (
        (s - alpha**2 * beta) * (eta_m - eta)
        - alpha**2 / 2 * (eta_m**2 - eta**2)
        + alpha**2 * beta * (eta_m - eta) / ((1 + eta) * (1 + eta_m))
    )
    return sqrt(2 * half_square)


@pytest.mark.printed("3.17:d8991a", "3.18:e6e995")
def test_the_first_integral_and_its_quadratures(eta):
    assert_allclose(slope(eta(xi), eta(0)), abs(eta.deriv()(xi)), rtol=1e-8)

    def moment(power, eta_m):
        def integrand(root):
            eta = eta_m * (1 - root**2)
            return 2 * eta_m * root * eta**power / slope(eta, eta_m)

        return integrate.fixed_quad(integrand, 0, 1, n=40)[0]

    eta_m = optimize.brentq(lambda eta_m: moment(0, eta_m) - 1, 0.5 * eta(0), 1.1 * eta(0))
    assert_allclose(eta_m, eta(0), rtol=1e-8)
    assert_allclose(moment(1, eta_m), s / 3 * bl.runin.modulus_ratio(s, **exact), rtol=1e-8)


def average_pressure(strain):
    return 4 * G * S**2 * strain * bl.runin.modulus_ratio(s * strain / eps_c, **exact)


@pytest.mark.printed("3.19:7c994c")
def test_the_tangent_modulus():
    near = np.array([1 - 1e-4, 1 + 1e-4])
    E_t = 4 * G * S**2 * bl.runin.tangent_ratio(s, **exact)
    p_ave = average_pressure(eps_c * near)
    eta_bar = pi * p_ave * t / (4 * G * ell)
    assert_allclose(np.diff(p_ave) / np.diff(eps_c * near), E_t, rtol=1e-7)
    assert_allclose(4 * G * S**2 * 3 * np.diff(eta_bar) / np.diff(s * near), E_t, rtol=1e-7)


@pytest.mark.printed("3.20:af437b")
def test_the_load_curve_approaches_the_shifted_line():
    eps_0 = (pi * zeta_0 / (2 * ell)) ** 2
    strain = eps_0 * np.array([13, 130, 1300])
    full = bl.runin.compression_modulus(strip, **layer)
    gap = abs(average_pressure(strain) - full * (strain - eps_0)) / (full * eps_0)
    assert np.all(gap[1:] < gap[:-1] / 30)
    assert gap[-1] < 1e-5
