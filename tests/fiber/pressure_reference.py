"""The pressure solution for a circle with flexible sheets, sharing no code with the library."""

import numpy as np
from numpy.polynomial import Legendre

NU_F = 0.3


class Layer:
    """The pressure solution by Galerkin's method, for a unit strain, in compression or bending.

    The pressure and the radial displacement vary as cos(m theta), and the other as sin(m theta).
    Fields are on the squeezed side. The units are N and mm, but `sheet`, E_f t_f, is in kN/mm.
    """

    def __init__(self, m, *, D, t, G, sheet, K=2000, **_):
        R, stiffness = D / 2, 1e3 * sheet / (1 - NU_F**2)
        x, even = Legendre([0, 1]), [Legendre.basis(2 * k) for k in range(12)]
        pressures = [x**m * (1 - x**2) * f for f in even]
        moves = [(x ** (m + 1) * f, 0 * f) for f in even]
        moves += [(0 * f, x**2 * f) for f in even] * m
        nodes, weights = np.polynomial.legendre.leggauss(60)
        r, weights = (nodes + 1) / 2, weights * (nodes + 1) / 4

        def strains(r):
            rows = [
                (u.deriv()(r), (u + m * v)(r) / r, v.deriv()(r) - (v + m * u)(r) / r)
                for u, v in moves
            ]
            return np.moveaxis(rows, 0, 1)

        def inner(a, b):
            return a * weights @ b.T

        hooke = stiffness * np.array([[1, NU_F, 0], [NU_F, 1, 0], [0, 0, (1 - NU_F) / 2]])
        p, slope = np.array([[f(r), f.deriv()(r)] for f in pressures]).swapaxes(0, 1)
        e = strains(r)
        flow = t**2 / (12 * G * R**2) * (inner(slope, slope) + m * inner(p / r, p / r))
        area = inner(p, e[0] + e[1])
        sheets = sum(hooke[i, j] * inner(e[i], e[j]) for i in range(3) for j in range(3))
        matrix = np.block([[flow + inner(p, p) / K, area], [area.T, -sheets / t]])
        load = np.r_[inner(p, r**m), np.zeros(len(moves))]
        a, b = np.split(np.linalg.solve(matrix, load), [len(pressures)])
        self.modulus = (2 + 2 * m) * inner(a @ p, r**m)
        self.bond = -t / (2 * G * R) * (a @ [f.deriv()(1) for f in pressures])
        self.pressure = lambda r: a @ [f(r) for f in pressures]
        self.strains = lambda r: b @ strains(r)
        self.forces = lambda r: hooke @ self.strains(r)


def offset_at_slack(given):
    """The least offset at which a normal force vanishes on the opened side, and where it does."""
    pressed, bent = Layer(0, **given), Layer(1, **given)
    r = np.linspace(0.01, 0.9999, 200)
    ratio = (pressed.forces(r)[:2] / pressed.modulus) / (bent.forces(r)[:2] / bent.modulus)
    return ratio.min() * given["D"] / 8, r[ratio.min(axis=0).argmin()]
