"""The mechanics of laminated rubber bearings, as derived in the book.

Importing this package loads numpy and scipy only. Finite elements are in `bearinglib.fem` and
figures in `bearinglib.display`.
"""

from . import anyplan, bearing, earthquake, fiber, pad, runin, shims, stability
from .bearing import Bearing, Fiber, Rubber, Steel
from .plans import Annulus, Circle, Rectangle, Strip

__all__ = [
    "Annulus",
    "Bearing",
    "Circle",
    "Fiber",
    "Rectangle",
    "Rubber",
    "Steel",
    "Strip",
    "anyplan",
    "bearing",
    "earthquake",
    "fiber",
    "pad",
    "runin",
    "shims",
    "stability",
]
