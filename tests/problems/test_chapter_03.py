"""Each answer is checked by solving for the sheet's force, Eq. (3.5), in physical units."""

import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp

from bearinglib.problems import problems

PROBLEMS = problems(3)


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


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["3.1"].variants(3))
def test_the_settlement_carries_the_load(given, answer):
    strip = {"width": given["width"], "t": 8, "G": given["G"], "stiffness": 60e3 * given["t_f"]}
    pressure, _ = solve(answer.value / (8 * given["n"]), K=2000, **strip)
    assert pressure * given["width"] == pytest.approx(given["load"], rel=1e-4)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["3.2"].variants(3))
def test_the_stress_is_that_at_the_center(given, answer):
    stiffness = 1e3 * given["E_f"] * given["t_f"]
    pressure, force = solve(0.01, width=given["width"], t=given["t"], G=0.8, stiffness=stiffness)
    force *= given["load"] / (pressure * given["width"])
    assert force / given["t_f"] == pytest.approx(answer.value, rel=1e-4)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["3.3"].variants(3))
def test_the_amplitude_gives_the_intercept(given, answer):
    t_r, q = given["n"] * given["t"], 2 * np.pi / given["wavelength"]
    waves = {"amplitude": answer.value, "half_wavelength": given["wavelength"] / 2}
    found = intercept(0.15, width=250, t=given["t"], G=0.7, stiffness=5e4, **waves)
    assert found * t_r == pytest.approx(given["intercept"], rel=5e-3)
    # The waves are shallow: their true arc length hides nearly the same slack.
    arc = quad(lambda phase: np.hypot(1, answer.value * q * np.cos(phase)), 0, np.pi)[0] / np.pi
    assert (arc - 1) * t_r == pytest.approx(given["intercept"], rel=0.02)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["3.4"].variants(3))
def test_the_ratio_is_that_of_the_first_and_last_slopes(given, answer):
    strip = given | {"t": 10, "stiffness": 120e3 * 0.4}
    assert slope_at(1, **strip) / slope_at(1e-6, **strip) == pytest.approx(answer.value, rel=1e-3)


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
    assert 1.3 < ratio < 1.42
