"""The problems of Chapter 4."""

from functools import partial

import numpy as np

from .. import anyplan, fiber, pad
from ..display import Answer, Problem, Question
from ..plans import Circle
from ._materials import MATERIALS, NU_F, G, K, fiber_layer
from ._slips import distinct


def _stiffness(D: float, t: float, n: int, t_f: float, E_f: float) -> Answer:
    plan, stretch = Circle(D), t / (1e3 * E_f * t_f)
    E_c = anyplan.compression_modulus(plan, **fiber_layer(t, t_f, E_f))
    incompressible = anyplan.compression_modulus(plan, **fiber_layer(t, t_f, E_f, K=np.inf))
    scale, in_kappa, spread = plan.area / (n * t) / 1e3, 1 - NU_F**2, (1 - NU_F) ** 2

    def stiffness(in_kappa: float, spread: float) -> float:
        unspread = pad.compression_modulus(plan, t=t, G=G, K=1 / (1 / K + in_kappa * stretch))
        return float(scale / (1 / unspread + spread * stretch))

    return distinct(
        scale * E_c,
        {
            "Did you take the sheets as rigid? Their stretch enters Eq. (4.3).": stiffness(0, 0),
            "You may have left out the uniform spreading, in Eq. (4.5).": stiffness(in_kappa, 0),
            "Did you keep $1/K$ in Eq. (4.3)?": scale * incompressible,
            "Did you keep the factor $1 - \\nu_f^2$ in Eq. (4.3)?": stiffness(1, spread),
            "Equation (4.5) has $(1 - \\nu_f)^2$, not $1 - \\nu_f^2$.": stiffness(
                in_kappa, in_kappa
            ),
            "Equation (4.3) has $1 - \\nu_f^2$, not $(1 - \\nu_f)^2$.": stiffness(spread, spread),
            "That is the stiffness of one layer. The layers act in series.": scale * E_c * n,
        },
    )


def _sheet_stress(D: float, t: float, t_f: float, E_f: float, load: float) -> Answer:
    plan, layer = Circle(D), fiber_layer(t, t_f, E_f)
    E_c = anyplan.compression_modulus(plan, **layer)
    p_ave = 1e3 * load / plan.area
    center = anyplan.fields(plan, 0, **layer, strain=p_ave / E_c)
    ideal = fiber_layer(t, t_f, E_f, K=np.inf)
    strain = p_ave / anyplan.compression_modulus(plan, **ideal)
    incompressible = anyplan.fields(plan, 0, **ideal, strain=strain).N_xx
    return distinct(
        center.N_xx / t_f,
        {
            "That is the force per unit length. A stress is wanted.": center.N_xx,
            "Did you use $N = pt$? In a circle the hoop force takes a share, Eq. (4.6).": (
                center.pressure * t / t_f
            ),
            "Did you use the factor 1.65? It is for rigid sheets and incompressible rubber, and "
            "this pressure is flatter.": 1.65 * p_ave * t / t_f,
            "Did you keep $1/K$ in Eq. (4.3)?": incompressible / t_f,
            "The pressure at the center is above the average. See Eq. (4.4).": p_ave * t / t_f,
        },
    )


def _least_sheet(E_c: float, t: float, E_f: float) -> Answer:
    spare = 1 / E_c - 1 / K
    t_f = 2 * (1 - NU_F) * t / (1e3 * E_f * spare)
    return Answer(
        t_f,
        {
            "The rubber's loss of volume uses up part of the flexibility.": t_f * spare * E_c,
            "The ceiling is below $K_\\kappa$, because the sheet also spreads uniformly.": (
                t_f * (1 + NU_F) / 2
            ),
            "A sheet pulled both ways is stiffer than $E_f$ says. Keep $\\nu_f$.": t_f / (1 - NU_F),
        },
    )


def _free_ends(S: float, gamma: float, n: int) -> Answer:
    modulus = partial(fiber.compression_modulus, S=S, nu=0.5, nu_f=NU_F)
    interior, exterior = modulus(gamma=gamma), modulus(gamma=3 / 4 * gamma)
    one_exterior = n / (1 / exterior + (n - 1) / interior)
    pressure_only = n / (2 / (exterior - 1) + (n - 2) / (interior - 1))
    return Answer(
        modulus(gamma=gamma, ends="free", n=n),
        {
            "That is a periodic layer. The exterior layers are stiffer.": interior,
            "That is an exterior layer. The interior ones are softer.": exterior,
            "Did you count both the top and the bottom layer as exterior?": one_exterior,
            "Did you keep the first term of Eq. (4.27)?": pressure_only,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "Vertical stiffness",
        "A circular bearing {D} mm across has {n} layers of {t} mm, and sheets {t_f} mm thick with "
        "$E_f$ = {E_f} GPa. " + MATERIALS + " Find $K_V$ by the pressure solution, taking every "
        "layer as periodic.",
        _stiffness,
        givens={
            "D": [500, 600, 700],
            "t": [8, 10, 12],
            "n": [16, 20, 24],
            "t_f": [0.3, 0.4, 0.5],
            "E_f": [20, 30, 40],
        },
        unit="kN/mm",
        bessel=True,
    ),
    Problem(
        "Will the sheet hold?",
        "A circular bearing {D} mm across carries {load} kN. Its layers are {t} mm thick, and its "
        "sheets {t_f} mm, with $E_f$ = {E_f} GPa. " + MATERIALS + " By the pressure solution, "
        "what is the largest stress in a sheet far from the ends?",
        _sheet_stress,
        givens={
            "D": [550, 600, 700],
            "t": [8, 10, 12],
            "t_f": [0.3, 0.4, 0.5],
            "E_f": [20, 25, 30],
            "load": [1200, 1500, 1800],
        },
        unit="MPa",
        bessel=True,
    ),
    Problem(
        "The least fiber",
        "A circular bearing with layers of {t} mm must reach $E_c$ = {E_c} MPa, and may be as wide "
        "as you like. Its sheets have $E_f$ = {E_f} GPa. " + MATERIALS + " By the pressure "
        "solution, what is the least thickness of sheet that could give this modulus?",
        _least_sheet,
        givens={
            "E_c": [300, 350, 400, 450, 500, 600],
            "t": [6, 8, 10, 12],
            "E_f": [15, 20, 25, 30, 40],
        },
        unit="mm",
    ),
    Problem(
        "A short stack (second reading)",
        "A circular bearing with free ends has {n} layers of incompressible rubber, with $S$ = {S}, "
        "$\\gamma$ = {gamma} and $\\nu_f$ = 0.3. Find $E_c/E$ of the bearing by the full theory, "
        "with the approximation of Eq. (4.31) for the ends.",
        _free_ends,
        givens={
            "S": [10, 12, 14, 16, 18, 20],
            "gamma": [0.016, 0.018, 0.02, 0.022, 0.025, 0.03],
            "n": [3, 4, 5],
        },
        bessel=True,
    ),
    Question(
        "A cheaper fiber",
        "The sheets of the chapter's isolator are changed for ones with half the modulus. The load "
        "stays the same. What happens to the largest force in a sheet?",
        right=(
            "It falls by less than a tenth",
            "Equilibrium sets the force: each sheet holds in the pressure on one layer. Only the "
            "shape of the pressure changes, and it becomes a little flatter.",
        ),
        wrong={
            "It falls to about one half": "That assumes that the sheet's strain stays the same. "
            "Which is given here, the strain or the load?",
            "It rises to about double": "The sheet does stretch nearly twice as far. What has "
            "happened to its stiffness?",
            "It rises by less than a tenth": "Equation (4.6) contains $p(0)$. Does a softer sheet "
            "make the hill of pressure sharper or flatter?",
        },
    ),
    Question(
        "A wider bearing",
        "The chapter's isolator is made twice as wide, with the same layers and sheets. What "
        "happens to the fraction of $E_c$ that is lost by using fiber in place of rigid sheets?",
        right=(
            "It grows, because $\\kappa_1 R$ has doubled",
            "With rigid sheets the modulus more than doubles. With fiber its ceiling holds it "
            "back, so the loss grows from 63% to 77%.",
        ),
        wrong={
            "It stays, because $\\gamma$ has not changed": "It is true that $\\gamma$ has not "
            "changed. But does $\\gamma$ alone say whether a sheet is stiff?",
            "It shrinks, because the rim is farther away": "A distant rim makes it harder to bulge. "
            "Does it make it harder to stretch the sheets? See Figure 4.3.",
        },
    ),
    Question(
        "Is fiber kinder to the bond?",
        "Steel shims are replaced by fiber sheets in a bearing with thin layers, under the same "
        "load. What happens to the largest shear strain at the bond?",
        right=(
            "It rises, because the pressure is steeper at the rim",
            "The shear strain follows the slope of the pressure. A flatter hill with the same volume "
            "has steeper sides.",
        ),
        wrong={
            "It falls, because the sheets move with the rubber": "That is so at the same "
            "shortening. But under the same load the fiber bearing shortens much more.",
            "It stays, because equilibrium alone decides it": "Equilibrium fixes the average "
            "pressure. Which feature of the pressure gives the shear strain in Eq. (1.6)?",
        },
    ),
]
