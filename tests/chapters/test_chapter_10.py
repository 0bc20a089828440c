"""What Chapter 10 says, checked with the names `c` that its cells define."""

import numpy as np
import skfem

import bearinglib as bl
from bearinglib import anyplan, fem
from bearinglib.display import book_figure
from tests.quoting import Text, anywhere, every_number

NOTEBOOK = "10-any-plan"
says = anywhere(NOTEBOOK)


def test_the_typed_moduli_are_the_librarys(chapter):
    c = chapter.after("# A circle's compression modulus")
    np.testing.assert_allclose([c.E_c_circle, c.E_b_strip], c.library)


def E_c_of(c, plan, **changes):
    return anyplan.compression_modulus(plan, **c.fiber | changes)


def test_the_solver(chapter):
    c = chapter.before("## Summary")
    says("a compression modulus of @ MPa", c.steel_square[0])
    says("in a strip, and gives @ MPa", c.by_kelly)
    says("The answer is @ MPa", E_c_of(c, c.square))
    for chapter, _, ours, theirs in c.recovered:
        assert abs(ours / theirs - 1) < (0.01 if chapter in ("4", "5") else 0.002)
    assert np.allclose(
        [c.E_b_strip[20], c.E_c_circle[20]], [c.fiber_strip[1], c.fiber_circle[0]], rtol=1e-3
    )
    assert c.E_c_circle[0] / c.E_c_circle[-1] < c.E_b_strip[0] / c.E_b_strip[-1]

    wide, sheets = bl.Rectangle(600, 400), np.array([4e3, np.inf])
    soft, hard = E_c_of(c, wide, E_f=sheets)
    assert soft < hard / 4
    peak = anyplan.peak_forces(
        wide, **c.fiber | {"E_f": sheets}, strain=[1 / soft, 1 / hard]
    ).principal
    says("$E_c$ falls to less than a quarter")
    says("the peak force falls by only a fifth")
    assert round(1 / (1 - peak[0] / peak[1])) == 5


def test_holes_and_long_rectangles(chapter):
    c = chapter.before("## Summary")
    sheets = np.array([np.inf, 40e3, 4e3])
    kept = E_c_of(c, bl.Annulus(600, 60), E_f=sheets) / E_c_of(c, bl.Circle(600), E_f=sheets)
    says("costs @% of $E_c$ with rigid sheets, and @% with fiber", *100 * (1 - kept[:2]))
    assert kept[2] > 0.9
    holed, disc = (
        bl.pad.compression_modulus(plan, t=10, G=0.6, K=c.K_kappa[20])
        for plan in (bl.Annulus(600, 60), bl.Circle(600))
    )
    assert round(1 - holed / disc, 2) == 0.25  # κ alone gives most of the drop from 31% to 23%

    very_long, softest = bl.Rectangle(400, 80e3), {"E_f": 4e3, "nu_f": 0}
    says("the gap, which is @% for", 100 * (1 - E_c_of(c, very_long) / E_c_of(c, c.strip)))
    overstated = E_c_of(c, c.strip, **softest) / E_c_of(c, very_long, **softest) - 1
    says("a long bearing by about @%", round(100 * overstated, -1))

    def in_series(modulus, plan, E_f=40e3, nu_f=0.3):
        kappa2 = 12 * c.G / c.t**2 * (1 / c.K + (1 - nu_f**2) * c.t / (E_f * c.t_f))
        K_kappa = 12 * c.G / (kappa2 * c.t**2)
        return 1 / (
            1 / modulus(plan, t=c.t, G=c.G, K=K_kappa) + (1 - nu_f) ** 2 * c.t / (E_f * c.t_f)
        )

    estimate = in_series(bl.pad.compression_modulus, c.square)
    says("it gives @ MPa, against the true @ MPa", estimate, E_c_of(c, c.square))
    oblongs = bl.Rectangle(400, [400, 560, 800, 2000])
    over = in_series(bl.pad.compression_modulus, oblongs, **softest) / E_c_of(c, oblongs, **softest)
    assert over.min() > 1
    says("about @% too high at worst", 100 * (over.max() - 1))
    tilted_long = anyplan.bending_modulus(very_long, **c.fiber)
    assert abs(in_series(bl.pad.bending_modulus, c.strip) / tilted_long - 1) < 0.002


def test_the_shim_in_the_whole_plan(chapter):
    c = chapter.before("## Summary")
    assert c.largest[0] < c.largest[1] < 1.1 * c.largest[0] < 248 / 5
    excess = anyplan.fields(c.pad, 0, **c.shim, strain=c.strain).pressure / (1.5 * c.p_ave)
    assert (
        abs(excess / (c.largest[0] / c.by_strip) - 1) < 0.03
    )  # the higher pressure explains the stress
    x, y = np.linspace(-139, 139, 41)[:, None], np.linspace(-343, 343, 21)
    p, _, _, *forces = anyplan.fields(c.pad, x, y, **c.shim, strain=c.strain, tilt=0.001)
    xx, yy, xy = np.divide(forces, 1.9)
    peak = np.sqrt(xx**2 + yy**2 + p**2 - xx * yy + p * (xx + yy) + 3 * xy**2).max()
    assert abs(peak / c.with_faces[1] - 1) < 0.002
    assert next(c.shim_against_strip(40)).y.max() < 1.5


def center_of_a_pad(c, aspect):
    """The pressure over its average, and N_xx over p t, at the default of Figure 10.5."""
    plan = bl.Rectangle(279, 279 * aspect)
    layer = c.shim | {"t": plan.shape_factor(1) / 8}
    center = anyplan.fields(plan, 0, **layer, strain=1 / anyplan.compression_modulus(plan, **layer))
    return center.pressure, center.N_xx / (center.pressure * layer["t"])


def test_the_worked_example(chapter):
    c = chapter.before("## Summary")
    shim, worst = c.shim, c.with_faces[1]
    sigma_Y = 36 * 6.894757  # the source's 36 ksi
    strip = bl.pad.pressure(c.strip, 0, t=10, G=1, strain=1)
    strip /= bl.pad.compression_modulus(c.strip, t=10, G=1)
    (square, square_share), (oblong, oblong_share) = (center_of_a_pad(c, k) for k in (1, 2))
    with every_number(NOTEBOOK, "Worked example") as says:
        says("measures @ mm by @ mm", c.pad.width, c.pad.length)
        says("are @ mm thick, with $G=@$ MPa and $K=@$ MPa", shim["t"], shim["G"], shim["K"])
        says("shims are @ mm thick, with a yield stress of @ MPa", shim["t_f"], sigma_Y)
        says("carries @ kN", c.p_ave * c.pad.area / 1e3)
        says("tilt by @ rad", c.tilts[1])
        says(r"the peak pressure is $@\,p_\text{ave}$", strip)
        says(r"$t_p\ge@\,t\,p_\text{ave}/\sigma_Y$, which keeps this stress to half", 2 * strip)
        says("the rule's factor of @ is", 3 / strip)
        says(r"$p_\text{ave}=@$ MPa, so Eq. (10.9) gives @ MPa", c.p_ave, c.by_strip)
        says("largest tension is @% above", 100 * (c.largest[0] / c.by_strip - 1))
        says("in the plane is @% above", 100 * (c.von_mises[0] / c.by_strip - 1))
        says("is @ MPa, or @ times the formula's", worst, worst / c.by_strip)
        says("only @% of its yield stress", 100 * worst / sigma_Y)
        says("a pad about @ as long", c.aspects[np.argmax(c.shim_peaks(8).principal)])
        says("at @ times the average against @", square, oblong)
        says(r"only $@\,p\,t$, where the longer pad has $@\,p\,t$", square_share, oblong_share)
        says(
            "Raise $S$ to @", next(S for S in (20, 30, 40) if c.shim_peaks(S).principal.max() < 1.5)
        )
    caption = Text(book_figure("shim-rectangle").caption)
    caption.says(
        "$S = @$ and $L/2b = @$", c.pad.shape_factor(shim["t"]), c.pad.length / c.pad.width
    )


def test_the_summary(chapter):
    c = chapter.before("## Summary")
    with every_number(NOTEBOOK, "Summary") as says:
        says("about a quarter above the codes' strip formula")
        assert round(1 / (c.largest[0] / c.by_strip - 1)) == 4


def test_thick_layers(chapter):
    c = chapter.before("## Summary")
    S = np.array([15, 2])
    circles, solid = bl.Circle(40 * S), c.tsai | {"S": S}
    errors = [
        E_c_of(c, circles) / (c.E * fem.compression_modulus(**solid)) - 1,
        anyplan.bending_modulus(circles, **c.fiber) / (c.E * fem.bending_modulus(**solid)) - 1,
    ]
    assert np.abs(errors)[:, 0].max() < 0.01
    says("its $E_c$ is @% too low and its $E_b$ @% too low", *-100 * np.array(errors)[:, 1])


def test_steel_costs_under_two_percent(chapter):
    c = chapter.after("real = anyplan.compression_modulus")
    assert np.all(c.real > 0.98 * c.ideal)


def test_a_small_hole_in_a_square_costs_far_more_than_its_area(chapter):
    c = chapter.after("def solve_plan")
    rubber = {"t": 10, "G": 1, "K": 2000}

    def holed(outer):
        """E_c, on rays from a hole of radius 15 to the radius `outer` of each direction."""
        rays = np.exp(2j * np.pi * np.arange(64) / 64)[:, None]
        points = (15 * rays * (outer(rays) / 15) ** np.linspace(0, 1, 9)).ravel()
        node = np.arange(points.size).reshape(64, 9)
        beside = np.roll(node, -1, axis=0)
        cells = np.reshape([node[:, :-1], node[:, 1:], beside[:, 1:], beside[:, :-1]], (4, -1))
        mesh = skfem.MeshQuad(np.array([points.real, points.imag]), cells).to_meshtri()
        return c.solve_plan(mesh, **rubber, E_f=1e12, t_f=3, nu_f=0.3)[0]

    ring = bl.pad.compression_modulus(bl.Annulus(200, 30), **rubber)
    assert abs(holed(lambda rays: 100) / ring - 1) < 0.003
    square = holed(lambda rays: 100 / np.maximum(abs(rays.real), abs(rays.imag)))
    solid = bl.pad.compression_modulus(bl.Rectangle(200, 200), **rubber)
    says("One 30 mm across")
    says("takes @% of the area", 100 * np.pi * 15**2 / 200**2)
    says("lowers $E_c$ from @ MPa to @ MPa", solid, square)
