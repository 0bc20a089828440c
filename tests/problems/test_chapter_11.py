"""Each answer is reached from the force of a strip that is cut into slices, by search."""

import numpy as np
import pytest
from scipy.optimize import brentq

from bearinglib.finite_strain import stored
from tests.problems.reading import solves
from tools.rollover_data import pad


def force(width, t_r, G, sway):
    """Per unit length: a slice of the base is sheared if the top still lies above it."""
    x = (np.arange(200_000) + 0.5) * width / 200_000
    return G * sway / t_r * width * np.mean((x - sway > 0) & (x - sway < width))


def rubber(stated):
    return stated.read("with @ of rubber of $G$ = @")


@solves("11.1")
def test_the_force_by_slices(stated):
    width, length = stated.read("is @ wide and @ long")
    whole = length * force(width, *rubber(stated), stated.read("sways by @"))
    assert whole == pytest.approx(stated.answer, rel=1e-4)


@solves("11.2")
def test_that_load_swings_at_that_period(stated):
    width, (period, sway) = stated.read("is @ square"), stated.read("period of @ at a sway of @")
    secant, mass = width * force(width, *rubber(stated), sway) / sway, stated.answer / 9810
    assert 2 * np.pi * np.sqrt(mass / secant) == pytest.approx(period, rel=1e-4)


@solves("11.3")
def test_the_force_first_reaches_friction_at_that_sway(stated):
    width, (t_r, G) = stated.read("is @ wide"), rubber(stated)
    limit = stated.read("friction is @") * stated.read("pressure of @") * width
    sway = brentq(lambda sway: force(width, t_r, G, sway) - limit, 0, width / 2)
    assert sway == pytest.approx(stated.answer, rel=1e-4)


def test_the_claims_of_the_questions():
    narrow, wide = (stored.push(pad(w), load=2 * w, bonded=False) for w in (200, 400))
    assert np.diff(narrow.force).min() < 0 < np.diff(wide.force).min()
    assert np.all(wide.moment[1:] / wide.load[1:] > wide.sway[1:] / 2)
    assert wide.least_pressure.min() > -0.1
