"""Each answer is checked by a discrete column, by quadrature or by least energy."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.linalg import eigvalsh_tridiagonal
from scipy.optimize import brentq, minimize_scalar

from bearinglib import stability
from tests.problems.reading import solves


def shared_area(D, sway):
    """The overlap of two circles over the area of one, summed chord by chord."""
    reach = np.sqrt(D**2 - sway**2) / 2
    area = quad(lambda y: 2 * np.sqrt(D**2 / 4 - y**2) - sway, -reach, reach)[0]
    return area / (np.pi * D**2 / 4)


@solves("6.1")
def test_a_discrete_column_buckles_at_that_load(stated):
    D, n, t, shim = stated.read("bearing @ across has @ layers of @, with a @ shim")
    R, G = D / 2, stated.read("incompressible, with $G$ = @")
    # The moment of the pressure 3G x (R^2 - r^2) / (2 t^3) in a layer with a unit tilt.
    per_tilt = quad(lambda r: 1.5 * G / t**3 * (R**2 - r**2) * np.pi * r**3, 0, R)[0]
    slices = 400
    bending, shear = per_tilt * slices / n, G * np.pi * R**2 / t * slices / n
    step = (n * t + shim * (n - 1)) / slices

    def least_stiffness(P):
        # Each slice slips by P * rotation / shear, which leaves the energy in the rotations alone.
        diagonal = np.full(slices - 1, 2 * bending - P * step - P**2 / shear)
        beside = np.full(slices - 2, -bending)
        return eigvalsh_tridiagonal(diagonal, beside, select="i", select_range=(0, 0))[0]

    assert brentq(least_stiffness, 0, 1e8) == pytest.approx(stated.answer, rel=1e-4)


@solves("6.2")
def test_the_sway_leaves_the_safety_factor(stated):
    D, P_cr, load = stated.read("bearing @ across buckles at @ when upright, and carries @")
    factor = shared_area(D, stated.answer) * P_cr / load
    assert factor == pytest.approx(stated.read("a safety factor of @"), rel=1e-6)


@solves("6.3")
def test_a_fitted_parabola_reaches_zero_at_that_load(stated):
    light, heavy = stated.read("first under @ and then under @")
    loads, kept = [light, heavy, -heavy], 1 - stated.read("is @ below the first")
    assert max(np.roots(np.polyfit(loads, [1, kept, kept], 2))) == pytest.approx(stated.answer)


@solves("6.4")
def test_the_drop_is_that_of_least_energy(stated):
    h, P_S, P_E = stated.read("bearing @ tall has $P_S$ = @ and $P_E$ = @")
    load, sway = stated.read("carries @ when an earthquake moves its top @ sideways")

    def slip_and_drop(theta):
        slip = (sway - h * np.sin(theta)) / np.cos(theta)
        return slip, slip * np.sin(theta) + h * (1 - np.cos(theta))

    def energy(theta):
        slip, drop = slip_and_drop(theta)
        springs = P_E * h * theta**2 + P_S * slip**2 / h
        return springs / 2 - load * drop

    theta = minimize_scalar(energy, bracket=(0, 0.01)).x
    assert slip_and_drop(theta)[1] == pytest.approx(stated.answer, rel=2e-3)


def test_the_rubber_tears_before_the_stiffness_changes():
    # With these loads a unit of force is P_S, a little over GA, and the rubber tears below three.
    column = {"P_S": 1, "P_E": 0.03**-2}
    K_H = stability.horizontal_stiffness(-np.linspace(0, 3, 31), **column, h=1, method="haringx")
    assert np.abs(K_H / K_H[0] - 1).max() < 0.01
    assert 3 / stability.buckling_loads(**column).tension < 0.1


def test_the_springs_gain_nothing_where_the_overlap_loses_most():
    theta = np.radians(np.array([0, 2]))
    load = stability.post_buckling(theta, lam=0.03).compression
    assert stability.path(theta[1], p=load[1], lam=0.03).sway == pytest.approx(1, abs=0.2)
    assert load[1] / load[0] < 1.001
    assert round(shared_area(600, 300), 2) == 0.39
