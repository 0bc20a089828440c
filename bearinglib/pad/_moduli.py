"""The stiffness of a bonded layer."""

import numpy as np
from numpy.typing import ArrayLike

from .._checks import Values, result
from .._solid import BENDING, COMPRESSION, STRIP, softening
from ..plans import Circle, Plan, Strip, checked_plan
from ._arguments import checked
from ._pressure import mean


def compressibility(*, t: ArrayLike, G: ArrayLike, K: ArrayLike) -> Values:
    r"""The compressibility parameter :math:`\lambda = \sqrt{12G/(Kt^2)}`, a reciprocal length.

    Kelly and Konstantinidis (2009), Eq. (47). The rubber acts as if incompressible while
    :math:`\lambda R` is well below 1.

    Parameters
    ----------
    t
        Thickness of the layer.
    G, K
        Shear and bulk moduli. `K` is at least `G` and may be infinite.

    Examples
    --------
    >>> round(600 * compressibility(t=10, G=0.42, K=2000), 3)
    3.012
    """
    _, _, lam = checked({}, t, G, K)
    return result(lam)


def compression_modulus(plan: Plan, *, t: ArrayLike, G: ArrayLike, K: ArrayLike = np.inf) -> Values:
    r"""The compression modulus :math:`E_c = P/(A\varepsilon_c)`, in the units of `G`.

    Kelly and Konstantinidis (2009), Eqs. (8) and (46); for a circle, Eq. (50). The theory is
    for thin layers, with a shape factor of about 5 or more.

    Parameters
    ----------
    plan
        A strip, circle, annulus or rectangle.
    t
        Thickness of the layer.
    G, K
        Shear and bulk moduli. `K` is at least `G`; the default is incompressible rubber.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(compression_modulus(Circle(600), t=10, G=0.6), 6)
    810.0
    >>> round(compression_modulus(Circle(600), t=10, G=0.6, K=2000), 1)
    528.8
    """
    plan = checked_plan(plan)
    t, G, lam = checked(vars(plan), t, G, K)
    S = plan.shape_factor(t)
    if isinstance(plan, Strip):
        return result(4 * G * S**2 * softening(STRIP + COMPRESSION, lam * plan.width / 2))
    if isinstance(plan, Circle):
        return result(6 * G * S**2 * softening(COMPRESSION, lam * plan.diameter / 2))
    return result(12 * G / t**2 * mean(COMPRESSION, plan, lam))


def bending_modulus(plan: Plan, *, t: ArrayLike, G: ArrayLike, K: ArrayLike = np.inf) -> Values:
    r"""The bending modulus :math:`E_b = (EI)_\text{eff}/I`, in the units of `G`.

    The layer tilts across the plan's width, and :math:`M = E_b I \varphi/t`. Kelly and
    Konstantinidis (2009), Eqs. (12) and (59); for an incompressible circle, Eq. (15).
    The arguments and the range of validity are those of :func:`compression_modulus`.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> round(bending_modulus(Circle(600), t=10, G=0.6), 6)
    270.0
    """
    plan = checked_plan(plan)
    t, G, lam = checked(vars(plan), t, G, K)
    S = plan.shape_factor(t)
    if isinstance(plan, Strip):
        return result(4 / 5 * G * S**2 * softening(STRIP + BENDING, lam * plan.width / 2))
    if isinstance(plan, Circle):
        return result(2 * G * S**2 * softening(BENDING, lam * plan.diameter / 2))
    return result(12 * G / t**2 * mean(BENDING, plan, lam))
