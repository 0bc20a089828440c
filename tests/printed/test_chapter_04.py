"""Chapter 4's numbered equations, typed from the page, against the library."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.polynomial import Chebyshev
from numpy.testing import assert_allclose
from scipy.special import iv

from bearinglib import Circle, anyplan, fiber, shims

R, t, E, nu, E_f, t_f, nu_f, p_ave, n = 37.3, 6.9, 2.3, 0.473, 1130.0, 0.17, 0.27, 1.9, 5
S = R / (2 * t)
G = E / (2 * (1 + nu))
lam = 2 * G * nu / (1 - 2 * nu)
stiffness = E_f * t_f / (1 - nu_f**2)
gamma = E * t * (1 - nu_f**2) / (E_f * t_f)
k0 = np.sqrt(12 * G / ((lam + 2 * G) * t**2))
k1 = np.sqrt(12 * G * (1 - nu_f**2) / (E_f * t_f * t))
LAYER = {"S": S, "nu": nu, "gamma": gamma, "nu_f": nu_f}

r = R * np.array([0.13, 0.41, 0.77, 0.96])
each_end = pytest.mark.parametrize("ends", ["free", "rigid"])


def close(actual, desired):
    assert_allclose(actual, desired, rtol=1e-8, atol=1e-12)


@cache
def stack(ends):
    """The library's fields as polynomials in r, indexed by the number of the layer or sheet."""
    options = LAYER | {"ends": ends, "n": n}
    strain = p_ave / (E * fiber.compression_modulus(**options, method="exact"))
    x = (1 + np.cos(np.linspace(0, np.pi, 31))) / 2
    fields = fiber.stack_fields(x, **options)

    def fit(rows, first=0):
        return {i: Chebyshev.fit(x * R, row, 26) for i, row in enumerate(rows, first)}

    u0, u1 = fit(fields.bulge * strain * R, 1), fit(fields.sheet * strain * R)
    return SimpleNamespace(
        u0=u0,
        u1=u1,
        mean={i: 2 / 3 * u0[i] + (u1[i - 1] + u1[i]) / 2 for i in u0},
        p=fit(fields.pressure * p_ave, 1),
        N_rr=fit(fields.radial * p_ave * t),
        N_hoop=fit(fields.hoop * p_ave * t),
        eps=dict(enumerate(p_ave / (E * fiber.layer_moduli(**options, method="exact")), 1)),
    )


def e(u, r):
    return u.deriv()(r) + u(r) / r


def L(u, r):
    return u.deriv(2)(r) + u.deriv()(r) / r - u(r) / r**2


def integral(f, low=0.0, high=R):
    x, weights = np.polynomial.legendre.leggauss(30)
    return (
        (high - low)
        / 2
        * sum(w * f(low + (high - low) * (1 + s) / 2) for s, w in zip(x, weights, strict=True))
    )


def displacement(f, i, z):
    return (
        f.u0[i] * (1 - 4 * z**2 / t**2) + f.u1[i - 1] * (1 / 2 + z / t) + f.u1[i] * (1 / 2 - z / t)
    )


def stresses(f, i, r):
    u, eps = f.mean[i], f.eps[i]
    return (
        lam * (e(u, r) - eps) + 2 * G * u.deriv()(r),
        lam * (e(u, r) - eps) + 2 * G * u(r) / r,
        lam * (e(u, r) - eps) - 2 * G * eps,
    )


def tau(f, i, z):
    return G / t * (-8 * z / t * f.u0[i](r) + f.u1[i - 1](r) - f.u1[i](r))


def Q_of(kR):
    return iv(2, kR) / (kR * iv(1, kR))


@pytest.mark.printed(
    "4.2:b22bbe",
    "4.3:216849",
    "4.4:dd830e",
    "4.5:22e33a",
    "4.6:c5132b",
    "4.8:0193ac",
)
def test_the_pressure_solution():
    K = lam + 2 / 3 * G
    layer = {"t": t, "G": G, "K": K, "E_f": E_f, "t_f": t_f, "nu_f": nu_f}
    K_kappa = 1 / (1 / K + (1 - nu_f**2) * t / (E_f * t_f))
    k = np.sqrt(12 * G / (K_kappa * t**2))
    E_kappa = K_kappa * iv(2, k * R) / iv(0, k * R)
    E_c = 1 / (1 / E_kappa + (1 - nu_f) ** 2 * t / (E_f * t_f))
    close(E_c, anyplan.compression_modulus(Circle(2 * R), **layer))

    eps, e_h = p_ave / E_c, (1 - nu_f) ** 2 * t / (E_f * t_f) * p_ave
    close(E_kappa, p_ave / (eps - e_h))
    p = Chebyshev.interpolate(
        lambda r: p_ave * (iv(0, k * R) - iv(0, k * r)) / iv(2, k * R), 26, domain=[0, R]
    )
    close(p.deriv(2)(r) + p.deriv()(r) / r - k**2 * p(r), -12 * G / t**2 * (eps - e_h))
    found = anyplan.fields(Circle(2 * R), r, **layer, strain=eps)
    close(p(r), found.pressure)
    e_1 = (1 - nu_f) * (found.N_xx + found.N_yy) / (E_f * t_f)
    close(e_1, (1 - nu_f**2) * t / (E_f * t_f) * p(r) + e_h)

    N_max = t / 2 * ((1 + nu_f) * p(0) + (1 - nu_f) * p_ave)
    close(N_max, anyplan.fields(Circle(2 * R), 0, **layer, strain=eps).N_xx)
    gamma_c = p_ave * k * t / (2 * G) * iv(1, k * R) / iv(2, k * R)
    close(gamma_c, -t / (2 * G) * p.deriv()(R))

    # The ceiling is approached as 1/R, so extrapolate.
    wide, wider = (anyplan.compression_modulus(Circle(D), **layer) for D in (1e7, 2e7))
    close(1 / K + 2 * (1 - nu_f) * t / (E_f * t_f), 2 / wider - 1 / wide)


def test_the_sheet_forces_are_those_of_a_shim_with_kappa_for_lambda():
    sheet = fiber.compression_fields(r / R, **LAYER)
    shim = shims.compression(r / R, nu=nu_f, lambda_R=np.hypot(k0, k1) * R)
    close(
        np.r_[sheet.radial, sheet.hoop] / sheet.radial[0],
        np.r_[shim.radial, shim.hoop] / shim.radial[0],
    )


@each_end
@pytest.mark.printed("4.9:0c6a74", "4.10:1744d9", "4.11:0eb966", "4.12:8ac4c6", "4.13:b40430")
def test_the_rubber(ends):
    f = stack(ends)
    for i in range(1, n + 1):
        u, z = f.mean[i], 0.23 * t
        close(integral(lambda z, i=i: displacement(f, i, z)(r), -t / 2, t / 2) / t, u(r))
        close(-sum(stresses(f, i, r)) / 3, f.p[i](r))
        assert abs(stresses(f, i, R)[0]) < 1e-10 * p_ave
        # A central difference is exact for a parabola.
        close(G * (displacement(f, i, z + 1) - displacement(f, i, z - 1))(r) / 2, tau(f, i, z))
        close(L(u, r), 2 / 3 * k0**2 * f.u0[i](r))
        radial, hoop, _ = stresses(f, i, r)
        slope = lam * L(u, r) + 2 * G * u.deriv(2)(r)
        close(slope + (radial - hoop) / r, -(tau(f, i, t / 2) - tau(f, i, -t / 2)) / t)


@each_end
@pytest.mark.printed("4.12:8ac4c6", "4.1:3e9590", "4.14:8e09d8")
def test_the_sheets(ends):
    f = stack(ends)
    u0, u1 = f.u0, f.u1
    for i in range(1, n):
        close(stiffness * (u1[i].deriv()(r) + nu_f * u1[i](r) / r), f.N_rr[i](r))
        close(stiffness * (u1[i](r) / r + nu_f * u1[i].deriv()(r)), f.N_hoop[i](r))
        net = f.N_rr[i].deriv()(r) + (f.N_rr[i] - f.N_hoop[i])(r) / r
        close(net, tau(f, i + 1, t / 2) - tau(f, i, -t / 2))
        pull = 4 * u0[i] + u1[i - 1] - u1[i] + 4 * u0[i + 1] + u1[i + 1] - u1[i]
        close(L(u1[i], r), -(k1**2) / 12 * pull(r))


@pytest.mark.printed("4.7:0f2da0", "4.15:c55269")
def test_four_numbers():
    close(gamma, fiber.stiffness_ratio(E=E, t=t, E_f=E_f, t_f=t_f, nu_f=nu_f))
    close((k0 * R) ** 2, 24 * S**2 * (1 - 2 * nu) / (1 - nu))
    close((k1 * R) ** 2, 24 * S**2 * gamma / (1 + nu))


@each_end
@pytest.mark.printed("4.16:561328", "4.17:8235d6", "4.18:318e2c")
def test_the_rim_and_the_load(ends):
    f = stack(ends)
    for i in range(1, n + 1):
        u, u1, eps = f.mean[i], f.u1[i], f.eps[i]
        close(e(u1, R), (1 - nu_f) * u1(R) / R)
        close((lam + 2 * G) * e(u, R), 2 * G * u(R) / R + lam * eps)
        sheet, rubber = (integral(lambda r, v=v: r**2 * L(v, r)) for v in (u1, u))
        close(u1(R), -sheet / ((1 + nu_f) * R))
        close(u(R), nu * eps * R - (1 - nu) / R * rubber)
        close(p_ave, (lam + 2 * G) * eps - 2 * lam * u(R) / R)
        close(p_ave, E * eps + 2 * lam * (nu * eps - u(R) / R))


def periodic(k1):
    k = np.sqrt(k0**2 + k1**2)
    Q = Q_of(k * R)
    Theta = 1 / Q + (k1 * R) ** 2 / (1 + nu_f) + (1 - nu) * (k0 * R) ** 2
    return k, Q, Theta, E + 96 * nu**2 * G * S**2 / Theta


@pytest.mark.printed(
    "4.19:f4ea9d",
    "4.20:eec273",
    "4.21:3c172d",
    "4.22:277511",
    "4.23:c29a8e",
    "4.24:ad2b60",
    "4.25:3f4ade",
    "4.26:9be135",
)
def test_a_layer_far_from_the_ends():
    f = stack("periodic")
    k, Q, Theta, E_c = periodic(k1)
    close(E_c, E * fiber.compression_modulus(**LAYER))
    close(L(f.u0[1], r), k**2 * f.u0[1](r))

    eps, xi = p_ave / E_c, r / R
    C1 = 3 * nu * eps * R / (2 * Q * Theta)
    u0 = C1 * iv(1, k * r) / iv(1, k * R)
    close(u0, f.u0[1](r))
    rim = 2 / 3 * C1 * Q * (k1 * R) ** 2 / (1 + nu_f)
    close(xi * rim + 2 * k1**2 / (3 * k**2) * (C1 * xi - u0), f.u1[1](r))

    C2 = 8 * G * C1 / (k * t * iv(1, k * R))
    I0, I0_rim, I1, I1_rim = iv(0, k * r), iv(0, k * R), iv(1, k * r), iv(1, k * R)
    braces = 2 * G * (eps - (2 / 3 * C1 + rim) / R) + C2 / t * (I0_rim - I0)
    close((1 + nu) / (3 * (1 - nu)) * braces, f.p[1](r))
    close(I0_rim - I0 - (1 - nu_f) * (I1_rim / (k * R) - I1 / (k * r)), f.N_rr[1](r) / C2)
    close(I0_rim - nu_f * I0 - (1 - nu_f) * (I1_rim / (k * R) + I1 / (k * r)), f.N_hoop[1](r) / C2)


@pytest.mark.printed("4.27:3f2497", "4.28:580c2f", "4.29:d32fa4")
def test_limits():
    def modulus(**changes):
        return fiber.compression_modulus(**LAYER | changes)

    Q = Q_of(4 * S * np.sqrt(gamma))
    close(1 + 8 * S**2 / (1 / Q + 16 * S**2 * gamma / (1 + nu_f)), modulus(nu=0.5))
    close(6 * G * S**2 + 3 * G, 3 * G * modulus(nu=0.5, gamma=0))
    # The ceiling is approached as 1/S, so extrapolate.
    close(
        1 + 2 * nu**2 / (gamma / (1 + nu_f) + (1 + nu) * (1 - 2 * nu)),
        2 * modulus(S=1e6) - modulus(S=5e5),
    )


@pytest.mark.printed("4.31:b8736a")
def test_free_ends():
    exterior, interior = periodic(np.sqrt(3 / 4) * k1)[-1], periodic(k1)[-1]
    E_c = E * fiber.compression_modulus(**LAYER, ends="free", n=n)
    close(n / E_c, 2 / exterior + (n - 2) / interior)


@pytest.mark.printed(
    "4.30:255bb2", "4.32:742abb", "4.33:2ef310", "4.34:0d9afc", "4.35:1b2f6b", "4.36:34758e"
)
def test_rigid_ends():
    j = np.arange(n + 1)
    psi, moduli = 4 * j / n * (1 - j / n), []
    for i in range(1, n):
        k2_sq = 2 * k1**2 / (3 * n**2 * psi[i])
        k3_sq = (psi[i - 1] + psi[i]) / (2 * psi[i]) * k1**2
        # Eq. (4.33) is Eq. (4.14) for any bulge and any sheet displacements in the ratios of psi.
        u0, u1 = 0.37, 0.83 * psi
        sheet = -(k1**2) / 12 * (8 * u0 + u1[i - 1] - 2 * u1[i] + u1[i + 1])
        mean = (u1[i - 1] + u1[i]) / 2
        close(sheet * mean / u1[i], k2_sq * mean - 2 / 3 * k3_sq * u0)

        square = np.polynomial.Polynomial([0, 1])
        roots = ((square - k0**2) * (square - k2_sq) - k3_sq * square).roots()
        minus, plus = R * np.sqrt(np.sort(roots))
        Y_minus, Y_plus = (
            (1 - k2_sq * R**2 / own**2) * (iv(0, other) - (1 - nu_f) * iv(1, other) / other)
            for own, other in [(minus, plus), (plus, minus)]
        )
        X = (Y_minus * iv(0, minus) - Y_plus * iv(0, plus)) / (
            Y_minus * iv(1, minus) / minus - Y_plus * iv(1, plus) / plus
        )
        moduli.append(lam + 2 * G - 2 * lam**2 / ((lam + 2 * G) * X - 2 * G))
    moduli = np.array([*moduli, moduli[0]])
    close(moduli, E * fiber.layer_moduli(**LAYER, ends="rigid", n=n))
    close(n / np.sum(1 / moduli), E * fiber.compression_modulus(**LAYER, ends="rigid", n=n))


@pytest.mark.printed("4.37:e1d09b")
def test_rigid_ends_with_incompressible_rubber():
    j = np.arange(n + 1)
    psi, k1_sq = 4 * j / n * (1 - j / n), 16 * S**2 * gamma / R**2
    k2_sq, k3_sq = (
        2 * k1_sq / (3 * n**2 * psi[1:n]),
        (psi[: n - 1] + psi[1:n]) / (2 * psi[1:n]) * k1_sq,
    )
    plus_sq = k2_sq + k3_sq
    Theta = 1 / Q_of(np.sqrt(plus_sq) * R) + plus_sq * R**2 / (1 + nu_f)
    E_c = 3 * G + 6 * G * S**2 / plus_sq * (k2_sq + 4 * k3_sq / Theta)
    for rubber in (0.5, 0.5 - 1e-12):
        close(E_c, 3 * G * fiber.layer_moduli(**LAYER | {"nu": rubber}, ends="rigid", n=n)[:-1])


@each_end
@pytest.mark.printed("4.38:330d16", "4.39:2e8993")
def test_the_whole_stack(ends):
    B = np.zeros((2 * n, 2 * n + 1))
    for i in range(n):
        B[2 * i : 2 * i + 2, [i, n + i, n + i + 1]] = [
            [2 * 3**0.5, -(3**0.5), -(3**0.5)],
            [0, 1, -1],
        ]

    def entries(layer, sheet):
        end = sheet if ends == "free" else 0
        return np.array([layer] * n + [end] + [sheet] * (n - 1) + [end])

    C = np.diag(entries(k0**2 / 12, k1**2 / 12))
    H = np.diag(entries(2 * S**2 * (1 - nu) / (1 + nu), (k1 * R) ** 2 / (12 * (1 + nu_f))))
    load = entries(nu * R * p_ave / E, 0)

    f = stack(ends)
    y = [*f.mean.values(), *f.u1.values()]
    s, Ls = B @ [u(r) for u in y], B @ [L(u, r) for u in y]
    close(s[::2], [4 / 3**0.5 * u(r) for u in f.u0.values()])
    close(Ls, B @ C @ B.T @ s)

    squares, V = np.linalg.eigh(B @ C @ B.T)
    # Rigid ends have a zero eigenvalue, which rounding may make negative.
    Q = np.diag(Q_of(R * np.sqrt(np.maximum(squares, 1e-30))))
    q = np.linalg.solve(V @ np.linalg.inv(Q) @ V.T + B @ H @ B.T, B @ load)
    close(q, B @ [integral(lambda r, u=u: r**2 * u(r)) for u in y] / R**3)
    rim = load - H @ B.T @ q
    close(rim, [u(R) for u in y])
    close((p_ave + 2 * lam * rim[:n] / R) / (lam + 2 * G), list(f.eps.values()))
