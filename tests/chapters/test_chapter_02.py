"""What Chapter 2 says, checked with the names `c` that its cells define."""

import numpy as np
import pytest
from scipy.special import iv

import bearinglib as bl
from tests.problems.layer import Layer
from tests.quoting import anywhere, every_number

NOTEBOOK = "02-shim-stresses"
STEEL, UNIT = {"t": 15, "t_p": 3, "nu": 0.3}, {"t": 1, "t_p": 1, "nu": 0.3}
says = anywhere(NOTEBOOK)


def test_the_typed_stresses_are_the_librarys(chapter):
    c = chapter.after("# Radial and hoop stress in the")
    np.testing.assert_allclose([c.sigma_r, c.sigma_theta], c.library, atol=1e-9)
    says("with @ mm layers and @ mm shims to an everyday pressure of @ MPa", c.t, c.t_p, c.p_ave)
    says("outward at @ MPa: a *tension*, @ times", c.sigma_r[0], c.sigma_r[0] / c.p_ave)


def test_first_yield(chapter):
    _, in_plane, _, with_faces, factor = chapter.before("## Summary").checks["incompressible"]
    unsafe = bl.shims.yield_pressure(sigma_Y=250, **STEEL)
    says(r"\times7=@$ MPa. Neither", in_plane)
    says("gives @ MPa, which is @% too high", unsafe, 100 * (unsafe / (7 * factor) - 1))
    says("bracket is @, so it first yields at $250/@=@$ MPa", *[with_faces / 7] * 2, 7 * factor)


def test_bending_and_compressibility():
    bent = bl.shims.bending(np.linspace(0, 1, 200), [[0], [np.pi / 2]], nu=0.3)
    says("about an eighth of the radial stress")
    assert round(-bent.radial.min() / bent.shear.max()) == 8
    says(r"gives $\lambda R=@$. Only", 60 * bl.pad.compressibility(t=1, G=0.42, K=2000))
    assert np.all(np.diff(bl.shims.peak_stress_ratio(np.linspace(0, 100, 201), nu=0.3)) < 0)
    says("it is only @% too high", 165 / bl.shims.peak_stress_ratio(3, nu=0.3) - 100)


def test_the_two_holes():
    for hole in (0.001, 0.1):
        free_wall = bl.shims.covered_hole(hole, nu=0.3, hole=hole).hoop
        on_wall = 2 * (1 + hole**2) / 5
        says("by another @%", 100 * on_wall / free_wall)
    says("hoop stress of $@V_c$, or $@V_c$ without", free_wall + on_wall, free_wall)
    stress = bl.shims.compression(np.linspace(0.1, 1, 200), nu=0.3, hole=0.1)
    says("only $@V_c$, and the largest stress anywhere, $@V_c$", stress.hoop[0], np.max(stress))


@pytest.mark.parametrize(
    ("phrase", "lambda_R"), [("is @ for steel", 0), ("a ratio of @, later", 3)]
)
def test_the_onset_of_compression(phrase, lambda_R):
    ratios = np.arange(0.6, 0.8, 0.001)
    least = bl.shims.least_principal_stress(p_ave=1, p_b=ratios, lambda_R=lambda_R, **UNIT).stress
    says(phrase, ratios[np.argmax(least < -1e-9)])


def test_the_rubber_is_in_tension_where_the_map_is_blue():
    plan, layer = bl.Circle(2), {"t": 0.05, "G": 1}
    ratio = bl.pad.compression_modulus(plan, **layer) / bl.pad.bending_modulus(plan, **layer)
    says(r"$\varepsilon_b/\varepsilon_c=@$, which is $p_b=p_\text{ave}$", ratio)
    assert bl.pad.pressure(plan, 0.8, **layer, strain=0.01, tilt=0.0005 * ratio) < 0


def test_the_interaction_diagram_counts_the_faces(chapter):
    c = chapter.before("## Summary")
    x, _, von_mises = c.plane_of_bending(3, 0.3, 1 / 5)
    radii, principal = x[::20], 0
    for m, resultant in enumerate([np.pi * (1 - 0.3**2), np.pi * (1 - 0.3**4) / 4]):
        layer = Layer(1, 0.05, 1, 12 / 0.15**2, m=m, a=0.3)
        in_plane = np.transpose([layer.shim(r, 0.01, faces=True)[:2] for r in radii])
        principal += resultant / 5 * np.array([*in_plane, -layer.p(radii) / layer.resultant])
    expected = np.sqrt(np.sum((principal - np.roll(principal, 1, axis=0)) ** 2, axis=0) / 2)
    np.testing.assert_allclose(von_mises[20, ::20], expected, rtol=1e-5)


def test_the_safe_rule_holds_for_compressible_rubber(chapter):
    c, rates = chapter.before("## Summary"), [0, 1.2, 3, 5, 10, 20]
    says(r"at least up to $\lambda R=@$", rates[-1])
    for lambda_R in rates:
        for ratio in (1, 2, 5, 20):
            peak = ratio * c.plane_of_bending(lambda_R, 0, 1 / ratio)[2].max(axis=1)
            rule = 1.65 * ratio + 1.85 + (0.97 * ratio + 1.1) * c.bending_ratios
            assert np.all(peak <= rule * (1 + 1e-12))
    says("but a hole can break it")
    assert 5 * c.plane_of_bending(0, 0.5, 1 / 5)[2][-1].max() > 10.1 + 5.95 * c.bending_ratios[-1]


def test_the_peaks_of_the_two_loads():
    load = bl.shims.peak_von_mises(p_ave=1, **UNIT).stress
    moment = bl.shims.peak_von_mises(p_ave=0, p_b=1, **UNIT).stress
    says("=@V_c$ and Eq. (2.10) at $@V_b$", load, 2 * moment)
    says(r"\left(@\,p_\text{ave}+@\,p_b\right)", load, moment)
    strip, layer = bl.Strip(2), {"t": 0.1, "G": 1}
    peak = bl.pad.pressure(strip, 0, **layer, strain=1 / bl.pad.compression_modulus(strip, **layer))
    says("@% above the strip's $@V_c$", 100 * (load / peak - 1), peak)


def test_the_worked_example(chapter):
    c = chapter.before("## A comparison with tests")
    plan = bl.Circle(2 * c.R)
    p_ave, (ideal, soft, rotated, holed) = c.load / plan.area, c.checks.values()
    K, rotation, a = 2000, 0.01, 30
    assert c.shim_check(K, rotation, a) == holed
    lambda_R = c.R * bl.pad.compressibility(t=c.t, G=c.G, K=K)
    I_0, I_1, I_2 = iv([0, 1, 2], lambda_R)
    V_c, tilt, p_b = p_ave * c.t / c.t_p, rotation / c.n, rotated[0]
    per_p_b = 0.97 * c.t / c.t_p + 1.1
    with every_number(NOTEBOOK, "Worked example") as says:
        says(r"$t=@$ mm, $t_p=@$ mm and $p_\text{ave}=@$ MPa", c.t, c.t_p, p_ave)
        says("diameter of @ mm, @ layers, $G=@$ MPa, $K=@$ MPa", 2 * c.R, c.n, c.G, K)
        says(r"$\sigma_Y=@$ MPa", c.sigma_Y)
        says("of @ rad and an open @ mm hole change the @ MPa", rotation, 2 * a, ideal[1])
        says("$V_c=@$ MPa, Eq. (2.6) gives @ MPa", V_c, ideal[1])
        says(r"$@\times@=@$ MPa, a factor of @ below", ideal[3] / p_ave, p_ave, *ideal[3:])
        says(r"$S=@$, Eq. (1.21) gives $\lambda R=@$", plan.shape_factor(c.t), lambda_R)
        says("$I_0=@$ and $I_1=@$", I_0, I_1)
        top, bottom = I_0 - 1 - 0.7 * (I_1 / lambda_R - 0.5), I_0 - 2 * I_1 / lambda_R
        says("then $@/@=@$", top, bottom, soft[1] / V_c)
        says("falls to @ MPa", soft[1])
        says(r"$\varphi=@$, so $\varepsilon_b=R\varphi/t=@$", tilt, c.R * tilt / c.t)
        says("With $I_2=@$", I_2)
        says("$E_b=@$ MPa, so $p_b=@$ MPa", bl.pad.bending_modulus(plan, t=c.t, G=c.G, K=K), p_b)
        says(r"at most $@+@\times@=@$ MPa", ideal[3], per_p_b, p_b, ideal[3] + per_p_b * p_b)
        says("by more than a few megapascals")
        assert np.abs(np.diff([row[1::2] for row in c.checks.values()], axis=0)).max() < 5
        says("travels halfway to the rim")
        assert round(holed[2] / c.R, 1) == 0.5
        says("about a third of")
        assert round(p_ave / p_b) == 3
        says("in tension everywhere")
        shim = {"t": c.t, "t_p": c.t_p, "nu": 0.3, "lambda_R": lambda_R}
        assert bl.shims.least_principal_stress(p_ave=p_ave, p_b=p_b, **shim).stress > -1e-9
        says("about @ times these loads", np.mean([row[-1] for row in c.checks.values()]))


def test_the_crushing_tests(chapter):
    c = chapter.before("## Summary")
    (*_, soft, most), (*_, usual, faces), (*_, stiff, least) = map(
        c.stress_at_knee, (0.4, 0.6, 1.0)
    )
    says("stresses of @ to @ MPa", stiff[:4].min(), soft[:4].max())
    says("The fifth has about @ MPa", usual[4].round(-1))
    says("about @ to @ MPa, and @ MPa", *np.round([least[:4].min(), most[:4].max(), faces[4]], -1))
    says("by more than about @%", 100 * np.max([soft / stiff, most / least]) - 100)


def test_the_shim_hardly_stretches():
    plan, layer = bl.Circle(600), {"t": 15, "G": 0.6}
    rim = 300 * bl.shims.combined(1, 0, p_ave=7, **STEEL).hoop / 200e3
    bulge = bl.pad.bulge(plan, 300, **layer, strain=7 / bl.pad.compression_modulus(plan, **layer)).x
    says("moves out by @ mm, about @% of", rim, 100 * rim / bulge)


def test_the_summary():
    with every_number(NOTEBOOK, "Summary") as says:
        says(r"The peak is $@\,p_\text{ave}", bl.shims.peak_stress_ratio(0, nu=0.3))


def test_the_typed_bending_stresses_are_the_librarys(chapter):
    c = chapter.after("def stresses(xi, theta, nu_p=0.3):")
    np.testing.assert_allclose(c.stresses(0.5, 1), bl.shims.bending(0.5, 1, nu=0.3))


def test_the_thinnest_shim(chapter):
    c, heavy = chapter.before("## Summary"), 10_000e3 / bl.Circle(800).area
    sizes = [3, 3.5, 3.6]
    stress = [c.von_mises(400, 0, 12, t_p, 0.5, 2000, heavy, 0.6 * heavy)[2] for t_p in sizes]
    says("its faces**, at @ MPa. It takes @ mm", stress[0], sizes[2])
    assert stress[2] < 165 < stress[1]
    says("asks for about @ mm", 12 * (1.65 + 0.97 * 0.6) / (165 / heavy - 1.85 - 1.1 * 0.6))


def test_a_hole_relieves_the_steel_up_to_four_tenths_of_the_radius(chapter):
    c = chapter.before("## Problems")
    hole, steel, bond = np.transpose(c.rows)
    says("until $a/R$ is about @.", hole[steel < 1].max())
    assert bond.min() > 3
