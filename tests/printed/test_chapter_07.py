"""Chapter 7's numbered equations, typed from the page and compared with the library."""

import numpy as np
import pytest
from numpy import cos, sin
from numpy.polynomial import Polynomial, legendre
from numpy.testing import assert_allclose

import bearinglib as bl
from bearinglib import fem
from tools import chapters

S, nu, gamma, nu_f = 1.37, 0.413, 0.23, 0.27
layer = {"S": S, "nu": nu, "gamma": gamma, "nu_f": nu_f}
# The library's fields are for E = t = 1 and a unit strain.
R, G, K = 2 * S, 1 / (2 * (1 + nu)), 1 / (3 * (1 - 2 * nu))
harmonics = pytest.mark.parametrize(("m", "loading"), [(0, "compression"), (1, "bending")])


def strains(amplitudes, m, r, z, step=1e-6):
    """Eq. (7.2), in the order rr, θθ, zz, rz, rθ, θz."""
    u, v, w = amplitudes(r, z)
    u_r, v_r, w_r = (amplitudes(r + step, z) - amplitudes(r - step, z)) / (2 * step)
    u_z, v_z, w_z = (amplitudes(r, z + step) - amplitudes(r, z - step)) / (2 * step)
    return u_r, (u + m * v) / r, w_z, u_z + w_r, v_r - (v + m * u) / r, v_z - m * w / r


def amplitudes_of(solution, i):
    return lambda r, z: np.array(solution.fields(r / R, np.clip(z, -0.5, 0.5), layer=i)[:3])


def gauss(lines, count):
    x, weights = legendre.leggauss(count)
    half = np.diff(lines)[:, None] / 2
    return (lines[:-1, None] + half * (1 + x)).ravel(), (half * weights).ravel()


@harmonics
@pytest.mark.printed("7.1:024c8b", "7.2:2739b5")
def test_the_strains_are_those_of_the_field_in_three_dimensions(m, loading):
    solution = fem.solve(loading, **layer, ends="rigid", n=3, order=4, levels=2)
    amplitudes, r, theta, z = amplitudes_of(solution, 1), 0.43 * R, 0.71, 0.19

    def axes(theta):
        return np.array([[cos(theta), sin(theta), 0], [-sin(theta), cos(theta), 0], [0, 0, 1]])

    def cartesian(point):
        angle = np.arctan2(point[1], point[0])
        factors = [cos(m * angle), sin(m * angle), cos(m * angle)]
        return amplitudes(np.hypot(*point[:2]), point[2]) * factors @ axes(angle)

    point = np.array([r * cos(theta), r * sin(theta), z])
    slopes = [(cartesian(point + d) - cartesian(point - d)) / 2e-5 for d in 1e-5 * axes(theta)]
    g = slopes @ axes(theta).T
    expected = [*np.diag(g), g[0, 2] + g[2, 0], g[0, 1] + g[1, 0], g[1, 2] + g[2, 1]]
    printed = np.array(strains(amplitudes, m, r, z))
    assert_allclose(printed * ([cos(m * theta)] * 4 + [sin(m * theta)] * 2), expected, atol=1e-8)
    assert_allclose(G * printed[3], solution.fields(r / R, z).shear, rtol=1e-7)

    u, v, w = amplitudes(0, z)
    assert_allclose([u + v, w] if m else [u, v], 0, atol=1e-12)


@harmonics
@pytest.mark.parametrize(("ends", "n"), [("periodic", 1), ("free", 2), ("rigid", 3)])
@pytest.mark.printed("7.2:2739b5", "7.3:c81828", "7.4:b2d1d5", "7.5:c8fe9f")
def test_the_energy_of_the_fields_gives_the_modulus(m, loading, ends, n):
    solution = fem.solve(loading, **layer, ends=ends, n=None if ends == "periodic" else n)
    (r, dr), (z, dz) = gauss(R * solution.x, 5), gauss(solution.z, 5)
    volume = r * dr * dz[:, None]

    def sheet(i, face):
        rr, tt, _, _, rt, _ = strains(amplitudes_of(solution, i), m, r, face)
        W_f = (rr**2 + 2 * nu_f * rr * tt + tt**2 + (1 - nu_f) * rt**2 / 2) / (2 * gamma)
        return np.sum(W_f * r * dr)

    # A periodic layer has half of each sheet, and those on rigid ends store nothing.
    outer = (sheet(1, 0.5) + sheet(n, -0.5)) / (2 if ends == "periodic" else 1)
    plain = mixed = outer + sum(sheet(i, -0.5) for i in range(1, n))
    for i in range(1, n + 1):
        rr, tt, zz, rz, rt, tz = strains(amplitudes_of(solution, i), m, r, z[:, None])
        e_v, p = rr + tt + zz, solution.fields(r / R, z[:, None], layer=i).pressure
        W_G = G * (rr**2 + tt**2 + zz**2 - e_v**2 / 3) + G * (rz**2 + rt**2 + tz**2) / 2
        plain += np.sum((W_G + K * e_v**2 / 2) * volume)
        mixed += np.sum((W_G - p * e_v - p**2 / (2 * K)) * volume)

    factor = (8 if m else 4) / (R**2 * n)
    assert_allclose(factor * mixed, solution.modulus, rtol=1e-7)
    # Mixed elements balance the volume only on average, which Eq. (7.3) charges for.
    assert 0 < factor * plain / solution.modulus - 1 < 3e-4


def lagrange(lines, degree, at):
    """Values and slopes of the continuous piecewise polynomials, one column for each node."""
    values, slopes = np.zeros((2, at.size, degree * (lines.size - 1) + 1))
    for j in range(lines.size - 1):
        nodes = np.linspace(lines[j], lines[j + 1], degree + 1)
        inside = (lines[j] <= at) & (at <= lines[j + 1])
        for k, node in enumerate(nodes):
            shape = Polynomial.fromroots(np.delete(nodes, k))
            values[inside, degree * j + k] = shape(at[inside]) / shape(node)
            slopes[inside, degree * j + k] = shape.deriv()(at[inside]) / shape(node)
    return values, slopes


@pytest.mark.printed("7.4:b2d1d5", "7.6:baa033")
def test_the_matrix_equation_assembled_afresh():
    solution = fem.solve("compression", **layer, order=2, levels=1)
    r_lines, z_lines = R * solution.x, solution.z
    (r, dr), (z, dz) = gauss(r_lines, 4), gauss(z_lines, 4)
    (a, a_r), (b, b_z) = lagrange(r_lines, 2, r), lagrange(z_lines, 2, z)
    pressure = np.kron(lagrange(r_lines, 1, r)[0], lagrange(z_lines, 1, z)[0])

    def rows(b, b_z):
        """Each strain at each point, from the coefficients of u and then of w."""
        d_dr, over_r, d_dz = np.kron(a_r, b), np.kron(a / r[:, None], b), np.kron(a, b_z)
        pairs = (d_dr, 0 * d_dr), (over_r, 0 * d_dr), (0 * d_dr, d_dz), (d_dz, d_dr)
        return map(np.hstack, pairs)

    volume = np.kron(r * dr, dz)

    def integral(f, g, weights=volume):
        return f.T @ (weights[:, None] * g)

    rr, tt, zz, rz = rows(b, b_z)
    e_v = rr + tt + zz
    K_G = 2 * G * (sum(integral(e, e) for e in (rr, tt, zz)) - integral(e_v, e_v) / 3)
    K_G += G * integral(rz, rz)
    for face in (-0.5, 0.5):
        rr, tt, _, _ = rows(*lagrange(z_lines, 2, np.array([face])))
        half_sheet = r * dr / (2 * gamma)
        K_G += integral(rr, rr + nu_f * tt, half_sheet) + integral(tt, tt + nu_f * rr, half_sheet)
    D, M = integral(pressure, e_v), integral(pressure, pressure)
    Z = np.block([[K_G, -D.T], [-D, -M / K]])

    u, w = np.arange(len(K_G)).reshape(2, a.shape[1], b.shape[1])
    unknowns = np.zeros(len(Z))
    unknowns[w[:, 0]], unknowns[w[:, -1]] = 0.5, -0.5
    free = np.setdiff1d(np.arange(len(Z)), np.r_[u[0], w[:, 0], w[:, -1]])
    unknowns[free] = np.linalg.solve(Z[np.ix_(free, free)], -Z[free] @ unknowns)

    energy, F = unknowns @ Z @ unknowns / 2, Z @ unknowns
    assert_allclose(4 * energy / R**2, solution.modulus, rtol=1e-9)
    assert_allclose(F[w[:, 0]].sum() / (R**2 / 2), solution.modulus, rtol=1e-9)
    expected = solution.fields(r[:, None] / R, z).pressure.ravel()
    assert_allclose(pressure @ unknowns[len(K_G) :], expected, atol=1e-8)


@pytest.mark.printed("7.7:e34a64")
def test_the_errors_of_the_worked_example():
    E, nu = bl.fiber.elastic_constants(G=0.6, K=2000)
    isolator = {"S": 15, "nu": nu, "gamma": E * 10 * 0.91 / (20_000 * 0.25), "nu_f": 0.3}
    elements = fem.compression_modulus(**isolator, ends="rigid", n=20)
    cells = chapters.read(chapters.find("7")).cells
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    page = "".join(output.get("data", {}).get("text/plain", "") for output in outputs)
    for closed_form in (6 * 0.6 * 15**2 / E, bl.fiber.compression_modulus(**isolator)):
        error = closed_form / elements - 1
        assert f"| {E * closed_form:.1f} | {100 * error:.1f} |" in page.replace("−", "-")
