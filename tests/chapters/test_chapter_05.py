"""What Chapter 5 says, checked with the names `c` that its cells define."""

import numpy as np
import pytest
from scipy.special import iv

import bearinglib as bl
from bearinglib import fem
from bearinglib.display import book_figure
from tests.fiber.pressure_reference import Layer
from tests.quoting import anywhere, every_number

NOTEBOOK = "05-fiber-bending"
says = anywhere(NOTEBOOK)


def ratios(c, E_f):
    """The isolator as the library takes it."""
    gamma = bl.fiber.stiffness_ratio(E=c.E, t=c.t, E_f=E_f, t_f=c.t_f, nu_f=c.nu_f)
    return {"S": c.S, "nu": c.nu, "gamma": gamma, "nu_f": c.nu_f}


def full_theory(c, layer):
    """The entries of the worked example's table, and the peak force from load and tilt."""
    E_b, E_c = c.E * bl.fiber.bending_modulus(**layer), c.E * bl.fiber.compression_modulus(**layer)
    xi, stiffness = np.linspace(0, 1, 201), E_b * c.second_moment / (c.n * c.t) / 1e6
    ratio = c.bending_strain * E_c / c.p_ave
    bond = c.E * c.bending_strain * bl.fiber.bending_bond_shear(1, 0, **layer).radial / c.G
    force = c.E * c.t * c.bending_strain * np.max(bl.fiber.bending_sheet_forces(xi, np.pi, **layer))
    slack = c.rotation * c.slack_ratio(layer) / ratio
    total = c.p_ave * c.t * np.max(c.combined_forces(xi, np.pi, layer, ratio))
    return [E_b, stiffness, stiffness * c.rotation, bond, force, slack], total


def test_the_full_theory_adds_about_youngs_modulus(chapter):
    c = chapter.after("# The bending modulus rises with")
    np.testing.assert_allclose(c.full - c.E_b, c.E, rtol=0.1)
    says("here @ MPa", c.E)


def test_the_first_reading(c):
    says("a bending modulus of @ MPa", c.rigid["$E_b$ (MPa)"])
    says("falls to about @ MPa", c.fiber["$E_b$ (MPa)"])
    E_f = np.geomspace(10, 1e10)
    E_b, Gamma, Gamma_b = c.pressure_solution(c.R, c.t, c.G, np.inf, E_f, c.t_f, c.nu_f)
    threshold = (Gamma - 1 + c.nu_f) / (Gamma_b - 1 + c.nu_f)
    says(r"$\nu_f=@$ this ratio lies between @ and @", c.nu_f, threshold.min(), threshold.max())
    assert threshold.max() < 1
    assert np.all(np.diff(Gamma_b) < 0)
    assert np.all(np.diff(Gamma_b * E_b) > 0)


def test_the_balance_of_the_cut_slab():
    layer, (r, weights) = Layer(1, D=600, t=10, G=0.6, sheet=5), np.polynomial.legendre.leggauss(30)
    r = (r + 1) / 2
    radial, hoop, shear = layer.forces(r) @ (weights * r**2)
    # The first moments of N_xx and N_yy, over that of the pressure.
    moments = (3 * radial + hoop - 2 * shear) / 4, (radial + 3 * hoop + 2 * shear) / 4
    assert moments / (layer.pressure(r) @ (weights * r**2)) == pytest.approx([10, 10])


def test_the_sliders_reach_the_isolator(c):
    sheet, layer = c.E_f * c.t_f, ratios(c, c.E_f)
    gamma_2 = c.E * c.t / sheet
    says(r"$G=@$ MPa and $K=@$ MPa become $E\approx3G=@$ MPa", c.G, c.K, c.E)
    says(r"$\nu=\frac12-E/(6K)=@$", c.nu)
    says(r"$t=@$ mm and $E_ft_f=@$ N/mm, so $\gamma_2=@$", c.t, sheet, gamma_2)
    says(r"with $\nu_f=@$ it has $\gamma=@$", c.nu_f, layer["gamma"])
    says(r"the setting $S=@$, $\nu=@$ and $\gamma_2=@$", c.S, c.nu, gamma_2)
    stops = {"S": c.S, "nu": round(c.nu, 5), "gamma_2": round(gamma_2, 4)}
    for number in ("5.2", "5.3", "5.4", "5.5", "5.8", "5.9", "5.10"):
        assert all(stop in book_figure(number).sliders[key].values for key, stop in stops.items())
    says("The readout puts that at @", c.slack_ratio(c.study_layer(**stops)))
    says("our isolator the readout is @", bl.fiber.bending_modulus(**c.study_layer(**stops)))


def test_where_a_sheet_goes_slack(c):
    layers = [c.study_layer(20, 0.49995, gamma_2) for gamma_2 in (0, 0.01, 0.1)]
    thresholds = np.array([c.slack_ratio(layer) for layer in layers])
    assert abs(thresholds[-1] - 1) < 0.1
    assert np.all(np.diff(thresholds) < 0)
    assert np.all(np.diff(thresholds / [bl.fiber.compression_modulus(**x) for x in layers]) > 0)
    xi, theta = np.linspace(0, 0.999, 100)[:, None], np.linspace(0, np.pi, 61)
    for layer, threshold in zip(layers, thresholds, strict=True):
        radial, hoop, shear = c.combined_forces(xi, theta, layer, 0.99 * threshold)
        assert np.all((radial > 0) & (radial * hoop > shear**2))
        radial, hoop, _ = c.combined_forces(xi, 0, layer, 1.01 * threshold)
        assert xi[np.minimum(radial, hoop) < 0].min() > 0.9


def test_the_worked_example(c):
    E_b, stiffness, _, gamma_b, _, slack = c.fiber.values()
    _, Gamma, Gamma_b = c.pressure_solution(c.R, c.t, c.G, c.K, c.E_f, c.t_f, c.nu_f)
    kappa_R, p_b = np.sqrt(Gamma_b * (Gamma - 4)), E_b * c.bending_strain
    sheet = c.E_f * c.t_f
    terms = np.array([Gamma_b / (12 * c.G * c.S**2), 2 * (1 - c.nu_f) * c.t / sheet, 1 / c.K])
    pressed = Layer(0, D=2 * c.R, t=c.t, G=c.G, K=c.K, sheet=sheet / 1e3)
    steel = bl.pad.compression_modulus(bl.Circle(2 * c.R), t=c.t, G=c.G, K=c.K)
    with every_number(NOTEBOOK, "Worked example") as says:
        says("is @ mm across, with @ layers of @ mm", 2 * c.R, c.n, c.t)
        says("$G=@$ MPa and $K=@$ MPa", c.G, c.K)
        says("carries @ kN and rotates by @ rad", c.load / 1e3, c.rotation)
        says(r"$t_f=@$ mm, $E_f=@$ GPa and $\nu_f=@$", c.t_f, c.E_f / 1e3, c.nu_f)
        says(r"$K_\kappa=@$ MPa and $\kappa R=@$", 48 * c.G * (c.S / kappa_R) ** 2, kappa_R)
        says("$I_1=@$, $I_2=@$ and $I_3=@$", *iv([1, 2, 3], kappa_R.round(3)))
        says(r"$\Gamma=@$ and $\Gamma_b=@$", Gamma, Gamma_b)
        says("With $S=@$, the @ flexibilities", c.S, len(terms))
        says("are @, @ and @ per GPa, so $E_b=@$ MPa", *1e3 * terms, E_b)
        says(r"$K_\varphi=E_bI/t_r=@$ kN m/rad", round(stiffness, -1))
        says(r"$\varepsilon_b=R\varphi/t=@$", c.bending_strain)
        says(r"$p_b=E_b\varepsilon_b=@$ MPa", p_b)
        says(r"$\gamma_b=@$", gamma_b)
        says(r"$p_\text{ave}=@$ MPa", c.p_ave)
        says("reach @ of that", slack / c.rotation * p_b / c.p_ave)
        says("may be @ times as large", slack / c.rotation)
        says("keeps @% of the rotational", 100 * E_b / c.rigid["$E_b$ (MPa)"])
        says("only @% of the vertical", 100 * pressed.modulus / steel)
        says("$E_b=E_c/3$ is out by a factor of nearly @", np.ceil(3 * E_b / pressed.modulus))
        assert 3 * E_b / pressed.modulus > 1.9
        center = pressed.forces(np.array([1e-6]))[0]
        says("the @ N/mm that the load", center * c.p_ave / pressed.modulus)


def test_the_full_theory(c):
    def modulus(*case):
        return bl.fiber.bending_modulus(**c.study_layer(*case))

    says("would lose three quarters of the stiffness")
    assert round(modulus(20, 0.49, 0.01) / modulus(20, 0.49995, 0.01), 2) == 0.25
    says("add only a third to the modulus. For rubber they multiply it by @", modulus(20, 0.5, 0))
    assert round(modulus(20, 0.3, 0), 2) == 1.33
    says("that factor has fallen to @", modulus(20, 0.5, 0.01))
    says("drops from @ to @", modulus(20, 0.5, 0), modulus(3, 0.5, 0))
    assert modulus(3, 0.5, 1) > 0.9 * modulus(20, 0.5, 1)
    shapes, sheets = np.array([[3], [20]]), np.array([0, 0.01, 1])
    simple = bl.fiber.bending_modulus_pressure_only(S=shapes, gamma=0.91 * sheets, nu_f=0.3)
    assert np.all(abs(modulus(shapes, 0.5, sheets) - simple - 1.1) < 0.11)
    solved = fem.stored("bending", ends="periodic", S=5, nu=0.5, gamma=0).modulus.item()
    added = 100 * (np.array([modulus(5, 0.5, 0), solved]) / (2 * 5**2 / 3) - 1)
    says("adds @% to the first, a little more than the @%", *added)
    says("about a third of that for a rigid sheet. But the moment has fallen to a fifth")
    peaks = bl.fiber.bending_bond_shear(1, 0, **c.study_layer(20, 0.49995, [0.01, 0])).radial
    assert abs(peaks[0] / peaks[1] - 1 / 3) < 0.02
    assert round(modulus(20, 0.49995, 0.01) / modulus(20, 0.49995, 0), 1) == 0.2
    solved = fem.stored("bending", ends="periodic")
    theory = bl.fiber.bending_modulus(S=solved.S, nu=solved.nu, gamma=solved.gamma, nu_f=0.3)
    worst = 100 * abs(theory / solved.modulus - 1)[solved.S >= 2].max()
    says("within @% of finite elements", np.ceil(worst))


def test_the_example_again(c):
    layer, nu, nu_f = ratios(c, c.E_f), c.nu, c.nu_f
    (entries, total), (steel, _) = full_theory(c, layer), full_theory(c, ratios(c, np.inf))
    change = abs(np.divide([entries, steel], [[*c.fiber.values()], [*c.rigid.values()]]) - 1)
    bonded = fem.bending_modulus(**layer, ends="rigid", n=c.n) / bl.fiber.bending_modulus(**layer)

    stretch = 12 * c.G * (1 - nu_f**2) * c.R**2 / (c.E_f * c.t_f * c.t)
    squares = np.array([12 * c.G / (c.K + 4 * c.G / 3), 12]) * (c.R / c.t) ** 2
    squares += stretch * np.array([1, 2 / (1 - nu_f)])
    Gamma, Gamma_s = squares**0.5 * iv(1, squares**0.5) / iv(2, squares**0.5)
    share, share_s = 2 / 3 * stretch / squares * [1, 2 / (1 - nu_f)]
    C_1 = Gamma_s / 2 - 1
    H = (share * (Gamma - 4) * C_1 + share_s * (Gamma_s - 4)) / (1 + nu_f)
    H_bar = 2 / 3 * (C_1 + 1) + H
    left = (1 - nu) * (2 / 3 * Gamma * C_1 + (1 - nu_f) * H) - (1 - 2 * nu) * H_bar
    with every_number(NOTEBOOK, "The example again") as says:
        says(r"$\Gamma=@$ and $\Gamma_s=@$", Gamma, Gamma_s)
        says("$c=@$ and $c_s=@$", share, share_s)
        says(r"$C_2=1$. Then $C_1=@$, $H=@$ and $\bar H=@$", C_1, H, H_bar)
        says("left side of Eq. (5.26) is @", left)
        says(r"scale to $C_1=@$ and $\bar H=@$", -nu / left * C_1, -nu / left * H_bar)
        says("$E_b/E=@$, so $E_b=@$ MPa", entries[0] / c.E, entries[0])
        says("the pressure solution's @ MPa", c.fiber["$E_b$ (MPa)"])
        says("changes by more than @%", np.ceil(100 * change.max()))
        says("rigid ends would add @%", 100 * (bonded - 1))
        says("peak at @ N/mm, a stress of about @ MPa", total, round(total / c.t_f, -1))
    anywhere(NOTEBOOK)("Bonded plates add only @% for our isolator", 100 * (bonded - 1))


def test_the_first_reading_gives_the_ratio_of_the_moduli(chapter):
    c = chapter.after("gamma_2 = np.array([0, 0.001, 0.01, 0.1, 1])")
    layer = {"R": 40, "t": 1, "G": 1 / 3, "K": 1e12, "t_f": 1, "nu_f": 0.3}
    E_b, Gamma, Gamma_b = c.pressure_solution(**layer, E_f=1 / (c.gamma_2 + 1e-12))
    simple = 1 + E_b * (Gamma / 24 - Gamma_b / 12) * 3 / 20**2
    says("the same ratios within @", np.ceil(100 * abs(simple - c.ratio).max()) / 100)


def test_the_summary():
    with every_number(NOTEBOOK, "Summary") as says:
        says("adds the three flexibilities")
