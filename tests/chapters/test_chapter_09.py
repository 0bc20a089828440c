"""What Chapter 9 says, checked with the names `c` that its cells define."""

from dataclasses import replace

import numpy as np
import pytest

from bearinglib import finite_strain
from bearinglib._core.plane import von_mises
from bearinglib.finite_strain import stored
from bearinglib.finite_strain._model import Model
from bearinglib.finite_strain._readings import summary
from bearinglib.finite_strain._specimen import single_specimen
from tests.chapters.reading import at, readouts
from tests.quoting import anywhere, every_number

NOTEBOOK = "09-sway"
says = anywhere(NOTEBOOK)


def too_high(c, theory, name, loads, reach=0.5, bearings=None):
    """The least and greatest error of a theory, in percent, up to a share of the width."""
    errors = []
    for bearing, share in ((b, s) for b in bearings or c.strips.values() for s in loads):
        path = c.push_at(bearing, share)
        used = (path.sway > 0) & (path.sway <= reach * bearing.plan.width)
        errors += [*theory(bearing, path.load[0], path.sway[used]) / getattr(path, name)[used]]
    return 100 * (min(errors) - 1), 100 * (max(errors) - 1)


def column_force(bearing, load, sway):
    return bearing.horizontal_stiffness(load) * sway


def springs_K_V(bearing, load, sway):
    return bearing.vertical_stiffness(sway=sway)


def test_the_opening(c):
    b = c.trial
    sizes = b.plan.diameter, b.layers, b.layer_thickness, b.reinforcement.thickness
    says("@ mm across, with @ layers of @ mm and shims of @ mm. Under @ kN", *sizes, c.P / 1e3)
    says("less than a tenth of the yield stress")
    assert b.reinforcement_stress(c.P) < 25
    says("move its top @ mm sideways", c.found.sway)
    says("a stress of about @ MPa", round(c.found.bending_stress, -1))
    says("buckles at @% of the load", 100 * stored.buckling_load(b) / b.buckling_load())
    assert np.allclose(c.slopes, c.pushed.force / 4000, rtol=1e-3)


def test_where_the_load_goes(c):
    highest = (readouts(c.pressure_under_sway, 920, sway)[0] for sway in (0, 100))
    says("risen from @ MPa upright to @ MPa", *highest)
    top = stored.section(c.small, load=920, sway=100).pressure[9]
    says("gives only @% of the total", 100 * top[10:].sum() / top.sum())
    unloaded = stored.section(c.small, load=0, sway=100).pressure
    assert unloaded[9, :10].mean() > 0 > unloaded[9, 10:].max()
    assert unloaded.mean() == pytest.approx(-0.6 / 3, abs=0.005)  # Exercise 9.1


def test_force_against_sway(c):
    half, width = c.push_at(c.small, 0.5), c.small.plan.width
    for theory in (column_force, c.two_springs):
        assert max(np.abs(too_high(c, theory, "force", [0.5], 1 / 3, [c.small]))) < 6
    says("It peaks at @ mm, two thirds of the width", c.sway_at_peak(half))
    assert c.sway_at_peak(half) / width == pytest.approx(2 / 3, abs=0.01)
    says("less than a fifth of the force")
    assert 0 < half.force[-1] < c.two_springs(c.small, 920, width) / 5
    says("draws its line at @ mm", width * (1 - half.load[0] / c.small.buckling_load()))
    assert c.sway_at_peak(c.push_at(c.small, -0.5)) < c.sway_at_peak(half) / 2
    assert c.push_at(c.large, 0.75).force[1] < 0
    assert readouts(c.force_against_sway, c.large, 0.75)[1] < -0.4


def test_buckling_and_after(c):
    stiffest = c.with_sheets(c.large, replace(c.stiff, E=100 * c.stiff.E))
    says("its @ rises above 1", c.ratios["650 mm"][1])
    upright = finite_strain.push(stiffest, load=c.large.buckling_load(), sway=0)
    assert upright.horizontal_stiffness > 0
    tension = -stored.post_buckling(c.small, tension=True).load[0] / c.small.plan.area
    says("an average tension of $@G$", tension / c.small.rubber.G)

    falling, humped, rising = (c.over_haringx(bearing, False)[1] for bearing in c.strips.values())
    assert np.all(np.diff(falling) < 0)
    says("carries @% of its own buckling load", 100 * falling[20] / falling[0])
    flatter = c.over_haringx(c.with_sheets(c.small, c.stiff), False)[1]
    assert falling[20] / falling[0] < flatter[20] / flatter[0] < 0.95
    assert falling[0] > 1 > falling[20]
    says("first rises by @% and then falls", 100 * (humped.max() / humped[0] - 1))
    assert humped[-1] < humped[0]
    assert np.all(np.diff(rising) > 0)
    assert rising.max() < 1
    says("keeps rising after buckling, if only slightly")
    springs = [
        m.y for b in c.strips.values() for m in c.stability_limits(b) if m.label == "two springs"
    ]
    assert len(springs) == 6
    assert all(1 < y[-1] < 1.02 for y in springs)
    # The thirteenth step is a fifth of the width.
    says("carries @ of Haringx's load, where the rule then gives @", rising[13], 0.8 * rising[0])
    assert all(np.isnan(c.sway_at_peak(c.push_at(c.large, share))) for share in c.shares[2:])


def test_why_the_shims_bend(c):
    sections = [stored.section(c.small, load=460, sway=x) for x in c.section_sways]
    worst = np.argmax([section.bending_stress[4].max() for section in sections])
    says("Beyond @ mm its stress even drops", c.section_sways[worst])
    sway = c.section_sways[-1]
    says("At @ mm those have @ MPa", sway, at(c.push_at(c.small, 0.25), "bending_stress", sway))


def test_the_range_of_the_hand_estimate(chapter):
    c = chapter.after("def estimate(t_p")
    says("A thin steel shim can carry a fifth of it, and one near an end can carry more")
    assert round(c.estimate(c.sizes[0]) / c.in_middle[0]) in (5, 6)
    assert c.in_worst[-1] > c.estimate(c.sizes[-1])


def test_bending_or_cavitation(c):
    flat, *peaks = readouts(c.two_causes, 920)
    says("right to within @%", np.ceil(100 * abs(flat / c.two_springs(c.small, 920, 200) - 1)))
    says("cavitation at @ N/mm, and the bending of steel shims at @ N/mm", *peaks[:2])
    half, torn = stored.push(c.small, load=920), stored.push(c.small, load=920, cavitation=1.8)
    sooner = c.sway_at_peak(half) - c.sway_at_peak(torn)
    says("the peak is @ N/mm, and it comes only @ mm sooner", peaks[2], sooner)
    stiffened = stored.push(c.with_sheets(c.small, c.stiff), load=920)
    assert at(half, "least_pressure", 134) / at(stiffened, "least_pressure", 134) < 0.55
    assert np.all(np.diff(readouts(c.two_causes, 460)) < 0)


def test_from_steel_to_fiber(c):
    nu_f = c.circles["isolator, fiber"].reinforcement.nu
    says("in place of @, which by Eq. (9.5) makes it @% less stiff", nu_f, 100 * nu_f**2)
    shares = (100 * c.buckling_ratio(b, c.fiber) for b in c.strips.values())
    says("With fiber it is @%, @% and @% of Haringx's", *shares)
    steels = [*c.sheets.values()][1:-1]
    by_thickness = [stored.push(c.with_sheets(c.small, sheet), load=920) for sheet in steels]
    trends = [(c.sway_at_peak(p), p.force.max(), p.horizontal_stiffness[0]) for p in by_thickness]
    assert np.all(np.diff(trends, axis=0) > 0)
    ends = [c.with_sheets(c.small, c.sheets[name]) for name in ("fiber", "steel, 5 mm")]
    unloaded = [finite_strain.push(b, load=0, sway=0).horizontal_stiffness for b in ends]
    loaded = [stored.push(b, load=460).horizontal_stiffness[0] for b in ends]
    says("falls half as much as under 460 N/mm")
    assert np.ptp(unloaded) / np.ptp(loaded) == pytest.approx(0.5, abs=0.05)


def test_warping_and_slack(c):
    says("Fiber warps by @ mm", *readouts(c.warped_sheets, c.fiber, 80))
    says("only about a millimeter")
    assert round(readouts(c.warped_sheets, c.small.reinforcement, 80)[0]) == 1
    says("shortens by just @ mm", c.push_at(c.small, 0.25).drop[0] / c.small.layers)
    warped = c.warping(stored.section(c.with_sheets(c.small, c.fiber), load=460, sway=80))[4]
    assert np.corrcoef(warped, np.polyval([5, 0, -3, 0], np.linspace(-1, 1, 41)))[0, 1] < -0.95

    # A flat strip's sheet carries the pressure times t, so it goes slack when tension begins.
    sways = np.arange(200)
    flat = sways[np.argmax(c.with_sheets(c.large, c.fiber).least_pressure(2940, sway=sways) < 0)]
    says("under 2940 N/mm, where a theory of flat sheets expects no slack before @ mm", flat)
    for bearing, load in [(c.small, 460), (c.large, 2940)]:
        path = stored.push(c.with_sheets(bearing, c.fiber), load=load)
        slack = path.sway[np.argmax(path.slack > 0)]
        says("slack by a sway of @ mm", slack)
        says("a shear strain of only @%", 100 * slack / c.small.rubber_thickness)
    anywhere("08-whole-bearing")("this method gives @ mm, and the elements @ mm", flat, slack)


def test_the_stress_in_the_shims(c):
    one_way = finite_strain.Path(*np.ones(11))._replace(bending_stress=0)
    assert c.strip_von_mises(one_way) == pytest.approx(von_mises(1, 0.3, 0))
    says(r"$\sigma_\text{vM}=@\,(", c.strip_von_mises(one_way))
    quarter = c.push_at(c.small, 0.25)
    ratio = at(quarter, "bending_stress", 100) / at(quarter, "membrane_stress", 100)
    says("is @ times the membrane stress", ratio)
    anywhere("02-shim-stresses")("multiply their stress by @ or more", min(1 + ratio, 10))
    for bearing, share in ((b, s) for b in (c.small, c.medium) for s in c.shares[3:]):
        path = c.push_at(bearing, share)
        assert not c.sway_at_peak(path) < c.yield_sway(path)

    def yields_at(bearing, share):
        return c.yield_sway(c.push_at(bearing, share)) / bearing.plan.width

    assert abs(yields_at(c.large, 0) / yields_at(c.small, 0) - 1) < 0.1
    assert all(yields_at(c.large, s) < 0.6 * yields_at(c.small, s) for s in c.shares[3:6])
    assert [yields_at(c.small, s) < 1 - s for s in c.shares[2:]] == [True] * 6 + [False]


def test_the_isolator_cut_open(c):
    section = stored.section(c.isolator, load=1500e3, sway=250)
    lower = section.von_mises[:12]
    shim, angle, radius = np.unravel_index(lower.argmax(), lower.shape)
    assert (shim, angle) == (1, 0)
    assert section.radius[radius] > 0.75 * 350
    assert section.plan_pressure[0, 0, radius] > 0 > section.plan_pressure[0, -1, radius]
    assert lower[11] == pytest.approx(lower[11, ::-1], abs=1)
    upright = readouts(c.round_bearing, 0, 12)[0]
    says("at @ MPa it lies wholly in the lowest band", upright)
    assert upright == pytest.approx(c.isolator.reinforcement_stress(1500e3), abs=1.5)

    G, rigid = c.isolator.rubber.G, replace(c.isolator.reinforcement, E=2e9)
    says("The greatest tension is $@G$", readouts(c.round_bearing, 250, 2)[-1])
    says(
        "The greatest tension is $@G$", -stored.push(c.isolator, load=1500e3).least_pressure[-1] / G
    )
    says("Linear theory puts $@G$", -c.isolator.least_pressure(1500e3, sway=250) / G)
    flat = stored.push(c.with_sheets(c.isolator, rigid), load=1500e3)
    says("with rigid shims the elements find $@G$", -flat.least_pressure[-1] / G)


def test_two_harmonics_give_the_force_but_nearly_double_the_tension(c):
    thinner = c.circle(700, 24, 10, 5)
    model = Model(single_specimen(thinner, None, 2, np.inf), harmonics=2)
    few = summary(model, model.advance(model.advance(model.unloaded, 1500e3, 0), 1500e3, 250))
    enough = stored.push(thinner, load=1500e3)
    assert few.force == pytest.approx(enough.force[-1], rel=0.005)
    assert 1.6 < few.least_pressure / enough.least_pressure[-1] < 2


def test_a_flat_round_shim_against_the_elements(c):
    rigid, _, swayed = c.plate_rows
    says("the equation is within @%", np.ceil(100 * (rigid[-2] / rigid[-1] - 1)))
    says("carries only a sixth")
    assert round(swayed[-2] / swayed[-1]) == 6


def test_the_warping_column_against_the_elements(c):
    says("and @ for sheets that do not resist bending", c.share_left(0))
    says("buckles at @ to @ of Haringx's load", c.computed.min(), c.computed.max())
    assert 0.6 < c.computed.min() < c.computed.max() < 0.9
    says("from @% low to @% high", -c.errors.min(), c.errors.max())


def test_the_model_against_a_test(c):
    says("the slope at @ MPa", c.tested.load[0] / c.specimen.plan.area)
    assert c.by_elements[1] == pytest.approx(0.85, rel=0.025)
    says("where it is @% too soft", 100 * (1 - c.by_elements[2] / 0.71))
    assert abs(c.by_springs[2] - 0.71) < abs(c.by_elements[2] - 0.71)
    says("isolator is sheared by @%", 100 * c.sway / c.isolator.rubber_thickness)


def test_the_worked_example(c):
    b, shim = c.trial, c.trial.reinforcement
    with every_number(NOTEBOOK, "Worked example") as says:
        assert (c.found.load, c.found.sway) == pytest.approx((c.P, c.sway))
        says("under @ kN at a sway of @ mm", c.P / 1e3, c.sway)
        says("from the @ mm strip", c.large.plan.width)
        says("under @ N/mm, the same pressure", c.in_strip.load[0])
        assert c.in_strip.load[0] / c.large.plan.area == pytest.approx(c.P / b.plan.area, rel=1e-3)

        force, moment, K_V = (100 * (flat / bent - 1) for flat, bent in [*c.compared.values()][:3])
        says("only @% too high and the end moment @%", force, moment)
        says("The vertical stiffness is @% too high", K_V)
        says("still @ times the load", stored.buckling_load(b) / c.P)

        D_p = shim.E * shim.thickness**3 / (12 * (1 - shim.nu**2))
        says("$D_p=@$ N mm", D_p)
        says(r"$K_\varphi=@$ N mm/rad", b.rotational_stiffness())
        says(r"$\beta_p=@$", c.beta_p(b))
        share, haringx = c.share_left(c.beta_p(b)), b.buckling_load() / 1e6
        says("leaves @ of Haringx's @ MN", share, haringx)
        says("That is @ MN, or @% below", share * haringx, -c.errors[1])

        flat, bent = c.compared["tension over $G$"]
        says("the elements find less than $@G$", np.ceil(bent))
        assert flat > np.ceil(bent)
        says("bends its shims @% harder", 100 * (c.found.bending_stress / c.strip_stress - 1))


def test_what_to_trust_in_a_strip(c):
    for theory in (column_force, c.two_springs):
        least, most = too_high(c, theory, "force", [0, 0.125])
        says("up to a load of 1/8: at most 7% too high")
        assert 0 < least < most < 7
    says("up to @% too high at 1/4", too_high(c, column_force, "force", [0.25])[1])
    says("@ the true force at 1/2", 1 + too_high(c, column_force, "force", [0.5])[1] / 100)
    worst = max(np.abs(too_high(c, springs_K_V, "vertical_stiffness", c.shares[3:])))
    says("within about @%", 5 * round(worst / 5))
    unloaded = too_high(c, springs_K_V, "vertical_stiffness", [0])[1]
    says("can be nearly @% too high", 5 * np.ceil(unloaded / 5))


def test_what_to_trust_in_a_circle(c):
    circles, ratios = [c.trial, *(c.circle(700, 24, 10, t_p) for t_p in (3, 4, 5, 6, 8))], []
    for b in circles:
        path, flat = stored.push(b, load=c.P), c.flat_plate_stress(0.5, b, c.P, 250)
        ratios.append(
            np.r_[
                b.horizontal_stiffness(c.P) * 250 / path.force,
                b.end_moment(c.P, sway=250) / path.moment,
                b.vertical_stiffness(sway=250) / path.vertical_stiffness,
                b.least_pressure(c.P, sway=250) / path.least_pressure,
                flat / path.bending_stress,
            ]
        )
    force, moment, K_V, tension, bending = np.transpose(ratios)
    assert min(*force, *moment) > 1
    says("At most about @% too high", 100 * (max(*force, *moment) - 1))
    says("It is from @% to @% too high", 100 * (K_V.min() - 1), 100 * (K_V.max() - 1))
    says("over @ too high", np.floor(tension.min()))
    says("gives @ to @ times the worst shim's", bending.min(), bending.max())

    def turned(bearing, load):
        path = stored.push(bearing, load=load, rotation=0.003)
        return 100 * (column_force(bearing, load, 250) / path.force[-1] - 1), path.moment[-1]

    says("the force is up to @% too high", np.ceil(max(turned(b, c.P)[0] for b in circles)))
    says("or @% under @ kN", turned(c.isolator, 2 * c.P)[0], 2 * c.P / 1e3)
    moments = np.array([c.isolator.end_moment(c.P, sway=250), turned(c.isolator, c.P)[1]])
    says("grows from @ to @ kN m", *moments / 1e6)


def test_the_summary(c):
    with every_number(NOTEBOOK, "Summary") as says:
        says("keep @ to @ of Haringx's", c.computed.min(), c.computed.max())
        says("shims that bend halve the tension")
        bent = stored.push(c.isolator, load=c.P).least_pressure[-1]
        assert round(c.isolator.least_pressure(c.P, sway=c.sway) / bent) == 2
