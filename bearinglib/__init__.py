"""The mechanics of laminated rubber bearings, as derived in the book.

Importing this package loads no plotting or finite element library. Finite elements are in
`bearinglib.fem` and `bearinglib.finite_strain`, and figures in `bearinglib.display`.
"""

from . import anyplan, bearing, earthquake, fiber, pad, runin, shims, stability
from .bearing import Bearing, Fiber, Rubber, Steel
from .plans import Annulus, Circle, Rectangle, Strip

__version__ = "0.3.1"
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
