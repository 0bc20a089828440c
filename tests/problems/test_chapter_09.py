"""Each answer is reached from the energy, or by integrating the loads on a shim."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid
from scipy.optimize import minimize_scalar

from bearinglib.finite_strain import stored
from tests.finite_strain.examples import STEEL, STIFF, strip
from tests.problems.reading import solves
from tools.sway_data import ISOLATORS


def shim_forces(width, n, load, sway, couple=0):
    """The shear force and moment in a flat shim, under two offset parabolas and a spread couple."""
    b = width / 2
    x = np.linspace(-b, b, 4001)
    above, below = (0.75 * load / b * (1 - ((x - s * sway / n) / b) ** 2) for s in (0.5, -0.5))

    def beam(p, couple):
        shear = cumulative_trapezoid(p, x, initial=0)
        return np.array([shear, cumulative_trapezoid(shear - couple / width, x, initial=0)])

    pushed, tilted = beam(above - below, couple), beam(x * (b**2 - x**2), 0)
    # The shim tilts until its far end is free of moment too.
    return pushed - tilted * pushed[1, -1] / tilted[1, -1]


@solves("9.1")
def test_the_squeeze_is_the_slope_of_the_least_energy(stated):
    width, t, G = stated.read("@ wide and @ thick, has $G$ = @")
    thinner = stated.read("makes it @ thinner")

    def energy(shortening):
        def density(volume):
            A = np.diag([volume / (1 - shortening / t), 1 - shortening / t])
            shape = G / 2 * (((A**2).sum() + 1) / np.linalg.det(A) ** (2 / 3) - 3)
            return shape + 1e5 * (volume - 1) ** 2 / 2

        return minimize_scalar(density, (0.99, 1.01)).fun * width * t

    slope = (energy(thinner + 0.01) - energy(thinner - 0.01)) / 0.02
    assert slope == pytest.approx(stated.answer, rel=1e-4)


@solves("9.2")
def test_the_flat_shim_has_that_stress_at_that_sway(stated):
    width, n, t, G = stated.read("bearing @ wide has @ layers of @, with $G$ = @")
    (t_p, load), sway = stated.read("shims of @. It carries @"), stated.answer
    couple = G * width * sway / (n * t) * (n * t + (n - 1) * t_p) / n
    _, moment = shim_forces(width, n, load, sway, couple)
    assert 6 * abs(moment).max() / t_p**2 == pytest.approx(stated.read("reach @"), rel=0.01)


@solves("9.3")
def test_the_shear_force_by_integration(stated):
    shear, _ = shim_forces(*stated.read("@ wide has @ layers. It carries @ and sways by @"))
    assert abs(shear).max() == pytest.approx(stated.answer, rel=1e-5)


def test_the_claims_of_the_questions():
    force = stored.push(strip(), load=920).force
    assert force.argmax() < force.size - 1
    assert np.all(force[1:] > 0)
    stiff = stored.push(strip(STIFF), load=920)
    assert stiff.sway[-1] == pytest.approx(200)
    assert np.all(np.diff(stiff.force) > 0)
    thin, thick = (stored.push(strip(replace(STEEL, thickness=t)), load=920) for t in (1, 5))
    for path in (thin, thick, stored.push(strip(), load=920, cavitation=1.8)):
        assert path.force.argmax() < path.force.size - 1
    assert thick.force.argmax() > force.argmax()


def test_shims_twice_as_thick_add_a_fifth_to_the_buckling_load():
    """The isolator's 3 mm shims have a β_p of 0.21. The elements give it a little less."""
    thin, thick = (stored.buckling_load(ISOLATORS[t_p]) for t_p in (3, 6))
    assert thick / thin == pytest.approx(1.2, abs=0.05)
