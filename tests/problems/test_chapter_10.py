"""Each answer is found again by least energy, with polynomials for the bulge and the sheet."""

import numpy as np
import pytest
from numpy.polynomial import legendre

import bearinglib as bl
from bearinglib import anyplan
from bearinglib.problems import problems

PROBLEMS = problems(10)
G, K, NU_F = 0.6, 2000, 0.3


def polynomials(half, terms):
    """Gauss points across a side, weights that average, and the values and slopes there."""
    x, weights = legendre.leggauss(terms + 1)
    slopes = legendre.legval(x, legendre.legder(np.eye(terms))).T
    return half * x, weights / 2, legendre.legvander(x, terms - 1), slopes / half


def least_energy(weights, squeeze, t, sheet, bulge, spread, xx, yy, xy):
    """Twice the least energy per volume, and the sheet's mean gain of area.

    Each of the last five takes the unknowns to values at the points: the components of the bulge,
    its divergence, and the strains of the sheet, whose E_f t_f is `sheet`.
    """
    squares = [
        *((16 * G / (3 * t**2), component, 0) for component in bulge),
        (K, 2 / 3 * spread + xx + yy, squeeze),
        (sheet / (2 * t * (1 - NU_F)), xx + yy, 0),
        *((sheet / (2 * t * (1 + NU_F)), shear, 0) for shear in (xx - yy, xy)),
    ]
    rows = np.vstack(
        [
            np.sqrt(modulus * weights)[:, None] * np.c_[strain, target + 0 * weights]
            for modulus, strain, target in squares
        ]
    )
    best = np.linalg.lstsq(rows[:, :-1], rows[:, -1], rcond=1e-12)[0]
    return np.sum((rows @ np.r_[best, -1]) ** 2), weights @ (xx + yy) @ best


def long_layer(given, *, tilted, free):
    """Nothing varies along the length, but a `free` sheet has a uniform strain that way."""
    x, weights, value, slope = polynomials(given["width"] / 2, 20)
    zero, none = 0 * value, 0 * x
    return least_energy(
        weights,
        x if tilted else 1,
        given["t"],
        1e3 * given["E_f"] * given["t_f"],
        bulge=[np.c_[value, zero, none]],
        spread=np.c_[slope, zero, none],
        xx=np.c_[zero, slope, none],
        yy=np.c_[zero, zero, none + free],
        xy=np.c_[zero, zero, none],
    )[0]


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["10.1"].variants(3))
def test_a_long_rectangle(given, answer):
    assert long_layer(given, tilted=False, free=True) == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["10.2"].variants(3))
def test_rocking_a_strip(given, answer):
    rigidity = long_layer(given, tilted=True, free=False) * given["width"] * 1000
    assert rigidity / (given["n"] * given["t"]) / 1e6 == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["10.3"].variants(3))
def test_the_gain_of_area(given, answer):
    _, across, f, df = polynomials(given["width"] / 2, 6)
    _, along, g, dg = polynomials(given["length"] / 2, 6)
    value, dx, dy = np.kron(f, g), np.kron(df, g), np.kron(f, dg)
    zero = 0 * value
    E_c, gain = least_energy(
        np.kron(across, along),
        1,
        given["t"],
        1e3 * given["E_f"] * 0.5,
        bulge=[np.c_[value, zero, zero, zero], np.c_[zero, value, zero, zero]],
        spread=np.c_[dx, dy, zero, zero],
        xx=np.c_[zero, zero, dx, zero],
        yy=np.c_[zero, zero, zero, dy],
        xy=np.c_[zero, zero, dy, dx],
    )
    strain = 1e3 * given["load"] / (given["width"] * given["length"] * E_c)
    assert 100 * gain * strain == pytest.approx(answer.value, rel=1e-6)


def test_only_a_strip_is_a_steel_layer_of_more_compressible_rubber():
    def kept(plan):
        fiber = anyplan.compression_modulus(plan, t=10, G=G, K=K, E_f=40e3, t_f=0.5, nu_f=NU_F)
        softened = 1 / (1 / K + (1 - NU_F**2) * 10 / 20e3)
        return fiber / bl.pad.compression_modulus(plan, t=10, G=G, K=softened)

    assert kept(bl.Strip(400)) == pytest.approx(1)
    for plan in (bl.Rectangle(400, 8000), bl.Circle(600), bl.Annulus(600, 60)):
        assert kept(plan) < 0.95


def test_the_shim_of_a_short_pad():
    plan, layer = bl.Rectangle(300, 600), {"t": 12.5, "G": 1.14, "K": 3100}
    layer |= {"E_f": np.inf, "t_f": 2, "nu_f": NU_F}
    assert plan.shape_factor(12.5) == pytest.approx(8)
    strain = 1 / anyplan.compression_modulus(plan, **layer)
    center = anyplan.fields(plan, 0, **layer, strain=strain)
    assert center.N_xx == pytest.approx(anyplan.peak_forces(plan, **layer, strain=strain)[0], 1e-3)
    assert center.N_xx / (1.5 * 12.5) == pytest.approx(1.25, abs=0.03)
    assert center.pressure / 1.5 == pytest.approx(1.25, abs=0.05)
