"""The problems of Chapter 1."""

import numpy as np
from scipy.optimize import brentq

from .. import pad
from .._core.checks import Values
from ..display import Answer, Problem, Question
from ..plans import Circle, Strip
from ._slips import distinct

_K = 2000
_SHEAR_LIMIT = 2


def _pressure(width: float, n: int, t: float, G: float, rotation: float) -> Answer:
    def allowed(plan: Circle | Strip, tilt: float) -> Values:
        left = _SHEAR_LIMIT - pad.peak_shear_strain(plan, t=t, G=G, tilt=tilt)
        strain = left / pad.peak_shear_strain(plan, t=t, G=G, strain=1)
        return pad.compression_modulus(plan, t=t, G=G) * strain

    strip, tilt = Strip(width), rotation / n
    return Answer(
        allowed(strip, tilt),
        {
            "The rotation uses up part of the limit, on the closing side.": allowed(strip, 0),
            "The layers share the rotation between them.": allowed(strip, rotation),
            "In $S = b/t$, $b$ is half the width.": allowed(Strip(2 * width), tilt),
            "Those are the formulas of a circle, not of a strip.": allowed(Circle(width), tilt),
        },
    )


def _shortening(D: float, n: int, t: float, G: float, load: float) -> Answer:
    def with_modulus(plan: Circle, K: float) -> Values:
        E_c = pad.compression_modulus(plan, t=t, G=G, K=K)
        return load * 1e3 * n * t / (E_c * Circle(D).area)

    shortening, ideal = with_modulus(Circle(D), _K), with_modulus(Circle(D), np.inf)
    loss = 8 * G * (D / (4 * t)) ** 2 / _K
    slips = {
        "That is for incompressible rubber. Use Eq. (1.19).": ideal,
        "That is the shortening of one layer.": shortening / n,
        "Check $S$ and $\\lambda R$: $R$ is the radius.": with_modulus(Circle(2 * D), _K),
        "Equation (1.22) fails beyond $\\lambda R = 1$. Use Eq. (1.19).": ideal / (1 - loss),
        "Equation (1.22a) is only an estimate. Use Eq. (1.19).": ideal * (1 + loss),
    }
    return distinct(shortening, slips)


def _rotation(D: float, n: int, t: float, G: float, moment: float) -> Answer:
    plan = Circle(D)
    times_modulus = moment * 1e6 * n * t / plan.second_moment
    E_b = pad.bending_modulus(plan, t=t, G=G, K=_K)
    E_c = pad.compression_modulus(plan, t=t, G=G, K=_K)
    incompressible = pad.bending_modulus(plan, t=t, G=G)
    return Answer(
        times_modulus / E_b,
        {
            "A layer has different moduli in bending and compression.": times_modulus / E_c,
            "$E_b = E_c/3$ holds only for incompressible rubber.": 3 * times_modulus / E_c,
            "That is for incompressible rubber. Use Eq. (1.20).": times_modulus / incompressible,
            "$I$ is $\\pi R^4/4$, half the polar moment.": times_modulus / E_b / 2,
            "That is the tilt of one layer.": times_modulus / E_b / n,
        },
    )


def _thickest_layer(D: float, G: float, K: float, ratio: float) -> Answer:
    def thickness(K: float) -> float:
        def excess(t: float) -> float:
            return float(pad.compression_modulus(Circle(D), t=t, G=G, K=K) / G - ratio)

        return brentq(excess, 1, 30)

    t = thickness(K)
    return Answer(
        t,
        {
            "That is for incompressible rubber. Solve Eq. (1.19) for $S$.": thickness(np.inf),
            "A circle has $S = R/(2t)$, and $R$ is the radius.": 2 * t,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "What the bond allows",
        "A bridge girder rests on a long strip bearing {width} mm wide, with {n} layers of {t} mm. "
        "Take the rubber as incompressible, with $G$ = {G} MPa. The girder rotates the bearing by "
        "{rotation} rad about the strip's long axis. What average pressure brings "
        "$\\gamma_c + \\gamma_b$ to a limit of 2?",
        _pressure,
        givens={
            "width": [220, 240, 260],
            "n": [4, 5, 6],
            "t": [14, 15, 16],
            "G": [0.7, 0.9, 1.1],
            "rotation": [0.004, 0.0045, 0.005],
        },
        unit="MPa",
    ),
    Problem(
        "Settling under the building",
        "A circular bearing {D} mm across has {n} layers of {t} mm, with $G$ = {G} MPa and "
        "$K$ = 2000 MPa. By how much does it shorten under {load} kN? Use the exact modulus.",
        _shortening,
        givens={
            "D": [550, 650, 700],
            "n": [16, 20, 24],
            "t": [8, 9, 11],
            "G": [0.5, 0.7, 0.8],
            "load": [1500, 1800, 2100],
        },
        unit="mm",
        bessel=True,
    ),
    Problem(
        "Rotation under a moment",
        "A circular bearing {D} mm across has {n} layers of {t} mm, with $G$ = {G} MPa and "
        "$K$ = 2000 MPa. Its load keeps all the rubber in compression. By what angle does a moment "
        "of {moment} kN m tilt its top against its base?",
        _rotation,
        givens={
            "D": [650, 700, 750],
            "n": [18, 22, 26],
            "t": [7, 8, 9],
            "G": [0.5, 0.7, 0.8],
            "moment": [40, 50, 60],
        },
        unit="rad",
        bessel=True,
    ),
    Problem(
        "How thin must the layers be?",
        "A circular bearing {D} mm across is to be {ratio} times as stiff vertically as "
        "horizontally. Its rubber has $G$ = {G} MPa and $K$ = {K} MPa. Find the thickness of a "
        "layer, by trial with Eq. (1.19). Equation (1.22a) gives a good first guess.",
        _thickest_layer,
        givens={
            "D": [550, 650, 750, 850],
            "G": [0.4, 0.5, 0.7],
            "K": [1800, 2000, 2200],
            "ratio": [700, 800, 1000, 1200],
        },
        unit="mm",
        bessel=True,
    ),
    Question(
        "Twice as many layers",
        "A bearing is rebuilt with twice as many layers, each half as thick. Its plan and its "
        "rubber, which is incompressible, stay the same. What happens to its stiffnesses?",
        right=(
            "$K_V$ is four times as large, and $K_H$ is unchanged",
            "The shape factor doubles, and $E_c$ goes as its square. Sway drives no rubber "
            "outward, so $K_H$ depends only on the total thickness, which has not changed.",
        ),
        wrong={
            "$K_V$ is twice as large, and $K_H$ is doubled": "Does a thinner layer keep its $E_c$? "
            "And does sway make any rubber escape through the edge?",
            "$K_V$ is twice as large, and $K_H$ is unchanged": "A thinner layer shears more for "
            "the same strain, and that shear is balanced on a thinner section. Count both.",
            "$K_V$ is eight times as large, and $K_H$ is doubled": "That compares one layer with "
            "one layer. The bearing has all of them in series.",
        },
    ),
    Question(
        "Take away the bond",
        "A disc of incompressible rubber with $S = 15$ is squeezed between rigid plates that are "
        "greased, so that it slides freely. What is its compression modulus?",
        right=(
            "$3G$, whatever its shape factor",
            "The disc spreads evenly, so nothing shears and no hill of pressure builds up. It "
            "takes the bond as well as incompressibility to make a layer stiff.",
        ),
        wrong={
            "$6GS^2$, because it is still thin": "That modulus comes from the shear stress on the "
            "faces. What is that stress here?",
            "Infinite, because it cannot lose volume": "A layer can get thinner and keep its "
            "volume.",
            "$G$, as when the layer sways": "The disc is not sheared along its faces. It is a "
            "short bar under an axial stress.",
        },
    ),
    Question(
        "On the safe side?",
        "A designer treats the rubber of a circular bearing with $S = 30$ as incompressible, "
        "although $G$ = 0.6 MPa and $K$ = 2000 MPa. The load is given. How do the calculated "
        "shortening and $\\gamma_c$ compare with the true ones?",
        right=(
            "Both are too small",
            "The real layer is three times softer. Its hill of pressure is also flatter on top, "
            "so it must be steeper at the edge, where the shear strain is 44% higher.",
        ),
        wrong={
            "Both are within 1%": "$K$ is large against $G$, but that is not the test. See "
            "Eq. (1.22a).",
            "Only the shortening is too small": "Less rubber escapes at a given strain, but here "
            "the load is given. Compare the slopes of the pressure in Figure 1.8.",
            "Both are too large": "Would losing volume make a layer stiffer, or softer?",
        },
    ),
]
