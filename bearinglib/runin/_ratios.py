"""The strip in dimensionless form, in terms of alpha, beta and s."""

import numpy as np
from numpy.typing import ArrayLike

from .._checks import Array, Values, broadcast, option, real, result
from .._roots import rising_root
from . import _averaged, _exact, _straight

_METHODS = {"paper": _averaged, "exact": _exact}


def straight_ratio(alpha: ArrayLike) -> Values:
    """Compression modulus of a strip with straight fibers, over that with rigid sheets.

    Kelly (2008), Eq. (20). This is the full stiffness that a strip with wavy fibers approaches.

    Parameters
    ----------
    alpha : array_like
        Stretch parameter, 0 (rigid sheets) or more. See `parameters`.

    Returns
    -------
    float or ndarray
        E_c / 4GS².

    Examples
    --------
    >>> round(straight_ratio(0.25), 4)
    0.9756
    """
    return result(_straight.secant(real("alpha", alpha, at_least=0)))


def modulus_ratio(
    s: ArrayLike, *, alpha: ArrayLike, beta: ArrayLike, method: str = "paper"
) -> Values:
    """Secant compression modulus of a strip with wavy fibers, over that with rigid sheets.

    The secant modulus is the average pressure over the strain. It solves Eq. (28) of
    Kelly (2008), which holds for a thin layer, small strain and waves of small slope.

    Parameters
    ----------
    s : array_like
        Load parameter, proportional to the compression strain, from 0 to 1e15.
    alpha : array_like
        Stretch parameter, from 0 (rigid sheets) to 1e6.
    beta : array_like
        Waviness parameter, from 0 (straight fibers) to 1e10. `parameters` gives all three.
    method : {"paper", "exact"}
        The paper's averaging, Eqs. (29) and (30), or the exact solution of Eq. (28).

    Returns
    -------
    float or ndarray
        E_c / 4GS².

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
    """Tangent compression modulus of a strip with wavy fibers, over that with rigid sheets.

    The tangent modulus is the slope of the average pressure against the strain, which a small
    load cycle measures. It is the derivative of ``s * modulus_ratio(s)``, and is never below the
    secant modulus.

    Parameters
    ----------
    s, alpha, beta, method
        As for `modulus_ratio`.

    Returns
    -------
    float or ndarray
        E_t / 4GS².

    Examples
    --------
    >>> round(tangent_ratio(30, alpha=0.25, beta=400, method="exact"), 3)
    0.704
    """
    solver = _METHODS[option("method", method, _METHODS)]
    return result(solver.tangent(*broadcast(s=_load(s), **_sheet(alpha, beta))))


def pressure(
    x: ArrayLike, s: ArrayLike, *, alpha: ArrayLike, beta: ArrayLike, method: str = "paper"
) -> Values:
    """Pressure across a fiber-reinforced strip, over the average pressure with rigid sheets.

    Its average over the width is `modulus_ratio`. The sheet force has the same shape, N = p t,
    and the dimensionless sheet force η is s/3 times the result. With ``beta=0`` this is Eq. (16)
    of Kelly (2008), whatever the load.

    Parameters
    ----------
    x : array_like
        Position over the half-width, from -1 to 1.
    s, alpha, beta, method
        As for `modulus_ratio`.

    Returns
    -------
    float or ndarray
        p / (4GS² ε_c).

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
    """The load parameter s at which a strip reaches a fraction of its full stiffness.

    Full stiffness is that with straight fibers, `straight_ratio`. This answers the question
    posed in section 2.8 of Kelly (2008); `threshold` answers it in physical units.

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
    ratio = solver.secant if secant else solver.tangent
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
