"""What Chapter 7 says, checked with the names `c` that its cells define."""

from itertools import product

import numpy as np
import pytest

import bearinglib as bl
from bearinglib import fem
from bearinglib.display import Points
from tests.quoting import anywhere, every_number

NOTEBOOK = "07-finite-elements"
LOADINGS = "compression", "bending"
says = anywhere(NOTEBOOK)


def worst(c, loading, ends, counts, method="paper", gamma=np.inf):
    """The largest error in percent, over every Poisson's ratio of the slider."""
    cases = [c.errors(loading, ends, n, method, nu) for n, nu in product(counts, c.poisson.values)]
    return max(abs(error[points.gamma <= gamma]).max() for points, error in cases)


def worst_layer(c):
    return max(worst(c, loading, "periodic", [None]) for loading in LOADINGS)


def test_the_opening(c):
    says("moduli from @ MPa to @ MPa", min(c.E_c.values()), max(c.E_c.values()))
    says("the answer is @ MPa", c.E_c["finite elements"])
    points, _ = c.errors("compression", "periodic")
    says("some @ thousand cases", 10 * points.S.size / 1000)
    counts = (np.unique(values).size for values in (points.S, points.nu, points.gamma))
    says("@ shape factors from 1 to 100, @ Poisson's ratios and @ stiffness ratios", *counts)


def test_locking(chapter):
    c = chapter.after("# With a pressure unknown, elements")
    says("they are @ times too stiff", c.ordinary(4)[0][6] / c.mixed[3])
    says("which was @ times too stiff", round(c.ordinary(4)[0][-1] / c.library[-1], -2))
    says("is now @% too stiff", 100 * (c.linear[-1] / c.library[-1] - 1))
    says("degree 2 is within 0.4%")
    np.testing.assert_allclose(c.quadratic, c.library, rtol=0.004)


def test_the_mesh(c):
    says("only @ more columns", c.mesh_lines(20, 3)[0].size - c.mesh_lines(2, 3)[0].size)
    says("within 0.01% of its limit")
    for gamma in (0, 0.01, 0.1, 1):
        assert c.refined(3, 3, gamma).modulus == pytest.approx(c.finest(gamma).modulus, rel=1e-4)
    near = c.finest(0).fields(1 - np.array([1e-3, 2.5e-4]) / 4, -0.5).shear
    says("as $d^{-0.41}$")
    assert abs(np.log(near[0] / near[1]) / np.log(4) + 0.41) < 0.01


def test_the_assumptions(c):
    assert c.section("compression", "free", 10)[-1] < 1.1
    says("by only @% of the bulge", 100 * c.misfit(c.bulge_at(2, 0, 0)))
    says("a parabola to within 0.1%")
    assert c.misfit(c.bulge_at(2, 0, 1)) < 0.001
    says("overstates it by more than 10%")
    bulge = 40 * bl.fiber.compression_fields(1, S=20, nu=0.5, gamma=1, nu_f=0.3).bulge
    assert bulge / c.bulge_at(20, 1, 0)[20] > 1.1
    loose, _, along = c.sampled(20, 1)
    assert np.median(along.pressure[1]) / loose.modulus < 0.7


def test_rigid_sheets(c):
    ratios = bl.fiber.elastic_constants(G=1, K=[100, 1000, 10_000]).nu
    says(r"$\nu=@$, $@$ and $@$ stand for $K/G$ of about 100, 1000 and 10,000", *ratios)
    steel, fuller = c.errors("compression", "periodic", None, "paper", 0.49995)
    lucky = (steel.gamma == 0) & (steel.S >= 5) & (steel.S <= 20)
    simpler = 100 * (c.pressure_solution("compression", steel.S, steel.nu) / steel.modulus - 1)
    assert np.all(abs(simpler[lucky]) < abs(fuller[lucky]))
    soft = fem.stored("compression", ends="periodic", S=100, nu=0.45, gamma=0).modulus[0]
    says("at least @% too soft", 100 * (1 - c.pressure_solution("compression", 100, 0.45) / soft))


def test_the_maps(c):
    says("is within @% everywhere", np.ceil(worst_layer(c)))
    says("The error never reaches @%", np.ceil(worst_layer(c)))
    by_nu = [c.errors("compression", "periodic", nu=each)[1] for each in c.poisson.values]
    assert np.all(np.diff(np.max(by_nu, axis=1)) > 0)
    few, many = (c.errors("compression", "free", n, "paper", 0.49995)[1].min() for n in (5, 20))
    says("The purple in (a) fades")
    assert few / 3 < many < 0
    for count in (5, 20):
        points, error = c.errors("compression", "rigid", count, "exact", 0.49995)
        assert 0.3 < count / (2 * points.S[error.argmax()]) < 0.8
    says("That two rows agree is chance")
    _, plane, _, tsai = c.squat_moduli.values()
    other = c.squat | {"gamma": 0.03}
    held = fem.solve("compression", **other, warp=False).modulus
    assert abs(tsai / plane - 1) < 2e-4
    assert abs(bl.fiber.compression_modulus(**other) / held - 1) > 5e-3
    says("the formula is good to about @%", worst(c, "bending", "free", [20]))
    dot = next(mark for mark in c.periodic_errors(0.5) if isinstance(mark, Points))
    assert (dot.x, dot.y) == pytest.approx((c.layer["S"], c.gamma), rel=0.01)


def test_the_advice(c):
    for loading, equation in zip(LOADINGS, ["(1.19)", "(1.20)"], strict=True):
        thin = fem.stored(loading, ends="periodic", gamma=0)
        S, nu, _, modulus = np.array(thin)[:, (thin.S >= 10) & (thin.nu >= 0.4995)]
        error = 100 * abs(c.pressure_solution(loading, S, nu) / modulus - 1).max()
        says(f"Eq. {equation}, within @%", np.ceil(error))
    layers = (np.ceil(worst(c, loading, "periodic", [None], gamma=0)) for loading in LOADINGS)
    says("Eq. (4.23), within @% | Eq. (5.29), within @%", *layers)
    spans = [c.spans[name][1] for name in ("$E_c$, Eq. (4.5)", "$E_b$, Eq. (5.5)")]
    says("Eq. (4.5), within @% | Eq. (5.5), within @%", *np.ceil(np.abs(spans).max(axis=1)))
    free = worst(c, "compression", "free", [5, 20], "exact")
    says("free ends | exact stack solution, within @%", np.ceil(free))
    says("within about @% for 20 layers", worst(c, "bending", "free", [20]))
    stiff, soft = (worst(c, "compression", "rigid", [5, 20], "exact", gamma) for gamma in (0.01, 1))
    says(r"within @% for $\gamma\le0.01$ and about @% for $\gamma\le1$", np.ceil(stiff), soft)


def test_the_worked_example(c):
    (t, G, K, E_f, t_f, nu_f), D = c.materials.values(), c.plan.diameter
    elements, incompressible, rigid, stretching, full, _, stack = c.E_c.values()
    E = 9 * K * G / (3 * K + G)
    above, below = E * t * (1 - nu_f**2), E_f * t_f
    assert (E, 0.5 - E / (6 * K), above / below) == pytest.approx((c.E, c.nu, c.gamma))
    with every_number(NOTEBOOK, "Worked example") as says:
        says("@ layers @ mm across and @ mm thick, $G=@$ MPa and $K=@$ MPa", c.n, D, t, G, K)
        says(r"sheets @ mm thick, with $E_f=@$ GPa and $\nu_f=@$", t_f, E_f / 1e3, nu_f)
        says("$S=R/(2t)=@$", c.layer["S"])
        says(r"$E=9KG/(3K+G)=@$ MPa and $\nu=\frac12-E/(6K)=@$", c.E, c.nu)
        says(r"$\gamma=Et(1-\nu_f^2)/(E_ft_f)=@/@=@$", above, below, c.gamma)
        says("takes $E_c$ from @ MPa to @ MPa", incompressible, rigid)
        says("stretch takes it to @ MPa", stretching)
        says("raises it to @ MPa, and the end plates to @ MPa", full, stack)
        says("lower it by only @%, to @ MPa", 100 * (1 - elements / stack), elements)


def test_the_summary(c):
    with every_number(NOTEBOOK, "Summary") as says:
        says(r"lock as $\nu\to\frac12$")
        says("except within about one thickness of the rim")
        assert c.misfit(c.bulge_at(2, 0, 1)) < 0.001 < c.misfit(c.bulge_at(2, 0, 0.25))
        least = c.errors("compression", "periodic")[0].S.min()
        says(r"with $S\ge@$ they cost less than @% in the modulus", least, np.ceil(worst_layer(c)))


def test_rigid_sheets_match_the_elements(chapter):
    c = chapter.after("thickness = np.array([1.0, 2.0,")
    says("Even steel loses @% to @%", c.lost.min(), c.lost.max())
    says("more than the @% by which", 100 * (c.E_c["rigid sheets"] / c.rigid - 1))


def test_a_pressure_of_degree_one_is_uniform(chapter):
    c = chapter.after("# A pressure of degree 1 is uniform")
    np.testing.assert_allclose(c.p, 1.5, rtol=0.02)
