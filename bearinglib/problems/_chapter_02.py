"""The problems of Chapter 2."""

import numpy as np

from .. import pad, shims
from .._core.checks import Values
from ..display import Answer, Problem, Question
from ..plans import Annulus, Circle

_NU = 0.3
_K = 2000


def _thinnest_shim(D: float, t: float, load: float, allowed: float) -> Answer:
    p_ave = load * 1e3 / Circle(D).area
    force = shims.peak_von_mises(p_ave=p_ave, t=t, t_p=1, nu=_NU).stress
    left = allowed - (2 - _NU / 2) * p_ave
    return Answer(
        force / left,
        {
            "That leaves out the pressure on the faces. Use Eq. (2.8a).": force / allowed,
            "The factor 1.5 belongs to a strip. Use Eq. (2.8a).": 1.5 * p_ave * t / left,
            "The peak stress is not the peak of the potential $V$.": 2 * p_ave * t / left,
            "A squeeze across a stretched plate brings yield nearer.": force / (2 * allowed - left),
        },
    )


def _center(D: float, t: float, t_p: float, G: float, pressure: float) -> Answer:
    def stress(lambda_R: Values) -> Values:
        return shims.peak_stress_ratio(lambda_R, nu=_NU) * pressure * t / t_p

    lambda_R = pad.compressibility(t=t, G=G, K=_K) * D / 2
    return Answer(
        stress(lambda_R),
        {
            "That is for incompressible rubber. Use Eq. (2.12).": stress(0),
            "Check $\\lambda R$, Eq. (1.21): $R$ is the radius.": stress(2 * lambda_R),
            "Equation (2.12) is over $V_c$, not over the pressure.": stress(lambda_R) * t_p / t,
        },
    )


def _gauge(D: float, hole: float, t: float, t_p: float, load: float, offset: float) -> Answer:
    def hoop(plan: Annulus, theta: float) -> Values:
        p_ave, p_b = load * 1e3 / plan.area, load * 1e3 * offset * D / 2 / plan.second_moment
        # Neither the hole nor the compressibility changes the stress at the rim for these pressures.
        return shims.combined(1, theta, p_ave=p_ave, p_b=p_b, t=t, t_p=t_p, nu=_NU).hoop

    ring = Annulus(D, hole)
    stress, unbent = hoop(ring, np.pi), hoop(ring, np.pi / 2)
    return Answer(
        stress,
        {
            "That is on the opening side.": hoop(ring, 0),
            "The load is off center, so there is a moment too.": unbent,
            "The area and its second moment are those of the ring.": hoop(Annulus(D, 0), np.pi),
            "$I$ is about a diameter: half the polar moment.": (stress + unbent) / 2,
            "That is $U$. Equation (2.18) has one more factor.": stress / (1 - _NU),
        },
    )


def _at_a_point(t: float, t_p: float, pressure: float, bending: float, angle: float) -> Answer:
    around = np.radians(angle)

    def shear(p_ave: float, p_b: float, theta: float = around, count: int = 1) -> Values:
        radial, hoop, tau = shims.combined(0.5, theta, p_ave=p_ave, p_b=p_b, t=t, t_p=t_p, nu=_NU)
        return np.hypot((radial - hoop) / 2, count * tau)

    largest = shear(pressure, bending)
    slips = {
        "Did you leave out $\\tau_{r\\theta}$?": shear(pressure, bending, count=0),
        "Did you take the degrees for radians?": shear(pressure, bending, angle),
        "Did you add each load's own largest shear? Only the components add.": (
            shear(pressure, 0) + shear(0, bending)
        ),
        "Check $V_b$: it is not $p_b t/t_p$. See below Eq. (2.19).": shear(pressure, 2 * bending),
        "Are you on the closing side? The point that opens most is at $\\theta = 0$.": (
            shear(pressure, -bending)
        ),
        "Did you leave out the moment?": shear(pressure, 0),
    }
    return Answer(largest, slips)


PROBLEMS: list[Problem | Question] = [
    Problem(
        "The thinnest shim",
        "A solid bearing {D} mm across has layers of {t} mm and carries {load} kN. Take the rubber "
        "as incompressible, and $\\nu_p$ = 0.3. Counting the pressure on its faces, how thick must "
        "a shim be to keep the von Mises stress at its center down to {allowed} MPa?",
        _thinnest_shim,
        givens={
            "D": [600, 625, 650],
            "t": [12, 14, 16],
            "load": [3200, 3500, 3800, 4100],
            "allowed": [130, 145, 160],
        },
        unit="mm",
    ),
    Problem(
        "Thin layers",
        "A solid bearing {D} mm across has layers of {t} mm and shims of {t_p} mm, with "
        "$G$ = {G} MPa, $K$ = 2000 MPa and $\\nu_p$ = 0.3. Its average pressure is {pressure} MPa. "
        "Find the radial stress at the center of a shim, leaving out the pressure on its faces.",
        _center,
        givens={
            "D": [800, 900, 1000],
            "t": [7, 8, 9],
            "t_p": [2.5, 3, 3.5],
            "G": [0.4, 0.5, 0.6],
            "pressure": [8, 10, 12],
        },
        unit="MPa",
        bessel=True,
    ),
    Problem(
        "A gauge on the rim",
        "A bearing {D} mm across has an open hole {hole} mm across, layers of {t} mm and shims of "
        "{t_p} mm, with $G$ = 0.6 MPa, $K$ = 2000 MPa and $\\nu_p$ = 0.3. It carries {load} kN, "
        "{offset} mm off center. Find the hoop stress in a shim at the outer rim, on the closing "
        "side. A calculator is enough.",
        _gauge,
        givens={
            "D": [600, 650, 700],
            "hole": [150, 175],
            "t": [8, 10],
            "t_p": [2.5, 3],
            "load": [1800, 2100, 2400],
            "offset": [15, 20, 25],
        },
        unit="MPa",
    ),
    Problem(
        "Two loads at one point",
        "A solid shim {t_p} mm thick, with $\\nu_p$ = 0.3, lies between layers of incompressible "
        "rubber {t} mm thick. The average pressure is {pressure} MPa and the bending pressure $p_b$ "
        "is {bending} MPa. Find the largest shear stress in the plane of the shim (the radius of "
        "Mohr's circle) halfway to the rim, {angle} degrees around from the point that opens most. "
        "Keep five digits in the normal stresses.",
        _at_a_point,
        givens={
            "t": [12, 14, 16],
            "t_p": [2.5, 3],
            "pressure": [7, 8, 9],
            "bending": [3, 3.5, 4],
            "angle": [30, 45, 60],
        },
        unit="MPa",
        tolerance=0.005,
    ),
    Question(
        "Where, and which way?",
        "A solid circular bearing carries a central load. Where is the radial stress in a shim "
        "largest, and what is its sign?",
        right=(
            "A tension at the center",
            "The rubber drags every ring of steel outward, and those pulls add up toward the "
            "center, although the drag itself is zero there.",
        ),
        wrong={
            "A tension at the rim": "The drag is largest there, but what could pull on a free edge?",
            "A compression at the center": "The load squeezes the shim across its thickness. Which "
            "way does the escaping rubber drag it in its plane?",
            "A compression at the rim": "A free edge carries no radial stress of either sign.",
        },
    ),
    Question(
        "Drilling through",
        "A small hole is drilled down the axis of a bearing, through steel and rubber, and left "
        "open. The load stays the same. What happens to the largest stress in a shim, and to the "
        "largest shear strain at the bond?",
        right=(
            "The stress falls a little, and the strain rises sharply",
            "Rubber flows into the hole and drags the steel inward, which relieves it. The steep "
            "fall of pressure beside the hole is what shears the bond.",
        ),
        wrong={
            "The stress doubles, and the strain hardly changes": "That needs the pressure of a "
            "solid pad. What is the pressure at the wall of an open hole?",
            "The stress doubles, and the strain rises sharply": "Find the hoop stress at the hole "
            "from Eq. (2.18).",
            "The stress and the strain both hardly change": "The hole takes little area, but it "
            "vents the rubber where the pressure was highest. See Figure 1.3.",
        },
    ),
    Question(
        "Relieving a shim",
        "The stress in the plane of a solid shim is too high. The average pressure is fixed, and "
        "the rubber may be taken as incompressible. Which change halves the stress?",
        right=(
            "A shim twice as thick",
            "The steel holds the thrust of one layer, so its stress is proportional to $t/t_p$. "
            "No modulus and no diameter appears in Eq. (2.6).",
        ),
        wrong={
            "A rubber twice as stiff": "That halves the shear strain at the bond. What does it do "
            "to the shear stress?",
            "A shim metal twice as stiff": "The shim would stretch less. Does $E_p$ appear in "
            "Eq. (2.4)?",
            "A bearing twice as wide": "The rubber would drag half as hard, but over what "
            "distance?",
        },
    ),
]
