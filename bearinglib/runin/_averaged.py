"""Kelly's averaged solution of Eq. (3.13): the waviness term is taken at the mean sheet force."""

import numpy as np

from .._core.checks import Array
from .._core.roots import rising_root
from . import _straight


def secant(s: Array, alpha: Array, beta: Array) -> Array:
    """Solve Eqs. (3.15) and (3.16) for the modulus ratio, which is 3 mean(eta)/s."""
    initial, full = _straight.secant(alpha * np.sqrt(1 + 2 * beta)), _straight.secant(alpha)
    return np.exp(rising_root(_mismatch, np.log(initial), np.log(full), s, alpha, beta))


def secant_and_tangent(s: Array, alpha: Array, beta: Array) -> tuple[Array, Array]:
    """The same, and the derivative of s times it, by implicit differentiation of Eq. (3.16)."""
    ratio = secant(s, alpha, beta)
    mean = s * ratio / 3
    square_slope = -(alpha**2) * beta * (3 + mean) / (1 + mean) ** 3
    feedback = mean * square_slope * _straight.log_slope(_alpha_bar(mean, alpha, beta))
    return ratio, ratio / (1 - feedback)


def pressure(x: Array, s: Array, alpha: Array, beta: Array) -> Array:
    """The straight fiber's pressure, at the effective alpha."""
    return _straight.pressure(x, _alpha_bar(s * secant(s, alpha, beta) / 3, alpha, beta))


def _alpha_bar(mean: Array, alpha: Array, beta: Array) -> Array:
    return alpha * np.sqrt(1 + beta * (2 + mean) / (1 + mean) ** 2)


def _mismatch(log_ratio: Array, s: Array, alpha: Array, beta: Array) -> Array:
    mean = s * np.exp(log_ratio) / 3
    return log_ratio - np.log(_straight.secant(_alpha_bar(mean, alpha, beta)))
