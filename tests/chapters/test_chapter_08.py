"""What Chapter 8 says, checked with the names `c` that its cells define."""

import re
from dataclasses import replace
from inspect import signature

import numpy as np
import pytest

import bearinglib as bl
from bearinglib import fem, finite_strain
from bearinglib.display import book_figure
from bearinglib.finite_strain import stored
from tests.chapters.reading import readouts
from tests.quoting import anywhere, every_number
from tools import chapters

NOTEBOOK = "08-whole-bearing"
says = anywhere(NOTEBOOK)


def default(function, name):
    return signature(function).parameters[name].default


def stops(figure, slider):
    return book_figure(figure).sliders[slider].values


def brief(c):
    """The load, period, design sway and rotation of the isolator."""
    period = default(c.all_demands, "period")
    return c.P, period, c.design_sway(period), default(c.demands, "rotation")


def column(table, index):
    """The numbers in a column of a table, by the name of their row."""
    rows = [line.strip("| ").split(" | ") for line in repr(table).splitlines()[2:]]
    return {row[0]: float(row[index]) for row in rows}


def bounce(load, K_V, g):
    return 2 * np.pi * np.sqrt(load / (g * K_V))


def test_the_typed_period_is_near_the_librarys(chapter):
    c = chapter.after("# The rubber thickness grows as the")
    np.testing.assert_allclose(c.t_r(c.stack_periods), c.stack_rubber, rtol=0.055)
    assert np.all(np.diff(c.t_r(c.stack_periods) / c.stack_rubber) > 0)


def test_the_opening(c):
    P, period, *_ = brief(c)
    says("hospital carries @ kN", P / 1e3)
    says("period of @ s and a damping ratio of @%", period, 100 * default(c.design_sway, "damping"))
    says("less than a thousandth of the first")
    assert 0 < c.isolator.shear_stiffness() / c.isolator.horizontal_stiffness() - 1 < 1e-3


def test_sizing_an_isolator(c):
    with every_number(NOTEBOOK, "Sizing an isolator") as says:
        for part in (the_sway, the_limits, steps_1_and_2, step_3, step_4, step_5, the_verdict):
            part(c, says, *brief(c))


def the_sway(c, says, P, period, sway, rotation):
    damping = default(c.design_sway, "damping")
    peak, rate = bl.earthquake.peak_sway(period, damping, g=c.g_n), c.sway_per_second(damping)
    says(r"At @ s and $\zeta_d=@\%$ it is @ mm", period, 100 * damping, peak)
    says("clears it between @ and @ s", *c.periods[[0, -1]])
    says("rises by @ mm for each second of the period", rate)
    says("and gives @ mm at @ s", rate * period, period)
    twist = c.design_sway(1e6) / (1e6 * rate)  # so long a period that the rounding is lost
    says("We add @% for that, which makes @ mm", 100 * (twist - 1), twist * rate * period)
    says("a multiple of @ mm", np.gcd.reduce(c.design_sway(c.periods).astype(int)))
    says(r"is $\delta_h=@$ mm", sway)
    least = min(stops("sizing-period", "damping"))
    says("With only @%, our rule gives @ mm", least, c.design_sway(period, least / 100))
    for bearing in (c.trial, c.isolator, c.fiber_isolator):
        assert c.design_sway(bearing.period(P, g=c.g_n)) == sway


def the_limits(c, says, P, period, sway, rotation):
    """Each limit is a quantity over its demand. The code's limits are cited, and so only held."""
    b, state = c.isolator, c.at_full_sway(c.isolator, P, sway)
    demand, judged = c.all_demands(b, P, sway), column(c.verdict(b, P, sway, 1), 1)
    squeeze, tilt, shear = b.shear_strains(P, rotation=rotation, sway=sway)
    overlap = bl.stability.overlap_fraction(b.plan, sway)
    total = (squeeze / overlap + tilt + shear) / demand["total strain"]
    end = b.shear_strains(P, rotation=rotation, sway=sway, layer="end").total
    assert end / demand["end strain"] == pytest.approx(total)
    safety = demand["buckling"] * b.buckling_load(sway) / P
    doubled = judged["buckling, shims that bend"] * stored.buckling_load(b) * overlap / P
    says("a rotation of @ rad", rotation)
    says("Turkish earthquake code of 2018")
    says("from sway | @ | 2 |", shear / demand["sway strain"])
    says("To keep that below @ we", shear / demand["sway strain"])
    says("| @, in every layer | 6, counting", total)
    says("must stay below @.", total)
    says("| at least @ | at least 1.1, and 2 upright", safety)
    says("| @ s | 0.1 s, for", bounce(P, b.vertical_stiffness(), c.g_n) / demand["bounce"])
    says("| $@G$, at which", -state.least_pressure / c.G / judged["tension"])
    says("our @ kN is the weight alone", P / 1e3)
    says("the factor of @ of", safety / doubled)
    says("if no demand exceeds 1.")
    says("gives @ of them", len(c.demands(b, P, sway)))


def steps_1_and_2(c, says, P, period, sway, rotation):
    pendulum = c.t_r(period) * P / (c.G * c.A)
    says("same period, @ mm for @ s", pendulum, period)
    says("for a diameter of @ mm", np.sqrt(4 * c.A / np.pi))
    says("stacks of @ mm layers", c.stacks[0].layer_thickness)
    drawn = {k: s.values[s.start] for k, s in book_figure("sizing-period").sliders.items()}
    assert (drawn["load"], drawn["period"], drawn["G"]) == (P / 1e3, period, c.G)

    def smallest(**moved):
        return readouts(c.rubber_for_period, *(drawn | moved).values())

    _, least, overlap, _ = smallest()
    says("at least @ mm of rubber", c.t_r(period) * bl.Circle(least).area / c.A)
    says("The smallest that will do is @ mm across", least)
    says("first trial we take @ mm", c.trial.plan.diameter)
    says("asks for @ mm of rubber", c.t_r(period) * c.trial.plan.area / c.A)
    says("round down to @ mm", c.trial.rubber_thickness)
    light, long = min(stops("sizing-period", "load")), max(stops("sizing-period", "period"))
    says("Lower the load to @ kN", light)
    assert sway / smallest(load=light)[1] > 0.7
    says("return to @ kN and lengthen the period to @ s", P / 1e3, long)
    says("falls from @% to @% of the plan", 100 * overlap, 100 * smallest(period=long)[2])


def step_3(c, says, P, period, sway, rotation):
    says(r"$P_\text{cr}/A=\pi GSR/(\sqrt2\,t_r)$")
    says(r"$G/(p_\text{ave}t_r)=4\pi^2/(g_nT_H^2)$")
    says(r"$\gamma_c=6S\varepsilon_c$ and $\gamma_b=3S\varepsilon_b$")

    def estimate(b):
        size = b.shape_factor * b.plan.diameter / 2
        return 2 * np.sqrt(2) * np.pi**3 * size / (c.g_n * b.period(P, g=c.g_n) ** 2)

    says(
        "it is @, where compressible rubber gives @, and shims that bend leave @",
        estimate(c.isolator),
        c.isolator.buckling_load() / P,
        stored.buckling_load(c.isolator) / P,
    )
    says("whose period is @ s", c.isolator.period(P, g=c.g_n))
    too_high = [estimate(b) * P / b.buckling_load() for b in map(c.stack_of, (20, 30, 50))]
    assert np.all(np.diff([1, *too_high]) > 0)
    says("the trial's @ mm of rubber", c.stack_of(8).rubber_thickness)
    enough = next(n for n in range(8, 50) if max(c.demands(c.stack_of(n), P, sway).values()) < 1)
    says("to be met, at @ layers", enough)
    unmet = [k for k, v in c.demands(c.stack_of(enough - 1), P, sway).items() if v > 1]
    assert unmet == ["buckling"]
    says("The trial gets @ layers of @ mm", c.trial.layers, c.trial.layer_thickness)
    girder = max(stops("sizing-layers", "rotation"))
    says("Raise the rotation to @ rad", girder)
    assert 0 < c.by_layers(sway, girder)[2].argmin() < len(c.counts) - 1


def step_4(c, says, P, period, sway, rotation):
    b, M = c.trial, c.trial.end_moment(P, sway=sway)
    says("$M$ is @ kN m", M / 1e6)
    says("compressible rubber the tilt is @ times", M / b.rotational_stiffness() / rotation)
    says("share of the @ rad", rotation)

    ideal = replace(b, rubber=bl.Rubber(G=c.G))
    strains = ideal.shear_strains(P, rotation=rotation, sway=sway, layer="end")
    says("$S=@$ and $E_b=2GS^2=@$ MPa", b.shape_factor, ideal.bending_modulus())
    says(r"p_\text{ave}/(GS)=@$", strains.compression)
    bending = strains.rotation / (3 * b.shape_factor)
    says(r"+@R/t_r=@$, so $\gamma_b=@$", rotation, bending, strains.rotation)
    says(r"With $\gamma_s=@$ the sum is @,", strains.sway, strains.total)

    assert max(c.demands(b, P, sway).values()) < 1
    squeeze, tilt, shear = b.shear_strains(P, rotation=rotation, sway=sway)
    says(
        "reach a strain of @, where Eq. (8.6) gave @",
        b.shear_strains(P, rotation=rotation, sway=sway, layer="end").total,
        squeeze / bl.stability.overlap_fraction(b.plan, sway) + tilt + shear,
    )
    says("passes the @ checks", len(c.demands(b, P, sway)))
    says("Its period, @ s,", b.period(P, g=c.g_n))
    sizes = c.isolator.plan.diameter, c.isolator.layers, c.isolator.layer_thickness
    says("resize it to @ mm with @ layers of @ mm", *sizes)
    says("period is then @ s", c.isolator.period(P, g=c.g_n))
    says("the design sway is still @ mm", sway)

    D, n, t = (stops("sizing-bench", slider) for slider in "Dnt")
    assert all(size in each for size, each in zip(sizes, (D, n, t), strict=True))
    unmet = [readouts(c.design_bench, *each)[-2] for each in [(b.plan.diameter, 20, 10), sizes]]
    says("the last @ bars turn", unmet[0])
    assert unmet[1] == 0
    assert readouts(c.design_bench, D[2], 28, 8)[-1] < 1
    says("look for a @ mm bearing with thinner layers", D[2])
    assert min(readouts(c.design_bench, D[1], i, j)[-1] for i in n for j in t) > 1
    says("At @ mm no setting passes", D[1])


def step_5(c, says, P, period, sway, rotation):
    membrane = c.trial.reinforcement_stress(P, rotation=rotation, sway=sway)
    says("it is @ MPa at full sway", membrane)
    yielding = [t_p for t_p, s in c.states.items() if s.von_mises_with_pressure > yield_stress()]
    chosen = min(c.states.keys() - yielding)
    says("| yield, @ MPa |", yield_stress())
    says("Shims of @ mm still yield. We take @ mm", max(yielding), chosen)
    assert c.shims[chosen] == c.isolator
    says("adds only 1 MPa")  # solved for in the next test
    level, turned = -c.isolator.least_pressure(P, sway=sway, rotation=[0, rotation]) / c.G
    says("a tension of $@G$, of which $@G$ comes", turned, turned - level)
    says("and the elements find $@G$", -c.states[chosen].least_pressure / c.G)


def the_verdict(c, says, P, period, sway, rotation):
    b, state = c.isolator, c.at_full_sway(c.isolator, P, sway)
    sizes = b.plan.diameter, b.layers, b.layer_thickness, b.reinforcement.thickness
    says("It is @ mm across, with @ layers of @ mm and shims of @ mm", *sizes)
    K_V = np.array([b.vertical_stiffness(), state.vertical_stiffness])
    says("grows from @ s to @ s", *bounce(P, K_V, c.g_n))
    nominal = b.shear_strains(P, rotation=rotation, sway=sway, layer="end").total
    says("in an end layer is @. The elements find @ at", nominal, state.bond_strain)
    doubled = c.at_full_sway(b, 2 * P, sway)
    assert doubled.horizontal_stiffness > 0
    says("Under @ kN at full sway", doubled.load / 1e3)
    says("rising, and a tension of $@G$", -doubled.least_pressure / c.G)
    says("their stress is @ MPa", round(doubled.von_mises_with_pressure, -1))
    # Takayama reports a shear strain of 400% under 20 MPa.
    says("a shear strain of 4 under @ times our pressure", 20 / (P / b.plan.area))


def yield_stress(call="verdict(isolator,"):
    """The yield stress that a cell passes to `verdict`."""
    cells = chapters.read(chapters.find(NOTEBOOK)).cells
    (source,) = (cell.source for cell in cells if call in cell.source)
    return float(re.search(r"sigma_Y=(\d+)", source)[1])


@pytest.mark.slow
def test_the_opposite_rotation_is_hardly_worse(c):
    P, _, sway, rotation = brief(c)
    opposite, usual = (
        finite_strain.push(c.isolator, load=P, sway=sway, rotation=-rotation),
        c.states[6],
    )
    says("adds only @ MPa", opposite.von_mises_with_pressure - usual.von_mises_with_pressure)
    assert opposite.least_pressure == pytest.approx(usual.least_pressure, rel=0.01)


def test_both_designs_meet_every_requirement(c):
    in_inches = c.trials["4/8 in"], c.P_us, c.sway_us, 36, 3, 386.1
    for design in [(c.isolator, 1500e3, 250, 250), in_inches]:
        table = repr(c.verdict(*design))
        assert (table.count("| met |"), "NOT MET" in table) == (9, False)
    assert c.sway_us == pytest.approx(c.reports[2]["design sway"], rel=1e-3)


def test_a_design_of_the_readers_own_is_solved_and_judged(c):
    own = replace(c.isolator, plan=bl.Circle(240), layers=3)
    state = c.at_full_sway(own, 100e3, 10)
    assert state.force == pytest.approx(10 * own.horizontal_stiffness(100e3), rel=0.05)
    table = repr(c.verdict(own, 100e3, 10, sigma_Y=state.von_mises_with_pressure / 2))
    assert "| shim stress | 2.00 | NOT MET |" in table


def test_fiber_in_place_of_steel(c):
    P, _, sway, _ = brief(c)
    steel, fiber, sheet = c.isolator, c.fiber_isolator, c.sheets
    says(
        "The shims make up @ fifths", 5 - 5 * 1100e-9 * steel.rubber_thickness * c.A / c.mass(steel)
    )
    says(r"$E_f=@$ GPa, $t_f=@$ mm and $\nu_f=@$", sheet.E / 1e3, sheet.thickness, sheet.nu)
    for ends in ("free", "rigid"):
        gain = fiber.vertical_stiffness(ends=ends) / fiber.vertical_stiffness() - 1
        says("only about @% stiffer", 100 * gain)
    names = "$K_V$ (kN/mm)", r"$P_\text{cr}$ (kN)", "mass (kg)"
    kept = [c.with_fiber[name] / c.with_steel[name] for name in names]
    says("a third of its vertical stiffness and a tenth of Haringx's load")
    says("sheds four fifths of its mass")
    assert np.allclose(kept, [2 / 3, 0.9, 1 / 5], atol=0.03)
    assert fiber.bending_modulus() / steel.bending_modulus() > kept[0] + 0.1
    change = c.every_sheet(200, 24)[0] / c.every_sheet(5, 24)[0]
    assert change[0].max() > 10 > 2 > change[3].max()
    says("slack at less than half of the design sway")
    assert c.sway_at_slack(fiber, P) < sway / 2
    says("upright, at @% of Haringx's", 100 * stored.buckling_load(fiber) / fiber.buckling_load())
    says("costs a third of the buckling load")
    assert stored.buckling_load(fiber) / stored.buckling_load(steel) == pytest.approx(
        2 / 3, abs=0.02
    )


def test_run_in(c):
    def wavy_stiffness(amplitude, t_f, pressure):
        """The tangent stiffness of the wavy strip, and that with straight fibers, over steel's."""
        *_, straight, _, wavy, _ = c.strip_run_in(amplitude, t_f)
        return np.interp(pressure, wavy.x, wavy.y), np.max(straight.y)

    says("mostly over by 2 MPa")
    assert np.divide(*wavy_stiffness(0.3, 0.5, 2)) > 0.9
    says("amplitude to 0.5 mm and read off the stiffness at 1 MPa")
    (thinner, _), (thicker, straight) = (wavy_stiffness(0.5, t_f, 1) for t_f in (0.5, 2))
    assert thicker < min(1.15 * thinner, straight / 2)


def test_springs_for_a_frame_model(c):
    P, _, sway, _ = brief(c)
    square = replace(c.isolator, plan=bl.Rectangle(600, 600))
    # Prandtl's stress function is the pressure in an incompressible layer, and so gives J.
    J = bl.pad.compression_modulus(square.plan, t=1, G=1) * square.plan.area / 3
    share = c.G * J / square.rubber_thickness / square.torsional_stiffness()
    says("would be @% too low for a square", 100 * (1 - share))
    M = c.isolator.end_moment(P, sway=sway)
    says("is @ kN m, and @% of it", M / 1e6, 100 * P * sway / 2 / M)
    says(
        "over @ times the size",
        np.floor(P / c.isolator.height / c.isolator.horizontal_stiffness(P)),
    )


def test_the_printed_link_gave_opensees_the_end_moment(chapter):
    """OpenSees 3.7.1 was given these springs, 1500 kN, and the force for a sway of 250 mm."""
    c = chapter.after("element twoNodeLink")
    given = {"length": 378, "axial": 1.028e6, "shear": 941.7, "bending": 1.42e10}
    assert {name: c.springs[name] for name in given} == given
    with_p_delta, without = 232.006e6, 44.497e6
    moment = c.isolator.end_moment(1500e3, sway=250)
    assert (moment, moment - 1500e3 * 250 / 2) == pytest.approx((with_p_delta, without), rel=1e-4)
    says("took the @ kN m. Without `-pDelta` it took @.", with_p_delta / 1e6, without / 1e6)


def test_the_check_against_opensees(c):
    says("We ran it on @ bearings", len(c.runs))
    thickest, *_, thinnest = (run.bearing for run in c.series(0.4, 0))
    ours, theirs = c.refereed[0.4]
    says("At $S=@$ it is @% of the finite element value", thinnest.shape_factor, 100 * theirs[-1])
    says("Eq. (1.20) is within @%", np.ceil(1e3 * abs(ours[-1] - 1)) / 10)
    says("is then @% below ours", 100 * (1 - c.over_ours(0.4, 0, "buckling_load")[-1]))
    says("At $S=@$ neither is exact", thickest.shape_factor)
    says("is @% too low and the element's @%", 100 * (1 - ours[0]), 100 * (1 - theirs[0]))
    says("falls @% below ours", 100 * (1 - c.over_ours(0.8, 120, "vertical_stiffness")[-1]))
    E, nu = bl.fiber.elastic_constants(G=0.8, K=2000)
    solved = E * fem.compression_modulus(S=30, nu=nu, gamma=0, nu_f=0.3)
    assert c.series(0.8, 0)[-1].bearing.compression_modulus() == pytest.approx(solved, rel=0.003)


def test_describing_a_real_bearing(c):
    pad = c.bridge_pad
    says("measures @ in along the girder and @ in across", pad.plan.width, pad.plan.length)
    turned = replace(pad, plan=bl.Rectangle(pad.plan.length, pad.plan.width))
    says("this pad @ times too stiff", turned.rotational_stiffness() / pad.rotational_stiffness())
    bare = replace(pad, outer_layer_thickness=None)
    assert bare.rubber_thickness / pad.rubber_thickness == pytest.approx(4 / 5)
    outer = 1 - pad.vertical_stiffness() / bare.vertical_stiffness()
    says("a fifth of the flexibility in shear, but only @% of that", 100 * outer)
    shims = replace(pad, plan=bl.Rectangle(10.75, 26.75))
    gain = pad.vertical_stiffness() / shims.vertical_stiffness() - 1
    says("cover of 1/8 in would overstate this pad's $K_V$ by @%", 100 * gain)
    says("could add @% to", 100 * (pad.shear_stiffness() / shims.shear_stiffness() - 1))
    plans = bl.Circle(1016), bl.Annulus(1016, 200)
    says("one 1016 mm across, with a 200 mm plug, 8 mm layers, $G=0.49$ MPa and $K=1960$ MPa")
    says("from @ to @ MPa", *(bl.pad.compression_modulus(p, t=8, G=0.49, K=1960) for p in plans))


def test_the_worked_example(c):
    with every_number(NOTEBOOK, "Worked example") as says:
        g = c.g_n * c.metric.height / c.isolator.height
        K_H = c.link(c.metric, c.P)["shear"]
        says(r"$2\pi\sqrt{@/(@\times@)}=@$ s", c.P, g, K_H, c.in_m["period (s)"])

        chosen, rubber, P = c.trials["4/8 in"], c.rubber_us, c.P_us
        found = c.reports[2]
        period = found["target period"] * found["period (s)"]
        damping = 100 * default(c.design_sway, "damping")
        says("carries @ kip, and is to have a period of @ s with @% damping", P, period, damping)
        says("has $G=@$ psi and $K=@$ ksi", 1e3 * rubber.G, rubber.K)
        pendulum = c.rubber_per_area * P / rubber.G
        g = pendulum * (2 * np.pi / period) ** 2
        says("so $G=@$ ksi and $g_n=@$ in/s²", rubber.G, g)
        area = bl.Circle(c.least_diameter).area
        t_r = c.rubber_per_area * area
        says("design sway is @ in, which needs $t_r=@$ in", c.sway_us, t_r)
        says("is @ in long", pendulum)
        says(r"$@\times@/(@\times@)=@$ in²", t_r, P, pendulum, rubber.G, area)
        says("and the diameter @ in", c.least_diameter)
        says("generously, to @ in", chosen.plan.diameter)
        says("we try @ thicknesses", len(c.trials))
        says("shims of @/@ in", *chosen.reinforcement.thickness.as_integer_ratio())
        says("a yield stress of @ ksi", yield_stress("verdict(trials"))

        assert [max([*each.values()][2:]) <= 1 for each in c.reports] == [False, False, True, True]
        eighths = [8 * each.layer_thickness for each in c.trials.values()]
        says("Layers of @/8 in and @/8 in are too thick", *eighths[:2])
        says("With @/8 in, @ layers meet all @ demands", eighths[2], chosen.layers, len(found) - 2)
        says("than @/8 in would need", eighths[3])
        K_V = c.at_full_sway(chosen, P, c.sway_us).vertical_stiffness
        says("its vertical period is @ s", bounce(P, K_V, g))


def test_the_summary(c):
    P, _, sway, rotation = brief(c)
    with every_number(NOTEBOOK, "Summary") as says:
        says("every requirement with @ mm shims", c.isolator.reinforcement.thickness)
        says("overstate the tension from sway and rotation threefold")
        flat = c.isolator.least_pressure(P, sway=sway, rotation=rotation)
        assert round(flat / c.at_full_sway(c.isolator, P, sway).least_pressure) == 3
        springs = "horizontal_stiffness", "loaded", "vertical_stiffness"
        gap = max(abs(c.run_over_ours(run, name) - 1) for run in c.runs for name in springs)
        says("to within @% on $K_H$ and $K_V$", np.ceil(100 * gap))
        says("$E_b=E_c/3$")


def test_the_exercises(c):
    P, _, sway, _ = brief(c)
    says(r"gives $P_\text{cr}/P=@$", (1 - 1.05**-2) ** -0.5)
    says("Our isolator has @,", c.isolator.buckling_load() / P)
    says("nearly a third softer")
    assert 0.67 < c.isolator.vertical_stiffness(sway=sway) / c.isolator.vertical_stiffness() < 0.71
