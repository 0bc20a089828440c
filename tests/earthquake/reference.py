"""The equation of motion solved by Newmark's steps of average acceleration."""

import numpy as np

from bearinglib.earthquake import el_centro


def newmark(mass, damper, stiffness, g, substeps=10):
    """The sway at each sample of the record."""
    time, ground = el_centro()
    fine, h = np.linspace(0, time[-1], (len(time) - 1) * substeps + 1, retstep=True)
    u, v, a, sway = 0.0, 0.0, 0.0, [0.0]
    for force in (-mass * g * np.interp(fine[1:], time, ground)).tolist():
        u, v = u + h * v + h**2 / 4 * a, v + h / 2 * a
        a = (force - damper * v - stiffness * u) / (mass + damper * h / 2 + stiffness * h**2 / 4)
        u, v = u + h**2 / 4 * a, v + h / 2 * a
        sway.append(u)
    return np.array(sway[::substeps])
