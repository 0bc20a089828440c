"""Chapter 8's numbered equations, typed from the page and compared with the library."""

from dataclasses import replace

import numpy as np
import pytest
from numpy import log, pi, sqrt
from numpy.testing import assert_allclose
from scipy import integrate

import bearinglib as bl
from tools import chapters

R, t, t_p, n, G, K = 311.0, 8.7, 2.6, 23, 0.57, 1930.0
P, sway, rotation, g_n = 1.37e6, 213.0, 0.0041, 9807.0
A, I, S = pi * R**2, pi * R**4 / 4, R / (2 * t)
t_r, h = n * t, n * t + (n - 1) * t_p
bearing = bl.Bearing(
    bl.Circle(2 * R),
    rubber=bl.Rubber(G=G, K=K),
    reinforcement=bl.Steel(thickness=t_p),
    layers=n,
    layer_thickness=t,
)
incompressible = replace(bearing, rubber=bl.Rubber(G=G))


def demands(*args, **kwargs):
    """The chapter's own function, which is where Eq. (8.6) is put to work."""
    cells = chapters.read(chapters.find("8")).cells
    (source,) = (cell.source for cell in cells if cell.source.startswith("def demands"))
    names = {"bl": bl, "np": np}
    exec(source, names)
    return names["demands"](*args, **kwargs)


@pytest.mark.printed("8.1:77c90a", "8.2:1eaf3c")
def test_the_thicknesses_and_the_unloaded_stiffness():
    assert_allclose([bearing.rubber_thickness, bearing.height], [t_r, h], rtol=1e-14)
    flexibility = t_r / (G * A) + h**2 * t_r / (12 * bearing.bending_modulus() * I)
    assert_allclose(1 / bearing.horizontal_stiffness(), flexibility, rtol=1e-12)


@pytest.mark.printed("8.3:b986ca")
def test_the_period():
    T_H = 2 * pi * sqrt(P / (g_n * bearing.horizontal_stiffness(P)))
    assert_allclose(bearing.period(P, g=g_n), T_H, rtol=1e-13)


@pytest.mark.printed("8.4:bc4a55")
def test_the_rubber_for_a_period():
    T_H = 2.37
    needed = g_n * T_H**2 / (4 * pi**2) * G * A / P
    sized = replace(bearing, layer_thickness=needed / n)
    assert_allclose(2 * pi * sqrt(P / (g_n * sized.shear_stiffness())), T_H, rtol=1e-13)
    assert 1 < sized.period(P, g=g_n) / T_H < 1.015


@pytest.mark.printed("8.5:b74520")
def test_the_safety_against_buckling():
    T_H = 2 * pi * sqrt(P / (g_n * incompressible.shear_stiffness()))
    safety = 2 * sqrt(2) * pi**3 * S * R / (g_n * T_H**2)
    # All that the estimate omits is the factor of Eq. (6.6).
    lam = sqrt(2) * h / (pi * S * R)
    omitted = sqrt(1 + lam**2 / 4) - lam / 2
    assert_allclose(incompressible.buckling_load() / P, safety * omitted, rtol=1e-12)
    assert 0.98 < omitted < 1


@pytest.mark.printed("8.6:fe3509")
def test_the_total_strain():
    A_r = 4 * integrate.quad(lambda x: sqrt(R**2 - x**2), sway / 2, R)[0]
    gamma_c, gamma_b = 6 * S * P / (6 * G * S**2 * A), 3 * S * R * rotation / t_r
    total = gamma_c * A / A_r + gamma_b + sway / t_r
    found = demands(incompressible, P, sway, rotation, g_n)
    assert_allclose(3 * found["total strain"], total, rtol=1e-9)


@pytest.mark.printed("8.7:5f3898")
def test_the_bounce():
    T_V = 0.1 * demands(bearing, P, sway, rotation, g_n)["bounce"]
    ratio = sqrt(G / bearing.compression_modulus())
    assert_allclose(T_V, 2 * pi * sqrt(P * t_r / (g_n * G * A)) * ratio, rtol=1e-13)
    assert_allclose(T_V, bearing.period(P, g=g_n) * ratio, rtol=0.015)


@pytest.mark.printed("8.8:780820")
def test_the_end_moments_of_haringxs_column():
    F_H = bearing.horizontal_stiffness(P) * sway
    P_S, EI_s = G * A * h / t_r, bearing.bending_modulus() * I * h / t_r

    def slopes(z, state):
        _, theta, moment = state
        u_z = theta + (F_H + P * theta) / P_S
        return u_z, moment / EI_s, -P * u_z - F_H

    M = (F_H * h + P * sway) / 2
    column = integrate.solve_ivp(slopes, (0, h), [0, 0, M], rtol=1e-11, atol=1e-14)
    u, theta, moment = column.y[:, -1]
    assert_allclose([u, moment], [sway, -M], rtol=1e-8)
    assert abs(theta) < 1e-10


@pytest.mark.printed("8.8a:581bd8")
def test_the_strain_in_an_end_layer():
    M = (incompressible.horizontal_stiffness(P) * sway * h + P * sway) / 2
    tilt = M * t / (2 * G * S**2 * I) + rotation / n
    total = P / (A * G * S) + 3 * S * R * tilt / t + sway / t_r
    found = incompressible.shear_strains(P, rotation=rotation, sway=sway, layer="end")
    assert_allclose(found.total, total, rtol=1e-12)


@pytest.mark.printed("8.9:e96a44")
def test_three_simplifications_reproduce_opensees():
    for run in bl.bearing.opensees_runs():
        b = run.bearing
        R, a = b.plan.diameter / 2, getattr(b.plan, "hole_diameter", 0) / 2
        G, K, t, t_r, h = b.rubber.G, b.rubber.K, b.layer_thickness, b.rubber_thickness, b.height
        A, I = pi * (R**2 - a**2), pi * (R**4 - a**4) / 4
        bulging = 3 * G / (2 * t**2) * (R**2 + a**2 - ((R**2 - a**2) / log(R / a) if a else 0))
        E_c = 1 / (1 / bulging + 4 / (3 * K))
        E_b = E_c / 3
        P_cr = sqrt(G * A * h / t_r * pi**2 * E_b * I / (h * t_r))
        loaded = G * A / t_r * (1 - (run.load / P_cr) ** 2)
        recorded = [run.vertical_stiffness, run.rotational_stiffness, run.buckling_load]
        assert_allclose(recorded, [E_c * A / t_r, E_b * I / t_r, P_cr], rtol=1e-5)
        assert_allclose(run.loaded_horizontal_stiffness, loaded, rtol=1e-5)
