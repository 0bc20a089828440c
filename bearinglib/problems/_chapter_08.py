"""The problems of Chapter 8."""

import numpy as np

from .. import pad, stability
from ..bearing import Bearing, Rubber, Steel
from ..display import Answer, Problem, Question
from ..plans import Circle

_G_N = 9810


def _pendulum(period: float) -> float:
    return _G_N * (period / (2 * np.pi)) ** 2


def _least_diameter(load: float, period: float, rate: float, G: float, limit: float) -> Answer:
    t_r = rate * period / limit
    diameter = np.sqrt(4 / np.pi * t_r * load * 1e3 / (G * _pendulum(period)))
    return Answer(
        diameter,
        {
            "That is the radius.": diameter / 2,
            "The rubber need not be as thick as the sway is large. Use the limit on the strain.": (
                diameter * np.sqrt(limit)
            ),
            "The sway grows with the period. You may have used the sway for one second.": (
                diameter / np.sqrt(period)
            ),
        },
    )


def _thickest_layer(D: float, load: float, period: float, sway: float) -> Answer:
    # Any rubber and any trial layer will do: G cancels, and the safety goes as 1/t.
    plan, G, t = Circle(D), 0.6, 10
    t_r = _pendulum(period) * G * plan.area / (load * 1e3)
    column = stability.column(plan, G=G, E_b=pad.bending_modulus(plan, t=t, G=G), t_r=t_r, h=t_r)
    upright = t * column.reference_load / (3 * load * 1e3)
    thickest, half = upright * stability.overlap_fraction(plan, sway), np.arccos(sway / D)
    return Answer(
        thickest,
        {
            "That is for the upright bearing. Sway lowers the buckling load.": upright,
            "That overlap is a strip's. A circle has Eq. (6.24).": upright * (1 - sway / D),
            "With those layers the load itself would buckle it. Keep the factor of safety.": (
                3 * thickest
            ),
            "The shape factor of a circle is $R/2t$, not $R/t$.": 2 * thickest,
            "The angle in Eq. (6.24) is in radians.": (
                upright * (np.degrees(2 * half) - np.sin(2 * half)) / np.pi
            ),
            "In Eq. (6.24) the inverse cosine gives only half of the angle.": (
                upright * (half - np.sin(half)) / np.pi
            ),
        },
    )


def _end_strain(D: float, n: int, load: float, sway: float) -> Answer:
    plan, G, t, P = Circle(D), 0.6, 10, load * 1e3
    bearing = Bearing(
        plan, rubber=Rubber(G=G), reinforcement=Steel(thickness=4), layers=n, layer_thickness=t
    )
    moment = (bearing.shear_stiffness() * sway * bearing.height + P * sway) / 2
    squeeze, tilt, shear = bearing.shear_strains(
        P, rotation=moment / bearing.rotational_stiffness(), sway=sway
    )
    total = squeeze + tilt + shear
    return Answer(
        total,
        {
            "That is a middle layer. The end moment of Eq. (8.8) tilts an end layer.": total - tilt,
            "The two ends share the overturning moment.": total + tilt,
            "Bending takes $I = \\pi R^4/4$, not the polar moment.": total - tilt / 2,
            "Eq. (8.8a) has three parts. The sway itself shears every layer.": total - shear,
            "Eq. (8.8a) has three parts. The load squeezes an end layer too.": total - squeeze,
            "The horizontal force has a part in the end moment too.": (
                squeeze + tilt * P * sway / 2 / moment + shear
            ),
            "The end moment already allows for the offset load, so leave out $A/A_r$.": (
                squeeze / stability.overlap_fraction(plan, sway) + tilt + shear
            ),
        },
    )


def _pedestal_moment(load: float, period: float, sway: float, h: float, depth: float) -> Answer:
    force = load * sway / _pendulum(period)
    offset, push, below = load * sway / 2e3, force * h / 2e3, force * depth / 1e3
    return Answer(
        offset + push + below,
        {
            "That is what a linear link gives. The load is offset too.": push + below,
            "The beams above take their share of the moment $P\\delta_h$.": (
                2 * offset + push + below
            ),
            "The top plate takes half of the bearing's moment, by Eq. (8.8).": (
                2 * (offset + push) + below
            ),
            "That is the moment at the top of the pedestal.": offset + push,
            "The lever arm of $F_H$ starts where the bending moment in the bearing is zero.": (
                offset + 2 * push + below
            ),
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "The smallest isolator",
        "A circular bearing is to carry {load} kN with a period of {period} s. At its site the "
        "design sway is {rate} mm for each second of the period. The rubber has $G$ = {G} MPa, and "
        "its shear strain from sway may not exceed {limit}. Taking $K_H = GA/t_r$, find the least "
        "diameter.",
        _least_diameter,
        givens={
            "load": [1800, 2200, 2600, 3000],
            "period": [2.2, 2.4, 2.6, 2.8],
            "rate": [80, 90, 110],
            "G": [0.4, 0.5, 0.7],
            "limit": [1.25, 1.5, 1.75],
        },
        unit="mm",
    ),
    Problem(
        "The thickest layers",
        "A circular bearing {D} mm across carries {load} kN, and has enough rubber for a period of "
        "{period} s. At a sway of {sway} mm, its buckling load by the overlap rule must be 3 "
        "times its load. How thick may one layer be? Take the rubber as incompressible, and use "
        "Eq. (8.5).",
        _thickest_layer,
        givens={
            "D": [625, 650, 675],
            "load": [1500, 1800, 2100],
            "period": [2.6, 2.8, 3],
            "sway": [300, 310, 320, 330],
        },
        unit="mm",
    ),
    Problem(
        "The strain in an end layer",
        "A circular bearing {D} mm across has {n} layers of 10 mm, with 4 mm shims between them. "
        "Its rubber is incompressible, with $G$ = 0.6 MPa. It carries {load} kN and sways by "
        "{sway} mm, with no rotation. Taking $K_H = GA/t_r$, find $\\gamma_\\text{end}$ "
        "of Eq. (8.8a).",
        _end_strain,
        givens={
            "D": [700, 750, 800],
            "n": [22, 24, 26, 28],
            "load": [1600, 1800, 2000],
            "sway": [220, 240, 260, 280],
        },
    ),
    Problem(
        "The moment in the foundation",
        "A bearing {h} mm tall carries {load} kN, and under that load its period is {period} s. It "
        "stands on a rigid pedestal {depth} mm tall, and its ends stay parallel. Find the bending "
        "moment at the foot of the pedestal when the bearing sways by {sway} mm.",
        _pedestal_moment,
        givens={
            "load": [1500, 2000, 2500],
            "period": [2.2, 2.5, 2.8],
            "sway": [220, 250, 280],
            "h": [320, 360, 400],
            "depth": [500, 700, 900],
        },
        unit="kN m",
    ),
    Question(
        "Stiffer rubber",
        "A design has too little safety against buckling. Its designer doubles $G$, and changes "
        "the number of layers to keep the period. The diameter, the load and the thickness of a "
        "layer stay. If the rubber is incompressible, what happens to the safety?",
        right=(
            "It stays about the same",
            "The period now needs twice as much rubber, and the buckling load goes as $G/t_r$. "
            "That is why $G$ is absent from Eq. (8.5).",
        ),
        wrong={
            "It about doubles": "It would with the same number of layers. What does Eq. (8.4) "
            "ask of $t_r$?",
            "It grows by about 40%": "The buckling load goes as the square root of $P_SP_E$, but "
            "$G$ is in both of them. And what has happened to $t_r$?",
            "It about halves": "The bearing is taller, but its rubber has changed too.",
        },
    ),
    Question(
        "A lighter building",
        "The load on a bearing is halved. The period, the sway, the rubber and the limit on the "
        "strain from sway all stay. How does the smallest bearing that meets them change?",
        right=(
            "It is narrower, with the same thickness of rubber",
            "The sway fixes $t_r$, and Eq. (8.4) then halves the area. The same sway leaves a "
            "narrower bearing less overlap, so the lighter building is harder to isolate.",
        ),
        wrong={
            "It is as wide, with half the thickness of rubber": "Less rubber is stiffer. What "
            "would that do to the period, and to the strain?",
            "It is as wide, with twice the thickness of rubber": "That has the right period, but "
            "is its strain still at the limit?",
            "It is smaller in every direction, with the same shape": "The sway has not shrunk. "
            "What does the limit on $\\gamma_s$ ask for?",
        },
    ),
]
