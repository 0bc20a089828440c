"""Each answer is put back into the pressure equation, which is then solved numerically."""

import numpy as np
import pytest

from tests.problems.layer import Layer
from tests.problems.reading import solves


def circular_bearing(stated, m):
    """A layer of the bearing, and the height of its rubber."""
    D, n, t, G, K = stated.read("bearing @ across has @ layers of @, with $G$ = @ and $K$ = @")
    return Layer(D / 2, t, G, K, m=m), n * t


@solves("1.1")
def test_the_pressure_brings_the_bond_to_its_limit(stated):
    width, n, t = stated.read("bearing @ wide, with @ layers of @")
    b, G, x = width / 2, stated.read("$G$ = @"), np.polynomial.Polynomial([0, 1])

    def pressure(squeeze):
        p = (-12 * G / t**2 * squeeze).integ(2)
        return p - (p(b) + p(-b)) / 2 - (p(b) - p(-b)) / (2 * b) * x

    pressed = pressure(x**0)
    pressed *= stated.answer * 2 * b / pressed.integ(lbnd=-b)(b)
    p = pressed + pressure(-stated.read("rotates the bearing by @") / n * x / t)
    shear = t / (2 * G) * abs(p.deriv()(np.linspace(-b, b))).max()
    assert shear == pytest.approx(stated.read("a limit of @"))


@solves("1.2")
def test_the_shortening_takes_the_load(stated):
    layer, t_r = circular_bearing(stated, 0)
    assert layer.resultant * stated.answer / t_r == pytest.approx(stated.read("under @"), rel=1e-6)


@solves("1.3")
def test_the_rotation_takes_the_moment(stated):
    layer, t_r = circular_bearing(stated, 1)
    moment = stated.read("a moment of @")
    assert layer.resultant * stated.answer / t_r == pytest.approx(moment, rel=1e-6)


@solves("1.4")
def test_the_thickness_gives_the_ratio(stated):
    D, ratio = stated.read("bearing @ across is to be @ times as stiff")
    G, K = stated.read("$G$ = @ and $K$ = @")
    vertical = Layer(D / 2, stated.answer, G, K, m=0).resultant
    assert vertical / (G * np.pi * D**2 / 4) == pytest.approx(ratio, rel=1e-6)


def test_the_claims_of_the_questions():
    real, ideal, thick = (Layer(300, t, 0.6, K) for t, K in [(5, 2e3), (5, np.inf), (10, np.inf)])
    assert ideal.resultant / thick.resultant == pytest.approx(4)
    assert round(ideal.resultant / real.resultant) == 3
    slopes = [layer.p.deriv()(300) / layer.resultant for layer in (real, ideal)]
    assert round(slopes[0] / slopes[1], 2) == 1.44
