"""A stack of equal layers, and what a structure asks of it."""

import reprlib
import warnings
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import stability
from .._checks import Array, Values, broadcast, count, freeze, option, real, refuse_buckled, result
from .._layer import ENDS, MAX_LAYERS
from ..plans import Plan, checked_plan
from . import _view
from ._materials import Fiber, Rubber, Steel
from ._theories import Theory, theory_for, weakest


class ShearStrains(NamedTuple):
    """The largest shear strain in the rubber from each cause, as magnitudes."""

    compression: Values
    """γ_c, from the axial load."""
    rotation: Values
    """γ_b, from the rotation."""
    sway: Values
    """γ_s, the sway over the total rubber thickness."""

    @property
    def total(self) -> Values:
        r"""Their sum, reached where all three peak at one point of the edge.

        It is Eq. (8.6) with the load spread over the whole plan, so that :math:`A_r = A`:

        .. math:: \gamma_\text{tot} = \gamma_c\,\frac{A}{A_r}+\gamma_b+\gamma_s
        """
        return self.compression + self.rotation + self.sway


@dataclass(frozen=True)
class Bearing:
    """A laminated rubber bearing: Chapter 8.

    This is linear theory, for teaching and preliminary sizing, and not a code check. Any
    consistent units will do, and results for a strip are per unit length. Sizes, moduli and loads
    may be arrays, which broadcast. A load is positive in compression, and one at or beyond
    buckling is refused. A bearing cannot be changed; `dataclasses.replace` makes a variant.

    Parameters
    ----------
    plan
        The bonded plan, without any cover. A rectangle rotates across its `width`, but sways and
        buckles across its shorter side.
    rubber
        A :class:`Rubber`.
    reinforcement
        :class:`Steel` for any plan, or :class:`Fiber` for a circle or a strip. The book has no
        theory for a fiber strip in bending, so whatever depends on that raises ValueError.
    layers
        Number of rubber layers, from 1 to 500. There is one sheet fewer between them.
    layer_thickness
        Thickness of one layer. A shape factor below 5, or below 2 for a fiber circle, is too low
        for the theory and draws a warning.

    Examples
    --------
    >>> from bearinglib import Circle
    >>> bearing = Bearing(
    ...     Circle(600), rubber=Rubber(G=0.6, K=2000), reinforcement=Steel(thickness=3),
    ...     layers=20, layer_thickness=10,
    ... )
    >>> round(bearing.vertical_stiffness() / 1e3), round(bearing.buckling_load() / 1e3)
    (748, 7632)
    >>> round(bearing.period(2000e3, g=9810), 2)
    3.19
    """

    plan: Plan
    _: KW_ONLY
    rubber: Rubber
    reinforcement: Steel | Fiber
    layers: int
    layer_thickness: Values

    def __post_init__(self) -> None:
        checked_plan(self.plan)
        for name, kinds in (("rubber", (Rubber,)), ("reinforcement", (Steel, Fiber))):
            if not isinstance(given := getattr(self, name), kinds):
                allowed = " or ".join(kind.__name__ for kind in kinds)
                raise TypeError(f"{name} must be a {allowed}, got {reprlib.repr(given)}")
        object.__setattr__(self, "layers", count("layers", self.layers, at_most=MAX_LAYERS))
        freeze(self, layer_thickness=real("layer_thickness", self.layer_thickness, above=0))
        self._broadcast()
        S, least = np.min(self.shape_factor, initial=np.inf), self._theory.least_shape_factor
        if least * (1 - 1e-9) > S:
            warnings.warn(
                f"shape factor {S:.3g} is below {least}, too low for the theory in use: "
                f"{self.theory}. Check the units of plan and layer_thickness.",
                stacklevel=3,
            )

    @property
    def theory(self) -> str:
        """The theory that gives the moduli, strains and stresses, in words."""
        return self._theory.description

    @property
    def shape_factor(self) -> Values:
        r"""The shape factor of one layer, Eq. (1.7).

        .. math::

            S = \frac{\text{loaded area}}{\text{area free to bulge}} =
            \frac{A}{\text{perimeter}\times t}
        """
        return self.plan.shape_factor(self.layer_thickness)

    @property
    def rubber_thickness(self) -> Values:
        """The thickness of all the layers together, Eq. (8.1).

        .. math:: t_r = nt
        """
        return self.layers * self.layer_thickness

    @property
    def height(self) -> Values:
        r"""The height of the layers and the sheets between them, without end plates, Eq. (8.1).

        .. math:: h = nt+(n-1)\,t_p
        """
        return self.rubber_thickness + (self.layers - 1) * self.reinforcement.thickness

    def compression_modulus(self, *, ends: str = "periodic") -> Values:
        r"""The compression modulus of the rubber layers, in the units of G.

        It is defined by Eq. (1.5):

        .. math:: E_c = \frac{p_\text{ave}}{\varepsilon_c}

        A steel circle has Eq. (1.19), a fiber strip Eq. (3.8) and a fiber circle Eq. (4.17), each
        for thin layers. `ends` is as in `fiber.compression_modulus` and matters only for fiber. By
        default all layers deform alike, as they do in the bending theory. That gives the lowest
        modulus, so it is on the safe side however the ends are held. A circle may have ``"free"``
        or ``"rigid"``.
        """
        return result(self._theory.compression_modulus(option("ends", ends, ENDS), self.layers))

    def bending_modulus(self) -> Values:
        r"""The bending modulus for tilting across the plan's width, in the units of G.

        It is defined by Eq. (1.14):

        .. math:: M = -\int_A p\,x\,dA = E_b I\,\frac{\varphi}{t}

        A steel circle has Eq. (1.20) and a fiber circle Eq. (5.23), each for thin layers that all
        deform alike.
        """
        return result(self._theory.bending_modulus())

    def vertical_stiffness(self, *, sway: ArrayLike = 0, ends: str = "periodic") -> Values:
        r"""The vertical stiffness, as a force per unit of shortening.

        It is Eq. (1.23), for small strain, with `ends` as in :meth:`compression_modulus`:

        .. math:: K_V = \frac{E_cA}{t_r}

        A bearing that is held at a `sway` is softer, by Eq. (6.21).
        """
        (sway,) = self._broadcast(sway=real("sway", sway))
        K_V = self.compression_modulus(ends=ends) * self.plan.area / self.rubber_thickness
        if not sway.any():
            return result(K_V + sway)
        P_S, P_E = self._column
        return stability.vertical_stiffness(sway, K_V=K_V, P_S=P_S, P_E=P_E, h=self.height)

    def rotational_stiffness(self) -> Values:
        r"""The moment per radian of rotation between the ends.

        It is Eq. (1.23), for a small rotation and no axial load:

        .. math:: K_\varphi = \frac{E_bI}{t_r}
        """
        return self.bending_modulus() * self.plan.second_moment / self.rubber_thickness

    def shear_stiffness(self) -> Values:
        r"""The horizontal force per unit sway, if the bearing could not bend.

        It is Eq. (1.23), which is close for a squat bearing under a load well below buckling:

        .. math:: K_H = \frac{GA}{t_r}
        """
        return self.rubber.G * self.plan.area / self.rubber_thickness

    def horizontal_stiffness(self, load: ArrayLike = 0, *, method: str = "haringx") -> Values:
        r"""The horizontal force per unit sway under an axial `load`.

        It is for small rotations, with the ends held parallel. The default is Haringx's continuous
        column, Eq. (6.13). With no load that gives Eq. (8.2), a little below
        :meth:`shear_stiffness`:

        .. math::

            K_H &= \frac Ph\left[\left(1+\frac{P}{P_S}\right)
                \frac{\tan(qh/2)}{qh/2}-1\right]^{-1}, \\
            \frac1{K_H} &= \frac{t_r}{GA}+\frac{h^2t_r}{12E_bI}

        The other methods are those of `stability.horizontal_stiffness`.
        """
        (load,) = self._broadcast(load=real("load", load))
        P_S, P_E = self._column
        return stability.horizontal_stiffness(load, P_S=P_S, P_E=P_E, h=self.height, method=method)

    def buckling_load(self, sway: ArrayLike = 0) -> Values:
        r"""The compressive force at which the bearing buckles about its weak axis.

        It is the positive root of Eq. (6.5), for ends held parallel. At a `sway` it is reduced by
        the overlap rule, Eq. (6.23):

        .. math:: P^2+P\,P_S-P_SP_E = 0

        .. math:: P_{\text{cr},r} = P_\text{cr}\,\frac{A_r}{A}

        That rule is empirical, and gives zero at a sway of one width.
        """
        (sway,) = self._broadcast(sway=real("sway", sway))
        return self._buckling.compression * stability.overlap_fraction(weakest(self.plan), sway)

    def tension_buckling_load(self) -> Values:
        r"""The tensile force at which the upright bearing buckles, as a magnitude.

        It is the size of the negative root of Eq. (6.5):

        .. math:: P^2+P\,P_S-P_SP_E = 0

        Real rubber cavitates long before, at a tension of about 3GA.
        """
        return result(np.copy(self._buckling.tension))

    def period(self, load: ArrayLike, *, g: ArrayLike) -> Values:
        r"""The period of sway of a rigid mass whose weight is the `load`.

        It is Eq. (8.3), with the :meth:`horizontal_stiffness` under that load:

        .. math:: T_H = 2\pi\sqrt{\frac{P}{g_nK_H}}

        `g` is the acceleration of gravity in the bearing's unit of length: 9.81 for meters, 9810
        for millimeters or 386.1 for inches gives seconds.
        """
        load, g = self._broadcast(load=real("load", load, above=0), g=real("g", g, above=0))
        return result(2 * np.pi * np.sqrt(load / (g * self.horizontal_stiffness(load))))

    def end_moment(self, load: ArrayLike, *, sway: ArrayLike) -> Values:
        r"""The moment on each end of a bearing that is held at a `sway` under an axial `load`.

        It is Eq. (8.8), where the force is the :meth:`horizontal_stiffness` times the sway:

        .. math:: M = \tfrac12\,(F_Hh+P\delta_h)

        It is for ends held parallel, and has the sign of the sway unless the load is a tension
        above the shear rigidity.
        """
        load, sway = self._broadcast(load=real("load", load), sway=real("sway", sway))
        return result((self.horizontal_stiffness(load) * self.height + load) * sway / 2)

    def shear_strains(
        self,
        load: ArrayLike = 0,
        *,
        rotation: ArrayLike = 0,
        sway: ArrayLike = 0,
        layer: str = "middle",
    ) -> ShearStrains:
        r"""The largest shear strains from a `load`, a `rotation` in radians and a `sway`.

        They are the three pure numbers that Eq. (8.6) adds:

        .. math:: \gamma_\text{tot} = \gamma_c\,\frac{A}{A_r}+\gamma_b+\gamma_s

        Each is found by linear theory, as if it acted alone. The layers share the rotation equally,
        and the load is spread over the whole plan. The factor :math:`A/A_r` is not applied: for
        that, divide ``compression`` by `stability.overlap_fraction`.

        Sway puts no moment on the ``"middle"`` `layer`. **To check a design, give** ``"end"``:
        ``rotation`` then includes the tilt that the :meth:`end_moment` causes there.
        """
        at_end = option("layer", layer, ("middle", "end")) == "end"
        strain, tilt, size = self._layer_loads(load, rotation, sway)
        compression, bending = self._theory.shear_strains(strain, tilt)
        if at_end:
            bending = bending + self._weakest.shear_strains(strain, self._end_tilt(load, size))[1]
        return ShearStrains(*map(result, (compression, bending, size / self.rubber_thickness)))

    def reinforcement_stress(
        self, load: ArrayLike = 0, *, rotation: ArrayLike = 0, sway: ArrayLike = 0
    ) -> Values:
        r"""The peak membrane stress in an inner sheet, in the units of G.

        In a circular or annular shim it is the von Mises stress of Eq. (2.7). In a circular fiber
        sheet it is the largest principal force, from Eqs. (4.20) and (5.27), over the sheet's
        thickness. In a strip it is the force of Eq. (3.4) over that thickness:

        .. math:: N = p\,t

        Each is a magnitude. A `sway` adds the tilt that the :meth:`end_moment` causes to that of
        the `rotation`. The sheet is taken to stay flat. **A shim in a swayed bearing also bends,
        which can give it many times this stress**; `finite_strain` finds that for a strip. The book
        has no theory for a rectangular shim.
        """
        if self.layers == 1:
            raise ValueError("layers must be at least 2 for there to be an inner sheet, got 1")
        strain, tilt, size = self._layer_loads(load, rotation, sway)
        return result(self._theory.sheet_stress(strain, tilt + self._end_tilt(load, size)))

    @cached_property
    def _theory(self) -> Theory:
        return theory_for(self.plan, self.rubber, self.reinforcement, self.layer_thickness)

    @cached_property
    def _weakest(self) -> Theory:
        return theory_for(weakest(self.plan), self.rubber, self.reinforcement, self.layer_thickness)

    @cached_property
    def _column(self) -> stability.Column:
        plan, E_b, t_r = self._weakest.plan, self._weakest.bending_modulus(), self.rubber_thickness
        return stability.column(plan, G=self.rubber.G, E_b=E_b, t_r=t_r, h=self.height)

    def _end_tilt(self, load: ArrayLike, sway: Array) -> Array:
        """The size of an end layer's tilt under the end moment, by Eq. (1.14)."""
        if not sway.any():
            return sway
        rigidity = self._weakest.bending_modulus() * self._weakest.plan.second_moment
        return np.asarray(
            np.abs(self.end_moment(load, sway=sway)) * self.layer_thickness / rigidity
        )

    @cached_property
    def _buckling(self) -> stability.Loads:
        return stability.buckling_loads(P_S=self._column.P_S, P_E=self._column.P_E)

    def _broadcast(self, **arguments: Array) -> tuple[Array, ...]:
        """The arguments, broadcast with each other and with every number of the bearing."""
        own = {"layer_thickness": self.layer_thickness}
        for part in ("plan", "rubber", "reinforcement"):
            own |= {f"{part}.{k}": v for k, v in vars(getattr(self, part)).items()}
        return broadcast(**arguments, **own)[: len(arguments)]

    def _layer_loads(
        self, load: ArrayLike, rotation: ArrayLike, sway: ArrayLike
    ) -> tuple[Array, Array, Array]:
        """The sizes of a layer's compression strain and tilt, and of the sway."""
        load, rotation, sway = self._broadcast(
            load=real("load", load), rotation=real("rotation", rotation), sway=real("sway", sway)
        )
        if self._theory.bends:
            refuse_buckled("load", load, *self._buckling)
        strain = load / (self.plan.area * self.compression_modulus())
        return np.abs(strain), np.abs(rotation) / self.layers, np.abs(sway)

    def _summary(self) -> _view.Summary | None:
        """What a notebook shows. An array of bearings shows only its plain text."""
        if self._broadcast(probe=np.zeros(()))[0].ndim:
            return None
        rows = [
            ("shape factor", self.shape_factor, ""),
            ("total rubber thickness", self.rubber_thickness, "L"),
            ("height", self.height, "L"),
            ("compression modulus", self.compression_modulus(), "F/L²"),
            ("vertical stiffness", self.vertical_stiffness(), "F/L"),
        ]
        if self._theory.bends:
            rows.append(("horizontal stiffness", self.horizontal_stiffness(), "F/L"))
            rows.append(("rotational stiffness", self.rotational_stiffness(), "F·L/rad"))
            rows.append(("buckling load", self.buckling_load(), "F"))
            rows.append(("buckling load in tension", self.tension_buckling_load(), "F"))
        else:
            rows.append(("shear stiffness", self.shear_stiffness(), "F/L"))
        return _view.Summary(self._theory, self.layers, float(self.height), rows)

    def _repr_html_(self) -> str | None:
        return _view.html(summary) if (summary := self._summary()) else None

    def _repr_markdown_(self) -> str | None:
        return _view.markdown(summary) if (summary := self._summary()) else None
