"""The exact solution of Eq. (3.13), from its first integral, Eq. (3.17).

Let `peak` be eta at the center, `curvature` be -eta''/peak there, and `drop` be 1 - eta/peak.
Multiplying Eq. (3.13) by eta' and integrating from the center gives

    (d drop/dx)^2 = drop (2 curvature + q drop),
    q = alpha^2 [1 + 2 beta / ((1 + eta)(1 + peak)^2)].

Unlike Eq. (3.17), this has no terms that cancel. Eq. (3.13) at the center gives the peak for any
curvature, and by Eq. (3.18) the curvature is the one for which x advances by 1 as the drop goes
from 0 to 1.
"""

from collections.abc import Callable
from functools import lru_cache, wraps

import numpy as np
from scipy.special import expit

from .._core.checks import Array
from .._core.roots import rising_root

# The trapezoidal rule in v = log(drop / (1 - drop)). Every singularity of the integrands is at a
# real drop outside (0, 1), hence at Im v = pi, so the error falls as exp(-2 pi^2 / step), to 1e-14
# however thin the boundary layer is.
_STEP = 0.5
_NODES = np.arange(-72, 38, _STEP)
_DROP, _REST = expit(_NODES), expit(-_NODES)
_WEIGHTS = _STEP * _DROP * _REST

# A smaller curvature than this only widens a core that is already flat to rounding.
_FLAT = 1e-20
# Beyond this v, eta is 0 or the peak to rounding.
_FAR = 45.0
_NEWTON_STEPS = 100
_BLOCK = 256


def secant(s: Array, alpha: Array, beta: Array) -> Array:
    """The modulus ratio 3 mean(eta)/s."""
    curvature, peak_over_s = _center(s, alpha, beta)
    return 3 * peak_over_s * _fullness(curvature, s * peak_over_s, alpha, beta)


def secant_and_tangent(s: Array, alpha: Array, beta: Array) -> tuple[Array, Array]:
    """The same, and the tangent modulus ratio 3 d mean(eta)/ds."""
    curvature, peak_over_s = _center(s, alpha, beta)
    state = curvature, s * peak_over_s, alpha, beta
    return 3 * peak_over_s * _fullness(*state), 3 * _mean_slope(*state)


def pressure(x: Array, s: Array, alpha: Array, beta: Array) -> Array:
    """3 eta/s at x."""
    curvature, peak_over_s = _center(s, alpha, beta)
    inside = np.abs(x) < 1
    from_edge = np.where(inside, 1 - np.abs(x), 1.0)
    v = rising_root(_overshoot, -_FAR, _FAR, from_edge, curvature, s * peak_over_s, alpha, beta)
    return np.where(inside, 3 * peak_over_s * expit(-v), 0.0)


def _center(s: Array, alpha: Array, beta: Array) -> tuple[Array, Array]:
    """The curvature, and peak/s. Calls in a row for the same single load share one search."""
    if np.broadcast(s, alpha, beta).ndim:
        return _search.__wrapped__(s, alpha, beta)
    return _search(*map(np.float64, (s, alpha, beta)))


@lru_cache(maxsize=1)
def _search(s: Array, alpha: Array, beta: Array) -> tuple[Array, Array]:
    # Rigid fibers give the largest curvature, 2.
    curvature = np.exp(rising_root(_shortfall, np.log(_FLAT), np.log(2), s, alpha, beta))
    return curvature, _peak_over_s(curvature, s, alpha, beta)


def _shortfall(log_curvature: Array, s: Array, alpha: Array, beta: Array) -> Array:
    curvature = np.exp(log_curvature)
    peak = s * _peak_over_s(curvature, s, alpha, beta)
    return -np.log(_distance(np.asarray(-np.inf), curvature, peak, alpha, beta))


def _overshoot(v: Array, from_edge: Array, *state: Array) -> Array:
    return np.log(from_edge / _distance(v, *state))


def _peak_over_s(curvature: Array, s: Array, alpha: Array, beta: Array) -> Array:
    """Solve Eq. (3.13) at the center. It is concave in the peak, so Newton climbs to the root."""
    linear, slack = curvature + alpha**2, alpha**2 * beta
    taut = np.maximum(s - slack, 0) / np.maximum(s, 1) / linear
    ratio = np.maximum(1 / (linear + 2 * slack), taut)
    for _ in range(_NEWTON_STEPS):
        wave = 1 / (1 + s * ratio)
        residual = 1 - ratio * (linear + slack * wave * (1 + wave))
        ratio = ratio + residual / (linear + 2 * slack * wave**3)
        if np.all(np.abs(residual) < 1e-14):
            return np.asarray(ratio)
    raise RuntimeError(f"the run-in solution did not converge in {_NEWTON_STEPS} Newton steps")


def _integral(function: Callable[..., Array]) -> Callable[..., Array]:
    """Hand `function` its arguments as columns, a block at a time to bound the memory used."""

    @wraps(function)
    def blockwise(*args: Array) -> Array:
        arrays = np.broadcast_arrays(*args)
        columns = [array.reshape(-1, 1) for array in arrays]
        out = np.empty(arrays[0].size)
        for start in range(0, out.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            out[block] = function(*(column[block] for column in columns))
        return out.reshape(arrays[0].shape)

    return blockwise


def _waviness(rest: Array, peak: Array, alpha: Array, beta: Array) -> Array:
    """q - alpha^2, where eta is `rest` times the peak."""
    return 2 * alpha**2 * beta / (1 + peak) ** 2 / (1 + peak * rest)


@_integral
def _distance(v: Array, curvature: Array, peak: Array, alpha: Array, beta: Array) -> Array:
    """The distance from the edge to the point where log(drop / (1 - drop)) is v."""
    span = expit(-v)
    drop = expit(v) + span * _DROP
    q = alpha**2 + _waviness(span * _REST, peak, alpha, beta)
    return np.asarray((span / np.sqrt(drop * (2 * curvature + q * drop))) @ _WEIGHTS)


@_integral
def _fullness(curvature: Array, peak: Array, alpha: Array, beta: Array) -> Array:
    """mean(eta)/peak."""
    q = alpha**2 + _waviness(_REST, peak, alpha, beta)
    return np.asarray(1 - np.sqrt(_DROP / (2 * curvature + q * _DROP)) @ _WEIGHTS)


@_integral
def _mean_slope(curvature: Array, peak: Array, alpha: Array, beta: Array) -> Array:
    """d mean(eta)/ds. A name ending in `_rate` is a derivative with respect to the peak."""
    waviness = _waviness(_REST, peak, alpha, beta)
    q_rate = -waviness * (2 / (1 + peak) + _REST / (1 + peak * _REST))
    bracket = 2 * curvature + (alpha**2 + waviness) * _DROP
    dx = _WEIGHTS / np.sqrt(_DROP * bracket)

    def total(values: Array) -> Array:
        return np.asarray(values.sum(axis=1, keepdims=True))

    # The half-width stays 1, which ties the curvature to the peak.
    curvature_rate = -total(dx * _DROP * q_rate / bracket) / total(2 * dx / bracket)
    dx_rate = -dx * (2 * curvature_rate + _DROP * q_rate) / (2 * bracket)
    mean_rate = 1 - total(_DROP * (dx + peak * dx_rate))
    s_rate = curvature + peak * curvature_rate + alpha**2 * (1 + 2 * beta / (1 + peak) ** 3)
    return np.asarray(mean_rate / s_rate).ravel()
