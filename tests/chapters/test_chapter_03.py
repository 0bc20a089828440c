"""What Chapter 3 says, checked with the names `c` that its cells define."""

import numpy as np

import bearinglib as bl
from tests.quoting import anywhere, every_number

NOTEBOOK = "03-fiber-run-in"
PAPER = {"alpha": 0.25, "beta": 400}
FULL = bl.runin.straight_ratio(0.25)
says = anywhere(NOTEBOOK)


def test_the_typed_straight_modulus_is_the_librarys(chapter):
    c = chapter.after("# The modulus of a fiber strip")
    np.testing.assert_allclose(c.ratio, c.library)


def test_the_typed_wavy_modulus_is_the_librarys(chapter):
    c = chapter.after("# The modulus of a strip with wavy")
    np.testing.assert_allclose(c.ratio, c.library)


def test_the_carbon_strip(chapter):
    c = chapter.before("## Summary")
    *_, full, softer = c.limits(*c.computed)
    initial = bl.runin.modulus_ratio(0, **PAPER)
    says("costs only about @% of", 100 * (1 - full))
    says("the bearing @ times softer at first", softer)
    wavy, straight, *_ = c.load_curves()
    assert np.isclose(straight.y.flat[1] / wavy.y.flat[1], softer, rtol=0.05)
    says("starts @ times softer, not @", FULL / initial, softer)
    says("costs @% of the stiffness", 100 * (1 - FULL))
    says("at first, @% of what is left", 100 * (1 - initial / FULL))
    says("comes to @, not", initial)


def test_a_softer_sheet():
    assert bl.runin.straight_ratio(0.5) > 0.9
    steel = bl.pad.compression_modulus(bl.Circle(600), t=10, G=0.6, K=2000)
    isolator = bl.Bearing(
        bl.Circle(600),
        rubber=bl.Rubber(G=0.6, K=2000),
        reinforcement=bl.Fiber(E=20e3, thickness=0.25, nu=0.3),
        layers=20,
        layer_thickness=10,
    )
    loss = 1 - isolator.compression_modulus() / steel
    says("loses over @%, not @%", 10 * np.floor(10 * loss), 100 * (1 - FULL))
    says("@ times less stiff", 138e3 * 1 / (20e3 * 0.25))


def test_the_foundation_of_a_layer(chapter):
    factors = {length: rest for length, *rest in chapter.after("from scipy import linalg").rows}
    says("the true $k$ is @ to @ times", min(factors[1]), max(factors[1]))
    says(r"is good to 5% for $\ell\le t/2$")
    np.testing.assert_allclose([factors[0.25], factors[0.5]], 1, atol=0.05)


def test_a_change_of_fiber_keeps_the_waves(chapter):
    c = chapter.before("## Summary")
    for alpha in (0.1, 0.5):
        *_, heavy, slack, _ = c.stiff_fiber(alpha, 400)
        says(r"which is @% for $\beta=400$", slack.value)
        assert heavy.label == r"$\beta=400$ at $\alpha=0.25$"
    says("falls from @ to @, but", *(list(c.soft_fiber(alpha, 25))[-1].value for alpha in (1, 2)))


def test_the_exact_solution(chapter):
    c = chapter.before("## Summary")
    _, pressures = c.carbon_curve(400)
    says("lost half their height, although the pressure is only @ MPa", pressures[20])
    assert round(1 / (1 + 20 / 3 * bl.runin.pressure(0, 20, **PAPER, method="exact")), 2) == 0.5
    says("nearly sevenfold")
    assert 6.5 < pressures[40] / pressures[20] < 7


def test_the_error_of_the_averaging(chapter):
    c = chapter.before("## Summary")
    worst = {beta: -list(c.averaging_error(0.25, beta))[-1].value for beta in (25, 400, 4000)}
    for phrase in ("by @% in our example", "up to @% low, just", "it is @% too soft"):
        says(phrase, worst[400])
    says(r"passes @%. At $\beta=25$ it is only @%", worst[4000] // 10 * 10, worst[25])
    # At s = 30 the averaged solution takes more strain from straightening than there is slack.
    mean = 10 * bl.runin.modulus_ratio(30, **PAPER)
    assert 10 * bl.runin.pressure(0, 30, **PAPER) * (2 + mean) / (1 + mean) ** 2 > 1


def test_secant_and_tangent(chapter):
    _, secant, tangent = chapter.before("## Summary").modulus_curves(400)
    assert secant[40] / FULL < 0.4 < 0.9 < tangent[40] / FULL
    alphas, slacks = np.array([[0.1], [0.25], [1]]), np.array([10, 100, 1000])
    sheets = {"alpha": alphas, "beta": slacks / alphas**2, "method": "exact"}
    strains = np.reshape([2, 3, 10], (3, 1, 1))
    line = bl.runin.straight_ratio(alphas) * (1 - 1 / strains)
    low = 1 - line / bl.runin.modulus_ratio(strains * slacks, **sheets)
    says("at most @% low", np.ceil(100 * low.max()))
    assert np.allclose(bl.runin.required_load(0.9, **sheets), 10 * slacks, rtol=0.02)
    assert np.allclose(bl.runin.required_load(0.5, **sheets), 2 * slacks, rtol=0.1)
    assert np.allclose(
        bl.runin.required_load(0.9, modulus="tangent", **sheets) / slacks, 1.5, atol=0.5
    )


def test_the_load_that_run_in_takes(chapter):
    carbon = chapter.before("## Summary").example | {"fraction": 0.9, "method": "exact"}
    strain, pressure = bl.runin.threshold(bl.Strip(200), modulus="tangent", **carbon)
    says("a strain of @% and a pressure of @ MPa", 100 * strain, pressure)
    strain, pressure = bl.runin.threshold(bl.Strip(200), modulus="secant", **carbon)
    says("would need @% and @ MPa", 100 * strain, pressure)
    wider = bl.runin.threshold(bl.Strip(400), modulus="secant", **carbon)
    assert np.isclose(wider.strain, strain, rtol=0.01)
    assert wider.pressure > 3 * pressure


def test_the_worked_example(chapter):
    c = chapter.before("## Summary")
    t, G, E_f, t_f, K = (c.wall_layer[name] for name in ("t", "G", "E_f", "t_f", "K"))
    height, length = c.wall_waves["amplitude"], c.wall_waves["half_wavelength"]
    ideal, straight, wavy = c.cases
    width, p = c.wall.width, c.wall_pressure
    rigid, full = bl.pad.compression_modulus(c.wall, t=t, G=G), straight["secant (MPa)"]
    stretch, both = ideal[r"$\alpha$"] ** 2, straight[r"$\alpha$"] ** 2
    slack = 100 * (np.pi * height / (2 * length)) ** 2
    with every_number(NOTEBOOK, "Worked example") as says:
        says("strip @ mm wide is to carry a wall load of @ kN/m", width, p * width)
        says(
            "@ layers, each @ mm thick, with $G=@$ MPa and $K=@$ MPa", c.rubber_height / t, t, G, K
        )
        says("$t_f=@$ mm and $E_f=@$ GPa", t_f, E_f / 1e3)
        says(r"$\zeta_0=@$ mm and $\ell=@$ mm", height, length)
        says("$4GS^2=@$ MPa", rigid)
        says(r"$\alpha^2=@$, and Eq. (3.9) adds @", stretch, both - stretch)
        says(r"$\alpha=\sqrt{@}=@$", both, np.sqrt(both))
        says("the full modulus is @ MPa", full)
        says(r"is $\varepsilon_0=@\%$. Under the wall's @ MPa", slack, p)
        says(r"$@/@+\varepsilon_0=@\%$", p, full, 100 * p / full + slack)
        says("the exact @%", wavy["strain (%)"])
        says("takes @% off", 100 * (1 - ideal["secant (MPa)"] / rigid))
        says("raises that to @%", 100 * (1 - full / rigid))
        says("from @ mm to @ mm", straight["settlement (mm)"], wavy["settlement (mm)"])
        says("nearly double the settlement")
        assert 1.8 < wavy["settlement (mm)"] / straight["settlement (mm)"] < 2
        says("is above @% of the full value", 10 * np.floor(10 * wavy["tangent (MPa)"] / full))


def test_the_summary():
    alphas = np.linspace(0, 1, 101)
    with every_number(NOTEBOOK, "Summary") as says:
        within_a_tenth = alphas[bl.runin.straight_ratio(alphas) > 0.9].max()
        says(r"near @ for $\alpha$ below about @", bl.runin.straight_ratio(0), within_a_tenth)
        says(r"$\varepsilon_0=(\pi\zeta_0/2\ell)^2$, and starts $1+2\beta$ times softer")


def test_scipys_pressure_is_the_librarys(chapter):
    c = chapter.after("# The pressure across half")
    for s in (100, 30, 10):
        library = bl.runin.pressure(c.x, s, alpha=0.25, beta=400, method="exact")
        pressure = 3 * c.direct_solution(s, 0.25, 400)(c.x)[0] / s
        np.testing.assert_allclose(pressure, library, atol=1e-5)


def test_a_record_gives_the_slack_and_the_full_modulus_but_not_the_fibers(chapter):
    c = chapter.before("## Problems")
    slack, full, E_f, misfit = np.transpose([row[2:] for row in c.fits])
    true_slack = 100 * (np.pi * 0.3 / (2 * 5)) ** 2
    np.testing.assert_allclose(slack[:3], true_slack, rtol=0.01)
    assert np.ptp(misfit[:3]) < 0.01
    true_full, true_E_f = c.cases[1]["secant (MPa)"], c.wall_layer["E_f"] / 1e3
    np.testing.assert_allclose(full[:3], true_full, rtol=0.01)
    says("true values are @%, @ MPa and @ GPa", true_slack, true_full, true_E_f)
    says("disagree on $E_f$ fivefold")
    assert round(E_f[1] / E_f[2]) == 5
    says("the slack @% low", 100 * (1 - slack[3] / true_slack))


def test_a_specimen_of_finite_length_is_softer(chapter):
    c = chapter.before("## Summary")
    isotropic = c.wall_layer | {"E_f": c.wall_layer["E_f"] * (1 - 0.3**2), "nu_f": 0.3}
    cut = bl.anyplan.compression_modulus(bl.Rectangle(200, 750), **isotropic)
    says("loses @% if", 100 * (1 - cut / bl.runin.compression_modulus(c.wall, **c.wall_layer)))
    rubber = {name: c.wall_layer[name] for name in ("t", "G", "K")}
    short, long = (
        bl.pad.compression_modulus(p, **rubber) for p in (bl.Rectangle(200, 750), c.wall)
    )
    says("it would lose @%", 100 * (1 - short / long))


def test_the_waves_that_are_left_at_nine_tenths_of_the_stiffness():
    def left(method, modulus):
        sheet = {"alpha": 0.25, "beta": 400, "method": method}
        s = bl.runin.required_load(0.9, **sheet, modulus=modulus)
        return 1 / (1 + s * bl.runin.modulus_ratio(s, **sheet) / 3)

    says("with a fifth of the amplitude left")
    assert round(left("exact", "tangent"), 2) == 0.2
    says("only with @% of the amplitude left", 100 * left("paper", "secant"))
