"""The solution of the pressure equation on each plan.

Eqs. (1.4) and (1.13) are linear, so the pressure is made of two unit pressures w. Each is zero on
the edge, and ∇²w − λ²w is −1 in compression and −x in bending.
"""

import numpy as np

from .._core import ring
from .._core.checks import Array, ArrayLike, Values
from .._core.search import highest
from .._core.solid import BENDING, COMPRESSION
from ..plans import Plan, Rectangle, Shape, Strip, checked_plan, proportions
from . import _rectangle
from ._arguments import across, checked, radial


def solve(plan: Plan, parts: int, **arguments: ArrayLike) -> tuple[Array, ...]:
    """The checked t and G, then the first `parts` of p, ∂p/∂x and ∂p/∂y, for `pressure`."""
    plan = checked_plan(plan)
    t, G, lam, x, y, strain, tilt = checked(plan, **arguments)
    field = _superposed(plan, x, y, lam, strain, -tilt / t, parts=parts)
    return t, G, *(12 * G / t**2 * part for part in field)


def modulus(loading: int, plan: Plan, *layer: ArrayLike) -> Array:
    """E_c or E_b, for the t, G and K of a `layer`."""
    plan = checked_plan(plan)
    t, G, lam = checked(plan, *layer)
    if isinstance(plan, Rectangle):
        return 12 * G / t**2 * _rectangle.mean(loading, plan, lam)
    R, hole, shift = proportions(plan)
    return 12 * G * (R / t) ** 2 * ring.mean(shift + loading, lam * R, hole)


def steepest(plan: Shape, lam: Array, strain: Array, curvature: Array) -> Array:
    """The largest slope of the pressure over 12G/t², for loads that add on the side x > 0."""
    layer = lam, strain, curvature
    if not isinstance(plan, Rectangle):
        R, hole, _ = proportions(plan)
        at_hole = _slope(plan, hole * R, 0, *layer) if np.any(hole) else 0
        return np.maximum(at_hole, _slope(plan, R, 0, *layer))

    def on_end(xi: Values, width: Values, length: Values, *layer: Array) -> Array:
        return _slope(Rectangle(width, length), xi * width / 2, length / 2, *layer)

    # Tilt moves the peak on an end from its middle toward a corner. Few trials find one hump.
    args = plan.width, plan.length, *layer
    end = highest(on_end, 0, *args, trials=13)[0] if curvature.any() else on_end(0, *args)
    return np.maximum(end, _slope(plan, plan.width / 2, 0, *layer))


def _slope(plan: Shape, x: Values, y: Values, *layer: Array) -> Array:
    return np.asarray(np.hypot(*_superposed(plan, np.asarray(x), np.asarray(y), *layer)[1:]))


def _superposed(
    plan: Shape, x: Array, y: Array, lam: Array, strain: Array, curvature: Array, *, parts: int = 3
) -> Array:
    """p, ∂p/∂x and ∂p/∂y over 12G/t², where the layer is squeezed by strain + curvature·x."""
    total = np.zeros((parts, *np.broadcast(plan.area, x, y, lam, strain, curvature).shape))
    for loading, load in ((COMPRESSION, strain), (BENDING, curvature)):
        # With no load at all, compression is still solved, so that the points are checked.
        if load.any() or (loading == COMPRESSION and not curvature.any()):
            for i, part in enumerate(_unit_pressure(loading, plan, lam, x, y, parts)[:parts]):
                total[i] += load * part
    return total


def _unit_pressure(
    loading: int, plan: Shape, lam: Array, x: Array, y: Array, parts: int
) -> tuple[Array, ...]:
    """w, ∂w/∂x and ∂w/∂y, of which the first `parts` are wanted. Refuses a point off the plan."""
    if isinstance(plan, Rectangle):
        return _rectangle.unit_pressure(loading, plan, lam, x, y, slopes=parts > 1)
    R, hole, shift = proportions(plan)
    if isinstance(plan, Strip):
        xi, y = np.abs(across("x", x, R, "width")), np.zeros(())
    else:
        xi = radial(np.hypot(x, y), R, hole)
    # A grid on a single plan repeats each radius many times.
    grid = xi.ndim > 1 and not np.broadcast(lam, R, hole).ndim
    radii, index = np.unique(xi, return_inverse=True) if grid else (xi, ...)
    F, slope = (part[index] for part in ring.solution(shift + loading, lam * R, hole, radii))
    r = np.where(xi > 0, np.hypot(x, y), 1.0)
    w, dx, dy = R * R * F, R * slope * (x / r), R * slope * (y / r)
    # In bending the unit pressure has the further factor x.
    return (x * w, w + x * dx, x * dy) if loading == BENDING else (w, dx, dy)
