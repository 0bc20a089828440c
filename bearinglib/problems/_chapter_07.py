"""The problems of Chapter 7."""

import numpy as np

from ..display import Answer, Problem, Question

_TRIAL = (
    "A layer with $S$ = {S}, $G$ = {G} MPa and $K$ = {K} MPa is compressed between rigid plates. "
    "Model it by one element, with $w = -\\varepsilon_c z$ and $u = C r (1 - 4z^2/t^2)$, where $z$ "
    "is measured from mid-thickness. "
)
_HALF = "That is half of it. Integrate over the whole thickness, and check the factor in Eq. (7.4)."
_INCOMPRESSIBLE = "That is Eq. (1.9). Use this element's own energy, with the given $K$."
_NO_SHEAR = "The bulge shears the rubber. Keep $\\gamma_{rz}$ in $W_G$."
_NO_WEIGHT = "The energy is integrated with $r\\,dr$, not with $dr$."


def _from_energy(D: float, n: int, t: float, energy: float) -> Answer:
    R, t_r = D / 2, n * t
    modulus = 8 * energy / ((R * 0.003 / t_r) ** 2 * R**2 * t_r)
    return Answer(
        modulus,
        {
            "Equation (7.4) has one factor for compression and another for bending.": modulus / 2,
            "$\\Pi$ is the energy without its factor $\\pi$, so do not divide again.": (
                modulus / np.pi
            ),
            "Each layer takes only its share of the rotation.": modulus / n**2,
            "The energy is that of all the layers, so Eq. (7.4) takes $t_r$.": modulus * n,
            "Equation (7.4) and $\\varepsilon_b$ take the radius.": modulus / 16,
            "Both Eq. (7.4) and $\\varepsilon_b$ take the radius. Check each.": modulus / 4,
        },
    )


def _one_element(S: float, G: float, K: float, *, mixed: bool) -> float:
    """The least value of a C² − 2 b C + c, which is twice the mean energy at a unit strain."""
    # The parabola has the mean 2/3 and the mean square 8/15. A uniform pressure feels only its mean.
    square = (2 / 3) ** 2 if mixed else 8 / 15
    a = G * (32 / 45 + 32 / 3 * S**2) + 4 * K * square
    b, c = 4 / 3 * (K - 2 / 3 * G), K + 4 / 3 * G
    return c - b**2 / a


def _locked(S: float, G: float, K: float) -> Answer:
    modulus, mixed = _one_element(S, G, K, mixed=False), _one_element(S, G, K, mixed=True)
    return Answer(
        modulus,
        {
            "Square the volume strain first, and integrate afterward.": mixed,
            _INCOMPRESSIBLE: 6 * G * S**2,
            "That is for $C = 0$. Choose the $C$ that makes the energy least.": K + 4 / 3 * G,
            _NO_SHEAR: _one_element(0, G, K, mixed=False),
            _NO_WEIGHT: _one_element(S * np.sqrt(2 / 3), G, K, mixed=False),
            _HALF: modulus / 2,
        },
    )


def _cured(S: float, G: float, K: float) -> Answer:
    modulus = _one_element(S, G, K, mixed=True)
    in_series = 1 / (1 / (6 * G * S**2) + 1 / K)
    return Answer(
        modulus,
        {
            "That is the ordinary element. A uniform pressure feels only the mean volume strain.": (
                _one_element(S, G, K, mixed=False)
            ),
            _INCOMPRESSIBLE: 6 * G * S**2,
            "That is $6GS^2$ in series with $K$. Keep the normal strains in $W_G$ too.": in_series,
            _NO_SHEAR: _one_element(0, G, K, mixed=True),
            _NO_WEIGHT: _one_element(S * np.sqrt(2 / 3), G, K, mixed=True),
            _HALF: modulus / 2,
        },
    )


PROBLEMS: list[Problem | Question] = [
    Problem(
        "From energy to modulus",
        "A finite element model of a bearing {D} mm across has {n} layers of {t} mm. Its top is "
        "turned through 0.003 rad against its base, and the least value of $\\Pi$ in Eq. (7.3) is "
        "{energy} N mm. Find $E_b$.",
        _from_energy,
        givens={
            "D": [550, 600, 650],
            "n": [16, 20, 24],
            "t": [9, 10, 11],
            "energy": [5000, 5500, 6000, 6500, 7000],
        },
        unit="MPa",
    ),
    Problem(
        "One element that locks",
        _TRIAL + "Choose $C$ to make Eq. (7.3) least, and find $E_c$ from Eq. (7.4).",
        _locked,
        givens={
            "S": [6, 6.5, 7, 7.5, 8, 8.5, 9],
            "G": [0.5, 0.6, 0.7, 0.8],
            "K": [1600, 1800, 2000, 2200],
        },
        unit="MPa",
    ),
    Problem(
        "One mixed element",
        _TRIAL + "Give it one uniform pressure $p$ as well. Make Eq. (7.5) stationary in $C$ and "
        "$p$, and find $E_c$ from Eq. (7.4).",
        _cured,
        givens={
            "S": [4.8, 5, 5.2, 5.4, 5.6],
            "G": [0.7, 0.8, 0.9, 1],
            "K": [1500, 1600, 1700, 1800, 1900, 2000],
        },
        unit="MPa",
        tolerance=0.005,
    ),
    Question(
        "A modulus that follows K",
        "In a model of a thick bonded layer, with elements of degree 1, raising $K/G$ from "
        "$10^5$ to $10^6$ multiplies $E_c$ by ten. Which change gives a sound modulus at any $K$?",
        right=(
            "Making the pressure an unknown, of lower degree",
            "The volume is then held only on average over each element, so the mesh can bulge "
            "however large $K$ is.",
        ),
        wrong={
            "Halving the size of every element in the mesh": "Refine the mesh in Figure 7.2, and "
            "watch the slope at the right.",
            "Crowding small elements into the two corners": "The corners hold little energy. Is "
            "the trouble confined to them?",
            "None, since so large a $K$ must stiffen the layer": "Equation (1.9) is for an "
            "infinite $K$. Is its modulus infinite?",
        },
    ),
    Question(
        "The stress at the corner",
        "With each new level of the mesh, the modulus of a layer between rigid plates changes "
        "less, while the stress at its corner grows by three quarters. What should you report?",
        right=(
            "The modulus, but no stress at the corner",
            "The elastic stress there is infinite, so its computed value measures only the mesh. "
            "The corner holds so little energy that the modulus converges.",
        ),
        wrong={
            "The modulus, and the finest mesh's stress": "What would one more level give?",
            "Neither, until a finer mesh settles both": "Follow the finest mesh toward the corner "
            "in Figure 7.4(b). Does it level off?",
            "Neither, because the elements have locked": "Locking spoils the modulus. Compare "
            "Figure 7.4(a).",
        },
    ),
    Question(
        "What does agreement show?",
        "For one isolator, the full theory and this chapter's finite elements agree within 1%. "
        "What does that show?",
        right=(
            "The guessed shape of the bulge costs little accuracy",
            "That guess is what the elements do without. They share the idealized materials, which "
            "only a test can judge.",
        ),
        wrong={
            "A real bearing will be as stiff as the formula says": "List the assumptions that the "
            "two calculations share.",
            "The rubber may be treated as linear under its load": "Does either calculation contain "
            "any other kind of rubber?",
            "The formula also gives the stresses at the very rim": "Look at the rim in Figure 7.6.",
        },
    ),
]
