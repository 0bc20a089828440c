"""The problems of Chapter 6."""

import numpy as np
from scipy.optimize import brentq

from .. import pad, stability
from .._core.checks import Values
from ..display import Answer, Problem, Question
from ..plans import Circle


def _buckling(D: float, n: int, t: float, G: float) -> Answer:
    plan, t_r, h = Circle(D), n * t, n * t + 5 * (n - 1)
    E_b = pad.bending_modulus(plan, t=t, G=G)
    P_S, P_E = stability.column(plan, G=G, E_b=E_b, t_r=t_r, h=h)

    def load(P_S: Values, P_E: Values) -> Values:
        return stability.buckling_loads(P_S=P_S, P_E=P_E).compression / 1e3

    reference = np.sqrt(P_S * P_E) / 1e3
    no_shims = load(P_S * t_r / h, P_E * h / t_r)
    soft_shims = load(P_S * t_r / h, P_E * t_r / h)
    return Answer(
        load(P_S, P_E),
        {
            "That is the Euler load, for a column that cannot shear.": P_E / 1e3,
            "That is $\\sqrt{P_SP_E}$. Equation (6.6) corrects it for $\\Lambda$.": reference,
            "The shims add to $h$, which cancels from $P_SP_E$ but not from $\\Lambda$.": no_shims,
            "The layers tilt, so Eq. (6.1) takes $E_b$ and not $E_c$.": load(P_S, 3 * P_E),
            "The shims do not deform, which raises both rigidities by $h/t_r$.": soft_shims,
            "The shape factor of a circle is $R/2t$, not $R/t$.": load(P_S, 4 * P_E),
            "A circle bends with $I = \\pi R^4/4$, half its polar moment.": load(P_S, 2 * P_E),
            "That is the buckling load in tension.": load(P_S, P_E) + P_S / 1e3,
        },
    )


def _allowed_sway(D: float, P_cr: float, load: float) -> Answer:
    def sway(fraction: float) -> float:
        return brentq(lambda x: float(stability.overlap_fraction(Circle(D), x)) - fraction, 0, D)

    needed = 1.5 * load / (1e3 * P_cr)
    return Answer(
        sway(needed),
        {
            "At that sway the safety factor is only 1.": sway(needed / 1.5),
            "The safety factor multiplies the load that must be carried.": sway(needed / 1.5**2),
            "That is the overlap of a strip. A circle needs Eq. (6.24).": D * (1 - needed),
            "Equation (6.24) divides the sway by the diameter, not the radius.": sway(needed) / 2,
        },
    )


def _from_two_tests(light: float, heavy: float, loss: float) -> Answer:
    kept = 1 - loss / 100
    P_cr = np.sqrt((heavy**2 - kept * light**2) / (1 - kept))
    linear = (heavy - kept * light) / (1 - kept)
    return Answer(
        P_cr,
        {
            "The first load has already cost some stiffness.": heavy / np.sqrt(1 - kept),
            "The stiffness does not fall along a straight line. See Eq. (6.12).": linear,
        },
    )


def _drop(P_S: float, P_E: float, h: float, load: float, sway: float) -> Answer:
    def drop(load: float) -> float:
        return sway**2 / (2 * h) * (1 - (1 + (load + P_S) / (1e3 * P_E)) ** -2)

    return Answer(
        drop(load),
        {
            "That is for a rigid bar that leans. Most of the sway is slip.": sway**2 / (2 * h),
            "The top drops even with no load. Look again at Eq. (6.20).": drop(load - P_S),
            "The load tilts the crossbars too. Look again at Eq. (6.20).": drop(0),
            "The second line of Eq. (6.20) divides by $h$, not by $2h$.": drop(load) / 2,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "The buckling load",
        "A circular bearing {D} mm across has {n} layers of {t} mm, with a 5 mm shim between each "
        "layer and the next. Its rubber is incompressible, with $G$ = {G} MPa. Find the load at "
        "which Haringx's column buckles in compression, without assuming that $\\Lambda$ is small.",
        _buckling,
        givens={
            "D": [280, 300, 320],
            "n": [12, 14, 16],
            "t": [12, 13, 14],
            "G": [0.4, 0.5, 0.6, 0.7],
        },
        unit="kN",
        tolerance=0.005,
    ),
    Problem(
        "How far may it sway?",
        "A solid circular bearing {D} mm across buckles at {P_cr} MN when upright, and carries "
        "{load} kN. By the overlap rule, what is the largest sway that leaves a safety factor of "
        "1.5 against buckling?",
        _allowed_sway,
        givens={
            "D": [550, 600, 650, 700],
            "P_cr": [7, 8, 9, 10, 11],
            "load": [1800, 2000, 2200, 2400, 2600],
        },
        unit="mm",
    ),
    Problem(
        "Buckling foretold",
        "A bearing's horizontal stiffness is measured at a small sway, first under {light} MN and "
        "then under {heavy} MN. The second stiffness is {loss}% below the first. Use the quadratic "
        "rule to estimate the buckling load.",
        _from_two_tests,
        givens={
            "light": [1.6, 1.8, 2, 2.2],
            "heavy": [3, 3.2, 3.4, 3.6, 3.8],
            "loss": [10, 12, 14, 16, 18, 20],
        },
        unit="MN",
    ),
    Problem(
        "The building dips",
        "A bearing {h} mm tall has $P_S$ = {P_S} kN and $P_E$ = {P_E} MN. It already carries "
        "{load} kN when an earthquake moves its top {sway} mm sideways. By the two-spring model "
        "with small rotations, how much further does the top sink?",
        _drop,
        givens={
            "h": [240, 260, 280],
            "P_S": [200, 220, 240],
            "P_E": [260, 300, 340],
            "load": [1200, 1500, 1800],
            "sway": [180, 220, 260],
        },
        unit="mm",
        tolerance=0.02,
    ),
    Question(
        "Pulling on a bearing",
        "An upright isolator with $\\Lambda$ = 0.03 is pulled harder and harder. What happens first?",
        right=(
            "Its rubber tears, with $K_H$ almost unchanged",
            "Rubber cavitates at a tensile stress of a few times $G$. The force is then under a "
            "tenth of the buckling load, and changes $K_H$ by less than 1%.",
        ),
        wrong={
            "Its $K_H$ doubles, as a taut string's would": "Find the highest point of Figure 6.4. "
            "How far is it above the unloaded stiffness?",
            "It buckles sideways, with its rubber intact": "The column does have such a load. "
            "Divide it by the area, and compare that stress with $G$.",
            "Its $K_H$ halves, as a warning of buckling": "Equation (6.12) gives the tension that "
            "this needs. Divide it by the area, and compare that stress with $G$.",
        },
    ),
    Question(
        "A reserve of strength?",
        "In the two-spring model the load keeps rising after buckling. A circular isolator with "
        "$\\Lambda$ = 0.03 must sway by half its diameter, which is about its height. Which critical "
        "load should its designer count on at that sway?",
        right=(
            "About 40% of the upright buckling load",
            "The rigid tees hide the loss of overlap. At half a diameter, Eq. (6.24) leaves 39% of "
            "the area, and a safety factor must still be applied.",
        ),
        wrong={
            "About 130% of the upright buckling load": "A sway of one height needs a rotation of "
            "only two degrees. How much has the path risen by then?",
            "About 100% of the upright buckling load": "That is what linear springs and rigid tees "
            "give. What did tests on swayed bearings find?",
            "About 75% of the upright buckling load": "The quadratic rule gives a stiffness under "
            "load. It says nothing about the critical load under sway.",
        },
    ),
]
