"""Each answer is found again by least energy, with polynomials for the bulge and the sheet."""

from types import SimpleNamespace

import numpy as np
import pytest
from numpy.polynomial import Legendre, legendre

from bearinglib.problems import problems
from tests.problems.reading import solves
from tests.quoting import Text


def squeezed(R, t, sheet, G=0.6, K=2000, nu_f=0.3, *, full=False, terms=12):
    """A periodic layer at unit strain, whose sheet has E_f t_f = `sheet`.

    Twice the energy is a sum of squares. The `full` theory adds those of the normal strains.
    """
    x, weights = legendre.leggauss(40)
    x = (x + 1) / 2
    odd = [Legendre.basis(2 * m + 1) for m in range(terms)]
    value, slope = np.transpose([f(x) for f in odd]), np.transpose([f.deriv()(x) for f in odd])
    bulge = R * np.c_[value, 0 * value]
    radial, hoop = np.c_[0 * slope, slope], np.c_[0 * value, value] / x[:, None]
    mean_radial, mean_hoop = np.c_[2 / 3 * slope, slope], np.c_[2 / 3 * value, value] / x[:, None]
    squares = [
        (16 * G / (3 * t**2), bulge, 0),
        (K, mean_radial + mean_hoop, 1),
        (sheet / (2 * t * (1 - nu_f)), radial + hoop, 0),
        (sheet / (2 * t * (1 + nu_f)), radial - hoop, 0),
    ]
    if full:
        squares += [(2 * G, mean_radial, 0), (2 * G, mean_hoop, 0), (2 * G, 0 * bulge, 1)]
    rows = np.vstack(
        [
            np.sqrt(modulus * weights * x)[:, None] * np.c_[strain, np.full_like(x, target)]
            for modulus, strain, target in squares
        ]
    )
    best = np.linalg.lstsq(rows[:, :-1], rows[:, -1], rcond=None)[0]
    return SimpleNamespace(
        E_c=np.sum((rows @ np.r_[best, -1]) ** 2),
        force=sheet / (1 - nu_f) * best[terms:] @ [f.deriv()(0) for f in odd],
        shear=4 * R / t * best[:terms].sum(),
    )


def materials(stated):
    return stated.read(r"$G$ = @ and $K$ = @, and the sheets $\nu_f$ = @")


@solves("4.1")
def test_vertical_stiffness(stated):
    D, n, t, t_f, E_f = stated.read("@ across has @ layers of @, and sheets @ thick with $E_f$ = @")
    E_c = squeezed(D / 2, t, E_f * t_f, *materials(stated)).E_c
    assert E_c * np.pi * D**2 / 4 / (n * t) == pytest.approx(stated.answer, rel=1e-6)


@solves("4.2")
def test_sheet_stress(stated):
    D, load = stated.read("@ across carries @")
    t, t_f, E_f = stated.read("layers are @ thick, and its sheets @, with $E_f$ = @")
    layer = squeezed(D / 2, t, E_f * t_f, *materials(stated))
    strain = load / (np.pi * D**2 / 4 * layer.E_c)
    assert layer.force * strain / t_f == pytest.approx(stated.answer, rel=1e-6)


@solves("4.3")
def test_the_least_sheet_reaches_the_modulus_only_in_the_limit(stated):
    t, E_c = stated.read("layers of @ must reach $E_c$ = @")
    sheet = stated.read("$E_f$ = @") * stated.answer
    narrow, wide, widest = (squeezed(R, t, sheet, *materials(stated)).E_c for R in (300, 3e3, 3e7))
    assert narrow < wide < widest == pytest.approx(E_c, rel=1e-5)


@solves("4.4")
def test_free_ends(stated):
    n, S = stated.read("has @ layers of incompressible rubber, with $S$ = @")
    gamma, nu_f = stated.read(r"$\gamma$ = @ and $\nu_f$ = @")
    # Here E = t = 1. An exterior layer has 3/4 of gamma, which is a sheet 4/3 as stiff.
    exterior, interior = (
        squeezed(2 * S, 1, share * (1 - nu_f**2) / gamma, 1 / 3, 1e9, nu_f, full=True).E_c
        for share in (4 / 3, 1)
    )
    assert n / (2 / exterior + (n - 2) / interior) == pytest.approx(stated.answer, rel=1e-5)


def test_the_claims_of_the_questions():
    steel, fiber, cheap = (squeezed(300, 10, sheet) for sheet in (1e12, 5e3, 2.5e3))
    kept = (cheap.force / cheap.E_c) / (fiber.force / fiber.E_c)
    assert 0.9 < kept < 0.99

    wide_steel, wide_fiber = (squeezed(600, 10, sheet) for sheet in (1e12, 5e3))
    assert wide_steel.E_c > 2 * steel.E_c
    losses = 100 * (1 - fiber.E_c / steel.E_c), 100 * (1 - wide_fiber.E_c / wide_steel.E_c)
    Text(problems(4)["4.6"].right[1]).says("the loss grows from @% to @%", *losses)

    assert fiber.shear < steel.shear
    assert fiber.shear / fiber.E_c > steel.shear / steel.E_c
