"""What Chapter 11 says, checked with the names `c` that its cells define."""

import inspect

import numpy as np
import pytest

import bearinglib as bl
from tests.chapters.reading import at, readouts
from tests.quoting import anywhere, every_number, section

NOTEBOOK = "11-unbonded-pads"
says = anywhere(NOTEBOOK)
WIDTHS = 200, 250, 300, 400


def test_rollover_and_touchdown(chapter):
    c = chapter.before("## Summary")
    says("it resists with @ N for each", c.force_at(c.pushed(300, bonded=True), 140))
    says("Unbonded, it resists with @ N", c.force_at(c.pushed(300), 140))
    narrow = c.pushed(200)
    says("peaks at @ mm and loses over a third", narrow.sway[narrow.force[:30].argmax()])
    assert narrow.force[20:].min() < 2 / 3 * narrow.force[:30].max()
    assert [c.pushed(w, bonded=True).sway[-1] < 180 for w in (200, 300, 400)] == [1, 0, 0]
    for width in WIDTHS:
        path = c.pushed(width)
        assert 150 <= path.sway[2:-1][np.diff(path.force[1:], 2).argmax()] <= 155
    for width in (200, 300, 400):
        before, after = (c.section_at(width, sway).z for sway in (140, 180))
        landed = [np.mean(z[..., 0] > z.max() - 1) for z in (before, after)]
        assert landed[0] < 0.25 < 0.5 < landed[1]
    falls = [np.max(1 - (F := c.pushed(w).force[1:]) / np.maximum.accumulate(F)) for w in WIDTHS]
    assert 0 == falls[2] == falls[3] < falls[1] < 0.005
    assert np.diff(c.pushed(300, 4).force).min() > 0


def test_the_range_of_the_formula(chapter):
    c = chapter.before("## Summary")
    worst = 0
    for width, pressure in [(250, 2), (300, 2), (300, 4), (400, 2)]:
        path, sway = c.pushed(width, pressure), np.arange(20, 141, 5)
        errors = c.overlap_force(sway, width, 0.6, 100) / c.force_at(path, sway) - 1
        assert errors.min() > 0
        worst = max(worst, errors.max())
        assert path.load[0] <= c.strip(width).buckling_load() / 5
    says("the error is @% or less", 100 * worst)


def test_the_moment_and_the_sheets(chapter):
    c = chapter.before("## Summary")
    free, bonded = c.pushed(300), c.pushed(300, bonded=True)
    says("is only @% less", 100 * (1 - at(free, "moment", 100) / at(bonded, "moment", 100)))
    says("a tension of up to @ MPa", -c.section_at(300, 100, True).pressure[-1].min())
    assert min(c.pushed(width).least_pressure.min() for width in WIDTHS) > -0.1
    assert np.all(free.moment[1:] / free.load[1:] < free.sway[1:])
    rises = [at(p, "membrane_stress", 100) / p.membrane_stress[0] for p in (free, bonded)]
    says("by @% in the unbonded pad, and by @% in", *100 * (np.array(rises) - 1))
    for ends in (False, True):
        stress = c.section_at(300, 100, ends).membrane_stress
        assert stress[-1].max() < stress.max()
        assert stress[-1, -4:].min() == 0


def sizing(says, c, damping, aim):
    """The house, and steps 1 and 2."""
    pad, width, t_r = c.pad, c.pad.plan.width, c.pad.rubber_thickness
    ((stated,),) = section(NOTEBOOK, "Worked example").find("weighs @ kN")
    count = round(1e3 * int(stated) / c.load)
    weight = count * c.load
    says("weighs @ kN", weight / 1e3)
    says("less than @% of that weight", 100 * aim)
    says("on @ square pads, each carrying @ kN", count, c.load / 1e3)
    says("$G=@$ MPa, and suppose that it gives @% damping", pad.rubber.G, 100 * damping)
    says(r"is $4\pi^2\delta_h/(g_nT_H^2)$")
    period = round(c.period[c.i] - 0.05, 1)  # that of step 6, rounded down
    sway = round(bl.earthquake.peak_sway(period, damping, g=c.g_n), -1)
    force = (2 * np.pi / period) ** 2 * sway / c.g_n
    says("a period of @ s gives a sway of about @ mm, and so @%", period, sway, 100 * force)
    # From the house's pad to the school's, which meets Eq. (11.5).
    says("a width of @ to @ times $t_r$", width / t_r, np.ceil(2 * 8 / 3 * c.a_t) / 2)
    pressure = round((period / c.secant_period(sway, pad, width**2)) ** 2, 1)
    each = pressure * width**2
    says("asks for @ MPa, or @ kN on a pad @ mm square", pressure, each / 1e3, width)
    says("that is @ pads. @, with", weight / each, round(weight / each))
    says("@ layers of @ mm, make a square grid", pad.layers, pad.layer_thickness)
    says("and carry @ MPa", c.load / width**2)


def swaying(says, c, damping):
    """Step 3."""
    sway, rounds = 0, []
    for _ in range(8):
        period = c.secant_period(sway, c.pad, c.load)
        sway = bl.earthquake.peak_sway(period, damping, g=c.g_n)
        rounds += [period, sway]
    says("gives @ s, where the spectrum has @ mm. That gives @ s and @ mm", *rounds[:4])
    assert sway == pytest.approx(rounds[3], abs=1)
    shown, force = readouts(c.crossing, 180, 300, 100, 10)
    says("sways by @ mm, at a period of @ s, and feels @%", shown, period, 100 * force)
    assert shown == pytest.approx(sway, abs=0.2)
    assert c.sway[c.i] == pytest.approx(sway, rel=0.02)
    says("the sway grows to @ mm", round(readouts(c.crossing, 180, 300, 100, 5)[0]))
    assert readouts(c.crossing, 360, 300, 100, 10)[0] == "past the limit"


def test_the_worked_example(chapter):
    c = chapter.before("## Summary")
    *_, damping, friction, aim = (
        p.default for p in inspect.signature(c.demands).parameters.values()
    )
    h, rise = c.pad.rubber_thickness, c.path.membrane_stress.max() / c.path.membrane_stress[0]
    with every_number(NOTEBOOK, "Worked example") as says:
        for step, words in enumerate(
            ["The period", "A first size", "The sway", "The vertical", "The checks", "The reserve"]
        ):
            says(f"**@. {words}", step + 1)
        sizing(says, c, damping, aim)
        swaying(says, c, damping)
        left = c.path.vertical_stiffness[0] / c.pad.vertical_stiffness()
        says("has @% less $K_V$", 100 * (1 - left))
        says("to $@h$ its $N$ rises by up to @%", c.path.sway[-1] / h, 100 * (rise - 1))
        N = rise * c.pad.reinforcement.thickness * c.square.reinforcement_stress(c.load)
        says("to @ N/mm, so ask for a cloth that carries @ N/mm", N, 10 * np.ceil(N / 10))
        says("over its limit, and must not exceed 1.")
        says(r"we take $\mu=@$", friction)
        says("At $@h$ the pad just misses", c.pad.plan.width / h)


def test_the_house_passes(chapter):
    c = chapter.before("## Summary")
    assert max(c.demands(c.pad, c.load).values()) < 1
    assert c.demands(c.square, c.load) == c.demands(c.pad, c.load)
    assert np.diff(c.path.force).min() > 0
    says("is a sixth below the strip's")
    assert round(1 / (1 - c.square.buckling_load() / (300 * c.pad.buckling_load()))) == 6


def test_the_summary(chapter):
    c = chapter.before("## Summary")
    path, touchdown = c.pushed(300), 4 / 3 * c.a_t
    upturn = path.sway[2:-1][np.diff(path.force[1:], 2).argmax()]
    with every_number(NOTEBOOK, "Summary") as says:
        says(r"$F_H=G\delta_h(2b-\delta_h)/t_r$")
        says("a sway of $@h$ to $@h$", upturn / 100, touchdown)
        says("A width of $@h$", 2 * touchdown)


def test_the_remedies_for_another_house(chapter):
    c = chapter.before("## Summary")
    usual, fewer, more = (readouts(c.crossing, load, 300, 100, 10) for load in (180, 200, 150))
    assert fewer[1] < usual[1]
    assert more[0] < usual[0] > readouts(c.crossing, 180, 350, 100, 10)[0]
    assert c.demands(c.pad, 360e3)["sway, over $b$"] > 1


def test_the_exercises(chapter):
    c = chapter.before("## Problems")
    tipping = 600 / 0.4 / 10  # P/G, under a tenth of the house's load
    assert c.overlap_force(tipping, 300, 0.4, 100) * 100 == pytest.approx(60 * (300 - tipping))
    assert c.state.force == pytest.approx(c.force_at(c.path, 100), rel=0.01)
    says("The pressure is only @ MPa", 1620e3 / (48e3 * 300))
    school = c.strip(350, G=0.4)
    pressure = (1.7 / c.secant_period(100, school, 350**2)) ** 2
    says("asks for @ MPa, or @ kN on a pad. Twenty", pressure, round(pressure * 350**2 / 1e3, -1))
    says("all @ demands", len(c.school))
    assert max(c.school.values()) < 1
    assert c.left > 0.95
    assert round(abs(c.history).max()) == round(c.sway[c.i])
