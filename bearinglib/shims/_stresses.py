"""The state of stress at a point of a shim."""

from typing import NamedTuple

import numpy as np

from .._checks import Values, result


class AxisymmetricStresses(NamedTuple):
    """Stresses that do not vary around the shim, positive in tension."""

    radial: Values
    """The radial stress."""
    hoop: Values
    """The hoop stress."""

    @property
    def von_mises(self) -> Values:
        """The von Mises stress."""
        return Stresses(self.radial, self.hoop, 0.0).von_mises


class Stresses(NamedTuple):
    """Plane stress in polar components, positive in tension."""

    radial: Values
    """The radial stress."""
    hoop: Values
    """The hoop stress."""
    shear: Values
    """The in-plane shear stress."""

    @property
    def von_mises(self) -> Values:
        """The von Mises stress."""
        radial, hoop, shear = self
        return result(np.sqrt(radial**2 - radial * hoop + hoop**2 + 3 * shear**2))

    @property
    def least_principal(self) -> Values:
        """The lesser principal stress in the plane, negative where the steel is compressed."""
        radial, hoop, shear = self
        return result((radial + hoop) / 2 - np.hypot((radial - hoop) / 2, shear))
