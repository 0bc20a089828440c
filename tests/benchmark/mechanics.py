"""The closed forms and the finite elements."""

import json

import numpy as np
from scipy.special import iv

import bearinglib as bl
from tests.benchmark.measure import Result, best_time
from tests.running import python

# A process for each size, so that no cache and no earlier peak of memory counts.
SOLVE = """
import json, time, tracemalloc
from bearinglib import fem
fem.{name}(S=2, nu=0.4, gamma=1, nu_f=0.3, ends="free", n=2)
def solve(S):
    start = time.perf_counter()
    fem.{name}(S=S, nu=0.4995, gamma=0.01, nu_f=0.3, ends="free", n={n})
    return time.perf_counter() - start
seconds = min(map(solve, [20, 20.1, 20.2]))
tracemalloc.start()
solve(20.3)
print(json.dumps([seconds, tracemalloc.get_traced_memory()[1]]))
"""
# Each run has a rubber of its own, so that it finds nothing in the cache.
SWEEP = """
import json, time, tracemalloc
import numpy as np
import bearinglib as bl
sweep = np.linspace(1, 2, {size})
plan, t, load = {bearings}
def solve(G):
    start = time.perf_counter()
    sheet, rubber = bl.Fiber(0.5, 40e3), bl.Rubber(G, 2000)
    bearing = bl.Bearing(plan, rubber=rubber, reinforcement=sheet, layers=10, layer_thickness=t)
    bearing.reinforcement_stress(load, rotation=0.003)
    return time.perf_counter() - start
seconds = min(map(solve, [0.6, 0.61, 0.62]))
tracemalloc.start()
solve(0.63)
print(json.dumps([seconds, tracemalloc.get_traced_memory()[1]]))
"""
ARRAYS = {
    "different fiber rectangles": (8, "bl.Rectangle(400, 600), 5 * sweep, 1e6"),
    "loads on one fiber rectangle": (100, "bl.Rectangle(400, 600), 10, 5e5 * sweep"),
    "different fiber rings": (100, "bl.Annulus(600, 100), 5 * sweep, 1e6"),
}


def as_printed(S, nu, gamma, nu_f):
    """Eq. (31) of Tsai (2006), with E = 1 and b = 1."""
    mu, lam = 1 / (2 + 2 * nu), nu / ((1 + nu) * (1 - 2 * nu))
    a0, a1 = 48 * S**2 * mu / (lam + 2 * mu), 48 * S**2 * mu * gamma
    beta = np.sqrt(a0 + a1)
    I0, I1 = iv(0, beta), iv(1, beta) / beta
    D1 = a0 / (lam + mu) * ((lam / 2 + mu) * I0 - mu * I1)
    D1 += a1 / (1 + nu_f) * (I0 - (1 - nu_f) * I1)
    bonded = lam**2 * (lam + 2 * mu) / (lam + mu) ** 2 * a0 / (2 * D1) * (I0 - 2 * I1)
    return 2 * mu + mu * lam / (lam + mu) + bonded


def fiber_moduli():
    draw, size = np.random.default_rng(0).uniform, 10**6
    layer = {"S": draw(2, 30, size), "nu": draw(0.3, 0.4999, size), "nu_f": 0.3}
    layer["gamma"] = 10 ** draw(-3, 0, size)
    np.testing.assert_allclose(bl.fiber.compression_modulus(**layer), as_printed(**layer), 1e-8)
    ours = best_time(lambda: bl.fiber.compression_modulus(**layer))
    typed = best_time(lambda: as_printed(**layer))
    detail = f"{ours:.2f} s and {typed:.2f} s"
    yield Result("a million fiber moduli / Eq. (31) with iv", ours / typed, detail, at_most=1 / 3)


def growth(name, sizes, scripts, at_most):
    """The time and the memory that the second script reports, over those of the first."""
    small, large = (json.loads(python("-c", script).stdout) for script in scripts)
    for i, (what, unit, scale) in enumerate([("time", "ms", 1e3), ("memory", "MB", 1e-6)]):
        detail = f"{scale * large[i]:.0f} {unit} and {scale * small[i]:.0f} {unit}"
        yield Result(f"{name}, {what} for {sizes}", large[i] / small[i], detail, at_most=at_most)


def stack_growth():
    for loading in ("compression", "bending"):
        scripts = [SOLVE.format(name=f"{loading}_modulus", n=n) for n in (20, 200)]
        yield from growth(f"finite elements in {loading}", "200 layers / 20", scripts, at_most=15)


def array_growth():
    for name, (size, bearings) in ARRAYS.items():
        scripts = [SWEEP.format(size=n, bearings=bearings) for n in (size, 10 * size)]
        yield from growth(name, f"{10 * size} / {size}", scripts, at_most=12)
