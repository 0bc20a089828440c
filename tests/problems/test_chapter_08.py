"""Each answer is checked by a motion in time, a column's equations or a pressure on a grid."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

import bearinglib as bl
from tests.earthquake.reference import free_period
from tests.problems.layer import Layer
from tests.problems.reading import solves


def stiffness_for(weight, period):
    # The period goes as the inverse square root of the stiffness.
    return 2000 * (free_period(weight, 2000) / period) ** 2


def layer(R, t, G, m):
    """The force (m = 0) or moment (m = 1) on a layer, and the shear strain at its rim.

    They are for a unit of compression strain or of tilt.
    """
    solved = Layer(R, t, G, m=m)
    return solved.resultant / t**m, -t / (2 * G) * solved.p.deriv()(R) / t**m


@solves("8.1")
def test_the_least_bearing_has_the_period_at_the_limit_of_strain(stated):
    P, period = stated.read("carry @ with a period of @")
    G, limit = stated.read("$G$ = @"), stated.read("may not exceed @")
    force_at_limit = G * limit * np.pi * stated.answer**2 / 4
    stiffness = force_at_limit / (stated.read("sway is @ for each second") * period)
    assert free_period(P, stiffness) == pytest.approx(period, rel=1e-6)


@solves("8.2")
def test_the_thickest_layers_leave_the_factor_of_safety(stated):
    D, P = stated.read("bearing @ across carries @")
    R, G, t = D / 2, 0.47, stated.answer
    A = np.pi * R**2
    t_r = G * A / stiffness_for(P, stated.read("a period of @"))
    euler = np.pi**2 * layer(R, t, G, 1)[0] * t / t_r**2
    overlap = 4 * quad(lambda x: np.sqrt(R**2 - x**2), stated.read("a sway of @") / 2, R)[0]
    safety = stated.read("must be @ times its load")
    assert np.sqrt(G * A * euler) * overlap / A / P == pytest.approx(safety, rel=1e-5)


@solves("8.3")
def test_the_end_strain_from_the_pressure_in_a_layer(stated):
    D, n, t, t_p = stated.read("bearing @ across has @ layers of @, with @ shims")
    G, P, sway = stated.read("$G$ = @. It carries @ and sways by @")
    R, h = D / 2, n * t + (n - 1) * t_p
    (force, by_strain), (moment, by_tilt) = (layer(R, t, G, m) for m in (0, 1))
    shear = sway / (n * t)
    # The upper half of the bearing, about its middle section, where there is no moment.
    M = np.cross([-sway / 2, -h / 2, 0], [G * shear * np.pi * R**2, -P, 0])[2]
    total = by_strain * P / force + by_tilt * M / moment + shear
    assert total == pytest.approx(stated.answer, rel=1e-5)


@solves("8.4")
def test_the_pedestal_holds_a_column_with_that_period(stated):
    (h, P), sway = stated.read("bearing @ tall carries @"), stated.read("sways by @")
    F_H, EI_s = stiffness_for(P, stated.read("its period is @")) * sway, 5e12

    def column(P_S):
        """The sway and the base moment that keep the ends of Haringx's column parallel."""

        def slopes(_, state):
            u_z = state[1] + (F_H + P * state[1]) / P_S
            return u_z, state[2] / EI_s, -P * u_z - F_H

        free, held = (
            solve_ivp(slopes, (0, h), [0, 0, M], rtol=1e-10, atol=1e-13).y[:, -1] for M in (0, 1e8)
        )
        share = free[1] / (free[1] - held[1])
        return free[0] + share * (held[0] - free[0]), share * 1e8

    P_S = brentq(lambda P_S: column(P_S)[0] - sway, F_H * h / sway, 2 * F_H * h / sway)
    moment = column(P_S)[1] + F_H * stated.read("pedestal @ tall")
    assert moment == pytest.approx(stated.answer, rel=1e-5)


def test_the_claims_of_the_questions():
    soft = bl.Bearing(
        bl.Circle(650),
        rubber=bl.Rubber(G=0.4),
        reinforcement=bl.Steel(thickness=3),
        layers=14,
        layer_thickness=10,
    )
    period = pytest.approx(soft.period(1500e3, g=9810), rel=0.01)
    stiff = replace(soft, rubber=bl.Rubber(G=0.8), layers=28)
    assert stiff.period(1500e3, g=9810) == period
    assert stiff.buckling_load() == pytest.approx(soft.buckling_load(), rel=0.02)
    narrow = replace(soft, plan=bl.Circle(650 / np.sqrt(2)), layer_thickness=7, layers=20)
    assert narrow.period(750e3, g=9810) == pytest.approx(soft.period(1500e3, g=9810), rel=0.02)
    assert narrow.buckling_load(200) / 750e3 < soft.buckling_load(200) / 1500e3
