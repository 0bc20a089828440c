"""The problems of Chapter 11."""

from math import pi, sqrt

from ..display import Answer, Problem, Question


def _force(width: float, length: float, t_r: float, sway: float) -> Answer:
    per_width = 0.5 * sway / t_r * length / 1e3
    slips = {
        "That is for bonded ends. How much of this pad is sheared?": per_width * width,
        "The overlap is the width less the sway, taken once.": per_width * (width - 2 * sway),
        "The overlap shrinks across the width.": per_width * width * (1 - sway / length),
    }
    return Answer(per_width * (width - sway), slips)


def _load(width: float, t_r: float, sway: float, period: float) -> Answer:
    bonded, left = 9.81 * (period / (2 * pi)) ** 2 * 0.4 * width**2 / t_r, 1 - sway / width
    slips = {
        "That is for the stiffness at no sway.": bonded,
        "Use the secant stiffness, and not the tangent.": bonded * (2 * left - 1),
        "Rolling over softens the pad, so it needs less load.": bonded / left,
    }
    return Answer(bonded * left, slips)


def _sliding(width: float, t_r: float, pressure: float, friction: float) -> Answer:
    b, bonded = width / 2, friction * pressure * t_r / 0.8
    root = sqrt(b**2 - width * bonded)
    slips = {
        "The force is not linear in the sway, and friction acts on the whole load.": bonded,
        "The force reaches that value twice. Which comes first?": b + root,
        "That is the sway at the peak force. Does the pad get there?": b,
    }
    return Answer(b - root, slips)


PROBLEMS: list[Problem | Question] = [
    Problem(
        "The force in a pad",
        "An unbonded fiber pad is {width} mm wide and {length} mm long, with {t_r} mm of rubber "
        "of $G$ = 0.5 MPa. It sways by {sway} mm across its width. Estimate its whole force.",
        _force,
        givens={
            "width": [280, 300, 320],
            "length": [600, 700, 800],
            "t_r": [80, 85, 90],
            "sway": [70, 80, 90, 100],
        },
        unit="kN",
    ),
    Problem(
        "The load for a period",
        "An unbonded fiber pad is {width} mm square, with {t_r} mm of rubber of $G$ = 0.4 MPa. "
        "What load must it carry to have a secant period of {period} s at a sway of {sway} mm?",
        _load,
        givens={
            "width": [340, 360, 380, 400],
            "t_r": [90, 100, 110],
            "sway": [100, 110, 120],
            "period": [1.7, 1.8, 1.9],
        },
        unit="kN",
    ),
    Problem(
        "When a pad slides",
        "An unbonded fiber strip is {width} mm wide, with {t_r} mm of rubber of $G$ = 0.8 MPa. It "
        "carries an average pressure of {pressure} MPa, and the coefficient of friction is "
        "{friction}. By Eq. (11.1), at what sway does it begin to slide?",
        _sliding,
        givens={
            "width": [320, 340, 360, 380],
            "t_r": [80, 90, 100],
            "pressure": [1.4, 1.6, 1.8],
            "friction": [0.25, 0.28, 0.3],
        },
        unit="mm",
    ),
    Question(
        "A force that falls",
        "A pad's force falls before its side lands. By the chapter's formulas, what can cure that?",
        right=("A wider pad", "The peak moves out to half the new width, and touchdown stays."),
        wrong={
            "A taller pad": "Which of the two sways grows with the height?",
            "Stiffer rubber": "Does $G$ enter the sway at the peak, or that at touchdown?",
        },
    ),
    Question(
        "The end moment",
        "What supplies the end moment of a swayed pad that is not bonded?",
        right=("A push that is off center", "The load follows the overlap, as in Eq. (11.6)."),
        wrong={
            "Nothing, since it has none": "Take moments of the load and the force on the pad.",
            "Tension in the overhang": "Can a support pull on this pad?",
        },
    ),
]
