"""Shim stresses under compression and bending together, in real units."""

from typing import NamedTuple

import numpy as np

from .._core.checks import Array, ArrayLike, Values, broadcast, positive, real, result
from .._core.ring import sheet_stresses
from .._core.search import highest, highest_of_each
from .._core.solid import BENDING, COMPRESSION
from ._arguments import checked_radius, checked_shim
from ._stresses import Stresses


class Extreme(NamedTuple):
    """An extreme stress in a shim, and a point at which it occurs."""

    stress: Values
    """The stress, in the units of the pressure."""
    x: Values
    """The radius over the outer radius."""
    theta: Values
    """The angle, 0 or π."""


def combined(
    x: ArrayLike,
    theta: ArrayLike,
    *,
    p_ave: ArrayLike,
    p_b: ArrayLike = 0,
    t: ArrayLike,
    t_p: ArrayLike,
    nu: ArrayLike,
    lambda_R: ArrayLike = 0,
    hole: ArrayLike = 0,
) -> Stresses:
    r"""The stresses in a shim under compression and bending, in the units of `p_ave`.

    They are the sum of Eq. (2.17) for the load (m = 0) and for the moment (m = 1):

    .. math::

        J &= \frac{1}{r^{m+2}}\int_a^r(V-U)\,r^{m+1}\,dr, \\
        \sigma_r &= \left[V-(1-\nu_p)J\right]\cos m\theta, \\
        \sigma_\theta &= \left[\nu_pV+(1-\nu_p)(U+J)\right]\cos m\theta, \\
        \tau_{r\theta} &= -(1-\nu_p)J\sin m\theta

    V is the potential of Eq. (2.1), and U that of beam theory, Eq. (2.16). The shim must be thin
    and elastic, and lie between two equal layers of rubber.

    Parameters
    ----------
    x, theta
        The radius :math:`r/R`, from `hole` to 1, and the angle in radians.
    p_ave
        The average pressure :math:`P/A`.
    p_b
        The bending pressure :math:`MR/I = E_b\varepsilon_b`, which beam theory would give at the
        rim. A positive one lifts the side :math:`\theta = 0`.
    t, t_p
        Thickness of a rubber layer and of the shim.
    nu, lambda_R, hole
        As in :func:`compression`.

    Examples
    --------
    >>> rim = combined(1, 0, p_ave=7, p_b=9, t=15, t_p=3, nu=0.3)
    >>> round(rim.hoop, 6), round(rim.von_mises, 6)
    (-7.0, 7.0)
    """
    shim = _checked(p_ave, p_b, t, t_p, nu, lambda_R, hole)
    angle = real("theta", theta)
    return _superposed(checked_radius(x, theta=angle, **shim), angle, *shim.values())


def peak_von_mises(
    *,
    p_ave: ArrayLike,
    p_b: ArrayLike = 0,
    t: ArrayLike,
    t_p: ArrayLike,
    nu: ArrayLike,
    lambda_R: ArrayLike = 0,
    hole: ArrayLike = 0,
) -> Extreme:
    r"""The largest von Mises stress over a shim, in the units of `p_ave`, and where it occurs.

    The code puts the stresses of :func:`combined` into Eq. (2.7):

    .. math::

        \sigma_\text{vM} =
        \sqrt{\sigma_r^2-\sigma_r\sigma_\theta+\sigma_\theta^2+3\tau_{r\theta}^2}

    It searches the radius in the plane of bending, on the side where the two pressures add. Only
    the stresses in the plane count. The pressure on the shim's faces would raise the result, so
    allow for it in a design. The arguments and the range are those of :func:`combined`.

    Examples
    --------
    >>> round(peak_von_mises(p_ave=7, t=15, t_p=3, nu=0.3).stress, 2)
    57.75
    """
    shim = _checked(p_ave, p_b, t, t_p, nu, lambda_R, hole)
    p_ave, p_b, *_ = broadcast(**shim)
    theta = np.where(p_ave * np.sign(p_b) >= 0, np.pi, 0.0)
    stress, x = highest(lambda *at: _superposed(*at).von_mises, shim["hole"], theta, *shim.values())
    return Extreme(result(stress), result(x), result(theta))


def least_principal_stress(
    *,
    p_ave: ArrayLike,
    p_b: ArrayLike = 0,
    t: ArrayLike,
    t_p: ArrayLike,
    nu: ArrayLike,
    lambda_R: ArrayLike = 0,
    hole: ArrayLike = 0,
) -> Extreme:
    r"""The most compressive principal stress over a shim, in the units of `p_ave`, and its place.

    It is negative, or zero (at a free edge) while the whole shim is in tension. The code searches
    the radius in the plane of bending, on the opening side, where there is no shear:

    .. math:: \min_r\,\min(\sigma_r,\,\sigma_\theta)

    For a solid shim and incompressible rubber it first turns negative at the ratio of Eq. (2.20).
    The arguments and the range are those of :func:`combined`.

    Examples
    --------
    >>> round(least_principal_stress(p_ave=0, p_b=7, t=15, t_p=3, nu=0.3).stress, 2)
    -35.7
    """
    shim = _checked(p_ave, p_b, t, t_p, nu, lambda_R, hole)
    _, p_b, *_ = broadcast(**shim)
    theta = np.where(p_b >= 0, 0.0, np.pi)

    def compressions(*at: Array) -> tuple[Values, Values]:
        radial, hoop, _ = _superposed(*at)  # principal stresses, since the shear is zero here
        return -radial, -hoop

    most, places = highest_of_each(compressions, 2, shim["hole"], theta, *shim.values())
    x = np.where(most[0] >= most[1], *places)
    return Extreme(result(0 - most.max(axis=0, initial=0)), result(x), result(theta))


def yield_pressure(
    *,
    sigma_Y: ArrayLike,
    t: ArrayLike,
    t_p: ArrayLike,
    nu: ArrayLike,
    lambda_R: ArrayLike = 0,
    hole: ArrayLike = 0,
    bending_ratio: ArrayLike = 0,
) -> Values:
    r"""The average pressure at which a shim first yields, in the units of `sigma_Y`.

    For a solid shim in compression, with incompressible rubber, it is Eq. (2.8):

    .. math:: p_Y = \frac{2\sigma_Y}{3+\nu_p}\,\frac{t_p}{t}

    In general it is the pressure that brings :func:`peak_von_mises` to the yield stress. Like that
    function, it leaves out the pressure on the shim's faces, and so is too high. With that
    pressure the shim of the example yields at 24.8 MPa, by Eq. (2.8a).

    Parameters
    ----------
    sigma_Y
        Yield stress of the steel. The result is in its units.
    t, t_p, nu, lambda_R, hole
        As in :func:`combined`.
    bending_ratio
        :math:`p_b/p_\text{ave}`, held constant as the load grows. For a solid circle it is four
        times the eccentricity of the load over :math:`R`.

    Examples
    --------
    >>> round(yield_pressure(sigma_Y=250, t=15, t_p=3, nu=0.3), 1)
    30.3
    """
    strength, ratio = real("sigma_Y", sigma_Y, above=0), real("bending_ratio", bending_ratio)
    given = _checked(1, 0, t, t_p, nu, lambda_R, hole)
    broadcast(sigma_Y=strength, bending_ratio=ratio, **given)
    return result(strength / peak_von_mises(**given | {"p_b": ratio}).stress)


def _checked(
    p_ave: ArrayLike, p_b: ArrayLike, t: ArrayLike, t_p: ArrayLike, *shim: ArrayLike
) -> dict[str, Array]:
    """The loads, thicknesses and the arguments of `checked_shim`, in the order of `_superposed`."""
    loads = {"p_ave": real("p_ave", p_ave), "p_b": real("p_b", p_b)}
    return loads | positive(t=t, t_p=t_p) | checked_shim(*shim)


def _superposed(
    xi: Array, theta: Array, p_ave: Array, p_b: Array, t: Array, t_p: Array, *shim: Array
) -> Stresses:
    compression, bending = (sheet_stresses(m, xi, *shim) for m in (COMPRESSION, BENDING))
    radial = p_ave * compression[0] - p_b * np.cos(theta) * bending[0]
    hoop = p_ave * compression[1] - p_b * np.cos(theta) * bending[1]
    shear = np.zeros_like(radial) - p_b * np.sin(theta) * bending[2]
    return Stresses(*(result(t / t_p * stress) for stress in (radial, hoop, shear)))
