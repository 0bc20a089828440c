"""Chapter 6's numbered equations, typed from the page and compared with the library."""

import numpy as np
import pytest
from numpy import cos, pi, sin, sqrt, tan
from numpy.testing import assert_allclose
from scipy import integrate, optimize

import bearinglib as bl

R, t, t_r, h, G = 187.0, 19.3, 231.6, 271.0, 0.63
A, S, plan = pi * R**2, R / (2 * t), bl.Circle(2 * R)
E_b = 2 * G * S**2
EI_s = E_b * (pi * R**4 / 4) * h / t_r
P_S, P_E = column = bl.stability.column(plan, G=G, E_b=E_b, t_r=t_r, h=h)
lam, unit = column.lam, sqrt(P_S * P_E)
springs = {"P_S": P_S, "P_E": P_E, "h": h}
P_cr, T_cr = bl.stability.buckling_loads(P_S=P_S, P_E=P_E)
loads = pytest.mark.parametrize("p", [-0.71, -0.043, 0.37, 0.83])


@pytest.mark.printed("6.1:ff62cb", "6.2:fa2c95")
def test_the_rigidities():
    assert_allclose([P_S, P_E], [G * A * h / t_r, pi**2 * EI_s / h**2], rtol=1e-13)
    assert_allclose(lam, sqrt(P_S / P_E), rtol=1e-13)


@loads
@pytest.mark.printed("6.3:167275", "6.4:49fe77", "6.13:c13fc6")
def test_the_continuous_column(p):
    P, F_H = p * unit, 0.013 * unit
    q_squared = P * (1 + P / P_S) / EI_s

    def slopes(z, state):
        _, theta, curvature = state
        return [theta + (F_H + P * theta) / P_S, curvature, -q_squared * (theta + F_H / P)]

    z = np.linspace(0, h, 101)
    solution = integrate.solve_bvp(
        slopes, lambda base, top: [base[0], base[1], top[1]], z, np.zeros((3, z.size)), tol=1e-9
    )
    u, _, curvature = solution.sol(z)
    assert_allclose(EI_s * (curvature[0] - curvature), P * u + F_H * z, atol=1e-8 * F_H * h)
    K_H = bl.stability.horizontal_stiffness(P, **springs, method="haringx")
    assert_allclose(F_H / u[-1], K_H, rtol=1e-7)
    q = np.emath.sqrt(q_squared)
    assert_allclose(P / h / ((1 + P / P_S) * tan(q * h / 2) / (q * h / 2) - 1), K_H, rtol=1e-11)


@pytest.mark.printed("6.5:d6986b", "6.6:44686c")
def test_the_buckling_loads():
    assert_allclose(np.sort(np.roots([1, P_S, -P_S * P_E])), [-T_cr, P_cr], rtol=1e-12)
    printed = [sqrt(1 + lam**2 / 4) - lam / 2, sqrt(1 + lam**2 / 4) + lam / 2]
    assert_allclose(printed, [P_cr / unit, T_cr / unit], rtol=1e-13)


@pytest.mark.printed("6.7:def1c2")
def test_the_quick_formula_is_high_by_half_of_lambda():
    quick = pi / sqrt(2) * G * S * R / t_r
    assert_allclose(quick / (P_cr / A), 1 + lam / 2, atol=lam**2 / 7)


@loads
@pytest.mark.printed("6.8:1bd427", "6.9:d35c3a")
def test_geometry_and_equilibrium_of_the_two_springs(p):
    P, F_H = p * unit, 0.29 * unit
    theta, *lengths = bl.stability.equilibrium(F_H / unit, p=p, lam=lam)
    delta_s, delta_h, delta_v = h * np.array(lengths)
    assert_allclose(delta_h, h * sin(theta) + delta_s * cos(theta), rtol=1e-12)
    assert_allclose(delta_v, delta_s * sin(theta) + h * (1 - cos(theta)), rtol=1e-11)
    assert_allclose(P * delta_h + F_H * h * cos(theta), P_E * h * theta, rtol=1e-10)
    assert_allclose(P * sin(theta) + F_H * cos(theta), P_S * delta_s / h, rtol=1e-11)


@loads
@pytest.mark.printed("6.10:654ce4", "6.11:f714ec")
def test_small_rotations(p):
    f = 1.3e-7
    state = bl.stability.equilibrium(f, p=p, lam=lam)
    assert_allclose(state.shear, f / lam / (1 - lam * p - p**2), rtol=1e-9)
    assert_allclose(state.theta, lam * (lam + p) * state.shear, rtol=1e-9)
    K_H = P_S / h * (1 - lam * p - p**2) / (1 + lam * p + lam**2)
    assert_allclose(K_H, f * unit / (state.sway * h), rtol=1e-9)
    assert_allclose(K_H, bl.stability.horizontal_stiffness(p * unit, **springs), rtol=1e-12)


@loads
@pytest.mark.printed("6.12:6edbb8")
def test_the_quadratic_rule_is_the_limit_of_small_lambda(p):
    for stiffer in (1, 1e2, 1e4):
        given = springs | {"P_E": stiffer * P_E}
        P = p * unit * sqrt(stiffer)
        critical = bl.stability.buckling_loads(P_S=P_S, P_E=stiffer * P_E)
        rule = G * A / t_r * (1 - (P / (critical.compression if p > 0 else critical.tension)) ** 2)
        library = bl.stability.horizontal_stiffness(P, **given, method="quadratic")
        assert_allclose(rule, library, rtol=1e-12)
        error = abs(rule - bl.stability.horizontal_stiffness(P, **given)) / (P_S / h)
        assert error < 0.7 * lam / sqrt(stiffer)


@loads
@pytest.mark.printed("6.14:1fcd82", "6.15:7aef3e", "6.16:a8d649")
def test_large_rotations(p):
    f = 0.41
    theta, shear, *_ = bl.stability.equilibrium(f, p=p, lam=lam)
    assert_allclose(shear, (p * sin(theta) + f * cos(theta)) / lam, rtol=1e-11)
    assert_allclose((lam + p * cos(theta)) * (p * sin(theta) + f * cos(theta)), theta, rtol=1e-11)
    assert_allclose(theta / ((lam + p * cos(theta)) * cos(theta)) - p * tan(theta), f, rtol=1e-10)


@pytest.mark.printed("6.17:8df0be", "6.18:d4f834")
def test_tension_and_its_pole():
    f, T = 0.41, 0.57
    theta = bl.stability.equilibrium(f, p=-T, lam=lam).theta
    assert_allclose((lam - T * cos(theta)) * (f * cos(theta) - T * sin(theta)), theta, rtol=1e-11)
    for cosine in (lam / T, P_S / (T * unit)):
        beside = np.arccos(cosine) + np.array([-1e-9, 1e-9])
        before, after = bl.stability.path(beside, p=-T, lam=lam).force
        assert before < -1e8
        assert after > 1e8


@loads
@pytest.mark.printed("6.19:775063")
def test_the_restored_moment(p):
    f = 0.23
    theta, _, sway, drop = bl.stability.equilibrium(f, p=p, lam=lam, method="exact")
    left = (lam + p * cos(theta) - f * sin(theta)) * (p * sin(theta) + f * cos(theta))
    assert_allclose(left, theta, rtol=1e-10)
    assert_allclose(p * sway + f * (1 - drop), theta / lam, rtol=1e-10)


def drop_at(delta_h, P):
    """The drop of the large-rotation model, held at a sway."""

    def state(f):
        return bl.stability.equilibrium(f, p=P / unit, lam=lam)

    f = optimize.brentq(lambda f: state(f).sway * h - delta_h, 0, delta_h / h, xtol=1e-20)
    return state(f).drop * h


@loads
@pytest.mark.printed("6.20:047a94", "6.21:ace5c4")
def test_the_drop_and_the_vertical_stiffness(p):
    P, delta_h = p * unit, 0.0017 * h
    small = (P + P_S) / P_E
    delta_v = drop_at(delta_h, P)
    assert_allclose(delta_h**2 / (2 * h) * (1 - (1 + (P + P_S) / P_E) ** -2), delta_v, rtol=1e-6)
    assert_allclose((P + P_S) / P_E * delta_h**2 / h / delta_v - 1, 1.5 * small, rtol=0.05)

    E_c, delta_h = 6 * G * S**2, 0.77 * R
    K_V = bl.stability.vertical_stiffness(delta_h, K_V=E_c * A / t_r, **springs, load=P)
    printed = t_r / (E_c * A) + delta_h**2 / (P_E * h)
    # The exact term has the further factor (1 + small)⁻³ = 1 − 3 small + 6 small² − ...
    error = (printed - 1 / K_V) / (delta_h**2 / (P_E * h))
    assert_allclose(error, 3 * small, atol=8 * small**2)


@pytest.mark.printed("6.22:a2073c")
def test_after_buckling():
    theta, theta_0 = 0.31, 0.017
    compression, tension = bl.stability.post_buckling(theta, lam=lam, theta_0=theta_0)
    p = np.array([compression, -tension])
    assert_allclose(p**2 * cos(theta) + lam * p, (theta - theta_0) / sin(theta), rtol=1e-12)


@pytest.mark.printed("6.23:3f4b57", "6.24:9512be")
def test_the_overlap_rule():
    delta_h, D = 143.0, 2 * R
    A_r = 4 * integrate.quad(lambda x: sqrt(R**2 - x**2), delta_h / 2, R)[0]
    fraction = bl.stability.overlap_fraction(plan, delta_h)
    assert_allclose(P_cr * A_r / A, P_cr * fraction, rtol=1e-9)
    theta_r = 2 * np.arccos(delta_h / D)
    assert_allclose((theta_r - sin(theta_r)) / pi, fraction, rtol=1e-12)
