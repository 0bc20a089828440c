"""A round layer and its shim, solved by Chebyshev collocation with none of the closed forms."""

import numpy as np
from numpy.polynomial import Chebyshev

TERMS = 36


class Layer:
    """The pressure `p` along θ = 0 when the rubber is squeezed by the strain r^m cos mθ."""

    def __init__(self, R, t, G, K=np.inf, *, m=0, a=0):
        # A solid layer is solved along a whole diameter, which rules out singular solutions.
        inner = a or -R
        self.t, self.m, self.edges = t, m, np.array([inner, R])
        self.basis = [Chebyshev.basis(i, self.edges) for i in range(TERMS)]
        self.r = r = inner + (R - inner) * (1 + np.polynomial.chebyshev.chebpts1(TERMS - 2)) / 2
        f, df, ddf = (self.at(r, order) for order in range(3))
        x = r[:, None]
        rows = ddf + df / x - (m**2 / x**2 + 12 * G / (K * t**2)) * f
        ends = self.at(self.edges)
        right = np.r_[-12 * G / t**2 * r**m, 0, 0]
        self.p = Chebyshev(np.linalg.solve(np.vstack([rows, ends]), right), self.edges)
        weight = Chebyshev.identity(self.edges) ** (m + 1)
        self.resultant = (2 - m) * np.pi * (self.p * weight).integ(lbnd=a)(R)  # force or moment

    def at(self, r, order=0):
        return np.transpose([each.deriv(order)(r) for each in self.basis])

    def shim(self, r, t_p, *, nu=0.3, faces=False):
        """The amplitudes of σ_r, σ_θ and τ_rθ at r, per unit resultant, from displacements.

        The displacements are u cos mθ and v sin mθ. With `faces`, σ_z = −p enters Hooke's law.
        """
        m = self.m

        def stresses(r):
            """Each stress, and the slopes of two, as rows on u, v and a last unknown that is 1."""
            f, df, ddf = (self.at(r, order) for order in range(3))
            x, zero = r[:, None], np.zeros((len(r), 1))

            def hooke(f, df, over_r, p):
                radial = np.hstack([df, 0 * f, zero])
                hoop = np.hstack([over_r, m * over_r, zero])
                shear = np.hstack([-m * over_r, df - over_r, zero])
                poisson = np.hstack([0 * f, 0 * f, -faces * nu / (1 - nu) * p[:, None]])
                normal = radial + nu * hoop + poisson, hoop + nu * radial + poisson
                return np.array([*normal, (1 - nu) / 2 * shear])

            slopes = hooke(df, ddf, df / x - f / x**2, self.p.deriv()(r))
            return hooke(f, df, f / x, self.p(r)), slopes

        (radial, hoop, shear), slopes = stresses(self.r)
        x = self.r[:, None]
        outward = x * slopes[0] + m * shear + radial - hoop
        around = x * slopes[2] - m * hoop + 2 * shear
        outward[:, -1] -= self.t / t_p * self.r * self.p.deriv()(self.r)
        around[:, -1] += self.t / t_p * m * self.p(self.r)
        free = stresses(self.edges)[0]
        rows = np.vstack([outward, around, free[0], free[2]])
        # Rigid motions are left free, and least squares picks one.
        unknowns = np.linalg.lstsq(rows[:, :-1], -rows[:, -1], rcond=1e-12)[0]
        return stresses(np.array([r]))[0][:, 0] @ np.r_[unknowns, 1] / self.resultant
