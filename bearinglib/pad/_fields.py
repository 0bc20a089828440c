"""Pressure, shear strain and bulge over the plan of a bonded layer."""

from typing import NamedTuple

import numpy as np

from .._core.checks import ArrayLike, Values, result
from ..plans import Plan, checked_plan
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

    It is the sum of the solutions of Eq. (1.4) for compression and Eq. (1.13) for bending, each
    with p = 0 on every edge:

    .. math::

        \nabla^2 p-\lambda^2 p &= -\frac{12G}{t^2}\,\varepsilon_c, \\
        \nabla^2 p-\lambda^2 p &= \frac{12G}{t^2}\,\frac{\varphi x}{t}

    For a circle they are Eqs. (1.19) and (1.20). The code uses ratios of Bessel functions, because
    those equations lose their digits as λR → 0. The theory is for small strains and thin layers,
    with S of about 5 or more.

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
    _, _, p = solve(plan, 1, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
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
    r"""The shear strains :math:`\gamma_{xz}` and :math:`\gamma_{yz}` at the lower bonded face.

    They are pure numbers, given by Eq. (1.6) and its like along y:

    .. math:: \gamma_{xz} = \frac{4u_0}{t} = -\frac{t}{2G}\frac{\partial p}{\partial x}

    They point outward under compression, and are reversed at the upper face. Within a layer's
    thickness of an edge they measure the demand on the bond, not the strain at a point. The
    arguments and the range are those of :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(bond_shear_strain(Circle(600), 300, t=10, G=0.6, strain=0.01).x, 6)
    0.9
    """
    t, G, _, dp_dx, dp_dy = solve(plan, 3, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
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
    r"""The bulge at the middle of the layer's thickness, in the units of `t`.

    It is Eq. (1.3):

    .. math::

        u_0 &= -\frac{t^2}{8G}\frac{\partial p}{\partial x}, \\
        v_0 &= -\frac{t^2}{8G}\frac{\partial p}{\partial y}

    The displacement at any other height follows the parabola of Eq. (1.1). A tilt adds
    :math:`-\varphi z^2/2t` to u, so that both faces move by :math:`-\varphi t/8`. The arguments and
    the range are those of :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(bulge(Circle(600), 300, t=10, G=0.6, strain=0.01).x, 6)
    2.25
    """
    t, G, _, dp_dx, dp_dy = solve(plan, 3, t=t, G=G, K=K, x=x, y=y, strain=strain, tilt=tilt)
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
    r"""The largest magnitude of :func:`bond_shear_strain` over the plan, a pure number.

    It lies on an edge. For an incompressible strip or circle in compression it is Eq. (1.10):

    .. math:: \gamma_c = 6S\varepsilon_c

    A tilt adds :math:`2S\varepsilon_b` in the strip and :math:`3S\varepsilon_b` in the circle. At a
    hole the strain grows without limit as the hole shrinks, so distrust it for a hole narrower than
    the layer is thick. The arguments and the range are those of :func:`pressure`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(peak_shear_strain(Circle(600), t=10, G=0.6, strain=0.01, tilt=0.001), 6)
    2.25
    """
    plan = checked_plan(plan)
    t, _, lam, strain, tilt = checked(plan, t, G, K, strain=strain, tilt=tilt)
    return result(6 / t * steepest(plan, lam, np.abs(strain), np.abs(tilt) / t))
