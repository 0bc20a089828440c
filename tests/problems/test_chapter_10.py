"""Each answer is found again by least energy, with polynomials for the bulge and the sheet."""

import numpy as np
import pytest
from numpy.polynomial import legendre

import bearinglib as bl
from bearinglib import anyplan
from tests.problems.reading import solves


def polynomials(half, terms):
    """Gauss points across a side, weights that average, and the values and slopes there."""
    x, weights = legendre.leggauss(terms + 1)
    slopes = legendre.legval(x, legendre.legder(np.eye(terms))).T
    return half * x, weights / 2, legendre.legvander(x, terms - 1), slopes / half


def least_energy(stated, weights, squeeze, t, t_f, bulge, spread, xx, yy, xy):
    """Twice the least energy per volume, and the sheet's mean gain of area.

    Each of the last five takes the unknowns to values at the points: the components of the bulge,
    its divergence, and the strains of the sheet. The materials are as `stated`.
    """
    G, K, nu_f = stated.read(r"$G$ = @ and $K$ = @, and the sheets $\nu_f$ = @")
    sheet = stated.read("$E_f$ = @") * t_f
    squares = [
        *((16 * G / (3 * t**2), component, 0) for component in bulge),
        (K, 2 / 3 * spread + xx + yy, squeeze),
        (sheet / (2 * t * (1 - nu_f)), xx + yy, 0),
        *((sheet / (2 * t * (1 + nu_f)), shear, 0) for shear in (xx - yy, xy)),
    ]
    rows = np.vstack(
        [
            np.sqrt(modulus * weights)[:, None] * np.c_[strain, target + 0 * weights]
            for modulus, strain, target in squares
        ]
    )
    best = np.linalg.lstsq(rows[:, :-1], rows[:, -1], rcond=1e-12)[0]
    return np.sum((rows @ np.r_[best, -1]) ** 2), weights @ (xx + yy) @ best


def long_layer(stated, width, t, t_f, *, tilted, free):
    """Nothing varies along the length, but a `free` sheet has a uniform strain that way."""
    x, weights, value, slope = polynomials(width / 2, 20)
    zero, none = 0 * value, 0 * x
    return least_energy(
        stated,
        weights,
        x if tilted else 1,
        t,
        t_f,
        bulge=[np.c_[value, zero, none]],
        spread=np.c_[slope, zero, none],
        xx=np.c_[zero, slope, none],
        yy=np.c_[zero, zero, none + free],
        xy=np.c_[zero, zero, none],
    )[0]


@solves("10.1")
def test_a_long_rectangle(stated):
    sizes = stated.read("is @ wide. Its layers are @ thick, and its sheets @")
    E_c = long_layer(stated, *sizes, tilted=False, free=True)
    assert E_c == pytest.approx(stated.answer, rel=1e-6)


@solves("10.2")
def test_rocking_a_strip(stated):
    width, n, t, t_f = stated.read("is @ wide. It has @ periodic layers of @, and sheets @ thick")
    length = 1000 * stated.read("stiffness of @ meter of it")
    rigidity = long_layer(stated, width, t, t_f, tilted=True, free=False) * width * length
    assert rigidity / (n * t) == pytest.approx(stated.answer, rel=1e-6)


@solves("10.3")
def test_the_gain_of_area(stated):
    width, length, load = stated.read("A bearing @ by @ carries @")
    _, across, f, df = polynomials(width / 2, 6)
    _, along, g, dg = polynomials(length / 2, 6)
    value, dx, dy = np.kron(f, g), np.kron(df, g), np.kron(f, dg)
    zero = 0 * value
    E_c, gain = least_energy(
        stated,
        np.kron(across, along),
        1,
        *stated.read("layers are @ thick, and its sheets @"),
        bulge=[np.c_[value, zero, zero, zero], np.c_[zero, value, zero, zero]],
        spread=np.c_[dx, dy, zero, zero],
        xx=np.c_[zero, zero, dx, zero],
        yy=np.c_[zero, zero, zero, dy],
        xy=np.c_[zero, zero, dy, dx],
    )
    assert gain * load / (width * length * E_c) == pytest.approx(stated.answer, rel=1e-6)


def test_only_a_strip_is_a_steel_layer_of_more_compressible_rubber():
    G, K, nu_f = 0.6, 2000, 0.3

    def kept(plan):
        fiber = anyplan.compression_modulus(plan, t=10, G=G, K=K, E_f=40e3, t_f=0.5, nu_f=nu_f)
        softened = 1 / (1 / K + (1 - nu_f**2) * 10 / 20e3)
        return fiber / bl.pad.compression_modulus(plan, t=10, G=G, K=softened)

    assert kept(bl.Strip(400)) == pytest.approx(1)
    for plan in (bl.Rectangle(400, 8000), bl.Circle(600), bl.Annulus(600, 60)):
        assert kept(plan) < 0.95


def test_the_shim_of_a_short_pad():
    plan, layer = bl.Rectangle(300, 600), {"t": 12.5, "G": 1.14, "K": 3100}
    layer |= {"E_f": np.inf, "t_f": 2, "nu_f": 0.3}
    assert plan.shape_factor(12.5) == pytest.approx(8)
    strain = 1 / anyplan.compression_modulus(plan, **layer)
    center = anyplan.fields(plan, 0, **layer, strain=strain)
    assert center.N_xx == pytest.approx(anyplan.peak_forces(plan, **layer, strain=strain)[0], 1e-3)
    assert center.N_xx / (1.5 * 12.5) == pytest.approx(1.25, abs=0.03)
    assert center.pressure / 1.5 == pytest.approx(1.25, abs=0.05)
