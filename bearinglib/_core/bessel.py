"""Ratios of modified Bessel functions that neither overflow nor cancel, for any y >= 0.

The order n is a whole or half number from -1/2 up. Order -1/2 stands for cosh and 1/2 for
sinh, so a strip and a circle share their formulas.
"""

import numpy as np
from scipy import special

from .checks import Array, ArrayLike

# Series and continued fractions serve below this argument, and converge within _TERMS terms.
_SMALL = 3.0
_TERMS = 15
# scipy's ive gives NaN beyond about 1e9; two asymptotic terms are exact to rounding here.
_HUGE = 1e8


def ratio(n: float, y: ArrayLike) -> Array:
    """I_{n+1}(y) / (y I_n(y)), which is 1/(2n + 2) at y = 0."""
    y = np.asarray(y, dtype=np.float64)
    out = np.empty(y.shape)
    small = y < _SMALL
    if small.any():
        # Arithmetic on a scalar is ten times as fast as on an array of one.
        square, fraction = y[small].squeeze() ** 2, np.zeros(())
        for k in range(_TERMS, 0, -1):
            fraction = 1 / (2 * (n + k) + square * fraction)
        out[small] = fraction
    if not small.all():
        large = y[~small]
        lowest = -(n % 1)
        quotient = np.tanh(large) if lowest else special.i1e(large) / special.i0e(large)
        for k in range(1, round(n - lowest) + 1):
            quotient = 1 / quotient - 2 * (lowest + k) / large
        out[~small] = quotient / large
    return out


def profile(n: float, y: ArrayLike, x: ArrayLike) -> Array:
    """I_n(y x) / (x^n I_n(y)) for |x| <= 1, which is 1 at y = 0 and at the rim."""
    y, x = np.asarray(y, dtype=np.float64), np.abs(np.asarray(x, dtype=np.float64))
    return np.asarray(_reduced(n, y * x) / _reduced(n, y) * np.exp(-y * (1 - x)))


def deficit(n: float, y: ArrayLike, x: ArrayLike) -> Array:
    """(1 - profile(n, y, x)) / y^2, which is (1 - x^2)/(4n + 4) at y = 0."""
    y, x = np.asarray(y, dtype=np.float64), np.asarray(x, dtype=np.float64)
    small = y < _SMALL
    series = direct = np.zeros(np.broadcast_shapes(y.shape, x.shape))
    if small.any():
        near = np.where(small, y, 0.0)
        square, quarter = x * x, near * near / 4
        term, powers, total = np.full(y.shape, 1 / (4 * n + 4)), np.ones(x.shape), series
        for k in range(2, _TERMS + 2):
            total = total + term * powers
            term, powers = term * quarter / (k * (n + k)), 1 + square * powers
        series = (1 - x) * (1 + x) * total / special.hyp0f1(n + 1, quarter)
    if not small.all():
        far = np.where(small, _SMALL, y)
        direct = (1 - profile(n, far, x)) / far / far
    return np.where(small, series, direct)


def _reduced(n: float, y: Array) -> Array:
    """exp(-y) I_n(y) / y^n."""
    moderate, huge = np.clip(y, 1e-20, _HUGE), np.maximum(y, _HUGE)
    asymptote = (1 - (4 * n * n - 1) / (8 * huge)) / np.sqrt(2 * np.pi * huge)
    return np.where(y > _HUGE, asymptote * huge**-n, special.ive(n, moderate) * moderate**-n)
