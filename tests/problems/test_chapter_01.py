"""Each answer is put back into the pressure equation, which is then solved numerically."""

import numpy as np
import pytest

from bearinglib.problems import problems
from tests.problems.layer import Layer

PROBLEMS = problems(1)


def circle(given, m, **changes):
    sizes = {"K": 2000} | given | changes
    return Layer(sizes["D"] / 2, sizes["t"], sizes["G"], sizes["K"], m=m)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["1.1"].variants(3))
def test_the_pressure_brings_the_bond_to_its_limit(given, answer):
    b, t, G = given["width"] / 2, given["t"], given["G"]
    x = np.polynomial.Polynomial([0, 1])

    def pressure(squeeze):
        p = (-12 * G / t**2 * squeeze).integ(2)
        return p - (p(b) + p(-b)) / 2 - (p(b) - p(-b)) / (2 * b) * x

    pressed = pressure(x**0)
    pressed *= answer.value * 2 * b / pressed.integ(lbnd=-b)(b)
    p = pressed + pressure(-given["rotation"] / given["n"] * x / t)
    assert t / (2 * G) * abs(p.deriv()(np.linspace(-b, b))).max() == pytest.approx(2)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["1.2"].variants(3))
def test_the_shortening_takes_the_load(given, answer):
    strain = answer.value / (given["n"] * given["t"])
    assert circle(given, 0).resultant * strain / 1e3 == pytest.approx(given["load"], rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["1.3"].variants(3))
def test_the_rotation_takes_the_moment(given, answer):
    curvature = answer.value / (given["n"] * given["t"])
    assert circle(given, 1).resultant * curvature / 1e6 == pytest.approx(given["moment"], rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["1.4"].variants(3))
def test_the_thickness_gives_the_ratio(given, answer):
    vertical = circle(given, 0, t=answer.value).resultant
    horizontal = given["G"] * np.pi * given["D"] ** 2 / 4
    assert vertical / horizontal == pytest.approx(given["ratio"], rel=1e-6)


def test_the_claims_of_the_questions():
    real, ideal, thick = (Layer(300, t, 0.6, K) for t, K in [(5, 2e3), (5, np.inf), (10, np.inf)])
    assert ideal.resultant / thick.resultant == pytest.approx(4)
    assert round(ideal.resultant / real.resultant) == 3
    slopes = [layer.p.deriv()(300) / layer.resultant for layer in (real, ideal)]
    assert round(slopes[0] / slopes[1], 2) == 1.44
