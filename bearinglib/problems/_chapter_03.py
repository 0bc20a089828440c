"""The problems of Chapter 3."""

import numpy as np

from .. import pad, runin
from .._core.checks import Values
from ..display import Answer, Problem, Question
from ..plans import Strip


def _settlement(width: float, n: int, G: float, t_f: float, load: float) -> Answer:
    t, plan = 8, Strip(width)

    def shortening(plan: Strip, K: float) -> Values:
        E_c = runin.compression_modulus(plan, t=t, G=G, E_f=60e3, t_f=t_f, K=K)
        return load / width / E_c * n * t

    settlement = shortening(plan, 2000)
    rigid = pad.compression_modulus(plan, t=t, G=G, K=2000)
    alpha, lambda_b = width / 2 * np.sqrt(12 * G / t / np.array([60e3 * t_f, 2000 * t]))
    softer = runin.straight_ratio(np.hypot(alpha, lambda_b)) / runin.straight_ratio(
        alpha + lambda_b
    )
    return Answer(
        settlement,
        {
            "Did you count the rubber's loss of volume, Eq. (3.9)?": shortening(plan, np.inf),
            "Did you count the stretch of the sheets?": load / width / rigid * n * t,
            "Equation (3.9) adds the squares of $\\alpha$ and $\\lambda b$.": settlement * softer,
            "That is the shortening of one layer.": settlement / n,
            "In Eq. (3.6) and in $S$, $b$ is half the width.": shortening(Strip(2 * width), 2000),
        },
    )


def _fiber_stress(width: float, t: float, t_f: float, E_f: float, load: float) -> Answer:
    plan, layer = Strip(width), {"t": t, "G": 0.8, "E_f": 1e3 * E_f, "t_f": t_f}
    strain = load / width / runin.compression_modulus(plan, **layer)
    stress = runin.peak_fiber_force(plan, strain=strain, **layer) / t_f
    average = load / width * t / t_f
    return Answer(
        stress,
        {
            "That is the average across the width. The force peaks at the center.": average,
            "Did you take a parabola of pressure? It is flatter, Eq. (3.7).": 1.5 * average,
            "Did you give the sheet the whole compression strain?": 1e3 * E_f * strain,
            "That is the force per unit length, $N$, and not yet a stress.": stress * t_f,
        },
    )


def _amplitude(n: int, t: float, intercept: float, wavelength: float) -> Answer:
    slack = intercept / (n * t)
    amplitude = wavelength / np.pi * np.sqrt(slack)
    return Answer(
        amplitude,
        {
            "In Eq. (3.11), the length is half the distance from crest to crest.": 2 * amplitude,
            "All the layers share the shortening, so the strain needs $t_r$.": amplitude * n**0.5,
            "The slack goes as the square of the amplitude.": wavelength / np.pi * slack,
            "The averaged solution misplaces this line. Use Eq. (3.20).": amplitude / 1.2**0.5,
        },
    )


def _softness(width: float, G: float, amplitude: float, half_wavelength: float) -> Answer:
    waves = {"amplitude": amplitude, "half_wavelength": half_wavelength}
    alpha, beta, _ = runin.parameters(Strip(width), t=10, G=G, E_f=120e3, t_f=0.4, **waves)
    full = runin.straight_ratio(alpha)

    def ratio(beta: Values) -> Values:
        return full / runin.modulus_ratio(0, alpha=alpha, beta=beta)

    sheet_alone = 1 + 2 * beta
    return Answer(
        ratio(beta),
        {
            "That is how much softer the sheet starts. The rubber's bulging counts too.": sheet_alone,
            "Look again at the bracket of Eq. (3.13) when the force is small.": ratio(beta / 2),
            "The full modulus is not $4GS^2$. See Eq. (3.8).": ratio(beta) / full,
            "It is $\\alpha^2$, not $\\alpha$, that grows by $1 + 2\\beta$.": (
                full / runin.straight_ratio(alpha * sheet_alone)
            ),
            "That is the initial modulus over the full one.": 1 / ratio(beta),
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "Two ways to make room",
        "A long strip {width} mm wide carries a wall load of {load} kN/m. It has {n} layers of "
        "8 mm, with $G$ = {G} MPa and $K$ = 2000 MPa. Its sheets are straight and {t_f} mm thick, "
        "with $E_f$ = 60 GPa. Treating every layer as periodic, find how far the wall settles.",
        _settlement,
        givens={
            "width": [180, 220, 240, 260],
            "load": [500, 700, 900],
            "n": [10, 14, 16],
            "G": [0.6, 0.8, 0.9],
            "t_f": [0.25, 0.4, 0.5],
        },
        unit="mm",
    ),
    Problem(
        "The stress in a soft sheet",
        "A long strip {width} mm wide carries {load} kN/m. Its layers are {t} mm thick, of "
        "incompressible rubber with $G$ = 0.8 MPa. Its straight sheets are {t_f} mm thick, with "
        "$E_f$ = {E_f} GPa. Find the largest tensile stress in a sheet.",
        _fiber_stress,
        givens={
            "width": [300, 350, 400],
            "load": [900, 1200, 1500],
            "t": [8, 10, 12],
            "t_f": [0.25, 0.3, 0.4],
            "E_f": [15, 18, 20],
        },
        unit="MPa",
    ),
    Problem(
        "Reading the waves from a test",
        "A fiber strip with {n} layers of {t} mm is loaded well past its knee. The straight part of "
        "its load curve, extended backward, reaches zero load at a shortening of {intercept} mm. "
        "The weave suggests waves {wavelength} mm long from crest to crest. If the waves alone "
        "cause the run-in, what is their amplitude by the exact solution?",
        _amplitude,
        givens={
            "n": [10, 12, 14, 16],
            "t": [8, 10, 12],
            "intercept": [0.8, 1.2, 1.6, 2],
            "wavelength": [6, 7, 8],
        },
        unit="mm",
    ),
    Problem(
        "How soft at first?",
        "A long strip {width} mm wide has 10 mm layers of incompressible rubber with $G$ = {G} MPa. "
        "Its sheets are 0.4 mm thick, with $E_f$ = 120 GPa, and have waves of amplitude "
        "{amplitude} mm and half-wavelength {half_wavelength} mm. How many times its initial "
        "modulus is its full modulus?",
        _softness,
        givens={
            "width": [160, 200, 240, 280],
            "G": [0.5, 0.7, 0.9],
            "amplitude": [0.25, 0.3, 0.35, 0.4],
            "half_wavelength": [4, 4.5, 5],
        },
    ),
    Question(
        "A shorter toe",
        "A fiber strip has a long, soft toe in its load curve. Which change shortens the toe most, "
        "measured in strain?",
        right=(
            "Waves of the same height that are twice as long",
            "The toe is about as long as the slack, which depends only on the slope of the waves. "
            "Half the slope leaves a quarter of the slack.",
        ),
        wrong={
            "Fibers of the same shape that are twice as stiff": "Move the first slider of "
            "Figure 3.6. Does the knee move?",
            "Waves of the same slope that are half as high": "These waves are also half as long. "
            "What does that do to the slack of Eq. (3.11)?",
            "Rubber with a shear modulus that is twice as high": "Stiffer rubber resists the "
            "straightening more. Does it change the length that the waves hide?",
        },
    ),
    Question(
        "Which stiffness?",
        "A building stands on fiber bearings with a pronounced run-in, and has compressed them to "
        "twice their slack. An engineer divides its weight by its settlement, and uses that "
        "stiffness to predict the frequency of small vertical vibrations. By this chapter's theory, "
        "how does the true frequency compare?",
        right=(
            "It is higher, by 30 to 45%",
            "Small vibrations feel the tangent modulus, which is nearly full. The secant is about "
            "half of that, by Eq. (3.20), and frequency goes as the square root of stiffness.",
        ),
        wrong={
            "It is the same, within 5%": "That needs a load curve that is a straight line through "
            "the origin. See Figure 3.10.",
            "It is lower, by 20 to 30%": "Which is steeper past the knee, the curve or the chord "
            "from the origin?",
            "It is higher, by 70 to 100%": "How does the frequency of a mass on a spring depend on "
            "the stiffness?",
        },
    ),
]
