"""The equation of motion solved step by step."""

import numpy as np
from scipy.integrate import solve_ivp

from bearinglib.earthquake import el_centro


def newmark(mass, damper, stiffness, g, substeps=10):
    """The sway at each sample of the record, by Newmark's steps of average acceleration."""
    time, ground = el_centro()
    fine, h = np.linspace(0, time[-1], (len(time) - 1) * substeps + 1, retstep=True)
    u, v, a, sway = 0.0, 0.0, 0.0, [0.0]
    for force in (-mass * g * np.interp(fine[1:], time, ground)).tolist():
        u, v = u + h * v + h**2 / 4 * a, v + h / 2 * a
        a = (force - damper * v - stiffness * u) / (mass + damper * h / 2 + stiffness * h**2 / 4)
        u, v = u + h**2 / 4 * a, v + h / 2 * a
        sway.append(u)
    return np.array(sway[::substeps])


def free_period(weight, stiffness):
    """Four times as long as a released mass takes to reach the middle."""
    motion = solve_ivp(
        lambda _, y: [y[1], -stiffness * y[0] * 9810 / weight],
        (0, 2),
        [1, 0],
        events=lambda _, y: y[0],
        rtol=1e-9,
        atol=1e-9,
    )
    return 4 * motion.t_events[0][0]
