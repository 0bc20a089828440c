"""Each answer is reached again by quadrature of the energy, and a numerical search."""

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from bearinglib.problems import problems

PROBLEMS = problems(7)
NODES, WEIGHTS = np.polynomial.legendre.leggauss(6)


def one_element(*, S, G, K, mixed):
    """The modulus at a unit strain, for t = 1."""
    R = 2 * S
    r, z = np.meshgrid(R * (NODES + 1) / 2, NODES / 2)
    volume = np.outer(WEIGHTS, WEIGHTS) * R / 4 * r

    def energy(C):
        normal, shear = C * (1 - 4 * z**2), -8 * C * r * z
        change = 2 * normal - 1
        shape = G * (2 * normal**2 + 1 - change**2 / 3 + shear**2 / 2)
        if not mixed:
            return np.sum((shape + K * change**2 / 2) * volume)
        return -minimize_scalar(
            lambda p: -np.sum((shape - p * change - p**2 / (2 * K)) * volume)
        ).fun

    return 4 * minimize_scalar(energy).fun / R**2


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["7.1"].variants(3))
def test_the_energy_is_the_work_of_the_moment(given, answer):
    second_moment = np.pi * given["D"] ** 4 / 64
    moment = answer.value * second_moment * 0.003 / (given["n"] * given["t"])
    assert moment * 0.003 / 2 == pytest.approx(np.pi * given["energy"])


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["7.2"].variants(3))
def test_the_ordinary_element(given, answer):
    assert one_element(**given, mixed=False) == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["7.3"].variants(3))
def test_the_mixed_element(given, answer):
    assert one_element(**given, mixed=True) == pytest.approx(answer.value, rel=1e-6)


def test_only_the_ordinary_element_follows_the_bulk_modulus():
    for mixed, growth in [(False, 10), (True, 1)]:
        low, high = (one_element(S=5, G=1, K=K, mixed=mixed) for K in (1e5, 1e6))
        assert high / low == pytest.approx(growth, rel=0.01)
