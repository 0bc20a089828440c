"""The problems of Chapter 0."""

import numpy as np

from ..display import Answer, Problem, Question
from ..earthquake import peak_sway

_G_N = 9810


def _stiffness(weight: float, count: int, period: float) -> Answer:
    each = weight * 1e3 / _G_N * (2 * np.pi / period) ** 2 / count
    return Answer(
        each,
        {
            "That is the stiffness of all the bearings together.": each * count,
            "Equation (0.2) divides the weight $P$ by $g_n$, to make it a mass.": each * _G_N,
            "Check the factor $2\\pi$ in Eq. (0.2). It is squared too.": each / (2 * np.pi),
            "The stiffness goes as the inverse square of the period.": each * period,
        },
    )


def _rubber(pressure: float, G: float, period: float) -> Answer:
    thickness = G * _G_N / pressure * (period / (2 * np.pi)) ** 2
    return Answer(
        thickness,
        {
            "The layers are sheared, so their modulus is $G$, not Young's $3G$.": 3 * thickness,
            "Check the factor $2\\pi$ in Eq. (0.2). It is squared too.": thickness * 2 * np.pi,
            "Equation (0.2) divides the weight $P$ by $g_n$, to make it a mass.": thickness / _G_N,
            "The thickness goes as the square of the period.": thickness / period,
        },
    )


def _force(weight: float, period: float, damping: float, scale: float) -> Answer:
    per_sway = weight * 1e3 / _G_N * (2 * np.pi / period) ** 2
    force = scale * per_sway * peak_sway(period, damping / 100, g=_G_N)
    undamped = scale * per_sway * peak_sway(period, damping / 1e4, g=_G_N)
    rigid = scale * 0.319 * weight * 1e3
    return Answer(
        force,
        {
            "That is for the record as it stands. The model is linear in it.": force / scale,
            "Check the damping ratio. That is the force with none, or almost none.": undamped,
            "That is the mass times the ground's peak acceleration, as for a rigid building.": rigid,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "The spring for a period",
        "A building that weighs {weight} MN is to stand on {count} identical bearings, and to sway "
        "with a period of {period} s. Find the horizontal stiffness $K_H$ of one bearing.",
        _stiffness,
        givens={
            "weight": [30, 36, 42, 48, 54, 60],
            "count": [16, 20, 24, 30, 36],
            "period": [2, 2.2, 2.4, 2.6, 2.8, 3],
        },
        unit="kN/mm",
    ),
    Problem(
        "How much rubber?",
        "The bearings of a building carry an average pressure of {pressure} MPa, and their rubber "
        "has $G$ = {G} MPa. What total thickness of rubber $t_r$ gives a period of {period} s?",
        _rubber,
        givens={
            "pressure": [5, 6, 7, 8, 9, 10],
            "G": [0.4, 0.5, 0.6, 0.7, 0.8],
            "period": [2, 2.2, 2.4, 2.6, 2.8],
        },
        unit="mm",
    ),
    Problem(
        "A stronger earthquake",
        "A building that weighs {weight} MN is isolated at a period of {period} s, with {damping}% "
        "damping. The ground moves as at El Centro, but with accelerations {scale} times as large. "
        "Find the largest force in the springs of all its bearings together. Use the chapter's "
        "code, or the readouts of Figure 0.3.",
        _force,
        givens={
            "weight": [30, 40, 50, 60, 70],
            "period": [2, 2.5, 3],
            "damping": [5, 10, 15, 20],
            "scale": [1.2, 1.4, 1.6],
        },
        unit="kN",
    ),
    Question(
        "What protects the building?",
        "Under El Centro, a building on rubber bearings feels a small part of the force that it "
        "would feel on a fixed base. What is the main reason?",
        right=(
            "Its period is longer than those that the ground shakes hardest",
            "With the same damping, going from 0.5 s to 2.5 s cuts the force to a fifth. More "
            "damping then takes off a little more.",
        ),
        wrong={
            "The rubber soaks up the energy of the earthquake": "Set the damping in Figure 0.2 to "
            "its least. Does the protection go?",
            "The bearings are too weak to pass on a larger force": "The springs of this chapter "
            "are linear, and would pass on any force. Nothing yields or slides.",
            "The bearings keep the building from moving against the ground": "Compare the two "
            "sways in Figure 0.2.",
        },
    ),
    Question(
        "More weight on the same bearings",
        "A building isolated at 2 s, with 10% damping, gains stories until its mass has doubled. "
        "Its bearings keep their stiffness, and the damping ratio stays. By Figure 0.3, what happens "
        "to its peak sway, and to the peak force in kN?",
        right=(
            "The sway about doubles, and so does the force",
            "The period becomes 2.8 s, where this record's sway is 1.9 times as large. The "
            "stiffness is the same, so the force grows with the sway.",
        ),
        wrong={
            "The sway stays the same, and the force doubles": "The force is $K_H$ times the sway, "
            "and $K_H$ has not changed.",
            "The sway about doubles, and the force stays": "That is nearly true of the force over "
            "the weight. But the weight has changed.",
            "The sway and the force both stay the same": "The mass enters Eq. (0.3) through the "
            "period. Find the new one, then use Figure 0.3.",
        },
    ),
]
