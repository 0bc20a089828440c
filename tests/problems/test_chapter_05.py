"""Each answer is reached again with polynomials, and without a Bessel function."""

import numpy as np
import pytest

from bearinglib.problems import problems
from tests.fiber.bending_reference import collocation
from tests.fiber.pressure_reference import NU_F, Layer, offset_at_slack

PROBLEMS = problems(5)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["5.1"].variants(3))
def test_the_moment(given, answer):
    R = given["D"] / 2
    strain = R * 0.004 / given["n"] / given["t"]
    moment = Layer(1, **given).modulus * strain * np.pi * R**3 / 4
    assert moment / 1e6 == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["5.2"].variants(3))
def test_the_shear_strain(given, answer):
    layer = Layer(1, **given)
    strain = 1e3 * given["load"] * given["offset"] / (layer.modulus * np.pi * given["D"] ** 3 / 32)
    assert layer.bond * strain == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["5.3"].variants(3))
def test_the_offset_at_slack(given, answer):
    offset, where = offset_at_slack(given)
    assert offset == pytest.approx(answer.value, rel=1e-3)
    assert where > 0.99


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["5.4"].variants(2))
def test_the_thick_layer(given, answer):
    E, t = 3 * given["G"], given["t"]
    gamma = E * t * (1 - NU_F**2) / (1e3 * given["sheet"])
    layer = {"S": given["D"] / (4 * t), "nu": 0.49999, "gamma": gamma, "nu_f": NU_F}
    modulus, _ = collocation(0.5, **layer, degree=16)
    assert E * modulus == pytest.approx(answer.value, rel=1e-3)


def test_softer_sheets_spare_the_bond_only_at_a_given_tilt():
    layers = [Layer(1, D=600, t=10, G=0.6, sheet=sheet) for sheet in (100, 10, 3, 1)]
    assert np.all(np.diff([layer.bond for layer in layers]) < 0)
    assert np.all(np.diff([layer.bond / layer.modulus for layer in layers]) > 0)
