"""Each answer is found again from the displacements of the shim, with no stress function."""

import numpy as np
import pytest

from tests.problems.layer import Layer
from tests.problems.reading import solves

CENTER = 1e-3


@solves("2.1")
def test_the_thickness_gives_the_allowed_stress(stated):
    D, t, load = stated.read("bearing @ across has layers of @ and carries @")
    layer, nu = Layer(D / 2, t, 1), stated.read(r"$\nu_p$ = @")
    radial, hoop, _ = layer.shim(CENTER, stated.answer, nu=nu, faces=True)
    principal = load * np.array([radial, hoop, -layer.p(0) / layer.resultant])
    von_mises = np.sqrt(np.sum((principal - np.roll(principal, 1)) ** 2) / 2)
    assert von_mises == pytest.approx(stated.read("down to @"), rel=1e-5)


@solves("2.2")
def test_the_stress_at_the_center(stated):
    D, t, t_p = stated.read("bearing @ across has layers of @ and shims of @")
    G, K, nu = stated.read(r"$G$ = @, $K$ = @ and $\nu_p$ = @")
    load = stated.read("average pressure is @") * np.pi * D**2 / 4
    radial = Layer(D / 2, t, G, K).shim(CENTER, t_p, nu=nu)[0]
    assert radial * load == pytest.approx(stated.answer, rel=1e-5)


@solves("2.3")
def test_the_hoop_stress_at_the_rim(stated):
    D, hole, t, t_p = stated.read("@ across has an open hole @ across, layers of @ and shims of @")
    G, K, nu = stated.read(r"$G$ = @, $K$ = @ and $\nu_p$ = @")
    load, offset = stated.read("carries @, @ off center")
    pressed, bent = (
        Layer(D / 2, t, G, K, m=m, a=hole / 2).shim(D / 2, t_p, nu=nu)[1] for m in (0, 1)
    )
    assert load * (pressed + offset * bent) == pytest.approx(stated.answer, rel=1e-5)


@solves("2.4")
def test_the_largest_shear_stress_at_a_point(stated):
    t_p, nu = stated.read(r"shim @ thick, with $\nu_p$ = @")
    p_ave, p_b = stated.read("average pressure is @ and the bending pressure $p_b$ is @")
    R, t, angle = 300, stated.read("rubber @ thick"), stated.read("halfway to the rim, @ around")
    pressed, bent = (Layer(R, t, 1, m=m).shim(R / 2, t_p, nu=nu) for m in (0, 1))
    load, moment = p_ave * np.pi * R**2, p_b * np.pi * R**3 / 4
    around = np.array([np.cos(angle), np.cos(angle), np.sin(angle)])
    radial, hoop, shear = load * pressed - moment * bent * around
    lesser, greater = np.linalg.eigvalsh([[radial, shear], [shear, hoop]])
    assert (greater - lesser) / 2 == pytest.approx(stated.answer, rel=1e-5)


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
