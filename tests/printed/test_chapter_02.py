"""Chapter 2's numbered equations, typed from the page and compared with the library."""

from functools import partial

import numpy as np
import pytest
from numpy import cos, pi, sin, sqrt
from scipy.integrate import quad
from scipy.special import iv

import bearinglib as bl
from tests.problems.layer import Layer

G, K, t, t_p, nu = 0.73, 1870.0, 8.3, 2.7, 0.283
R, a, eps_c, eps_b, theta = 217.0, 47.0, 0.0137, 0.0093, 0.83
S, lam = R / (2 * t), sqrt(12 * G / (K * t**2))
xi = np.array([0.07, 0.31, 0.67, 0.94, 1.0])
POINT = 131.0, theta
STEEL = {"t": t, "t_p": t_p, "nu": nu}


class Shim:
    """The library's pressure and shim stresses at (r, θ), for given strains of the rubber."""

    def __init__(self, strain=0.0, bending=0.0, K=np.inf, a=0.0):
        self.a, self.plan = a, bl.Annulus(2 * R, 2 * a) if a else bl.Circle(2 * R)
        layer = {"t": t, "G": G, "K": K}
        self.rubber = layer | {"strain": strain, "tilt": bending * t / R}
        self.p_ave = bl.pad.compression_modulus(self.plan, **layer) * strain
        p_b = bl.pad.bending_modulus(self.plan, **layer) * bending
        shape = {"lambda_R": bl.pad.compressibility(**layer) * R, "hole": a / R}
        self.steel = STEEL | shape | {"p_ave": self.p_ave, "p_b": p_b}

    def p(self, r, angle):
        return bl.pad.pressure(self.plan, r * cos(angle), r * sin(angle), **self.rubber)

    def V(self, r, angle):
        return t / t_p * self.p(r, angle)

    def stress(self, r, angle):
        return np.array(bl.shims.combined(r / R, angle, **self.steel))

    def resultants(self):
        """P, M, A and I, by integration over the plan."""
        nodes, weights = np.polynomial.legendre.leggauss(40)
        r, angle = self.a + (R - self.a) * (nodes[:, None] + 1) / 2, np.arange(8) * pi / 4
        dA = r * weights[:, None] * (R - self.a) / 2 * np.full(8, pi / 4)
        p, x = self.p(r, angle), r * cos(angle)
        return np.sum(p * dA), -np.sum(p * x * dA), np.sum(dA), np.sum(x**2 * dA)


each_shim = pytest.mark.parametrize(
    "case",
    [{}, {"K": K}, {"a": a}, {"K": K, "a": a}],
    ids=["solid", "compressible", "open hole", "compressible with a hole"],
)


def close(expected, rel=1e-10):
    return pytest.approx(np.array(expected), rel=rel, abs=1e-10)


def d_r(f, h=1.0):
    """The derivative of f(r, θ), by central differences of fourth order."""
    return lambda r, q: (
        (8 * (f(r + h, q) - f(r - h, q)) - f(r + 2 * h, q) + f(r - 2 * h, q)) / (12 * h)
    )


def d_theta(f):
    return lambda r, q: d_r(lambda q, r: f(r, q), h=0.01)(q, r)


def laplacian(f):
    return lambda r, q: d_r(d_r(f))(r, q) + d_r(f)(r, q) / r + d_theta(d_theta(f))(r, q) / r**2


def H(m, xi):
    return iv(m + 1, lam * xi * R) / (lam * xi * R * iv(m, lam * R))


def stress_functions(bulk):
    """Φ of a solid shim in compression, and g of one in bending, as the text derives them."""
    if np.isinf(bulk):
        V_c, V_b = t / t_p * 6 * G * S**2 * eps_c, t / t_p * G * S**2 * eps_b
        return (
            lambda r, _: (1 - nu) * V_c * (r**4 / (8 * R**2) - r**2 / 4),
            lambda r, _: (1 - nu) * V_b * (-(r**5) / (4 * R**3) + r**3 / (2 * R)),
        )
    even, odd = (1 - nu) * K * t / t_p * np.array([eps_c, eps_b])
    return (
        lambda r, _: even * (iv(0, lam * r) / (lam**2 * iv(0, lam * R)) - H(0, 1) * r**2 / 2),
        lambda r, _: odd * (-iv(1, lam * r) / (lam**2 * iv(1, lam * R)) + H(1, 1) * r**3 / (2 * R)),
    )


@pytest.mark.printed("2.1:09f3fa", "2.2:f75949")
@each_shim
def test_body_force_is_the_drag_of_two_layers_and_is_in_equilibrium(case):
    shim, (r, _) = Shim(eps_c, eps_b, **case), POINT
    f_r, f_theta = -d_r(shim.V)(*POINT), -d_theta(shim.V)(*POINT) / r
    shear = bl.pad.bond_shear_strain(shim.plan, r * cos(theta), r * sin(theta), **shim.rubber)
    drag = 2 * G * complex(*shear) * np.exp(-1j * theta) / t_p
    assert [f_r, f_theta] == close([drag.real, drag.imag], 1e-7)

    radial, hoop, tau = shim.stress(*POINT)
    outward, around = d_r(shim.stress)(*POINT), d_theta(shim.stress)(*POINT)
    assert outward[0] + around[2] / r + (radial - hoop) / r == close(-f_r, 1e-7)
    assert outward[2] + around[1] / r + 2 * tau / r == close(-f_theta, 1e-7)


@pytest.mark.printed("2.3:35be2e", "2.4:e74110")
@pytest.mark.parametrize("bulk", [np.inf, K])
def test_stress_function(bulk):
    shim, (even, g), (r, _) = Shim(eps_c, eps_b, bulk), stress_functions(bulk), POINT

    def Phi(r, q):
        return even(r, q) + g(r, q) * cos(q)

    V = shim.V(*POINT)
    printed = [
        V + d_r(Phi)(*POINT) / r + d_theta(d_theta(Phi))(*POINT) / r**2,
        V + d_r(d_r(Phi))(*POINT),
        -d_r(lambda r, q: d_theta(Phi)(r, q) / r)(*POINT),
    ]
    assert shim.stress(*POINT) == close(printed, 1e-7)
    ratio = laplacian(laplacian(Phi))(*POINT) / ((1 - nu) * laplacian(shim.V)(*POINT))
    assert ratio == close(-1, 1e-6)


@pytest.mark.printed("2.5:079312", "2.6:e02410")
def test_compression():
    shim = Shim(eps_c)
    V_c = t / t_p * 6 * G * S**2 * eps_c
    radial = V_c / 2 * (3 + nu) * (1 - xi**2)
    hoop = V_c / 2 * (3 + nu - (1 + 3 * nu) * xi**2)
    assert shim.stress(xi * R, theta) == close([radial, hoop, 0 * xi])
    sigma_max = (3 + nu) / 2 * t / t_p * shim.p_ave
    assert bl.shims.peak_von_mises(**shim.steel).stress == close(sigma_max)


@pytest.mark.printed("2.7:591e85")
def test_von_mises_stress():
    stress = bl.shims.combined(xi, theta, **Shim(eps_c, eps_b, K).steel)
    radial, hoop, tau = stress
    assert stress.von_mises == close(sqrt(radial**2 - radial * hoop + hoop**2 + 3 * tau**2))


@pytest.mark.printed("2.8:485e65")
def test_yield_pressure():
    sigma_Y = 263.0
    p_Y = 2 * sigma_Y / (3 + nu) * t_p / t
    assert bl.shims.yield_pressure(sigma_Y=sigma_Y, **STEEL) == close(p_Y)


def with_faces(p_ave, p_b, t_p, bulk=np.inf, nu=0.3):
    """The von Mises stress from the center to the closing edge, by displacements, with σ_z = −p."""
    r, principal = np.linspace(1e-3, R, 13), 0
    for m, resultant in enumerate([p_ave * pi * R**2, p_b * pi * R**3 / 4]):
        layer = Layer(R, t, G, bulk, m=m)
        in_plane = np.transpose([layer.shim(each, t_p, nu=nu, faces=True)[:2] for each in r])
        principal += resultant * np.array([*in_plane, -layer.p(r) / layer.resultant])
    return sqrt(np.sum((principal - np.roll(principal, 1, axis=0)) ** 2, axis=0) / 2)


@pytest.mark.printed("2.8a:e41ff5")
def test_the_pressure_on_the_faces():
    p_ave = 6.7
    printed = ((3 + nu) / 2 * t / t_p + 2 - nu / 2) * p_ave
    assert with_faces(p_ave, 0, t_p, nu=nu).max() == close(printed, 1e-6)


@pytest.mark.printed("2.9:00c7dd")
@pytest.mark.parametrize("bulk", [np.inf, K])
def test_stresses_from_the_amplitude_of_the_stress_function(bulk):
    shim, g = Shim(0, eps_b, bulk), stress_functions(bulk)[1]
    V, slope = shim.V(*POINT), d_r(lambda r, q: g(r, q) / r)(*POINT)
    printed = [V + slope * cos(theta), V + d_r(d_r(g))(*POINT) * cos(theta), slope * sin(theta)]
    assert shim.stress(*POINT) == close(printed, 1e-7)


@pytest.mark.printed("2.10:261148")
def test_bending():
    V_b = t / t_p * G * S**2 * eps_b
    printed = [
        -(5 + nu) * (1 - xi**2) * xi * cos(theta),
        ((1 + 5 * nu) * xi**2 - 3 * (1 + nu)) * xi * cos(theta),
        (1 - nu) * (1 - xi**2) * xi * sin(theta),
    ]
    assert Shim(0, eps_b).stress(xi * R, theta) / V_b == close(printed)


@pytest.mark.printed("2.11:246c6d")
def test_compression_with_compressible_rubber():
    V_Kc = K * eps_c * t / t_p
    V = V_Kc * (1 - iv(0, lam * xi * R) / iv(0, lam * R))
    radial = V - (1 - nu) * V_Kc * (H(0, 1) - H(0, xi))
    hoop = nu * V + (1 - nu) * V_Kc * (1 - H(0, 1) - H(0, xi))
    assert Shim(eps_c, 0, K).stress(xi * R, theta) == close([radial, hoop, 0 * xi])


@pytest.mark.printed("2.12:9ea487")
def test_peak_with_compressible_rubber():
    I_0, I_1 = iv([0, 1], lam * R)
    printed = (I_0 - 1 - (1 - nu) * (I_1 / (lam * R) - 1 / 2)) / (I_0 - 2 * I_1 / (lam * R))
    assert bl.shims.peak_stress_ratio(lam * R, nu=nu) == close(printed)


@pytest.mark.printed("2.13:71ebb0")
def test_bending_with_compressible_rubber():
    V_Kb = K * eps_b * t / t_p
    V = V_Kb * (iv(1, lam * xi * R) / iv(1, lam * R) - xi) * cos(theta)
    printed = [
        V + (1 - nu) * V_Kb * (xi * H(1, 1) - H(1, xi)) * cos(theta),
        nu * V + (1 - nu) * V_Kb * (3 * xi * H(1, 1) + H(1, xi) - xi) * cos(theta),
        (1 - nu) * V_Kb * (xi * H(1, 1) - H(1, xi)) * sin(theta),
    ]
    assert Shim(0, eps_b, K).stress(xi * R, theta) == close(printed)


@pytest.mark.printed("2.14:09fff8", "2.15:7ad0f9")
def test_covered_hole():
    r = np.linspace(a, R, 6)
    x, covered = r / R, partial(bl.shims.covered_hole, nu=nu, hole=a / R)
    radial = (3 + nu) / 2 * (1 - a**2 / r**2) * (1 - x**2)
    hoop = (3 + nu) / 2 * (1 + a**2 / R**2 + a**2 / r**2) - (1 + 3 * nu) / 2 * x**2
    assert np.array(covered(x)) == close([radial, hoop])
    assert covered(a / R).hoop == close(3 + nu + (1 - nu) * a**2 / R**2)


def test_pressure_on_the_wall_of_a_covered_hole():
    p_a = Shim(eps_c).p(a, 0)

    def added(r, _):
        return p_a * a**2 / (R**2 - a**2) * np.array([1 - R**2 / r**2, 1 + R**2 / r**2])

    assert [added(a, 0)[0], added(R, 0)[0]] == close([-p_a, 0])
    (radial, hoop), outward = added(*POINT), d_r(added)(*POINT)
    assert outward[0] == close((hoop - radial) / POINT[0], 1e-7)
    assert outward.sum() == close(0)  # compatibility


@pytest.mark.printed("2.16:97b2d9", "2.17:c77535")
@each_shim
@pytest.mark.parametrize(("m", "strains"), [(0, (eps_c, 0)), (1, (0, eps_b))])
def test_general_solution(case, m, strains):
    shim, (r, _) = Shim(*strains, **case), POINT
    P, M, A, second_moment = shim.resultants()

    def U(x):
        return t / t_p * (P / A - M * x / second_moment)

    # At θ = 0 the factor cos mθ is 1, and x is r.
    J = quad(lambda r: (shim.V(r, 0) - U(r)) * r ** (m + 1), shim.a, r)[0] / r ** (m + 2)
    V = shim.V(r, 0)
    printed = [
        (V - (1 - nu) * J) * cos(m * theta),
        (nu * V + (1 - nu) * (U(r) + J)) * cos(m * theta),
        -(1 - nu) * J * sin(m * theta),
    ]
    assert shim.stress(*POINT) == close(printed)


@pytest.mark.printed("2.18:a0c615", "2.19:64b721")
@each_shim
def test_hoop_stress_on_a_free_edge(case):
    shim = Shim(eps_c, eps_b, **case)
    P, M, A, second_moment = shim.resultants()
    assert shim.steel["p_b"] == close(M * R / second_moment)
    for r in {R, shim.a} - {0}:
        hoop = (1 - nu) * t / t_p * (P / A - M * r * cos(theta) / second_moment)
        assert shim.stress(r, theta) == close([0, hoop, 0])


@pytest.mark.printed("2.20:65a028")
def test_onset_of_compression():
    p_ave = 6.7
    p_b = p_ave * (3 + nu) / (5 + nu) * np.array([0.999, 1.001])
    x, angle = 1 - np.geomspace(1e-5, 1, 200)[:, None, None], np.linspace(0, pi, 37)[:, None]
    least = bl.shims.combined(x, angle, p_ave=p_ave, p_b=p_b, **STEEL).least_principal
    before, after = least.min(axis=(0, 1))
    assert after < 0 < before


@pytest.mark.printed("2.21:1cdf40")
def test_hand_rule_is_a_bound_and_is_tight_for_each_load_alone():
    mix = np.linspace(0, pi / 2, 23)
    p_ave, p_b = 6.7 * cos(mix), 6.7 * sin(mix)
    peak = bl.shims.peak_von_mises(p_ave=p_ave, p_b=p_b, **STEEL | {"nu": 0.3}).stress
    used = peak / (t / t_p * (1.65 * p_ave + 0.97 * p_b))
    assert used.max() < 1 + 1e-12
    assert used[0] == close(1)
    assert used[-1] > 0.96 / 0.97


@pytest.mark.printed("2.22:943614")
@pytest.mark.parametrize("t_p", [t / 2, t / 10])
@pytest.mark.parametrize(("p_ave", "p_b"), [(6.7, 0), (0, 6.7)])
def test_safe_hand_rule_is_tight_for_each_load_alone(p_ave, p_b, t_p):
    """A von Mises stress is at most the sum of those of its parts, so this bounds any mix."""
    printed = (1.65 * t / t_p + 1.85) * p_ave + (0.97 * t / t_p + 1.1) * p_b
    assert 0.98 < with_faces(p_ave, p_b, t_p).max() / printed < 1 + 1e-6
