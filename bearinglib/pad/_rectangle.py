"""The unit pressures of `_pressure` on a rectangle.

The Fourier series behind Eq. (1.12) converges slowly near an edge, and everywhere when λ is large.
Instead w = ∫ exp(−λ²τ) X(x, τ) Y(y, τ) dτ over τ > 0, where X and Y solve the one-dimensional
diffusion equation and vanish at their ends. Y starts from 1, and X from x^m: from 1 in compression
and from x in bending. Summed term by term this is the same series, but X and Y have short forms
for every τ, and the trapezoidal rule in ln τ gives about nine digits at any point, aspect ratio
and λ.
"""

from collections.abc import Iterator

import numpy as np
from scipy import special

from .._core.checks import Array
from .._core.solid import COMPRESSION
from ..plans import Rectangle
from ._arguments import across

_STEP = 0.4
_TIMES = np.exp(np.arange(-44, 3.5, _STEP))
# Until this time, on a half-width of 1, neither end feels the other. After it, _MODES suffice.
_EARLY = 0.04
_MODES = 8
_BLOCK_SIZE = 500_000


def mean(m: int, plan: Rectangle, lam: Array) -> Array:
    """The modulus over 12G/t²."""
    blocks = _quadrature(m, plan, lam)
    terms = (weight * _average(m, tx) * _average(COMPRESSION, ty) for weight, tx, ty in blocks)
    return np.asarray(sum(term.sum(axis=0) for term in terms))


def unit_pressure(
    m: int, plan: Rectangle, lam: Array, x: Array, y: Array, *, slopes: bool
) -> tuple[Array, ...]:
    """w, ∂w/∂x and ∂w/∂y. The `slopes` are most of the work, and are left at zero unless wanted."""
    b, half_length = plan.width / 2, plan.length / 2
    xi, eta = across("x", x, b, "width"), across("y", y, half_length, "length")
    w = dx = dy = np.zeros(())
    for weight, time_x, time_y in _quadrature(m, plan, lam, xi, eta):
        X, Y = _diffused_once_each(m, xi, time_x), _diffused_once_each(COMPRESSION, eta, time_y)
        w = w + np.einsum("i...,i...->...", weight * X, Y)
        if slopes:
            slope_x = _diffused_once_each(m, xi, time_x, slope=True)
            slope_y = _diffused_once_each(COMPRESSION, eta, time_y, slope=True)
            dx = dx + np.einsum("i...,i...->...", weight * slope_x, Y)
            dy = dy + np.einsum("i...,i...->...", weight * X, slope_y)
    return b**m * w, b**m * dx / b, b**m * dy / half_length


def _quadrature(m: int, plan: Rectangle, lam: Array, *points: Array) -> Iterator[tuple[Array, ...]]:
    """Weights, and τ over each squared half-side, in blocks along a new first axis."""
    b, half_length = plan.width / 2, plan.length / 2
    slowest = lam**2 + (np.pi / 2) ** 2 * (((1 + m) / b) ** 2 + half_length**-2)
    everything = np.broadcast(slowest, *points)
    blocks = min(1 + everything.size * _TIMES.size // _BLOCK_SIZE, _TIMES.size)
    for times in np.array_split(_TIMES, blocks):
        tau = times.reshape(-1, *[1] * everything.ndim) / slowest
        yield _STEP * tau * np.exp(-(lam**2) * tau), tau / b**2, tau / half_length**2


def _wavenumbers(m: int) -> Array:
    return np.pi * (np.arange(_MODES, dtype=np.float64) + (1 + m) / 2)


def _average(m: int, time: Array) -> Array:
    """The average of X, weighted by x in bending, as a fraction of its first value."""
    out = 1 - (2 * m + 1) * (2 * np.sqrt(time / np.pi) - m * time)
    late, square = time > _EARLY, _wavenumbers(m) ** 2
    out[late] = np.exp(-np.outer(time[late], square)) @ ((4 * m + 2) / square)
    return np.asarray(out)


def _diffused_once_each(m: int, s: Array, time: Array, *, slope: bool = False) -> Array:
    """`_diffused`, without repeating the work for a coordinate that recurs, as in a grid."""
    if time.size != len(time):
        return _diffused(m, s, time, slope)
    distinct, index = np.unique(s, return_inverse=True)
    index = index.reshape((1,) * (time.ndim - 1 - s.ndim) + s.shape)
    return _diffused(m, distinct, time.reshape(-1, 1), slope)[:, index]


def _diffused(m: int, s: Array, time: Array, slope: bool) -> Array:
    """X or its slope on −1 ≤ s ≤ 1."""
    spread, sign, k = 2 * np.sqrt(time), (-1) ** m, _wavenumbers(m)
    right, left = (1 - s) / spread, (1 + s) / spread
    phase, mirror = (1 - np.abs(s))[..., None] * k, np.where(s < 0, -1.0, 1.0)[..., None]
    if slope:
        # An exponential that underflows takes three times as long.
        from_right, from_left = (np.exp(-np.minimum(z * z, 500)) for z in (right, left))
        out = m - (from_right - sign * from_left) / np.sqrt(np.pi * time)
        modes = -(mirror ** (1 - m)) * np.cos(phase)
    else:
        out = s**m - special.erfc(right) - sign * special.erfc(left)
        modes = mirror**m * np.sin(phase) / k
    rows = (time > _EARLY).any(axis=tuple(range(1, time.ndim)))
    late = np.vecdot(2 * np.exp(-time[rows, ..., None] * k**2), modes)
    out[rows] = np.where(time[rows] > _EARLY, late, out[rows])
    return np.asarray(out)
