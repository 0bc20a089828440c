"""The compression moduli, against the paper's equations at high precision and against limits."""

from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bearinglib import fem, fiber
from tests.fiber import compression_reference as paper

LAYER = {"S": 5, "nu": 0.495, "gamma": 0.1, "nu_f": 0.3}
SHAPES = [0.5, 7, 300]
POISSON = [0, 0.3, 0.4995, 0.5 - 1e-14, 0.5]
RATIOS = [0, 1e-16, 1e-4, 0.1, 1000]
CASES = list(product(["free", "rigid"], ["paper", "exact"]))


def named(S, nu, gamma, nu_f=0.3):
    return {"S": S, "nu": nu, "gamma": gamma, "nu_f": nu_f}


def floats(values):
    return np.array(values, dtype=float)


def sample(size):
    rng = np.random.default_rng(2006)
    return named(
        S=0.5 * 600 ** rng.random(size),
        nu=0.5 - 0.5 * 10 ** rng.uniform(-8, 0, size),
        gamma=10 ** rng.uniform(-8, 3, size),
        nu_f=rng.uniform(0, 0.5, size),
    )


@pytest.mark.parametrize("S", SHAPES)
def test_closed_forms_match_fifty_digits(S):
    for nu, gamma in product(POISSON, RATIOS):
        layer = named(S, nu, gamma)
        c = paper.constants(**layer)
        interior, exterior = paper.eq31(c), paper.eq31(c, 0.75)
        first, second, third = (paper.eq68(c, 4, i) for i in (1, 2, 3))
        ours = [
            fiber.compression_modulus(**layer, ends=e, n=4) for e in ("periodic", "free", "rigid")
        ]
        theirs = [
            interior,
            4 / (2 / exterior + 2 / interior),
            4 / (2 / first + 1 / second + 1 / third),
        ]
        assert_allclose(ours, floats(theirs), rtol=1e-13)


@pytest.mark.parametrize("ends", ["free", "rigid"])
@pytest.mark.parametrize("S", SHAPES)
def test_exact_method_matches_fifty_digits(S, ends):
    for nu, gamma in product([0, 0.4995, 0.5], [0, 0.1, 1000]):
        layer = named(S, nu, gamma)
        ours = fiber.layer_moduli(**layer, ends=ends, n=3, method="exact")
        assert_allclose(ours, floats(paper.coupled(paper.constants(**layer), 3, ends)), rtol=1e-9)


def test_incompressible_limits_are_eqs_32_50_and_69():
    layer = named(20, 0.5, 0.01)
    c = paper.constants(**layer)
    free = fiber.layer_moduli(**layer, ends="free", n=3)
    assert_allclose(free[:2], floats([paper.eq32(c, 0.75), paper.eq32(c)]), rtol=1e-13)
    rigid = fiber.layer_moduli(**layer, ends="rigid", n=20)
    assert_allclose(rigid[:-1], floats([paper.eq69(c, 20, i) for i in range(1, 20)]), rtol=1e-13)


@pytest.mark.parametrize(("ends", "method"), CASES)
def test_rigid_sheets_give_eq_34_whatever_the_ends(ends, method):
    layer = named(20, 0.4995, 0)
    ours = fiber.compression_modulus(**layer, ends=ends, n=6, method=method)
    assert ours == pytest.approx(float(paper.eq34(paper.constants(**layer))), rel=1e-12)


def test_rigid_sheets_and_incompressible_rubber_give_gent_and_lindley():
    S = np.array([0.5, 10, 300])
    assert_allclose(fiber.compression_modulus(**named(S, 0.5, 0)), 1 + 2 * S**2, rtol=1e-14)


@pytest.mark.parametrize("method", ["paper", "exact"])
def test_soft_sheets_with_free_ends_give_youngs_modulus(method):
    layer = named([[2], [20]], [0.3, 0.5], 1e8)
    assert_allclose(fiber.compression_modulus(**layer, ends="free", n=20, method=method), 1, 1e-7)


def test_soft_sheets_with_rigid_ends_give_one_thick_bonded_block():
    """The block's shape factor is S/n. Its strain is a parabola in z, so 1 becomes 6/5."""
    stack = fiber.compression_modulus(**named(500, 0.5, 1e9), ends="rigid", n=50, method="exact")
    assert stack == pytest.approx(6 / 5 + 2 * (500 / 50) ** 2, rel=1e-5)


@pytest.mark.parametrize("n", [1, 2, 5])
def test_thin_layers_share_their_sheets_equally(n):
    """Away from the rim, n layers and n + 1 sheets stretch uniformly with no net force."""
    nu, gamma, nu_f = 0.499, 0.01, 0.3
    springs = gamma * n / (n + 1) / (1 + nu_f) + (1 + nu) * (1 - 2 * nu)
    ours = fiber.compression_modulus(**named(1e7, nu, gamma), ends="free", n=n, method="exact")
    assert ours == pytest.approx(1 + 2 * nu**2 / springs, rel=1e-6)


@pytest.mark.parametrize(
    ("ends", "n", "method", "lowest", "highest"),
    [
        ("periodic", None, "paper", 0.0, 1.6),
        ("free", 5, "paper", -5.3, 1.6),
        ("free", 5, "exact", 0.0, 1.6),
        ("free", 20, "paper", -1.3, 1.6),
        ("rigid", 20, "paper", -4.5, 4.1),
        ("rigid", 20, "exact", 0.0, 6.0),
    ],
)
def test_percent_difference_from_finite_elements(ends, n, method, lowest, highest):
    S, nu, gamma, solved = fem.stored("compression", ends=ends, n=n)
    keep = (S >= 5) & (S <= 20) & (nu >= 0.3) & (gamma >= 0.001) & (gamma <= 1)
    layers = named(S[keep], nu[keep], gamma[keep])
    theory = fiber.compression_modulus(**layers, ends=ends, n=n, method=method)
    error = 100 * (theory / solved[keep] - 1)
    assert_allclose([error.min(), error.max()], [lowest, highest], atol=0.1)


def test_eq_68_as_corrected_meets_the_rim_conditions_and_as_printed_does_not():
    c = paper.constants(**LAYER)
    solved, _ = paper.rigid_layer(c, 20, 10)
    assert fiber.layer_moduli(**LAYER, ends="rigid", n=20)[9] == pytest.approx(float(solved), 1e-13)
    assert float(solved) == pytest.approx(5.349, abs=5e-4)
    assert float(paper.eq68(c, 20, 10, misprint=True)) == pytest.approx(2.205, abs=5e-4)


def test_eq_68_as_printed_misses_the_papers_own_limit():
    c = paper.constants(**LAYER | {"nu": 0.5})
    assert float(paper.eq69(c, 20, 10)) == pytest.approx(6.226, abs=5e-4)
    assert float(paper.eq68(c, 20, 10)) == pytest.approx(6.226, abs=5e-4)
    assert float(paper.eq68(c, 20, 10, misprint=True)) == pytest.approx(1.092, abs=5e-4)


def test_eq_64_needs_a_plus_sign_to_satisfy_equilibrium():
    c = paper.constants(**LAYER)
    assert paper.rigid_layer(c, 20, 10, sign=1)[1] < 1e-50
    assert paper.rigid_layer(c, 20, 10, sign=-1)[1] > 1


@pytest.mark.parametrize(("ends", "n"), [("free", 1), ("rigid", 1), ("rigid", 2), ("periodic", 3)])
def test_methods_coincide_where_nothing_is_approximated(ends, n):
    layers = sample(100)
    exact = fiber.compression_modulus(**layers, ends=ends, n=n, method="exact")
    assert_allclose(fiber.compression_modulus(**layers, ends=ends, n=n), exact, rtol=1e-9)


@pytest.mark.parametrize("ends", ["free", "rigid"])
def test_middle_of_a_tall_stack_is_periodic_and_the_stack_symmetric(ends):
    moduli = fiber.layer_moduli(**LAYER, ends=ends, n=200, method="exact")
    assert moduli[100] == pytest.approx(fiber.compression_modulus(**LAYER), rel=1e-9)
    assert_allclose(moduli, moduli[::-1], rtol=1e-11)


def test_more_restraint_is_stiffer():
    layers = sample(200)
    free, rigid = (
        fiber.compression_modulus(**layers, ends=ends, n=7, method="exact")
        for ends in ("free", "rigid")
    )
    steel = fiber.compression_modulus(**layers | {"gamma": 0})
    chain = np.stack([np.ones(200), fiber.compression_modulus(**layers), free, rigid, steel])
    assert np.all(chain[1:] >= chain[:-1] * (1 - 1e-9))


@pytest.mark.parametrize(("ends", "method"), CASES)
def test_extremes_are_finite(ends, method):
    S, nu, gamma = np.ix_([1e-3, 1e4], [0, 1e-300, 0.5], [0, 1e-300, 1e9, 1e100])
    moduli = fiber.compression_modulus(**named(S, nu, gamma), ends=ends, n=9, method=method)
    assert np.all((moduli >= 1 - 1e-12) & (moduli <= (1 + 2 * S**2) * (1 + 1e-6)))


@pytest.mark.parametrize(("ends", "method"), CASES)
def test_arrays_agree_with_scalars_and_with_the_layers(ends, method):
    layers, options = named([[2], [20]], 0.499, [0, 0.01, 1]), {"ends": ends, "method": method}
    moduli = fiber.compression_modulus(**layers, n=5, **options)
    corner = fiber.compression_modulus(**named(20, 0.499, 1), n=5, **options)
    assert type(corner) is float
    assert moduli[1, 2] == pytest.approx(corner, rel=1e-14)
    each = fiber.layer_moduli(**layers, n=5, **options)
    assert each.shape == (5, 2, 3)
    assert_allclose(5 / np.sum(1 / each, axis=0), moduli, rtol=1e-14)
    assert fiber.compression_modulus(**named([], 0.5, 1), n=5, **options).shape == (0,)


def test_long_arrays_are_whole_across_blocks():
    layers = sample(100)
    each = fiber.layer_moduli(**layers, ends="rigid", n=500)
    moduli = fiber.compression_modulus(**layers, ends="rigid", n=500)
    assert_allclose(moduli, 500 / np.sum(1 / each, axis=0), rtol=1e-13)


@pytest.mark.parametrize("function", [fiber.compression_modulus, fiber.layer_moduli])
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("S", 0),
        ("S", "5"),
        ("nu", 0.51),
        ("gamma", -1),
        ("gamma", np.nan),
        ("nu_f", 1),
        ("ends", "fixed"),
        ("n", None),
        ("n", 0),
        ("n", 2.5),
        ("n", 10**9),
        ("method", "fem"),
    ],
)
def test_bad_input_is_refused_by_name(function, name, value):
    with pytest.raises((TypeError, ValueError), match=rf"\b{name} (must|from)"):
        function(**LAYER | {"ends": "free", "n": 5} | {name: value})


@pytest.mark.filterwarnings("ignore:K is .* less than")
def test_elastic_constants_invert_to_the_moduli_given():
    K = np.array([0.6, 20, 2000])
    E, nu = fiber.elastic_constants(G=0.6, K=K)
    assert_allclose(E / (2 * (1 + nu)), 0.6, rtol=1e-14)
    assert_allclose(E / (3 * (1 - 2 * nu)), K, rtol=1e-11)
    assert fiber.elastic_constants(G=2) == (6, 0.5)
    with pytest.raises(ValueError, match="K must be at least G"):
        fiber.elastic_constants(G=2000, K=0.6)


def test_stiffness_ratio_gives_the_decay_rate_of_eq_15():
    sheet, G, t, R = {"E_f": 2e4, "t_f": 0.25, "nu_f": 0.3}, 0.6, 10, 300
    gamma = fiber.stiffness_ratio(E=3 * G, t=t, **sheet)
    assert 16 * (R / (2 * t)) ** 2 * gamma == pytest.approx(12 * G * 0.91 * R**2 / (5000 * t))
    assert fiber.stiffness_ratio(E=1, t=1, **sheet | {"E_f": np.inf}) == 0
    with pytest.raises(ValueError, match="t_f must"):
        fiber.stiffness_ratio(E=1, t=1, **sheet | {"t_f": 0})
