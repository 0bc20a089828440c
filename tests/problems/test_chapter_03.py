"""Each answer is checked by solving for the sheet's force, Eq. (3.5), in physical units."""

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

from bearinglib.problems import problems
from tests.problems.reading import solves
from tests.quoting import Text


def solve(strain, *, width, t, G, stiffness, K=np.inf, amplitude=0, half_wavelength=1):
    """The average pressure, and the force at the center of a sheet with this E_f t_f."""
    b, q = width / 2, np.pi / half_wavelength

    def slopes(_, y):
        N = strain * y[0]
        left = amplitude / (1 + N * q**2 / (4 * G * q))
        room = N / stiffness + N / (t * K) + q**2 * (amplitude**2 - left**2) / 4
        return np.array([y[1], 12 * G * b**2 / t * (room / strain - 1), y[0]])

    x = np.sin(np.linspace(0, np.pi / 2, 60))
    guess = np.outer([G * b**2 / t, 0, 0], 1 - x**2)
    done = solve_bvp(slopes, lambda a, z: [a[1], z[0], a[2]], x, guess, tol=1e-5, max_nodes=20000)
    assert done.success
    return strain * done.y[2, -1] / t, strain * done.y[0, 0]


def slope_at(strain, **strip):
    low, high = (solve(strain * step, **strip)[0] for step in (0.99, 1.01))
    return (high - low) / (0.02 * strain)


def intercept(strain, **strip):
    return strain - solve(strain, **strip)[0] / slope_at(strain, **strip)


@solves("3.1")
def test_the_settlement_carries_the_load(stated):
    width, load = stated.read("strip @ wide carries a wall load of @")
    n, t, G, K = stated.read("@ layers of @, with $G$ = @ and $K$ = @")
    t_f, E_f = stated.read("@ thick, with $E_f$ = @")
    pressure, _ = solve(stated.answer / (n * t), width=width, t=t, G=G, stiffness=E_f * t_f, K=K)
    assert pressure * width == pytest.approx(load, rel=1e-4)


@solves("3.2")
def test_the_stress_is_that_at_the_center(stated):
    width, load, t = stated.read("strip @ wide carries @. Its layers are @ thick")
    t_f, E_f = stated.read("sheets are @ thick, with $E_f$ = @")
    pressure, force = solve(0.01, width=width, t=t, G=stated.read("$G$ = @"), stiffness=E_f * t_f)
    assert force * load / (pressure * width) / t_f == pytest.approx(stated.answer, rel=1e-4)


@solves("3.3")
def test_the_amplitude_gives_the_intercept(stated):
    n, t = stated.read("@ layers of @")
    shortening, length = stated.read("a shortening of @"), stated.read("@ long from crest to crest")
    waves = {"amplitude": stated.answer, "half_wavelength": length / 2}
    found = intercept(0.15, width=250, t=t, G=0.7, stiffness=5e4, **waves)
    assert found * n * t == pytest.approx(shortening, rel=5e-3)
    # The waves are shallow: their true arc length hides nearly the same slack.
    slope = 2 * np.pi * stated.answer / length
    arc = quad(lambda phase: np.hypot(1, slope * np.cos(phase)), 0, np.pi)[0] / np.pi
    assert (arc - 1) * n * t == pytest.approx(shortening, rel=0.02)


@solves("3.4")
def test_the_ratio_is_that_of_the_first_and_last_slopes(stated):
    width, t, G = stated.read("@ wide has @ layers of incompressible rubber with $G$ = @")
    t_f, E_f = stated.read("sheets are @ thick, with $E_f$ = @")
    height, length = stated.read("amplitude @ and half-wavelength @")
    strip = {"width": width, "t": t, "G": G, "stiffness": E_f * t_f}
    strip |= {"amplitude": height, "half_wavelength": length}
    assert slope_at(1, **strip) / slope_at(1e-6, **strip) == pytest.approx(stated.answer, rel=1e-3)


CARBON = {"width": 200, "t": 10, "G": 0.69, "stiffness": 138e3}
CARBON |= {"amplitude": 1, "half_wavelength": 10}


def test_only_longer_waves_shorten_the_toe():
    toe = intercept(0.3, **CARBON)
    for change, factor in [
        ({"half_wavelength": 20}, 0.25),
        ({"amplitude": 0.5, "half_wavelength": 5}, 1),
        ({"stiffness": 276e3}, 1),
        ({"G": 1.38}, 1),
    ]:
        assert intercept(0.3, **CARBON | change) / toe == pytest.approx(factor, rel=0.02)


# A run-in is pronounced from α²β = 10, an amplitude of 0.66 mm here, and up to α = 1.
@pytest.mark.parametrize("amplitude", [0.66, 1, 1.5])
@pytest.mark.parametrize("stiffness", [138e3, 8.3e3])
def test_the_frequency_at_twice_the_slack(amplitude, stiffness):
    strip = CARBON | {"amplitude": amplitude, "stiffness": stiffness}
    strain = 2 * (np.pi * amplitude / 20) ** 2
    ratio = np.sqrt(slope_at(strain, **strip) * strain / solve(strain, **strip)[0])
    ((low, high),) = Text(problems(3)["3.6"].right[0]).find("higher, by @ to @%")
    assert int(low) < 100 * (ratio - 1) < 100 * (np.sqrt(2) - 1) + 0.5 < int(high)
