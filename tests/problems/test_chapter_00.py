"""Each answer is put back into the equation of motion, which is then integrated in time."""

import numpy as np
import pytest

from tests.earthquake.reference import free_period, newmark
from tests.problems.reading import solves


@solves("0.1")
def test_the_stiffness_gives_the_period(stated):
    weight, count = stated.read("weighs @ is to stand on @ identical")
    period = free_period(weight, count * stated.answer)
    assert period == pytest.approx(stated.read("a period of @"), rel=1e-6)


@solves("0.2")
def test_the_rubber_gives_the_period(stated):
    area, pressure, G = np.pi * 300**2, stated.read("pressure of @"), stated.read("$G$ = @")
    period = free_period(pressure * area, G * area / stated.answer)
    assert period == pytest.approx(stated.read("a period of @"), rel=1e-6)


@solves("0.3")
def test_the_force_is_that_of_a_step_by_step_solution(stated):
    weight, period, damping = stated.read("weighs @ is isolated at a period of @, with @ damping")
    mass = weight / 9810
    stiffness = mass * (2 * np.pi / period) ** 2
    damper = 2 * damping * np.sqrt(stiffness * mass)
    sway = newmark(mass, damper, stiffness, 9810 * stated.read("accelerations @ times"))
    assert stiffness * abs(sway).max() == pytest.approx(stated.answer, rel=2e-4)


def test_the_claims_of_the_questions():
    def peak(period, damping):
        omega = 2 * np.pi / period
        return abs(newmark(1, 2 * damping * omega, omega**2, 9810)).max()

    assert peak(2.5, 0.05) / 2.5**2 / (peak(0.5, 0.05) / 0.5**2) == pytest.approx(0.2, abs=0.01)
    assert round(peak(2 * np.sqrt(2), 0.1) / peak(2, 0.1), 1) == 1.9
