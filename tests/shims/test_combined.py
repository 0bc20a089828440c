import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

import bearinglib as bl

UNIT = {"t": 1, "t_p": 1, "nu": 0.3}


def test_combined_is_the_sum_of_the_two_solutions():
    plan, layer, x, theta = bl.Circle(600), {"t": 8, "G": 0.5, "K": 2000}, 0.6, 0.9
    shim = {"nu": 0.3, "lambda_R": 300 * bl.pad.compressibility(**layer)}
    p_b = bl.pad.bending_modulus(plan, **layer) * 0.02
    pressed = 7 * np.array([*bl.shims.compression(x, **shim), 0])
    bent = 0.5 * plan.shape_factor(8) ** 2 * 0.02 * np.array(bl.shims.bending(x, theta, **shim))
    ours = bl.shims.combined(x, theta, p_ave=7, p_b=p_b, t=8, t_p=2, **shim)
    assert_allclose(ours, 4 * (pressed + bent))


def test_invariants_agree_with_eigenvalues():
    for radial, hoop, shear in np.random.default_rng(1).normal(size=(20, 3)):
        low, high = np.linalg.eigvalsh([[radial, shear], [shear, hoop]])
        state = bl.shims.Stresses(radial, hoop, shear)
        assert_allclose(state.least_principal, low)
        assert_allclose(state.von_mises**2, low**2 - low * high + high**2)
    assert_allclose(bl.shims.AxisymmetricStresses(2, -2).von_mises, np.sqrt(12))


@pytest.mark.parametrize("seed", range(40))
def test_extremes_are_those_of_the_whole_plate(seed):
    rng = np.random.default_rng(seed)
    hole, mix = rng.choice([0, 0, 1e-4, 0.1, 0.5, 0.9]), rng.uniform(0, 2 * np.pi)
    shim = {"t": 3, "t_p": 2, "p_ave": np.cos(mix), "p_b": np.sin(mix), "hole": hole}
    shim |= {"nu": rng.choice([0, 0.3, 0.5]), "lambda_R": rng.choice([0, 3, 20, 1e3])}
    x = hole + (1 - hole) * np.r_[0, special.expit(np.linspace(-14, 14, 2000)), 1]
    plate = bl.shims.combined(x, np.linspace(0, np.pi, 37)[:, None], **shim)
    peak, least = bl.shims.peak_von_mises(**shim), bl.shims.least_principal_stress(**shim)
    assert -1e-12 < peak.stress - plate.von_mises.max() < 1e-4
    assert -1e-12 < plate.least_principal.min() - least.stress < 1e-4
    assert_allclose(bl.shims.combined(*peak[1:], **shim).von_mises, peak.stress)
    assert_allclose(bl.shims.combined(*least[1:], **shim).least_principal, least.stress, atol=1e-13)


def test_a_hump_just_higher_than_the_rim_is_found():
    # As nu rises through this range, the peak moves from the rim to the interior.
    shim = {"p_ave": 0, "p_b": 1, "t": 1, "t_p": 1, "nu": np.linspace(0.086, 0.088, 21)}
    along = bl.shims.combined(np.linspace(0, 1, 4001)[:, None], np.pi, **shim).von_mises
    peak = bl.shims.peak_von_mises(**shim)
    assert peak.x[0] == 1
    assert peak.x[-1] < 0.7
    assert_allclose(peak.stress, along.max(axis=0), 1e-7)


def test_the_least_stress_is_found_where_radial_and_hoop_stress_nearly_tie():
    shim = {"p_ave": np.linspace(-2, -1.5, 11), "p_b": 1, "t": 1, "t_p": 1, "nu": 0.1}
    along = bl.shims.combined(np.linspace(0, 1, 4001)[:, None], 0, **shim).least_principal
    assert_allclose(bl.shims.least_principal_stress(**shim).stress, along.min(axis=0), 1e-7)


def test_peak_in_pure_bending_matches_the_roots_of_a_polynomial():
    x = np.polynomial.Polynomial([0, 1])
    radial, hoop = 5.3 / 2 * (1 - x**2) * x, (3.9 - 2.5 * x**2) * x / 2
    square = radial**2 - radial * hoop + hoop**2
    top = max((r.real for r in square.deriv().roots() if 0 < r.real < 1), key=square)
    peak = bl.shims.peak_von_mises(p_ave=0, p_b=1, **UNIT)
    assert_allclose(peak.stress, np.sqrt(square(top)), 1e-11)
    assert_allclose(peak.x, top, 1e-5)


@pytest.mark.parametrize("lambda_R", [0, 3, 10])
def test_compression_first_appears_just_inside_the_rim(lambda_R):
    y = max(lambda_R, 1e-9)
    slopes = [y * special.iv(n, y) / special.iv(n + 1, y) - 0.7 for n in (1, 2)]
    p_b = slopes[0] / slopes[1] * np.array([0.999, 1.001])
    least = bl.shims.least_principal_stress(p_ave=1, p_b=p_b, lambda_R=lambda_R, **UNIT)
    assert abs(least.stress[0]) < 1e-14
    assert least.stress[1] < -1e-8
    assert 0.99 < least.x[1] < 1


def test_an_open_hole_concentrates_no_stress():
    x = np.linspace(0.1, 1, 2001)
    assert round(np.max(bl.shims.compression(x, nu=0.3, hole=0.1)), 3) == 1.479
    peak = bl.shims.peak_von_mises(p_ave=1, hole=np.geomspace(1e-12, 0.999, 40), **UNIT)
    assert (peak.stress < 1.65).all()


def test_the_yield_pressure_brings_the_peak_to_the_yield_stress():
    shim = {"t": 10, "t_p": 3, "nu": 0.3, "lambda_R": 2, "hole": [0, 0.2]}
    p = bl.shims.yield_pressure(sigma_Y=250, bending_ratio=1.5, **shim)
    assert_allclose(bl.shims.peak_von_mises(p_ave=p, p_b=1.5 * p, **shim).stress, 250)
