"""Each answer is reached again with polynomials, and without a Bessel function."""

import numpy as np
import pytest

from tests.fiber.bending_reference import collocation
from tests.fiber.pressure_reference import NU_F, Layer, offset_at_slack
from tests.problems.reading import solves


def layer_of(stated):
    """The arguments of the reference, which takes the sheet in kN/mm and has its own ν_f."""
    D, t = stated.read("bearing @ across"), stated.read("layers of @")
    G, K = stated.read("$G$ = @ and $K$ = @")
    sheet, nu_f = stated.read(r"$E_f t_f$ = @ and $\nu_f$ = @")
    assert nu_f == NU_F
    return {"D": D, "t": t, "G": G, "K": K, "sheet": sheet / 1e3}


@solves("5.1")
def test_the_moment(stated):
    given = layer_of(stated)
    R, height = given["D"] / 2, stated.read("has @ layers") * given["t"]
    strain = R * stated.read("its top through @") / height
    moment = Layer(1, **given).modulus * strain * np.pi * R**3 / 4
    assert moment == pytest.approx(stated.answer, rel=1e-6)


@solves("5.2")
def test_the_shear_strain(stated):
    given, (load, offset) = layer_of(stated), stated.read("A load of @ acts @ from its axis")
    layer = Layer(1, **given)
    strain = load * offset / (layer.modulus * np.pi * given["D"] ** 3 / 32)
    assert layer.bond * strain == pytest.approx(stated.answer, rel=1e-6)


@solves("5.3")
def test_the_offset_at_slack(stated):
    offset, where = offset_at_slack(layer_of(stated))
    assert offset == pytest.approx(stated.answer, rel=1e-3)
    assert where > 0.99


@solves("5.4", count=2)
def test_the_thick_layer(stated):
    D, t, G = stated.read("@ across and @ thick is of incompressible rubber with $G$ = @")
    sheet, nu_f = stated.read(r"$E_f t_f$ = @ and $\nu_f$ = @")
    gamma = 3 * G * t * (1 - nu_f**2) / sheet
    modulus, _ = collocation(0.5, S=D / (4 * t), nu=0.49999, gamma=gamma, nu_f=nu_f, degree=16)
    assert 3 * G * modulus == pytest.approx(stated.answer, rel=1e-3)


def test_softer_sheets_spare_the_bond_only_at_a_given_tilt():
    layers = [Layer(1, D=600, t=10, G=0.6, sheet=sheet) for sheet in (100, 10, 3, 1)]
    assert np.all(np.diff([layer.bond for layer in layers]) < 0)
    assert np.all(np.diff([layer.bond / layer.modulus for layer in layers]) > 0)
