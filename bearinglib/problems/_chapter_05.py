"""The problems of Chapter 5."""

from functools import partial

import numpy as np

from .. import anyplan, fiber, pad
from .._core.bessel import ratio
from ..display import Answer, Problem, Question
from ..plans import Circle
from ._slips import distinct

_K, _NU_F = 2000, 0.3
_MATERIALS = (
    "The rubber has $G$ = {G} MPa and $K$ = 2000 MPa. The sheets have $E_f t_f$ = {sheet} kN/mm "
    "and $\\nu_f$ = 0.3. "
)
_RIGID = "Did you take the sheets as rigid? Their stretch belongs in $K_\\kappa$, Eq. (5.2)."
_VOLUME = "Did you keep $1/K$ in Eq. (5.2)?"
_WHICH = "Equation (5.4) has two ratios. Did you take the one that bending needs?"


def _ratios(D: float, t: float, G: float, sheet: float, K: float = _K) -> tuple[float, float]:
    """Γ and Γ_b, for a sheet's stiffness in kN/mm."""
    kR = D / (2 * t) * np.sqrt(12 * G * (1 / K + (1 - _NU_F**2) * t / (1e3 * sheet)))
    return float(1 / ratio(1, kR)), float(1 / ratio(2, kR))


def _moment(D: float, t: float, n: int, G: float, sheet: float) -> Answer:
    plan = Circle(D)
    modulus = partial(
        anyplan.bending_modulus, plan, t=t, G=G, E_f=4e3 * sheet, t_f=0.25, nu_f=_NU_F
    )
    per_modulus = plan.second_moment * 0.004 / (n * t) / 1e6
    moment = per_modulus * modulus(K=_K)
    rigid = pad.bending_modulus(plan, t=t, G=G, K=_K)
    stretch = 2 * (1 - _NU_F) * t / (1e3 * sheet)
    Gamma = _ratios(D, t, G, sheet)[0]
    return Answer(
        moment,
        {
            "Each layer takes only its share of the rotation.": moment * n,
            "That is for rigid sheets. These stretch.": per_modulus * rigid,
            _WHICH: per_modulus / (Gamma / (12 * G * plan.shape_factor(t) ** 2) + stretch + 1 / _K),
            "Did you put the stretch into $\\kappa$? It raises the term for bulging too.": (
                per_modulus / (1 / rigid + stretch)
            ),
            "Did you keep $1/K$, in both Eq. (5.2) and Eq. (5.5)?": (
                per_modulus * modulus(K=np.inf)
            ),
        },
    )


def _bond(D: float, t: float, G: float, sheet: float, load: float, offset: float) -> Answer:
    plan = Circle(D)
    p_b = 1e3 * load * offset * D / 2 / plan.second_moment
    per_ratio = p_b / (4 * G * plan.shape_factor(t))
    Gamma, Gamma_b = _ratios(D, t, G, sheet)
    strain = per_ratio * Gamma_b
    return distinct(
        strain,
        {
            _RIGID: per_ratio * _ratios(D, t, G, np.inf)[1],
            _VOLUME: per_ratio * _ratios(D, t, G, sheet, np.inf)[1],
            _WHICH: per_ratio * Gamma,
            "Did you find the shear stress, in MPa? The problem asks for the strain.": strain * G,
        },
    )


def _slack(D: float, t: float, G: float, sheet: float) -> Answer:
    def offset(sheet: float, K: float = _K, hoop: float = 1 - _NU_F) -> float:
        Gamma, Gamma_b = _ratios(D, t, G, sheet, K)
        return D / 8 * (Gamma - hoop) / (Gamma_b - hoop)

    return distinct(
        offset(sheet),
        {
            "There $p_b$ reaches the average pressure. The radial force vanishes sooner.": D / 8,
            _RIGID: offset(np.inf),
            _VOLUME: offset(sheet, K=np.inf),
            "Did you keep $-1 + \\nu_f$, above and below, in Eq. (5.34)?": offset(sheet, hoop=0),
            "Check $p_b = MR/I$. For a circle, $I/A$ is a quarter of $R^2$.": 2 * offset(sheet),
            "The ratio of Eq. (5.34) is not the offset over $R$. Write $p_b = MR/I$, where $M$ is "
            "the load times the offset.": 4 * offset(sheet),
        },
    )


def _thick(D: float, t: float, G: float, sheet: float) -> Answer:
    E, S = 3 * G, D / (4 * t)
    gamma = fiber.stiffness_ratio(E=E, t=t, E_f=4e3 * sheet, t_f=0.25, nu_f=_NU_F)
    modulus = E * fiber.bending_modulus(S=S, nu=0.5, gamma=gamma, nu_f=_NU_F)
    pressure = E * fiber.bending_modulus_pressure_only(S=S, gamma=gamma, nu_f=_NU_F)
    rigid = E * fiber.bending_modulus(S=S, nu=0.5, gamma=0, nu_f=_NU_F)
    return Answer(
        modulus,
        {
            "That is the pressure solution, which omits too much in so thick a layer.": pressure,
            "Adding $E$ to the pressure solution is only an estimate. Use Eq. (5.29).": pressure
            + E,
            "That is for rigid sheets. These stretch.": rigid,
            "Did you multiply by $E$? Equation (5.29) gives the modulus over $E$.": modulus / E,
            "Did you multiply by $G$? Equation (5.29) is divided by Young's modulus.": modulus / 3,
        },
    )


_ISOLATORS: dict[str, list[float]] = {
    "D": [500, 600, 700],
    "t": [8, 10, 12],
    "G": [0.5, 0.6, 0.8],
    "sheet": [4, 6, 8, 10],
}

PROBLEMS: list[Problem | Question] = [
    Problem(
        "The moment for a rotation",
        "A circular bearing {D} mm across has {n} layers of {t} mm. " + _MATERIALS + "By the "
        "pressure solution, what moment turns its top through 0.004 rad?",
        _moment,
        givens={**_ISOLATORS, "n": [16, 20, 24]},
        unit="kN m",
        bessel=True,
    ),
    Problem(
        "A load off center",
        "A circular bearing {D} mm across has layers of {t} mm. " + _MATERIALS + "A load of {load} "
        "kN acts {offset} mm from its axis. By the pressure solution, what shear strain "
        "$\\gamma_b$ does the moment of that load cause at the bond?",
        _bond,
        givens={**_ISOLATORS, "load": [1200, 1500, 1800], "offset": [20, 30, 40]},
        bessel=True,
    ),
    Problem(
        "How far off center?",
        "A circular bearing {D} mm across has layers of {t} mm. " + _MATERIALS + "By the pressure "
        "solution, how far from its axis may a vertical load act before a sheet begins to go slack?",
        _slack,
        givens=_ISOLATORS,
        unit="mm",
        bessel=True,
    ),
    Problem(
        "A thick layer (second reading)",
        "A periodic layer {D} mm across and {t} mm thick is of incompressible rubber with $G$ = {G} "
        "MPa. Its sheets have $E_f t_f$ = {sheet} kN/mm and $\\nu_f$ = 0.3. Find $E_b$ by the full "
        "theory.",
        _thick,
        givens={
            "D": [130, 140, 150],
            "t": [15, 16],
            "G": [0.5, 0.6, 0.7, 0.8, 1.0],
            "sheet": [1, 1.5, 2, 2.5],
        },
        unit="MPa",
        bessel=True,
    ),
    Question(
        "Where does a sheet go slack?",
        "A fiber bearing carries a load, and is tilted further and further. Where does a sheet "
        "first go slack?",
        right=(
            "Near the rim, on the opening side",
            "The pressure of the rubber is what stretches a sheet. The tilt lowers the pressure on "
            "that side, and the load's own force is least near the rim.",
        ),
        wrong={
            "Near the rim, on the closing side": "The rubber there is squeezed "
            "vertically. Which way does it then drag the sheet? See Figure 5.2(b).",
            "At the center, where the load presses hardest": "What force does the tilt cause at "
            "the center, and what force does the load?",
            "At the two ends of the axis of the tilt": "The tilt causes no normal force along that "
            "axis. See Figure 5.10(b).",
        },
    ),
    Question(
        "Do softer sheets spare the bond?",
        "The sheets of an isolator are replaced by softer ones. What happens to the shear strain "
        "that bending causes at the bond?",
        right=(
            "It falls at a given tilt, and rises at a given moment",
            "At a given tilt the sheets take over some of the bulging. A given moment needs a "
            "pressure as large as before, which now drops more steeply at the rim.",
        ),
        wrong={
            "It falls at a given tilt, and also at a given moment": "In Eq. (5.6), hold $p_b$ "
            "fixed and let $\\kappa R$ grow.",
            "It rises at a given tilt, and also at a given moment": "Figure 5.2 holds the tilt "
            "fixed. Soften its sheets, and watch the bulge.",
            "It rises at a given tilt, and falls at a given moment": "With softer sheets a given "
            "moment causes more tilt, so that must be the harsher case.",
        },
    ),
]
