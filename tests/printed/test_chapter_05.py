"""Chapter 5's numbered equations, typed from the page, against the library.

A field is a function of r and theta. A vector field stacks its two polar components.
"""

import numpy as np
import pytest
from numpy import cos, sin
from numpy.testing import assert_allclose
from scipy.special import iv

from bearinglib import Circle, anyplan, fiber
from tests.fiber.pressure_reference import NU_F, Layer, offset_at_slack

R, t, E, nu, E_f, t_f, nu_f, rho = 37.3, 8.9, 2.3, 0.473, 1130.0, 0.17, 0.27, 910.0
S, eps_b = R / (2 * t), R / rho
G = E / (2 * (1 + nu))
lam = 2 * G * nu / (1 - 2 * nu)
gamma_2 = E * t / (E_f * t_f)
gamma = (1 - nu_f**2) * gamma_2
LAYER = {"S": S, "nu": nu, "gamma": gamma, "nu_f": nu_f}

k1 = np.sqrt(12 * G * (1 - nu_f**2) / (E_f * t_f * t))
k0 = np.sqrt(12 * G / ((lam + 2 * G) * t**2))
k, k_s = np.sqrt(k0**2 + k1**2), np.sqrt(12 / t**2 + 2 * k1**2 / (1 - nu_f))
c, c_s = 2 * k1**2 / (3 * k**2), 4 * k1**2 / (3 * (1 - nu_f) * k_s**2)

r, theta = R * np.array([0.33, 0.58, 0.84]), np.array([0.6, 2.3, 4.1])
xi, x, x_hat = r / R, r * cos(theta), np.array([cos(theta), -sin(theta)])


def close(actual, desired, rtol=1e-10):
    assert_allclose(actual, desired, rtol=rtol)


def library(function, unit):
    return lambda r, theta: unit * np.array(function(r / R, theta, **LAYER))


bulge = library(fiber.bending_bulge, R * eps_b)
sheet = library(fiber.bending_sheet_displacement, R * eps_b)
vertical = library(fiber.bending_vertical_stress, E * eps_b)
bond = library(fiber.bending_bond_shear, E * eps_b)
forces = library(fiber.bending_sheet_forces, E * t * eps_b)


def mean(r, theta):
    return 2 / 3 * bulge(r, theta) + sheet(r, theta)


def partials(f, r, theta):
    """The derivatives of a field along r and theta, by central differences of order eight."""
    h = 0.01
    steps = h * np.array([1, 2, 3, 4, -1, -2, -3, -4])
    weights = np.outer([1, -1], [4 / 5, -1 / 5, 4 / 105, -1 / 280]).ravel() / h
    r, theta = np.broadcast_arrays(r[..., None], theta[..., None], steps)[:2]
    return f(r + R * steps, theta) @ weights / R, f(r, theta + steps) @ weights


def div(f):
    def e(r, theta):
        (u, _), ((u_r, _), (_, v_theta)) = f(r, theta), partials(f, r, theta)
        return u_r + u / r + v_theta / r

    return e


def curl(f):
    def omega(r, theta):
        (_, v), ((_, v_r), (u_theta, _)) = f(r, theta), partials(f, r, theta)
        return v_r + v / r - u_theta / r

    return omega


def grad(f):
    def gradient(r, theta):
        along, around = partials(f, r, theta)
        return np.array([along, around / r])

    return gradient


def turned(vector):
    return np.array([-vector[1], vector[0]])


def strains(f, r, theta):
    (u, v), ((u_r, v_r), (u_theta, v_theta)) = f(r, theta), partials(f, r, theta)
    return u_r, u / r + v_theta / r, v_r - v / r + u_theta / r


def W():
    return bulge(r, theta) - t**2 / (8 * rho) * x_hat


def scaled(m, k, r=r):
    return iv(m, k * r) / iv(2, k * R)


def Gamma_of(k):
    return k * R * iv(1, k * R) / iv(2, k * R)


Gamma, Gamma_s = Gamma_of(k), Gamma_of(k_s)


def constants():
    """C1, C2, H and its bar, by the recipe that follows Eq. (5.26)."""
    C2 = 1
    C1 = (Gamma_s / 2 - 1) * C2
    H = (c * (Gamma - 4) * C1 + c_s * (Gamma_s - 4) * C2) / (1 + nu_f)
    H_bar = 2 / 3 * (C1 + C2) + H
    left = (1 - nu) * (2 / 3 * Gamma * C1 + (1 - nu_f) * H) - (1 - 2 * nu) * H_bar
    return -nu / left * np.array([C1, C2, H, H_bar])


C1, C2, H, H_bar = constants()
C3, C4 = c * Gamma * C1 + (1 - nu_f) * H, c_s * Gamma_s * C2 + 2 * H


def Z1(k):
    return (Gamma_of(k) * xi - k * R * scaled(1, k)) / (k * R) ** 2


def Z2(k):
    return (xi - scaled(2, k) / xi) / (k * R) ** 2


@pytest.mark.printed("5.7:bddc2b", "5.15:eee4db")
def test_parameters():
    close(gamma, fiber.stiffness_ratio(E=E, t=t, E_f=E_f, t_f=t_f, nu_f=nu_f))
    close(k1**2, 6 * gamma / ((1 + nu) * t**2))
    close(k0**2, 6 * (1 - 2 * nu) / ((1 - nu) * t**2))


@pytest.mark.printed("5.8:984c8a", "5.10:f3d478", "5.32:67d0ea")
def test_shear_stress():
    def u(z):
        return bulge(r, theta) * (1 - 4 * z**2 / t**2) + sheet(r, theta)

    for z in (0.23 * t, t / 2):
        slope = grad(lambda r, theta, z=z: r * cos(theta) * z / rho)(r, theta)
        tau = -8 * G * z / t**2 * W()
        # A central difference is exact for a parabola.
        close(G * ((u(z + 1) - u(z - 1)) / 2 + slope), tau)
        close(tau, 2 * z / t * bond(r, theta))
    u0, v0 = bulge(r, theta)
    radial = -4 * G / t * (u0 - t**2 / (8 * rho) * cos(theta))
    hoop = -4 * G / t * (v0 + t**2 / (8 * rho) * sin(theta))
    close([radial, hoop], bond(r, theta))


@pytest.mark.printed("5.9:e53b5e", "5.11:2d711d", "5.12:af0e3f")
def test_equilibrium_of_the_rubber():
    def stresses(r, theta):
        radial, hoop, shear = strains(mean, r, theta)
        common = lam * (div(mean)(r, theta) + r * cos(theta) / rho)
        return np.array([common + 2 * G * radial, common + 2 * G * hoop, G * shear])

    close(lam * (div(mean)(r, theta) + x / rho) + 2 * G * x / rho, vertical(r, theta), 1e-8)
    (rr, hoop, shear), (along, around) = stresses(r, theta), partials(stresses, r, theta)
    net = [along[0] + (around[2] + rr - hoop) / r, along[2] + (around[1] + 2 * shear) / r]
    close(net, 8 * G / t**2 * W(), 1e-7)
    left = (lam + 2 * G) * grad(div(mean))(r, theta) + G * turned(grad(curl(mean))(r, theta))
    close(left + lam / rho * x_hat, 8 * G / t**2 * W(), 1e-7)


@pytest.mark.printed("5.9:e53b5e", "5.13:921870", "5.14:319071")
def test_equilibrium_of_a_sheet():
    radial, hoop, shear = strains(sheet, r, theta)
    printed = [
        E_f * t_f / (1 - nu_f**2) * (radial + nu_f * hoop),
        E_f * t_f / (1 - nu_f**2) * (hoop + nu_f * radial),
        E_f * t_f / (2 * (1 + nu_f)) * shear,
    ]
    close(printed, forces(r, theta), 1e-8)
    left = grad(div(sheet))(r, theta) + (1 - nu_f) / 2 * turned(grad(curl(sheet))(r, theta))
    close(left, -2 / 3 * k1**2 * W(), 1e-7)


@pytest.mark.printed("5.16:0ac2cb")
def test_separated_equations():
    for field, rate in [(div(bulge), k), (curl(bulge), k_s)]:
        close(div(grad(field))(r, theta), rate**2 * field(r, theta), 1e-6)


@pytest.mark.printed(
    "5.17:bfff4c",
    "5.18:bbf846",
    "5.19:31fed0",
    "5.23:15756e",
    "5.24:b7fecc",
    "5.25:e3e8cf",
    "5.26:efa010",
)
def test_divergence_and_curl():
    e0 = eps_b * C1 * k * R * scaled(1, k) * cos(theta)
    omega0 = eps_b * C2 * k_s * R * scaled(1, k_s) * sin(theta)
    close(e0, div(bulge)(r, theta), 1e-8)
    close(omega0, curl(bulge)(r, theta), 1e-7)
    close(-c * e0 + eps_b * C3 * xi * cos(theta), div(sheet)(r, theta), 1e-8)
    close(-c_s * omega0 + eps_b * C4 * xi * sin(theta), curl(sheet)(r, theta), 1e-8)


@pytest.mark.printed("5.20:aea182", "5.21:7b15a5")
def test_displacements():
    I0, I2, I0_s, I2_s = scaled(0, k), scaled(2, k), scaled(0, k_s), scaled(2, k_s)
    C5 = C1 * Gamma / (k * R) ** 2 - C2 * Gamma_s / (k_s * R) ** 2
    C6 = c * C1 / (2 * iv(2, k * R)) - c_s * C2 / (2 * iv(2, k_s * R))
    u0 = C1 * (I0 + I2) / 2 - C2 * (I0_s - I2_s) / 2 - C5 + 1 / (32 * S**2)
    v0 = C2 * (I0_s + I2_s) / 2 - C1 * (I0 - I2) / 2 + C5 - 1 / (32 * S**2)
    u1 = (3 * C3 - C4) * xi**2 / 8 - c * C1 * (I0 + I2) / 2 + c_s * C2 * (I0_s - I2_s) / 2 + C6
    v1 = (3 * C4 - C3) * xi**2 / 8 + c * C1 * (I0 - I2) / 2 - c_s * C2 * (I0_s + I2_s) / 2 - C6
    close([u0 * cos(theta), v0 * sin(theta)], bulge(r, theta) / (R * eps_b))
    close([u1 * cos(theta), v1 * sin(theta)], sheet(r, theta) / (R * eps_b))


@pytest.mark.printed("5.22:5317b0")
def test_hoop_strains_at_the_rim():
    def hoop(f):
        return (f(R, 0)[0] + f(R, np.pi / 2)[1]) / (R * eps_b)

    close((C3 + C4) / 4 - c * C1 - c_s * C2, hoop(sheet))
    close(2 / 3 * (C1 + C2) + H, hoop(mean))


@pytest.mark.printed("5.27:4cda8d", "5.28:c335be", "5.29:c401a8")
def test_vertical_stress_and_modulus():
    bracket = (1 + nu * H_bar) * xi - 16 * nu * S**2 * C1 * Z1(k)
    close(E * eps_b * cos(theta) / (1 - nu**2) * bracket, vertical(r, theta))
    top = 1 + nu * H_bar - 16 * nu * S**2 * C1 * (Gamma - 4) / (k * R) ** 2
    close(top / (1 - nu**2), fiber.bending_modulus(**LAYER))


@pytest.mark.printed("5.30:2e2662")
def test_rigid_sheets_and_incompressible_rubber():
    printed = 2 / 3 * S**2 + 7 / 6 - 1 / (3 * (Gamma_of(np.sqrt(12) / t) - 2))
    close(printed, fiber.bending_modulus(S=S, nu=0.5, gamma=0, nu_f=nu_f))


@pytest.mark.printed("5.31:a8ba13")
def test_pressure_solution():
    kR = 4 * S * np.sqrt(gamma)
    Gamma = Gamma_of(kR / R)
    printed = 8 * S**2 * (1 + nu_f) / kR**2 * (Gamma - 4) / (Gamma - 2 * (1 - nu_f))
    close(printed, fiber.bending_modulus_pressure_only(S=S, gamma=gamma, nu_f=nu_f))


@pytest.mark.printed("5.27:4cda8d", "5.33:7ea43c")
def test_sheet_forces():
    N0 = 32 * G * S**2 * t * eps_b
    Z_theta = (1 - nu_f) * C1 * Z2(k) + 2 * C2 * Z2(k_s)
    radial = N0 * (C1 * Z1(k) - Z_theta) * cos(theta)
    shear = N0 * (C2 * Z1(k_s) - Z_theta) * sin(theta)
    hoop = N0 * (nu_f * C1 * Z1(k) + Z_theta) * cos(theta) + E_f * t_f * H * eps_b * xi * cos(theta)
    close([radial, hoop, shear], forces(r, theta))


# The pressure solution of the first reading, for a thinner layer.
THIN = {"D": 530, "t": 9.3, "G": 0.67, "K": 1870, "sheet": 4.3}


def pressure_solution(*, D, t, G, K, sheet):
    R, S, sheet = D / 2, D / (4 * t), 1e3 * sheet
    K_kappa = 1 / (1 / K + (1 - NU_F**2) * t / sheet)
    kR = R * np.sqrt(12 * G / (K_kappa * t**2))
    Gamma = kR * iv(1, kR) / iv(2, kR)
    Gamma_b = kR**2 / (Gamma - 4)
    close(Gamma_b, kR * iv(2, kR) / iv(3, kR))
    E_b = 1 / (Gamma_b / (12 * G * S**2) + 2 * (1 - NU_F) * t / sheet + 1 / K)
    E_c = 1 / (Gamma / (24 * G * S**2) + 2 * (1 - NU_F) * t / sheet + 1 / K)
    return K_kappa, kR, Gamma, Gamma_b, E_b, E_c


@pytest.mark.printed("5.2:9df98b", "5.4:84b931", "5.5:0fc5e3")
def test_modulus_by_the_pressure_solution():
    *_, E_b, E_c = pressure_solution(**THIN)
    close([E_b, E_c], [Layer(1, **THIN).modulus, Layer(0, **THIN).modulus], 1e-8)
    materials = {"t": 9.3, "G": 0.67, "K": 1870, "E_f": 43e3, "t_f": 0.1, "nu_f": NU_F}
    close(E_b, anyplan.bending_modulus(Circle(530), **materials))


@pytest.mark.printed("5.1:e86055", "5.3:99c481")
def test_pressure_and_gain_of_area():
    K_kappa, kR, Gamma, _, p_b, _ = pressure_solution(**THIN)  # at a unit strain, p_b is E_b
    flexibility = THIN["t"] / (1e3 * THIN["sheet"])
    C0 = (1 - NU_F) ** 2 * flexibility * p_b
    p = K_kappa * (1 - C0) * (iv(1, kR * xi) / iv(1, kR) - xi)
    close(K_kappa * (1 - C0) * (1 - 4 / Gamma), p_b)
    layer = Layer(1, **THIN)  # whose fields are those of the squeezed side
    close(p, -layer.pressure(xi), 1e-8)
    close((1 - NU_F**2) * flexibility * p - C0 * xi, -layer.strains(xi)[:2].sum(axis=0), 1e-8)


@pytest.mark.printed("5.6:e24c81", "5.34:01b9be")
def test_bond_and_slack_by_the_pressure_solution():
    _, _, Gamma, Gamma_b, p_b, _ = pressure_solution(**THIN)
    close(
        Gamma_b * p_b / (4 * THIN["G"] * THIN["D"] / (4 * THIN["t"])), Layer(1, **THIN).bond, 1e-8
    )
    offset, _ = offset_at_slack(THIN)
    close((Gamma - 1 + NU_F) / (Gamma_b - 1 + NU_F), 8 * offset / THIN["D"], 1e-3)
