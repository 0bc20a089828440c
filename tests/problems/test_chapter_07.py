"""Each answer is reached again by quadrature of the energy, and a numerical search."""

import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from tests.problems.reading import solves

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


def trial_layer(stated):
    stated.says(r"$w = -\varepsilon_c z$ and $u = C r (1 - 4z^2/t^2)$")
    return dict(zip("SGK", stated.read("$S$ = @, $G$ = @ and $K$ = @"), strict=True))


@solves("7.1")
def test_the_energy_is_the_work_of_the_moment(stated):
    D, n, t = stated.read("bearing @ across has @ layers of @")
    rotation, energy = stated.read("turned through @"), stated.read("in Eq. (7.3) is @")
    moment = stated.answer * np.pi * D**4 / 64 * rotation / (n * t)
    assert moment * rotation / 2 == pytest.approx(np.pi * energy)


@solves("7.2")
def test_the_ordinary_element(stated):
    assert one_element(**trial_layer(stated), mixed=False) == pytest.approx(stated.answer, rel=1e-6)


@solves("7.3")
def test_the_mixed_element(stated):
    assert one_element(**trial_layer(stated), mixed=True) == pytest.approx(stated.answer, rel=1e-6)


def test_only_the_ordinary_element_follows_the_bulk_modulus():
    for mixed, growth in [(False, 10), (True, 1)]:
        low, high = (one_element(S=5, G=1, K=K, mixed=mixed) for K in (1e5, 1e6))
        assert high / low == pytest.approx(growth, rel=0.01)
