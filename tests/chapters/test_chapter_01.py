"""What Chapter 1 says, checked with the names `c` that its cells define."""

import numpy as np
import pytest
from scipy.special import iv

import bearinglib as bl
from bearinglib import fem
from tests.chapters.reading import readouts
from tests.quoting import anywhere, every_number

NOTEBOOK = "01-bonded-pad"
says = anywhere(NOTEBOOK)


def test_the_typed_pressure_is_the_librarys(chapter):
    c = chapter.after("# Pressure along a radius of the")
    np.testing.assert_allclose(c.p, c.library, atol=1e-9)


E_c, E_b = bl.pad.compression_modulus, bl.pad.bending_modulus
DISC, RUBBER = bl.Circle(600), {"G": 0.6, "K": 2000}


def over_GS2(modulus, plan):
    return modulus(plan, t=0.01, G=1) / plan.shape_factor(0.01) ** 2


def test_incompressible_layers():
    ideal, real = E_c(DISC, t=10, G=0.6), E_c(DISC, t=10, **RUBBER)
    says("becomes about @ MPa", round(real, -1))
    says("nearly @ times stiffer", round(real / 0.6, -2))
    says("this @ MPa down to @ MPa", ideal, real)
    says("that is only @% of", 100 * 1.5 * 0.6 / ideal)
    says(r"it gives $E_c=@\,GS^2$", over_GS2(E_c, bl.Rectangle(1, 1)))
    says(r"A square has $E_b=@\,GS^2$", over_GS2(E_b, bl.Rectangle(1, 1)))
    says("is still @% below", 100 * (1 - over_GS2(E_c, bl.Annulus(1, 0.001)) / 6))


def test_the_half_strip():
    b, t, G, strain = 170, 8, 0.7, 0.013
    strip, S, layer = bl.Strip(2 * b), b / t, {"t": t, "G": G, "strain": strain}
    bulge = bl.pad.bulge(strip, b, **layer).x
    assert 2 / 3 * bulge * t == pytest.approx(b * strain * t)
    says(r"$4u_0/t$ is $@S\varepsilon_c$", 4 * bulge / t / (S * strain))
    shear = G * bl.pad.bond_shear_strain(strip, np.linspace(0, b), **layer).x.mean()
    center, thinner = bl.pad.pressure(strip, 0, **layer | {"t": np.array([t, t / 2])})
    assert center * t == pytest.approx(2 * b * shear)
    factors = shear / (G * S * strain), center / (G * S**2 * strain)
    says(r"2b\times@GS\varepsilon_c$, which gives $p=@GS^2", *factors)
    says("the pressure is @ times as large", thinner / center)


def test_the_squeezed_and_tilted_disc(chapter):
    c = chapter.before("## Summary")
    both, pressed, bent = (readouts(c.loaded_layer, *at)[0] for at in [(4, 6), (4, 0), (0, 6)])
    says(r"is @%: compression gives $6S\times4\%=@\%$", both, pressed)
    says(r"bending $3S\times6\%=@\%$", bent)
    free = [bending for bending in range(17) if readouts(c.loaded_layer, 4, bending)[1] == "none"]
    says("Beyond @%, @ the compression", max(free), max(free) / 4)


def test_compressible_layers(chapter):
    c = chapter.before("## Summary")
    says("here by @%", 100 * (readouts(c.compressible_profiles, 30, 2000)[1] - 1))
    (tenth,) = readouts(c.moduli_against_shape_factor, DISC, 0.6, 2000)
    says("compression modulus by $S=@$", tenth)
    says("10% out at $S=@$", tenth)
    says("at $S=30$ the ratio is @", E_b(DISC, t=5, **RUBBER) / E_c(DISC, t=5, **RUBBER))


def test_the_ranges_of_the_two_estimates(chapter):
    c = chapter.after("# The exact modulus and the two")
    np.testing.assert_allclose(c.exact, c.library)

    def low(estimate, lambda_R):
        return np.interp(lambda_R, c.lambda_R, 100 * (1 - estimate / c.exact))

    says(r"up to $\lambda R=1$**, where it is @% low", low(c.expansion, 1))
    (disc,) = np.flatnonzero(c.S == 15)
    says(r"Our disc has $\lambda R=@$", c.lambda_R[disc])
    says("gives @ MPa against the true @ MPa", c.expansion[disc], c.exact[disc])
    says("It gives @ MPa for our disc", c.springs[disc])
    says(r"It is @% low at $\lambda R=2.2$", low(c.springs, 2.2))
    at_five = 1 / (8 / 5**2 + 4 / 3) / (iv(2, 5) / iv(0, 5))
    says(r"@% low at $\lambda R=5$", 100 * (1 - at_five))
    S = np.geomspace(5, 1e5)
    springs = 1 / (1 / (6 * c.G * S**2) + 4 / (3 * c.K))
    says("up to @% low", 100 * np.max(1 - springs / E_c(bl.Circle(4 * S), t=1, G=c.G, K=c.K)))
    assert c.S[c.expansion.argmax()] == pytest.approx(14, abs=0.5)
    assert np.interp(0, -c.expansion[35:], c.S[35:]) == pytest.approx(20.4, abs=0.05)


def test_the_worked_example(chapter):
    c = chapter.before("## Summary")
    R, t_r, real = c.plan.diameter / 2, c.n * c.t, c.real
    moduli, shortening = (real["$E_c$ (MPa)"], real["$E_b$ (MPa)"]), real["shortening (mm)"]
    strain, gamma_c = shortening / t_r, real[r"$\gamma_c$"]
    lambda_R = R * bl.pad.compressibility(t=c.t, G=c.G, K=c.K)
    with every_number(NOTEBOOK, "Worked example") as says:
        says("has @ layers of our disc, with $K=@$ MPa", c.n, c.K)
        says("carries @ kN and rotates by @ rad", c.load / 1e3, c.rotation)
        says(r"takes $1/n$ of the rotation, so $\varepsilon_b=@\%$", 100 * R * c.rotation / t_r)
        says(r"At $\lambda R=@$", lambda_R)
        says("$I_0=@$, $I_1=@$ and $I_2=@$", *iv([0, 1, 2], lambda_R))
        says("give $E_c=@$ MPa and $E_b=@$ MPa", *moduli)
        says(r"P/(AE_c)=@\%$", 100 * strain)
        factors = 6 * c.plan.shape_factor(c.t), strain, 1 - moduli[0] / c.K
        says(r"$\gamma_c=@\times@\times@=@$", *factors, gamma_c)
        says(r"$\gamma_b=@$", real[r"$\gamma_b$"])
        says("Some @ tonnes shorten the bearing by @ mm", round(c.load / 9810, -1), shortening)
        says("about @ kN would move it", real["$K_H$ (kN/mm)"] * shortening)
        says("vertical stiffness by @%", 100 * (c.ideal["$E_c$ (MPa)"] / moduli[0] - 1))
        says("A shear strain of @, or @%", gamma_c, 100 * gamma_c)


def test_thick_layers():
    def error(loading, modulus):
        solved = fem.stored(loading, ends="periodic", nu=0.5, gamma=0)
        (over_E,) = solved.modulus[solved.S == 5]
        return 100 * (over_GS2(modulus, DISC) * 5**2 / (3 * over_E) - 1)

    says("At $S=5$, $E_b$ is about @% below", -error("bending", E_b))
    says("The error in $E_c$ is still under 0.5%")
    assert abs(error("compression", E_c)) < 0.5


def test_the_summary():
    plans = {"strip": bl.Strip(1), "circle": DISC, "square": bl.Rectangle(1, 1)}
    lambda_R = 300 * bl.pad.compressibility(t=10, **RUBBER)
    with every_number(NOTEBOOK, "Summary") as says:
        for name, plan in (plans | {"thin ring": bl.Annulus(100, 99)}).items():
            says(f"| {name} | @ | @ |", over_GS2(E_c, plan), over_GS2(E_b, plan))
        says(r"$\lambda R=S\sqrt{@G/K}$", (lambda_R / 15) ** 2 * 2000 / 0.6)
        # It matters where a tenth of the modulus is lost.
        t = np.linspace(10, 40)
        left = E_c(DISC, t=t, **RUBBER) / E_c(DISC, t=t, G=0.6)
        says("approaches @,", lambda_R * 10 / np.interp(0.9, left, t))


def test_the_two_sensitivities_add_up_as_printed(chapter):
    c = chapter.after("from_G = ")
    np.testing.assert_allclose(c.from_G.round(2) + c.from_K.round(2), 1)
