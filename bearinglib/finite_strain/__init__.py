"""A whole strip bearing at finite strain, by finite elements in plane strain (Chapter 9).

The rubber is neo-Hookean, shims are elastic and can bend, and fiber sheets carry only tension. The
ends are bonded to rigid plates that stay parallel. The model reads a `Bearing`'s dimensions and
materials, and shares no formula with the rest of the library. Results are per unit length.
"""

from . import stored
from ._analyses import ConvergenceError, buckling_load, post_buckling, push, section
from ._results import Path, Section

__all__ = [
    "ConvergenceError",
    "Path",
    "Section",
    "buckling_load",
    "post_buckling",
    "push",
    "section",
    "stored",
]
