"""Which chapter answers for a layer of a given plan and reinforcement, in physical units.

Each theory is a class with the same four methods. Loads reach it as strains of one layer, broadcast
to the full shape and not negative: each result is a magnitude, and is the same when a load is
reversed.
"""

import numpy as np

from .. import fiber, pad, runin, shims
from .._checks import Array, Values, require
from .._search import highest, highest_of_two
from ..plans import Annulus, Circle, Plan, Rectangle, Strip
from ._materials import Fiber, Rubber, Steel


class RigidShims:
    description = "Pressure solution with rigid shims (Chapters 1 and 2)"
    least_shape_factor, bends = 5, True

    def __init__(self, plan: Plan, rubber: Rubber, sheet: Steel, t: Values) -> None:
        self.plan, self.sheet, self.t = plan, sheet, t
        self.rubber = {"t": t, "G": rubber.G, "K": rubber.K}

    def compression_modulus(self, ends: str, n: int) -> Values:
        return pad.compression_modulus(self.plan, **self.rubber)

    def bending_modulus(self) -> Values:
        return pad.bending_modulus(self.plan, **self.rubber)

    def shear_strains(self, strain: Array, tilt: Array) -> tuple[Values, Values]:
        return (
            pad.peak_shear_strain(self.plan, **self.rubber, strain=strain),
            pad.peak_shear_strain(self.plan, **self.rubber, tilt=tilt),
        )

    def sheet_stress(self, strain: Array, tilt: Array) -> Values:
        plan = self.plan
        if isinstance(plan, Strip):
            # Eq. (3.4), N = p t, holds in a strip whatever the sheet is made of.
            p, _ = highest(_strip_pressure, 0, plan.width, *self.rubber.values(), strain, tilt)
            return p * self.t / self.sheet.thickness
        if not isinstance(plan, Circle | Annulus):
            raise ValueError(
                "the book has no theory for the reinforcement stress in a Rectangle. It has one "
                "for a plan that is a Circle, Annulus or Strip, and gives all else for a Rectangle"
            )
        R = plan.diameter / 2
        return shims.peak_von_mises(
            p_ave=self.compression_modulus("periodic", 1) * strain,
            p_b=self.bending_modulus() * R * tilt / self.t,
            t=self.t,
            t_p=self.sheet.thickness,
            nu=self.sheet.nu,
            lambda_R=pad.compressibility(**self.rubber) * R,
            hole=plan.hole_diameter / plan.diameter if isinstance(plan, Annulus) else 0,
        ).stress


class FiberCircle:
    description = "Tsai's theory of flexible sheets, all layers alike (Chapters 4 and 5)"
    least_shape_factor, bends = 2, True

    def __init__(self, plan: Circle, rubber: Rubber, sheet: Fiber, t: Values) -> None:
        self.plan, self.sheet, self.t, self.G = plan, sheet, t, rubber.G
        self.E, nu = fiber.elastic_constants(G=rubber.G, K=rubber.K)
        gamma = fiber.stiffness_ratio(
            E=self.E, t=t, E_f=sheet.E, t_f=sheet.thickness, nu_f=sheet.nu
        )
        self.layer = {"S": plan.shape_factor(t), "nu": nu, "gamma": gamma, "nu_f": sheet.nu}

    def compression_modulus(self, ends: str, n: int) -> Values:
        return self.E * fiber.compression_modulus(**self.layer, ends=ends, n=n, method="paper")

    def bending_modulus(self) -> Values:
        return self.E * fiber.bending_modulus(**self.layer)

    def shear_strains(self, strain: Array, tilt: Array) -> tuple[Values, Values]:
        bulge = fiber.compression_fields(1, **self.layer).bulge * strain * self.plan.diameter / 2
        stress = fiber.bending_bond_shear(1, 0, **self.layer).radial * self._bending_stress(tilt)
        return 4 * bulge / self.t, np.abs(stress) / self.G

    def sheet_stress(self, strain: Array, tilt: Array) -> Values:
        p_ave = self.compression_modulus("periodic", 1) * strain
        bending = self._bending_stress(tilt)
        peak, _ = highest_of_two(_sheet_forces, 0, p_ave, bending, *self.layer.values())
        return peak * self.t / self.sheet.thickness

    def _bending_stress(self, tilt: Array) -> Array:
        """E ε_b, the unit of the stresses in bending."""
        return self.E * self.plan.diameter / 2 * tilt / self.t


class FiberStrip:
    description = "Pressure solution with straight, extensible fibers (Chapter 3)"
    least_shape_factor, bends = 5, False

    def __init__(self, plan: Strip, rubber: Rubber, sheet: Fiber, t: Values) -> None:
        self.plan, self.sheet, self.t = plan, sheet, t
        self.rubber = {"t": t, "G": rubber.G, "K": rubber.K}
        self.fibers = {"E_f": sheet.E / (1 - sheet.nu**2), "t_f": sheet.thickness}

    def compression_modulus(self, ends: str, n: int) -> Values:
        if ends != "periodic":
            raise ValueError(
                f"the book has no theory for a fiber Strip with ends={ends!r}. It has one for "
                "ends='periodic', and for all three ends of a fiber Circle"
            )
        return runin.compression_modulus(self.plan, **self.rubber, **self.fibers)

    def bending_modulus(self) -> Values:
        raise ValueError(
            "the book has no theory for a fiber Strip in bending, on which rotation, buckling, "
            "horizontal stiffness and period depend. Available are vertical_stiffness(), "
            "shear_stiffness(), and shear_strains and reinforcement_stress with no rotation; "
            "a fiber Circle or a steel Strip has them all"
        )

    def shear_strains(self, strain: Array, tilt: Array) -> tuple[Values, Values]:
        self._refuse(tilt)
        # By Eq. (3.9), a sheet that stretches acts just as a lower bulk modulus would.
        compliance = 1 / self.rubber["K"] + self.t / (self.fibers["E_f"] * self.fibers["t_f"])
        with np.errstate(divide="ignore"):
            K = np.divide(1, compliance)
        allowed = "large enough that a sheet is stiffer than a layer, and in the units of G"
        require(self.rubber["G"] <= K, "reinforcement.E", self.sheet.E, allowed)
        return pad.peak_shear_strain(self.plan, **self.rubber | {"K": K}, strain=strain), tilt

    def sheet_stress(self, strain: Array, tilt: Array) -> Values:
        self._refuse(tilt)
        force = runin.peak_fiber_force(self.plan, strain=strain, **self.rubber, **self.fibers)
        return force / self.sheet.thickness

    def _refuse(self, tilt: Array) -> None:
        if tilt.any():
            self.bending_modulus()


Theory = RigidShims | FiberCircle | FiberStrip


def theory_for(plan: Plan, rubber: Rubber, sheet: Steel | Fiber, t: Values) -> Theory:
    """The theory that the book has for this layer."""
    if isinstance(sheet, Steel):
        return RigidShims(plan, rubber, sheet, t)
    if isinstance(plan, Circle):
        return FiberCircle(plan, rubber, sheet, t)
    if isinstance(plan, Strip):
        return FiberStrip(plan, rubber, sheet, t)
    raise ValueError(
        f"the book has no theory for Fiber reinforcement with the plan {plan!r}. Available are "
        "Fiber with a Circle or Strip, and Steel with a Circle, Annulus, Strip or Rectangle"
    )


def weakest(plan: Plan) -> Plan:
    """The plan, turned so that it tilts and sways across its shorter side."""
    if isinstance(plan, Rectangle):
        return Rectangle(np.minimum(plan.width, plan.length), np.maximum(plan.width, plan.length))
    return plan


def _strip_pressure(
    xi: Array, width: Array, t: Array, G: Array, K: Array, strain: Array, tilt: Array
) -> Values:
    """The pressure on the closing side of a strip."""
    return pad.pressure(Strip(width), -xi * width / 2, t=t, G=G, K=K, strain=strain, tilt=tilt)


def _sheet_forces(
    xi: Array, p_ave: Array, bending: Array, S: Array, nu: Array, gamma: Array, nu_f: Array
) -> tuple[Array, Array]:
    """The radial and hoop forces on the closing side of a circular sheet, over t."""
    pressed = fiber.compression_fields(xi, S=S, nu=nu, gamma=gamma, nu_f=nu_f)
    bent = fiber.bending_sheet_forces(xi, np.pi, S=S, nu=nu, gamma=gamma, nu_f=nu_f)
    radial = p_ave * pressed.radial + bending * bent.radial
    return radial, p_ave * pressed.hoop + bending * bent.hoop
