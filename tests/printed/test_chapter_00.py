"""Chapter 0's numbered equations, typed from the page and compared with the library."""

import numpy as np
import pytest
from numpy import pi, sqrt
from numpy.testing import assert_allclose
from scipy.integrate import odeint

from bearinglib import earthquake

P, g_n, K_H, c_d = 1.7e6, 9810.0, 930.0, 110.0
m_b = P / g_n
omega_H = sqrt(K_H / m_b)
T_H, zeta_d = 2 * pi * sqrt(P / (g_n * K_H)), c_d / (2 * m_b * omega_H)
time, ground = earthquake.el_centro()


def integrated(acceleration):
    """The sway, given its second derivative as a function of itself, its rate and a_g."""

    def rates(y, t):
        return y[1], acceleration(*y, g_n * np.interp(t, time, ground))

    return odeint(rates, [0, 0], time, tcrit=time, rtol=1e-9, atol=1e-7)[:, 0]


@pytest.mark.printed("0.1:0c769c", "0.2:61b2ab", "0.4:abdf39")
def test_newtons_law_gives_the_librarys_sway_at_that_period():
    delta_h = integrated(lambda delta, rate, a_g: (-K_H * delta - c_d * rate) / m_b - a_g)
    assert pytest.approx(2 * pi / omega_H) == T_H
    assert_allclose(earthquake.sway_history(T_H, zeta_d, g=g_n), delta_h, atol=1e-3)
    delta_max = earthquake.peak_sway(T_H, zeta_d, g=g_n)
    assert delta_max == pytest.approx(max(abs(delta_h)), rel=1e-5)
    assert max(abs(K_H * delta_h)) / P == pytest.approx(omega_H**2 * delta_max / g_n, rel=1e-5)


@pytest.mark.printed("0.3:6d09f0")
def test_the_equation_without_the_mass_does_too():
    delta_h = integrated(
        lambda delta, rate, a_g: -a_g - 2 * zeta_d * omega_H * rate - omega_H**2 * delta
    )
    assert_allclose(earthquake.sway_history(T_H, zeta_d, g=g_n), delta_h, atol=1e-3)
