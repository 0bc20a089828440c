"""Each answer is found again from the displacements of the shim, with no stress function."""

import numpy as np
import pytest

from bearinglib.problems import problems
from tests.problems.layer import Layer

PROBLEMS = problems(2)
CENTER = 1e-3


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["2.1"].variants(3))
def test_the_thickness_gives_the_allowed_stress(given, answer):
    layer = Layer(given["D"] / 2, given["t"], 1)
    radial, hoop, _ = layer.shim(CENTER, answer.value, faces=True)
    principal = given["load"] * 1e3 * np.array([radial, hoop, -layer.p(0) / layer.resultant])
    von_mises = np.sqrt(np.sum((principal - np.roll(principal, 1)) ** 2) / 2)
    assert von_mises == pytest.approx(given["allowed"], rel=1e-5)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["2.2"].variants(3))
def test_the_stress_at_the_center(given, answer):
    R = given["D"] / 2
    radial = Layer(R, given["t"], given["G"], 2000).shim(CENTER, given["t_p"])[0]
    assert radial * given["pressure"] * np.pi * R**2 == pytest.approx(answer.value, rel=1e-5)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["2.3"].variants(3))
def test_the_hoop_stress_at_the_rim(given, answer):
    R = given["D"] / 2
    pressed, bent = (
        Layer(R, given["t"], 0.6, 2000, m=m, a=given["hole"] / 2).shim(R, given["t_p"])[1]
        for m in (0, 1)
    )
    hoop = given["load"] * 1e3 * (pressed + given["offset"] * bent)
    assert hoop == pytest.approx(answer.value, rel=1e-5)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["2.4"].variants(3))
def test_the_von_mises_stress_at_a_point(given, answer):
    R, angle = 300, np.radians(given["angle"])
    pressed, bent = (Layer(R, given["t"], 1, m=m).shim(R / 2, given["t_p"]) for m in (0, 1))
    load, moment = given["pressure"] * np.pi * R**2, given["bending"] * np.pi * R**3 / 4
    around = np.array([np.cos(angle), np.cos(angle), np.sin(angle)])
    radial, hoop, shear = load * pressed - moment * bent * around
    first, second = np.linalg.eigvalsh([[radial, shear], [shear, hoop]])
    assert np.sqrt(first**2 - first * second + second**2) == pytest.approx(answer.value, rel=1e-5)


def test_a_hole_relieves_the_steel_and_strains_the_bond():
    solid, drilled = Layer(300, 10, 0.6), Layer(300, 10, 0.6, a=30)
    along = [solid.shim(r, 3)[0] for r in (CENTER, 100, 200, 300)]
    assert along == sorted(along, reverse=True)
    peak = max(drilled.shim(r, 3).max() for r in (30, 80, 130, 180))
    assert 0.85 < peak / along[0] < 1
    assert drilled.p.deriv()(30) / drilled.resultant > -3 * solid.p.deriv()(300) / solid.resultant


def test_only_more_steel_relieves_a_shim():
    def stress(R=300, t_p=3, G=0.6):
        return Layer(R, 10, G).shim(CENTER, t_p)[0] * R**2

    changed = [stress(t_p=6), stress(G=1.2), stress(R=600)]
    assert np.divide(changed, stress()) == pytest.approx([0.5, 1, 1], rel=1e-5)
