"""Shim stresses under compression alone or bending alone, in dimensionless form."""

import numpy as np
from numpy.typing import ArrayLike

from .._checks import Values, real, result
from .._solid import BENDING, COMPRESSION, softening
from ._harmonic import amplitudes, checked_radius, checked_shim
from ._stresses import AxisymmetricStresses, Stresses


def compression(
    x: ArrayLike, *, nu: ArrayLike, lambda_R: ArrayLike = 0, hole: ArrayLike = 0
) -> AxisymmetricStresses:
    r"""The stresses in a shim under compression, over :math:`p_\text{ave}\,t/t_p`.

    Kelly and Konstantinidis (2009), Eqs. (32) and (56), extended to an open hole. The shim is
    thin, elastic and lies between two equal layers of rubber.

    Parameters
    ----------
    x
        The radius :math:`r/R`, from `hole` to 1.
    nu
        Poisson's ratio of the steel.
    lambda_R
        The compressibility :math:`\lambda R`, with :math:`R` the outer radius. It is 0 for
        incompressible rubber.
    hole
        The radius :math:`a/R` of an open hole through steel and rubber, where the pressure is
        zero. Then :math:`p_\text{ave}` is the load over the area of the ring.

    Examples
    --------
    >>> round(compression(0, nu=0.3).radial * 7.0 * 15 / 3, 2)
    57.75
    >>> round(compression(0.1, nu=0.3, hole=0.1).hoop, 6)
    0.7
    """
    shim = checked_shim(nu, lambda_R, hole)
    radial, hoop, _ = amplitudes(COMPRESSION, checked_radius(x, **shim), **shim)
    return AxisymmetricStresses(result(radial), result(hoop))


def bending(x: ArrayLike, theta: ArrayLike, *, nu: ArrayLike, lambda_R: ArrayLike = 0) -> Stresses:
    r"""The stresses in a solid shim under bending, over :math:`GS^2\varepsilon_b\,t/t_p`.

    Kelly and Konstantinidis (2009), Eqs. (44) and (65). The tilt lifts the side
    :math:`\theta = 0`, and the steel on that side is compressed. For a shim with a hole,
    see :func:`combined`.

    Parameters
    ----------
    x, theta
        The radius :math:`r/R`, from 0 to 1, and the angle in radians.
    nu, lambda_R
        As in :func:`compression`.

    Examples
    --------
    >>> round(bending(1, 0, nu=0.3).hoop, 6)
    -1.4
    """
    shim, angle = checked_shim(nu, lambda_R, 0), real("theta", theta)
    radial, hoop, shear = amplitudes(BENDING, checked_radius(x, theta=angle, **shim), **shim)
    U = -2 * softening(BENDING, shim["lambda_R"])  # at the rim, over V_b; it is −E_b/GS²
    cos, sin = U * np.cos(angle), U * np.sin(angle)
    return Stresses(result(radial * cos), result(hoop * cos), result(shear * sin))


def covered_hole(x: ArrayLike, *, nu: ArrayLike, hole: ArrayLike) -> AxisymmetricStresses:
    r"""The stresses in a shim with a hole, under the pressure of a pad that has none.

    Kelly and Konstantinidis (2009), Eq. (36), for incompressible rubber. The stresses are over
    :math:`p_\text{ave}\,t/t_p`, with :math:`p_\text{ave} = 6GS^2\varepsilon_c` of the solid pad.
    A small hole doubles the hoop stress. If the hole goes through the rubber too and is left
    open, use :func:`compression`, whose arguments these are.

    Examples
    --------
    >>> round(covered_hole(0.1, nu=0.3, hole=0.1).hoop, 3)
    3.307
    """
    shim = checked_shim(nu, 0, hole)
    xi, nu, hole = checked_radius(x, **shim), shim["nu"], shim["hole"]
    near = (hole / np.where(xi > 0, xi, 1)) ** 2
    radial = (3 + nu) * (1 - near) * (1 - xi**2)
    hoop = (3 + nu) * (1 + hole**2 + near) - (1 + 3 * nu) * xi**2
    return AxisymmetricStresses(result(radial / 2), result(hoop / 2))


def peak_stress_ratio(lambda_R: ArrayLike, *, nu: ArrayLike) -> Values:
    r"""The stress at the center of a solid shim in compression, over :math:`p_\text{ave}\,t/t_p`.

    Kelly and Konstantinidis (2009), Eq. (58). It falls from :math:`(3 + \nu)/2` for
    incompressible rubber toward 1. The arguments are those of :func:`compression`.

    Examples
    --------
    >>> peak_stress_ratio([0, 3], nu=0.3).round(3)
    array([1.65 , 1.474])
    """
    return compression(0, nu=nu, lambda_R=lambda_R).radial
