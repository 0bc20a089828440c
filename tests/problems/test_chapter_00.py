"""Each answer is put back into the equation of motion, which is then integrated in time."""

import numpy as np
import pytest

from bearinglib.problems import problems
from tests.earthquake.reference import free_period, newmark

PROBLEMS = problems(0)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["0.1"].variants(3))
def test_the_stiffness_gives_the_period(given, answer):
    period = free_period(given["weight"] * 1e6, given["count"] * answer.value * 1e3)
    assert period == pytest.approx(given["period"], rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["0.2"].variants(3))
def test_the_rubber_gives_the_period(given, answer):
    area = np.pi * 300**2
    period = free_period(given["pressure"] * area, given["G"] * area / answer.value)
    assert period == pytest.approx(given["period"], rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["0.3"].variants(3))
def test_the_force_is_that_of_a_step_by_step_solution(given, answer):
    mass = given["weight"] * 1e6 / 9810
    stiffness = mass * (2 * np.pi / given["period"]) ** 2
    damper = 2 * given["damping"] / 100 * np.sqrt(stiffness * mass)
    sway = newmark(mass, damper, stiffness, 9810 * given["scale"])
    assert stiffness * abs(sway).max() / 1e3 == pytest.approx(answer.value, rel=2e-4)


def test_the_claims_of_the_questions():
    def peak(period, damping):
        omega = 2 * np.pi / period
        return abs(newmark(1, 2 * damping * omega, omega**2, 9810)).max()

    assert peak(2.5, 0.05) / 2.5**2 / (peak(0.5, 0.05) / 0.5**2) == pytest.approx(0.2, abs=0.01)
    assert round(peak(2 * np.sqrt(2), 0.1) / peak(2, 0.1), 1) == 1.9
