"""Each answer is found again by least energy, with polynomials for the bulge and the sheet."""

from types import SimpleNamespace

import numpy as np
import pytest
from numpy.polynomial import Legendre, legendre

from bearinglib.problems import problems

PROBLEMS = problems(4)
G, NU_F = 0.6, 0.3


def squeezed(R, t, sheet, K=2000, full=False, terms=12):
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
        (sheet / (2 * t * (1 - NU_F)), radial + hoop, 0),
        (sheet / (2 * t * (1 + NU_F)), radial - hoop, 0),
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
        force=sheet / (1 - NU_F) * best[terms:] @ [f.deriv()(0) for f in odd],
        shear=4 * R / t * best[:terms].sum(),
    )


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["4.1"].variants(3))
def test_vertical_stiffness(given, answer):
    R, t = given["D"] / 2, given["t"]
    E_c = squeezed(R, t, 1e3 * given["E_f"] * given["t_f"]).E_c
    assert E_c * np.pi * R**2 / (given["n"] * t) / 1e3 == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["4.2"].variants(3))
def test_sheet_stress(given, answer):
    R = given["D"] / 2
    layer = squeezed(R, given["t"], 1e3 * given["E_f"] * given["t_f"])
    strain = 1e3 * given["load"] / (np.pi * R**2 * layer.E_c)
    assert layer.force * strain / given["t_f"] == pytest.approx(answer.value, rel=1e-6)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["4.3"].variants(3))
def test_the_least_sheet_reaches_the_modulus_only_in_the_limit(given, answer):
    sheet = 1e3 * given["E_f"] * answer.value
    narrow, wide, widest = (squeezed(R, given["t"], sheet).E_c for R in (300, 3e3, 3e7))
    assert narrow < wide < widest == pytest.approx(given["E_c"], rel=1e-5)


@pytest.mark.parametrize(("given", "answer"), PROBLEMS["4.4"].variants(3))
def test_free_ends(given, answer):
    # An exterior layer has 3/4 of gamma, which is a sheet 4/3 as stiff.
    sheet, n = 3 * G * (1 - NU_F**2) / given["gamma"], given["n"]
    exterior, interior = (
        squeezed(2 * given["S"], 1, share * sheet, K=1e9, full=True).E_c for share in (4 / 3, 1)
    )
    assert n / (2 / exterior + (n - 2) / interior) / (3 * G) == pytest.approx(
        answer.value, rel=1e-5
    )


def test_the_claims_of_the_questions():
    steel, fiber, cheap = (squeezed(300, 10, sheet) for sheet in (1e12, 5e3, 2.5e3))
    kept = (cheap.force / cheap.E_c) / (fiber.force / fiber.E_c)
    assert 0.9 < kept < 0.99

    wide_steel, wide_fiber = (squeezed(600, 10, sheet) for sheet in (1e12, 5e3))
    assert wide_steel.E_c > 2 * steel.E_c
    assert round(1 - fiber.E_c / steel.E_c, 2) == 0.63
    assert round(1 - wide_fiber.E_c / wide_steel.E_c, 2) == 0.77

    assert fiber.shear < steel.shear
    assert fiber.shear / fiber.E_c > steel.shear / steel.E_c
