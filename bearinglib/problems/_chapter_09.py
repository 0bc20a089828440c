"""The problems of Chapter 9."""

from ..display import Answer, Problem, Question


def _squeeze(width: float, t: float, shortening: float, G: float) -> Answer:
    stretch, unit = 1 - shortening / t, G * width
    load = unit * (stretch**-3 - stretch)
    return Answer(
        load,
        {
            "That is the answer for small strains.": 4 * unit * shortening / t,
            "The strip is long, so the rubber cannot spread along it.": (
                unit * (stretch**-2 - stretch)
            ),
            "You may have put the stress on the original width. The strip has spread.": (
                load * stretch
            ),
            "Check the factor $G/2$ in Eq. (9.2).": 2 * load,
        },
    )


def _sway_of_flat_shim(width: float, n: int, t_p: float, load: float) -> Answer:
    moment, K_H = 250 * n * t_p**2, 0.6 * width / (10 * n)
    sway = moment / (0.32 * load + 0.88 * K_H * (10 * n + (n - 1) * t_p))
    return Answer(
        sway,
        {
            "The thickness of the shim is squared in Eq. (9.11).": sway / t_p,
            "The horizontal force bends the shim too.": moment / (0.32 * load),
            "The lever arm of $F_H$ is the whole height, shims included.": (
                moment / (0.32 * load + 0.88 * K_H * 10 * n)
            ),
        },
    )


def _shear_force(width: float, n: int, load: float, sway: float) -> Answer:
    force = 3 * load * sway / (16 * n * width / 2)
    return Answer(
        force,
        {
            "The width is $2b$.": force / 2,
            "That is the load from the offset alone. The tilt takes much of it away.": 4 * force,
            "One layer takes only its share of the sway.": n * force,
            "That is a peak, but not the largest one.": 0.8 * force,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "A large squeeze",
        "A long strip of incompressible rubber, {width} mm wide and {t} mm thick, has $G$ = {G} "
        "MPa. It lies between greased plates, so it spreads freely across its width, but not along "
        "its length. Use the energy of Eq. (9.2) to find the load, per unit length, that makes it "
        "{shortening} mm thinner.",
        _squeeze,
        givens={
            "width": [60, 80, 100, 120],
            "t": [20, 22, 24],
            "shortening": [8, 9, 10],
            "G": [0.4, 0.6, 0.8],
        },
        unit="N/mm",
    ),
    Problem(
        "The stress in a flat shim",
        "A strip bearing {width} mm wide has {n} layers of 10 mm, with $G$ = 0.6 MPa, and shims of "
        "{t_p} mm. It carries {load} N/mm. Suppose that its middle shim stays flat, and take "
        "$K_H = GA/t_r$. At what sway does the bending stress of Eq. (9.11) reach 250 MPa?",
        _sway_of_flat_shim,
        givens={
            "width": [220, 240, 260, 280],
            "n": [10, 11, 12],
            "t_p": [2.5, 3, 3.5],
            "load": [500, 600, 700],
        },
        unit="mm",
        formerly="When the middle shim yields",
    ),
    Problem(
        "The shear force in a shim",
        "A strip bearing {width} mm wide has {n} layers. It carries {load} N/mm and sways by "
        "{sway} mm. Treat its middle shim as a flat beam with free ends, under the load of "
        "Eq. (9.9) alone. Find the largest shear force in that beam, per unit length of the strip.",
        _shear_force,
        givens={
            "width": [220, 260, 300],
            "n": [10, 12, 14, 16],
            "load": [400, 500, 600],
            "sway": [30, 40, 50, 60],
        },
        unit="N/mm",
    ),
    Question(
        "Past the peak",
        "An elastic bearing under a constant load is moved a little past the sway at which its "
        "horizontal force peaks. It is held there, and then let go. What does it do?",
        right=(
            "It moves back toward the center",
            "The force that held it is past its peak but still positive, so the bearing still "
            "pulls back. Only past zero force does the load carry it further over.",
        ),
        wrong={
            "It falls further over": "The slope of the force is negative. Which way it moves "
            "depends on the sign of the force itself.",
            "It stays where it is": "That needs a sway at which no force is required to hold it.",
            "It returns only as far as the peak": "Read the force at the peak in Figure 9.3. "
            "Could the bearing rest there with nothing holding it?",
        },
    ),
    Question(
        "Why the force peaks",
        "Under half of Haringx's buckling load, the force in the 200 mm strip of Figure 9.3 peaks "
        "and then falls. Which change to the model would keep it rising up to a sway of one width?",
        right=(
            "Shims that are too stiff to bend",
            "With shims 100 times stiffer, and rubber that does not cavitate, the force follows "
            "the two springs (Figure 9.6).",
        ),
        wrong={
            "Rubber that cavitates": "Compare the two curves for steel shims in Figure 9.6.",
            "Shims of 1 mm, which follow the rubber more easily": "Try them in Figure 9.7(b).",
            "Shims of 5 mm": "They delay the peak. Do they remove it, in Figure 9.7(b)?",
        },
    ),
    Question(
        "Stiffer shims",
        r"A round bearing has $\beta_p$ = 0.25. Its shims are made twice as thick. By Eq. (9.16), "
        "how much does its buckling load rise?",
        right=("By about 20%", r"$\beta_p$ becomes 2, and the share rises from 0.65 to 0.80."),
        wrong={
            "Not at all": "That is so for Haringx's load, which takes the shims to be rigid.",
            "By about 5%": "How does a plate's rigidity depend on its thickness?",
            "By about 50%": "You may have left out the square root.",
        },
    ),
]
