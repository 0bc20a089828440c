"""Pressure, shear strain and bulge over the plan of a bonded layer."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._bessel import ratio
from .._checks import Values, result
from .._solid import BENDING, COMPRESSION, STRIP
from ..plans import Circle, Plan, Strip, checked_plan
from ._arguments import checked
from ._pressure import solve, steepest


class Components(NamedTuple):
    """A vector in the plane of the layer."""

    x: Values
    """The component across the width."""
    y: Values
    """The component along the length."""


def pressure(
    plan: Plan,
    x: ArrayLike,
    y: ArrayLike = 0,
    *,
    t: ArrayLike,
    G: ArrayLike,
    K: ArrayLike = np.inf,
    strain: ArrayLike = 0,
    tilt: ArrayLike = 0,
) -> Values:
    r"""The pressure in the rubber, positive in compression, in the units of `G`.

    It solves :math:`\nabla^2 p - \lambda^2 p = -(12G/t^2)(\varepsilon_c - \varphi x/t)` with
    :math:`p = 0` on every edge: Kelly and Konstantinidis (2009), Eqs. (46) and (59). The
    theory is for small strains and thin layers, with a shape factor of about 5 or more.

    Parameters
    ----------
    plan
        A strip, circle, annulus or rectangle.
    x, y
        A point on the plan, measured from its center, with `x` across the width.
    t
        Thickness of the layer.
    G, K
        Shear and bulk moduli. `K` is at least `G`; the default is incompressible rubber.
    strain
        Compression strain :math:`\varepsilon_c`.
    tilt
        Angle :math:`\varphi` between the faces, in radians. A positive tilt lifts the side
        :math:`x > 0`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> pressure(Circle(600), [0, 150, 300], t=10, G=0.6, strain=0.01).round(2)
    array([16.2 , 12.15,  0.  ])
    """
    _, _, p, _, _ = solve(plan, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
    return result(p)


def bond_shear_strain(
    plan: Plan,
    x: ArrayLike,
    y: ArrayLike = 0,
    *,
    t: ArrayLike,
    G: ArrayLike,
    K: ArrayLike = np.inf,
    strain: ArrayLike = 0,
    tilt: ArrayLike = 0,
) -> Components:
    r"""The shear strains :math:`\gamma_{xz}, \gamma_{yz}` at the lower bonded face.

    They are :math:`-(t/2G)\nabla p`, which points outward under compression; at the upper face
    they are reversed. Kelly and Konstantinidis (2009), Eq. (22). The arguments are those of
    :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(bond_shear_strain(Circle(600), 300, t=10, G=0.6, strain=0.01).x, 6)
    0.9
    """
    t, G, _, dp_dx, dp_dy = solve(plan, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
    return Components(result(0 - t / (2 * G) * dp_dx), result(0 - t / (2 * G) * dp_dy))


def bulge(
    plan: Plan,
    x: ArrayLike,
    y: ArrayLike = 0,
    *,
    t: ArrayLike,
    G: ArrayLike,
    K: ArrayLike = np.inf,
    strain: ArrayLike = 0,
    tilt: ArrayLike = 0,
) -> Components:
    r"""The bulge :math:`(u_0, v_0) = -(t^2/8G)\nabla p`, in the units of `t`.

    It is the horizontal displacement at :math:`z = 0`, the middle of the layer, in the field

    .. math::

        u = u_0\left(1 - \frac{4z^2}{t^2}\right) - \frac{\varphi z^2}{2t}, \qquad
        v = v_0\left(1 - \frac{4z^2}{t^2}\right)

    of Kelly and Konstantinidis (2009), Eqs. (1) and (11). The faces :math:`z = \pm t/2` turn by
    :math:`\pm\varphi/2`, so that :math:`w = \mp(\varepsilon_c t - \varphi x)/2` on them, and both
    move by :math:`u = -\varphi t/8`. The arguments are those of :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(bulge(Circle(600), 300, t=10, G=0.6, strain=0.01).x, 6)
    2.25
    """
    t, G, _, dp_dx, dp_dy = solve(plan, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
    return Components(result(0 - t**2 / (8 * G) * dp_dx), result(0 - t**2 / (8 * G) * dp_dy))


def peak_shear_strain(
    plan: Plan,
    *,
    t: ArrayLike,
    G: ArrayLike,
    K: ArrayLike = np.inf,
    strain: ArrayLike = 0,
    tilt: ArrayLike = 0,
) -> Values:
    r"""The largest magnitude of :func:`bond_shear_strain` over the plan.

    It lies on an edge. For an incompressible circle it is
    :math:`6S\varepsilon_c + 3S\varepsilon_b`; at a small hole it grows without limit as the hole
    shrinks. The arguments are those of :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(peak_shear_strain(Circle(600), t=10, G=0.6, strain=0.01, tilt=0.001), 6)
    2.25
    """
    plan = checked_plan(plan)
    t, _, lam, strain, tilt = checked(vars(plan), t, G, K, strain=strain, tilt=tilt)
    strain, curvature = np.abs(strain), np.abs(tilt) / t
    if isinstance(plan, Strip | Circle):
        R, shift = (plan.width / 2, STRIP) if isinstance(plan, Strip) else (plan.diameter / 2, 0)
        compression, bending = (ratio(shift + m, lam * R) for m in (COMPRESSION, BENDING))
        return result(6 * R / t * (strain * compression + curvature * R * bending))
    return result(6 / t * steepest(plan, lam, strain, curvature))
