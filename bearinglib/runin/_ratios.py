"""The strip in dimensionless form, in terms of alpha, beta and s."""

import numpy as np

from .._core.checks import Array, ArrayLike, Values, broadcast, option, real, result
from .._core.roots import rising_root
from . import _averaged, _exact, _straight

_METHODS = {"paper": _averaged, "exact": _exact}


def straight_ratio(alpha: ArrayLike) -> Values:
    r"""The compression modulus of a strip with straight fibers, over :math:`4GS^2`.

    It is Eq. (3.8), the full stiffness that a strip with wavy fibers approaches:

    .. math:: \frac{E_c}{4GS^2} = \frac{3}{\alpha^2}\left(1-\frac{\tanh\alpha}{\alpha}\right)

    It is for a thin layer among many like it. The code uses ratios of Bessel functions, because the
    bracket loses its digits as α → 0.

    Parameters
    ----------
    alpha : array_like
        Stretch parameter, 0 (rigid sheets) or more. See `parameters`.

    Examples
    --------
    >>> round(straight_ratio(0.25), 4)
    0.9756
    """
    return result(_straight.secant(real("alpha", alpha, at_least=0)))


def modulus_ratio(
    s: ArrayLike, *, alpha: ArrayLike, beta: ArrayLike, method: str = "paper"
) -> Values:
    r"""The secant compression modulus of a strip with wavy fibers, over :math:`4GS^2`.

    The secant modulus is the average pressure over the strain. The sheet force η solves Eq. (3.13),
    and its average across the width gives Eq. (3.15):

    .. math::

        \frac{d^2\eta}{d\xi^2}-\alpha^2\left[1+\beta\,\frac{2+\eta}{(1+\eta)^2}\right]\eta = -s

    .. math:: \frac{E_c}{4GS^2} = \frac{3\bar\eta}{s}

    The theory is for a thin layer, small strain, and short waves of small slope.

    Parameters
    ----------
    s : array_like
        Load parameter, proportional to the compression strain, from 0 to 1e15.
    alpha : array_like
        Stretch parameter, from 0 (rigid sheets) to 1e6.
    beta : array_like
        Waviness parameter, from 0 (straight fibers) to 1e10. `parameters` gives all three.
    method : {"paper", "exact"}
        Kelly's averaging, Eq. (3.16), or the exact solution, Eqs. (3.17) and (3.18).

    Raises
    ------
    RuntimeError
        If the iteration fails. An unconverged value is never returned.

    Examples
    --------
    >>> modulus_ratio([0, 30, 1000], alpha=0.25, beta=400).round(4)
    array([0.0515, 0.1686, 0.9464])
    >>> round(modulus_ratio(30, alpha=0.25, beta=400, method="exact"), 4)
    0.2315
    """
    solver = _METHODS[option("method", method, _METHODS)]
    return result(solver.secant(*broadcast(s=_load(s), **_sheet(alpha, beta))))


def tangent_ratio(
    s: ArrayLike, *, alpha: ArrayLike, beta: ArrayLike, method: str = "paper"
) -> Values:
    r"""The tangent compression modulus of a strip with wavy fibers, over :math:`4GS^2`.

    The tangent modulus is what a small load cycle measures, Eq. (3.19):

    .. math:: E_t = \frac{dp_\text{ave}}{d\varepsilon_c} = 4GS^2\cdot 3\,\frac{d\bar\eta}{ds}

    The result is the derivative of ``s * modulus_ratio(s)``, and is never below the secant modulus.
    The range is that of :func:`modulus_ratio`.

    Parameters
    ----------
    s, alpha, beta, method
        As for `modulus_ratio`.

    Examples
    --------
    >>> round(tangent_ratio(30, alpha=0.25, beta=400, method="exact"), 3)
    0.704
    """
    return both_ratios(s, alpha, beta, method)[1]


def both_ratios(s: ArrayLike, alpha: ArrayLike, beta: ArrayLike, method: str) -> list[Values]:
    """`modulus_ratio` and `tangent_ratio`, from one solution of the equation."""
    solver = _METHODS[option("method", method, _METHODS)]
    ratios = solver.secant_and_tangent(*broadcast(s=_load(s), **_sheet(alpha, beta)))
    return [result(ratio) for ratio in ratios]


def pressure(
    x: ArrayLike, s: ArrayLike, *, alpha: ArrayLike, beta: ArrayLike, method: str = "paper"
) -> Values:
    r"""The pressure across a fiber-reinforced strip, over :math:`4GS^2\varepsilon_c`.

    It follows from the sheet force η, which solves Eq. (3.13):

    .. math:: \frac{p}{4GS^2\varepsilon_c} = \frac{3\eta}{s}

    With ``beta=0`` the fibers are straight, and it has the shape of Eq. (3.7) at any load.
    Its average over the width is :func:`modulus_ratio`, whose range it shares.

    Parameters
    ----------
    x : array_like
        Position over the half-width, from -1 to 1.
    s, alpha, beta, method
        As for `modulus_ratio`.

    Examples
    --------
    >>> pressure([0, 0.5, 1], 0, alpha=0, beta=0).round(3)
    array([1.5  , 1.125, 0.   ])
    """
    solver = _METHODS[option("method", method, _METHODS)]
    x, state = real("x", x, at_least=-1, at_most=1), {"s": _load(s), **_sheet(alpha, beta)}
    broadcast(x=x, **state)
    # x stays apart, so that a whole profile costs one solution of the equation.
    return result(solver.pressure(x, *broadcast(**state)))


def required_load(
    fraction: ArrayLike,
    *,
    alpha: ArrayLike,
    beta: ArrayLike,
    method: str = "paper",
    modulus: str = "secant",
) -> Values:
    r"""The load parameter s at which a strip reaches a fraction of its full stiffness.

    Full stiffness is that with straight fibers, Eq. (3.8). The code searches for the s at which the
    secant modulus, Eq. (3.15), or the tangent modulus, Eq. (3.19), is that fraction of it. The
    result is the pure number of Eq. (3.14):

    .. math:: s = \frac{3\pi b^2}{t\ell}\,\varepsilon_c

    The range is that of :func:`modulus_ratio`. For physical units, use :func:`threshold`.

    Parameters
    ----------
    fraction : array_like
        From 0 to 0.999999. Full stiffness is approached but never reached.
    alpha, beta, method
        As for `modulus_ratio`.
    modulus : {"secant", "tangent"}
        The modulus that is to reach the fraction.

    Returns
    -------
    float or ndarray
        s, which is 0 if the unloaded strip is already that stiff.

    Examples
    --------
    >>> round(required_load(0.9, alpha=0.25, beta=400, method="exact"))
    250
    >>> round(required_load(0.9, alpha=0.25, beta=400, method="exact", modulus="tangent"))
    37
    """
    solver = _METHODS[option("method", method, _METHODS)]
    secant = option("modulus", modulus, ("secant", "tangent")) == "secant"
    ratio = solver.secant if secant else lambda *state: solver.secant_and_tangent(*state)[1]
    fraction, alpha, beta = broadcast(
        fraction=real("fraction", fraction, at_least=0, at_most=0.999999), **_sheet(alpha, beta)
    )

    def excess(log_load: Array, target: Array, alpha: Array, beta: Array) -> Array:
        reached = ratio(np.expm1(log_load), alpha, beta) / _straight.secant(alpha)
        return np.asarray((reached - target) / (reached + target))

    # The waves absorb at most alpha^2 beta of s (1.2 times that when averaged).
    enough = 2 * alpha**2 * beta / (1 - fraction)
    return result(np.expm1(rising_root(excess, 0, np.log1p(enough), fraction, alpha, beta)))


def _load(s: ArrayLike) -> Array:
    return real("s", s, at_least=0, at_most=1e15)


def _sheet(alpha: ArrayLike, beta: ArrayLike) -> dict[str, Array]:
    return {
        "alpha": real("alpha", alpha, at_least=0, at_most=1e6),
        "beta": real("beta", beta, at_least=0, at_most=1e10),
    }
