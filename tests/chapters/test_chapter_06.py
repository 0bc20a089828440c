"""What Chapter 6 says, checked with the names `c` that its cells define."""

from dataclasses import replace

import numpy as np
import pytest

import bearinglib as bl
from bearinglib.finite_strain import stored
from tests.chapters.reading import readouts
from tests.quoting import anywhere, every_number

NOTEBOOK = "06-stability"
says = anywhere(NOTEBOOK)
LAMBDAS = 0.001, 0.028, 0.05, 0.3


def steel_bearing(plan, layers, t, shim=3, G=0.6):
    rubber, steel = bl.Rubber(G=G, K=2000), bl.Steel(thickness=shim, E=200e3)
    return bl.Bearing(plan, rubber=rubber, reinforcement=steel, layers=layers, layer_thickness=t)


def quick_load(c, S):
    """Eq. (6.7)."""
    return np.pi / np.sqrt(2) * c.layer["G"] * S * c.plan.diameter / 2 / c.t_r * c.plan.area


def shares_kept():
    """Of Haringx's load, by Chapter 9's round bearing with fiber sheets and with thick shims."""
    thick = steel_bearing(bl.Circle(700), 24, 10, shim=8)
    rounds = replace(thick, reinforcement=bl.Fiber(thickness=0.5, E=40e3, nu=0.3)), thick
    return [stored.buckling_load(b) / b.buckling_load() for b in rounds]


def test_the_typed_buckling_load_is_the_librarys(chapter):
    c = chapter.after("# The buckling load falls as layers")
    np.testing.assert_allclose(c.P_cr, c.library)


def test_the_opening(c):
    says("is @ mm across and, with its steel shims, @ mm tall", c.plan.diameter, c.h)
    says("load at @ MN. Allow for shear, and the load falls to @ MN", c.P_E / 1e6, c.P_cr / 1e6)
    says("Move its top @ mm sideways", c.sway)
    says("count on only @ MN. It carries @ MN", c.fraction * c.P_cr / 1e6, c.load / 1e6)


def test_the_column(c):
    says("Ours, with its compressible rubber, has @", c.column.lam)
    thin = steel_bearing(c.plan, 40, 5)
    says(
        "With $K=@$ MPa it is @% above Eq. (6.6) for our isolator, and @% above it at $S=@$",
        c.layer["K"],
        100 * (quick_load(c, 15) / c.P_cr - 1),
        100 * (quick_load(c, thin.shape_factor) / thin.buckling_load() - 1),
        thin.shape_factor,
    )
    says("keep only @ to @ of", *shares_kept())
    assert round(readouts(c.buckling, 400, 0.6)[1] / readouts(c.buckling, 200, 0.6)[1], 1) == 0.5
    assert abs(readouts(c.buckling, 200, 0.4)[1] / readouts(c.buckling, 200, 0.8)[1] - 0.5) < 0.06


def test_the_horizontal_stiffness(c):
    half = bl.stability.horizontal_stiffness(c.P_cr / 2, **c.springs, method="haringx")
    says("about a quarter of it has gone at half the buckling load")
    assert abs(half * c.h / c.P_S - 0.75) < 0.02
    assert bl.stability.horizontal_stiffness(c.P_cr / 2, **c.springs) < half
    misses = {lam: 100 * np.array(readouts(c.stiffness_against_load, lam)) for lam in LAMBDAS}
    for springs, _ in misses.values():
        says("by more than about @% of $P_S/h$", springs)
    worst = max(rule for lam, (_, rule) in misses.items() if lam <= 0.05)
    says(r"For $\Lambda\le0.05$ the rule is off by at most @%", worst)


def test_large_rotations(c):
    moderate, heavy = (readouts(c.compressed_paths, p, 0.05, "corrected") for p in (0.45, 0.9))
    says("the rotation is only @°", moderate[1])
    says("it falls to less than a quarter")
    assert heavy[0] < moderate[0] / 4

    def stiffening(sin, cos, p=0.9, lam=0.05):
        """The gain in force over sway at a rotation of 0.2, with these for its sine and cosine."""
        force = 0.2 / ((lam + p * cos) * cos) - p * sin / cos
        slope = bl.stability.horizontal_stiffness(p, P_S=lam, P_E=1 / lam, h=1)
        return force / (sin + cos * (p * sin + force * cos) / lam) / slope - 1

    assert stiffening(0.2, np.cos(0.2)) > 0.75 * stiffening(np.sin(0.2), np.cos(0.2))


def test_tension(c):
    says("lean grows only to @°", np.degrees(c.with_true_lever_arm(-0.8, 0.5)[0].max()))
    assert 0.3 * c.column.reference_load / c.plan.area > 10 * 0.6
    loaded, pushed = (readouts(c.moving_mechanism, p, 0.4, 0.25)[1] for p in (0.6, 0))
    says("a sway of about $@h$. The axial load has more than doubled it", pushed)
    assert loaded > 2 * pushed
    says("the change is at most @%", max(row[1] for p, row in c.extra.items() if p <= 0.6))
    says("still below 0.5% at 0.9")
    assert c.extra[0.9][1] < 0.5
    family = bl.stability.equilibrium(1, p=[0, 0.3, 0.6, 0.9], lam=0.05, method="exact")
    assert np.all(np.diff(family.sway) > 0)


def test_the_vertical_stiffness(c):
    assert c.state.drop * c.h > c.load / c.upright
    assert readouts(c.vertical_response, 15, -500)[2] < 0 < readouts(c.vertical_response, 15, 0)[2]
    tested = c.tested_bearing(np.c_[[0.3, 0.6]])
    ratios = tested.vertical_stiffness(sway=c.measured_sway) / tested.vertical_stiffness()
    near, far = 100 * np.sort(ratios, axis=0).T
    overlap = 100 * bl.stability.overlap_fraction(tested.plan, c.measured_sway[1])
    says("At @ mm the bearing kept @%", c.measured_sway[1], 100 * c.measured_ratio[1])
    says("gives @% to @% over the slider's range, and the overlap only @%", *far, overlap)
    too_high = near - 100 * c.measured_ratio[0]
    says("At @ mm the equation is @ to @ points too high", c.measured_sway[0], *too_high)


def test_after_buckling(c):
    says("gains only @% in load", readouts(c.imperfect_paths, 0, 0.05)[0])
    says(r"Raise $\vartheta_0$ to 0.06 rad, about @ degrees", np.degrees(0.06))
    leaning = bl.stability.post_buckling(0.075, lam=0.05, theta_0=0.06).compression
    assert 0.4 < leaning / bl.stability.critical_loads(0.05).compression < 0.5
    says("the rule allows @% of it", 100 * c.fraction)
    doubled = 2 * c.load
    says("Double the load to @ kN", doubled / 1e3)
    says("still has a safety factor of @ against buckling", c.P_cr / doubled)
    assert 0.5 < readouts(c.softened_hinges, doubled / 1e3)[1] / (1.5 * c.h) < 0.62


def test_the_worked_example(c):
    D, (t, G, K), unit = c.plan.diameter, c.layer.values(), np.sqrt(c.P_S * c.P_E)
    n, asked = round(c.t_r / t), 1.5
    shim = (c.h - c.t_r) / (n - 1)
    with every_number(NOTEBOOK, "Worked example") as says:
        says("a circle of @ mm with @ layers of @ mm, $G=@$ MPa and $K=@$ MPa", D, n, t, G, K)
        says("Its @ shims are @ mm thick", n - 1, shim)
        says("It carries @ kN, and the design earthquake moves it @ mm", c.load / 1e3, c.sway)
        says("$t_r=@$ mm and $h=@$ mm, and Chapter 1 found $E_b=@$ MPa", c.t_r, c.h, c.E_b)
        says("$P_S=@$ kN and $P_E=@$ MN", c.P_S / 1e3, c.P_E / 1e6)
        says(r"$\sqrt{P_SP_E}=@$ MN and $\Lambda=@$", unit / 1e6, c.column.lam)
        says(r"$P_\text{cr}=@\times@=@$ MN", unit / 1e6, c.P_cr / unit, c.P_cr / 1e6)
        says("The sway is half the diameter")
        assert c.sway == D / 2
        says(r"$\theta_r=@$ and $A_r/A=@$", 2 * np.arccos(c.sway / D), c.fraction)

        factor = c.fraction * c.P_cr / c.load
        says("just short of the safety factor of @ that we ask for", asked)
        says("We ask for @ because", asked)
        assert 0.99 * asked < factor < asked
        says("Upright, its factor is @", c.P_cr / c.load)
        says("At @ mm the overlap rule leaves @", c.sway, factor)
        *_, peak, _, end = c.softened_hinges(c.load / 1e3)
        says("reach zero at about @ mm", round(end.value, -1))
        says("Figure 6.13 puts at @ mm", round(peak.x, -1))
        least, most = shares_kept()
        says("buckle at @ to @ of it", least, most)
        says("could take the factor below one")
        assert least * factor < 1 < most * factor
        strains = steel_bearing(c.plan, n, t).shear_strains(c.load, sway=c.sway, layer="end")
        says("a shear strain above @ in its end layers", np.floor(strains.total))

        says("$K_H=@$ kN/mm by Eq. (6.11)", c.K_H / 1e3)
        says("which is @% below $GA/t_r$", 100 * (1 - c.K_H * c.t_r / (G * c.plan.area)))
        says("falls from @ to @ kN/mm", c.upright / 1e3, c.K_V / 1e3)
        says("Eq. (6.21) gives @ kN/mm", 1e-3 / (1 / c.upright + c.sway**2 / (c.P_E * c.h)))
        says("The rotation is only half a degree")
        assert round(np.degrees(c.state.theta), 1) == 0.5
        says("Eq. (6.7), gives @ MN", quick_load(c, c.plan.shape_factor(t)) / 1e6)


def test_where_the_theory_stops(c):
    GA = c.layer["G"] * c.plan.area
    says(r"$T_\text{cr}$ is an average tension of $@G$", c.T_cr / GA)
    peak = bl.pad.pressure(c.plan, 0, strain=1, **c.layer)
    hill = peak / bl.pad.compression_modulus(c.plan, **c.layer)
    says("is an average tension of $@G$, and nearly @ that", c.P_S / GA, hill)
    assert 1.8 < hill < 2


def test_the_summary(c):
    with every_number(NOTEBOOK, "Summary") as says:
        says(r"by about the factor $1-(P/P_\text{cr})^2$")
        assert c.K_H * c.h / c.P_S == pytest.approx(1 - (c.load / c.P_cr) ** 2, abs=0.02)
        says("A sway of @ radius roughly halves", 2 * c.sway / c.plan.diameter)
        assert round(c.K_V / c.upright, 1) == 0.5
        says("that rotation is a few degrees at most")
        assert readouts(c.compressed_paths, 0.9, 0.05, "corrected")[1] < 5


def test_the_typed_path_is_the_librarys(chapter):
    c = chapter.after("# The force follows the")
    np.testing.assert_allclose(c.sway, c.library, atol=1e-9)
