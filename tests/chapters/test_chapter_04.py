"""What Chapter 4 says, checked with the names `c` that its cells define."""

from inspect import signature
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.special import iv

import bearinglib as bl
from bearinglib import fem
from bearinglib.display import book_figure
from tests.fiber import compression_reference as tsai
from tests.quoting import anywhere, every_number

NOTEBOOK = "04-fiber-compression"
FREE, RIGID = {"ends": "free", "n": 20}, {"ends": "rigid", "n": 20}
says = anywhere(NOTEBOOK)


def ratio(S, nu, gamma, **options):
    return bl.fiber.compression_modulus(S=S, nu=nu, gamma=gamma, nu_f=0.3, **options)


def fem_errors(ends, n, method="exact", **where):
    solved = fem.stored("compression", ends=ends, n=n, **where)
    theory = ratio(solved.S, solved.nu, solved.gamma, ends=ends, n=n, method=method)
    return 100 * (theory / solved.modulus - 1)


@pytest.fixture
def c(c):
    """The names of both examples, with the values that `pressure_solution` takes by default."""
    own = {key: each.default for key, each in signature(c.pressure_solution).parameters.items()}
    assert (own["R"], own["t"]) == (c.R, c.t)
    return SimpleNamespace(**own | vars(c), S=c.R / (2 * c.t))


def test_the_pressure_solution_is_near_the_full_theory(chapter):
    c = chapter.after("# As the sheets thicken, the")
    errors = np.divide([c.E_c, c.N_max], [c.E_c_full, c.N_full]) - 1
    says("The two agree within @%", np.ceil(100 * abs(errors).max()))
    E_c = c.pressure_solution(t_f=np.geomspace(0.01, 1, 200), K=np.inf)[1]
    least = E_c[E_c > 19 * c.E][0]
    error = 100 * c.E / (least + c.E)
    says("within @% only if $E_c$ exceeds about $@G$", error, round(least / 0.6, -1))


def test_the_first_reading(c):
    says("from about @ MPa to @ MPa", round(c.E_c[0], -1), round(c.stacks[2, 0], -1))
    # Chapter 3's carbon sheet has E_f = 138 GPa, t/t_f = 10 and b/t = 10.
    says("one twenty-eighth of its")
    assert round(138e3 / 10 / (c.E_f * c.t_f / c.t)) == 28
    says("is @ times as wide for its thickness", c.R / c.t / 10)
    says(r"$\kappa_1R=@$", 4 * c.S * c.gamma**0.5)
    says("by a factor of about @", round(ratio(10, 0.5, 0) / ratio(10, 0.5, 0.1), -1))
    peak = bl.fiber.compression_fields(0, S=10, nu=0.5, gamma=[0, 0.1], nu_f=0.3).radial
    assert 1 < peak[0] / peak[1] < 2
    thick = bl.fiber.compression_fields(np.linspace(0, 1, 21), S=2, nu=0.3, gamma=0, nu_f=0.3)
    assert 0.3 < thick.pressure.min() < thick.pressure.max() < 0.7
    assert ratio(1e6, 0.495, 1e-4) < 1.2 * ratio(1e6, 0.495, 0.003)
    ceiling = 1 / (1 / c.K + 2 * (1 - c.nu_f) * c.t / (c.E_f * c.t_f))
    says("it is @ MPa, over half as much again", ceiling)
    assert 1.5 * c.E_c[1] < c.pressure_solution(c.t_f, R=3e4)[1] < ceiling
    sliders = book_figure("4.3").sliders
    nu, gamma = np.meshgrid(sliders["nu"].values, np.setdiff1d(sliders["gamma"].values, 0))
    gap = ratio(1e7, nu, gamma) - 1 / (3 * (1 - 2 * nu) + 2 * gamma / (1 + c.nu_f))
    assert 0 < gap.min() < gap.max() <= 1
    says("$E_c=@$ MPa with free ends and @ MPa with rigid ones", *c.stacks[[2, 1], 0])


def test_the_sliders_reach_the_isolator(c):
    E = 9 * c.K * c.G / (3 * c.K + c.G)
    assert np.allclose([E, 0.5 - E / (6 * c.K)], [c.E, c.nu], rtol=1e-12, atol=0)
    says(r"$G=@$ MPa and $K=@$ MPa, so $E=@$ MPa and $\nu=@$", c.G, c.K, E, c.nu)
    says(r"$E_ft_f=@$ N/mm and $\nu_f=@$, so with $t=@$ mm", c.E_f * c.t_f, c.nu_f, c.t)
    says(r"it has $\gamma=@$. That sounds", c.gamma)
    says(r"the setting $S=@$, $\nu=@$ and $\gamma=@$", c.S, c.nu, c.gamma)
    says(r"$S=@$ and $\nu=@$, our isolator is at $\gamma=@$", c.S, c.nu, c.gamma)
    says(r"with $\gamma=@$, @ layers, $S=@$ and $\nu=@$", c.gamma, c.n, c.S, c.nu)
    stops = {"S": c.S, "nu": round(c.nu, 5), "gamma": round(c.gamma, 4)}
    says("the readout is @, so $E_c=@$ MPa", ratio(**stops), E * ratio(**stops))
    for number in ("4.2", "4.3", "4.4", "4.5", "4.6", "4.7"):
        sliders = book_figure(number).sliders
        assert all(stops[key] in sliders[key].values for key in stops.keys() & sliders.keys())


def test_the_worked_example(c):
    stretch = c.t / (c.E_f * c.t_f)
    K_kappa = 1 / (1 / c.K + (1 - c.nu_f**2) * stretch)
    I0, I1, I2 = iv([0, 1, 2], c.kappa_R[1].round(3))
    E_kappa, N_max, gamma_c = K_kappa * I2 / I0, c.force[1] * c.p_ave, c.shear[1] * c.p_ave
    with every_number(NOTEBOOK, "Worked example") as says:
        says("$R=@$ mm and @ layers of @ mm, with $G=@$ MPa", c.R, c.n, c.t, c.G)
        says("$K=@$ MPa. Its sheets have $E_f=@$ GPa", c.K, c.E_f / 1e3)
        says(r"$t_f=@$ mm and $\nu_f=@$", c.t_f, c.nu_f)
        says("Under @ kN", c.load / 1e3)
        says("$t/(E_ft_f)=@$ per MPa", stretch)
        says(r"$1/K_\kappa=@+@\times@$ per MPa", 1 / c.K, 1 - c.nu_f**2, stretch)
        says(r"$K_\kappa=@$ MPa and $\kappa R=@$", K_kappa, c.kappa_R[1])
        says("$I_0=@$, $I_1=@$ and $I_2=@$", I0, I1, I2)
        says(r"$E_c^\kappa=@$ MPa", E_kappa)
        says(r"$1/E_c=1/@+@\times@$ per MPa", E_kappa, (1 - c.nu_f) ** 2, stretch)
        says("$E_c=@$ MPa. Then $K_V=E_cA/t_r=@$ kN/mm", c.E_c[1], c.K_V[1] / 1e3)
        says(r"$p_\text{ave}=@$ MPa. At the center $I_0(0)=@$", c.p_ave, iv(0, 0))
        says("$p(0)=@$ MPa", c.p_ave * (I0 - 1) / I2)
        says(r"$N_\text{max}=@$ N/mm and $\gamma_c=@$", N_max, gamma_c)
        says("keeps @% of its stiffness", 100 * c.E_c[1] / c.E_c[0])
        says("about @ times stiffer", round(c.E_c[1] / c.G, -1))
        says("about @ MPa", round(N_max / c.t_f, -1))
        says("has risen by a third")
        assert c.shear[1] / c.shear[0] == pytest.approx(4 / 3, abs=0.01)
        says("it is @% higher still", 100 * (c.stacks[1, 3] / gamma_c - 1))


def test_the_full_theory(c):
    squares = 24 * c.S**2 * np.array([c.gamma / (1 + c.nu), (1 - 2 * c.nu) / (1 - c.nu)])
    terms = squares * [1 / (1 + c.nu_f), 1 - c.nu]
    Theta = 96 * c.nu**2 * c.G * c.S**2 / (c.E * ratio(c.S, c.nu, c.gamma) - c.E)
    says("they are @, @ and @", Theta - terms.sum(), *terms)
    incompressible = 1.8 * ratio(15, 0.5, 1.8 * c.t * (1 - 0.3**2) / (20e3 * 0.25))
    assert np.isclose(incompressible - 1.8, c.pressure_solution(t_f=0.25, K=np.inf)[1])
    worst = (fem_errors("periodic", None, S=S).max() for S in (2, 20))
    says("by up to @% at $S=2$ and @% at $S=20$", *worst)


def test_the_ends():
    assert abs(fem_errors("free", 5, "paper", S=10, nu=0.5)).max() < 5
    says("loses over nine tenths of its modulus, and that with $S=2$ about a fifth")
    assert ratio(20, 0.495, 1e-4, **FREE) / ratio(20, 0.5, 1e-4, **FREE) < 0.1
    assert round(ratio(2, 0.495, 1e-4, **FREE) / ratio(2, 0.5, 1e-4, **FREE), 1) == 0.8
    bonded = ratio(20, 0.5, [0.01, 1], **RIGID) / ratio(20, 0.5, [0.01, 1], **FREE)
    says("rigid ends add about @% to the modulus", 100 * (bonded[0] - 1))
    assert bonded[1] > 2
    for few in (2, 5):
        thick_pad = ratio(20, 0.5, 10, ends="rigid", n=few) / (1 + 2 * (20 / few) ** 2)
        assert abs(thick_pad - 1) < 0.25
    for ends in (FREE, RIGID):
        layer = {"S": 15, "nu": 0.49985, "gamma": 0.0033}
        middle = bl.fiber.layer_moduli(**layer, nu_f=0.3, **ends, method="exact")[5:15]
        np.testing.assert_allclose(middle, ratio(**layer), rtol=0.02)


def test_the_errors_at_the_ends():
    soft = {"S": 20, "nu": 0.5, "gamma": 1, "nu_f": 0.3, **RIGID}
    flat = fem.solve("compression", **soft, warp=False).modulus
    gap = 100 * (bl.fiber.compression_modulus(**soft, method="exact") / flat - 1)
    says("closes from @% to @%", fem_errors(**RIGID, S=20, nu=0.5, gamma=1), gap)
    worst = (abs(fem_errors("free", n, "paper", S=20, nu=0.5)).max() for n in (5, 20))
    says("worst error shrinks from @% to @%", *worst)
    few, many = (fem_errors("rigid", n, S=20, nu=0.5).max() for n in (5, 20))
    says("worst error triples")
    assert round(many / few) == 3
    says("both methods are nearly @% too stiff", fem_errors(**RIGID, S=2, nu=0.5, gamma=1e-4))


def test_the_example_again(c):
    E_c, (steel, bonded, _) = c.E * ratio(c.S, c.nu, c.gamma), c.stacks
    errors = 100 * abs([c.E_c[1], c.force[1] * c.p_ave] / c.stacks[1:, :2] - 1).max(axis=0)
    with every_number(NOTEBOOK, "The example again") as says:
        says(r"$\Theta=@$", 96 * c.nu**2 * c.G * c.S**2 / (E_c - c.E))
        says("$E_c=@$ MPa, against the pressure solution's @ MPa", E_c, c.E_c[1])
        says("within @% for the modulus and @% for the force", *np.ceil(errors))
        says("the strain is @, against @ by", bonded[3], c.shear[1] * c.p_ave)
        says("and @ with rigid sheets", steel[3])
    stack = bl.fiber.stack_fields(1, S=c.S, nu=c.nu, gamma=c.gamma, nu_f=c.nu_f, **FREE)
    assert stack.sheet[0] < stack.sheet[1]


def test_the_summary(c):
    least, most = c.pressure_solution(t_f=np.array([1e-4, 1e6]), K=np.inf)[2] / c.t
    kappa_R = c.pressure_solution(c.t_f, K=np.inf)[0]
    anywhere(NOTEBOOK)(r"force is @ to @ times $p_\text{ave}t$ when $\nu_f=@$", least, most, c.nu_f)
    with every_number(NOTEBOOK, "Summary") as says:
        says(r"\approx@S\sqrt\gamma$ approaches 1", kappa_R / (c.S * c.gamma**0.5))
        says(r"force is @ to @ times $p_\text{ave}t$ when $\nu_f=@$", least, most, c.nu_f)
    assert bl.fiber.compression_fields(0, S=10, nu=0.5, gamma=1, nu_f=0.3).radial < 0.5


def test_what_rounding_poissons_ratio_costs(chapter):
    rounded, _, true, ideal = chapter.after("for nu in (0.49, 0.499, 0.49985,").rows
    says("overstates the modulus by @%", 100 * (ideal[2] / true[2] - 1))
    says("only @ MPa, and leaves an eighth", rounded[1])
    assert round(true[2] / rounded[2]) == 8


def test_the_switch_draws_equation_68_as_printed(chapter):
    c = chapter.before("## Summary")
    for case in [(5, 0.495, 0.1, 0.3), (20, 0.3, 0.01, 0.1), (2, 0.5, 1, 0.3)]:
        layers = [tsai.eq68(tsai.constants(*case), 6, i, misprint=True) for i in (1, 2, 3, 4, 5, 1)]
        paper = float(6 / sum(1 / layer for layer in layers))
        np.testing.assert_allclose(c.as_printed(*case, n=6, ends="rigid"), paper, rtol=1e-4)
