"""The problems of Chapter 10."""

import numpy as np

from .. import anyplan
from .._core.checks import Values
from ..display import Answer, Problem, Question
from ..plans import Rectangle, Strip
from ._materials import MATERIALS, NU_F, K, fiber_layer


def _long_rectangle(width: float, t: float, t_f: float, E_f: float) -> Answer:
    def strip(across: float = width, E_f: float = E_f, K: float = K) -> Values:
        return anyplan.compression_modulus(Strip(across), **fiber_layer(t, t_f, E_f, K))

    def spread(modulus: Values, factor: float = (1 - NU_F) ** 2) -> Values:
        return 1 / (1 / modulus + factor * t / (1e3 * E_f * t_f))

    return Answer(
        spread(strip()),
        {
            "That is a strip in plane strain. Nothing holds this sheet along its length.": strip(),
            "That is for incompressible rubber. Keep $1/K$ in Eq. (10.6).": spread(strip(K=np.inf)),
            "In $\\alpha = \\kappa b$, the length $b$ is half the width.": spread(strip(2 * width)),
            "The sheet's stretch enters $\\kappa$ as well as the second spring.": (
                spread(strip(E_f=np.inf))
            ),
            "Equation (10.8) has $(1 - \\nu_f)^2$, unlike Eq. (10.6).": spread(
                strip(), 1 - NU_F**2
            ),
            "With $\\kappa$ for $\\lambda$, the $K$ in front of Eq. (1.18) changes too.": (
                spread(strip() * (1 + K * (1 - NU_F**2) * t / (1e3 * E_f * t_f)))
            ),
        },
    )


def _rocking(width: float, t: float, n: int, t_f: float, E_f: float) -> Answer:
    plan, layer = Strip(width), fiber_layer(t, t_f, E_f)
    E_b = anyplan.bending_modulus(plan, **layer)
    rigid = anyplan.bending_modulus(plan, **fiber_layer(t, t_f, E_f=np.inf))
    incompressible = anyplan.bending_modulus(plan, **fiber_layer(t, t_f, E_f, K=np.inf))
    E_c = anyplan.compression_modulus(plan, **layer)
    scale = 1000 * plan.second_moment / (n * t) / 1e6
    return Answer(
        scale * E_b,
        {
            "That is for rigid sheets. Their stretch enters $\\kappa$, Eq. (10.6).": scale * rigid,
            "That is for incompressible rubber. Keep $1/K$ in Eq. (10.6).": scale * incompressible,
            "A layer has different moduli in bending and in compression.": scale * E_c,
            "That is the stiffness of one layer. The layers share the rotation.": scale * E_b * n,
            "That is for a long rectangle with free edges. In plane strain, what is $e_h$?": (
                scale / (1 / E_b + (1 - NU_F) ** 2 * t / (1e3 * E_f * t_f))
            ),
        },
    )


def _area_gain(width: float, length: float, t: float, E_f: float, load: float) -> Answer:
    scale = 100 * t * (1e3 * load / Rectangle(width, length).area) / (1e3 * E_f * 0.5)
    return Answer(
        2 * (1 - NU_F) * scale,
        {
            "That is the first term of Eq. (10.5). The remainder $e_h$ does not average to zero.": (
                (1 - NU_F**2) * scale
            ),
            "That is the average of $e_h$ alone. Equation (10.5) has two terms.": (
                (1 - NU_F) ** 2 * scale
            ),
            "The sheet stretches in two directions, and both add to its area.": (1 - NU_F) * scale,
            "Each force also narrows the sheet the other way. Keep $\\nu_f$.": 2 * scale,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "A bearing under a wall",
        "A very long rectangular bearing, free on all four sides, is {width} mm wide. Its layers "
        "are {t} mm thick, and its sheets {t_f} mm, with $E_f$ = {E_f} GPa. " + MATERIALS + " Find "
        "$E_c$ of a periodic layer.",
        _long_rectangle,
        givens={
            "width": [250, 300, 350, 400],
            "t": [6, 8, 10],
            "t_f": [0.3, 0.4, 0.5],
            "E_f": [20, 30, 40],
        },
        unit="MPa",
    ),
    Problem(
        "Rocking a strip",
        "A strip in plane strain is {width} mm wide. It has {n} periodic layers of {t} mm, and "
        "sheets {t_f} mm thick with $E_f$ = {E_f} GPa. " + MATERIALS + " Find the rotational "
        "stiffness of one meter of it, for a tilt across its width.",
        _rocking,
        givens={
            "width": [300, 350, 400],
            "t": [6, 8, 10],
            "n": [10, 12, 15],
            "t_f": [0.3, 0.4, 0.5],
            "E_f": [20, 30, 40],
        },
        unit="kN m/rad",
    ),
    Problem(
        "How much does a sheet grow?",
        "A bearing {width} mm by {length} mm carries {load} kN. Its layers are {t} mm thick, and its "
        "sheets 0.5 mm, with $E_f$ = {E_f} GPa. " + MATERIALS + " By what percentage does the "
        "area of a sheet far from the ends grow? You need no finite elements.",
        _area_gain,
        givens={
            "width": [300, 350, 400],
            "length": [450, 500, 600],
            "t": [8, 10, 12],
            "E_f": [20, 30, 40],
            "load": [700, 850, 1000],
        },
        unit="%",
    ),
    Question(
        "The same decay rate",
        "Two layers have the same plan, $t$, $G$ and $\\kappa$. One has fiber sheets. The other has "
        "rigid sheets, and a more compressible rubber. For which plans do they have the same $E_c$? "
        "A strip is in plane strain, and the other plans have free edges.",
        right=(
            "For a strip, but for no other plan",
            "Only there is $e_h$ zero. With free edges all around, the sheet also spreads as a "
            "whole, and the fiber layer is the softer one.",
        ),
        wrong={
            "For a strip or a very long rectangle": "What holds in the rubber at the short sides of "
            "the rectangle? See Figure 10.4(b).",
            "For a strip, a circle or an annulus": "These have closed forms. But how many terms has "
            "Eq. (10.8)?",
            "For every plan, whatever its shape": "The decay rate fixes the left side of Eq. (10.6). "
            "Look at its right side.",
        },
    ),
    Question(
        "The shim of a short pad",
        "A steel-reinforced pad with $S$ = 8 is twice as long as it is wide. How does the largest "
        "tension in its shims compare with the strip formula, Eq. (10.9), at the same "
        "average pressure?",
        right=(
            "It is higher, because the pressure peaks higher",
            "The pressure falls to zero on four sides, so the middle must carry more for the same "
            "average. The tension there is about a quarter above the formula.",
        ),
        wrong={
            "It is lower, because rubber escapes on four sides": "That lowers the pressure at a "
            "given strain. Here the average pressure is given.",
            "It is the same, because equilibrium alone sets it": "Equilibrium ties the force to the "
            "pressure nearby. Is the peak pressure still 1.5 times the average?",
            "It is higher, because the corners concentrate it": "Look at the corners in "
            "Figure 10.2(b).",
        },
    ),
]
