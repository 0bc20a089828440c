"""The load curve of a strip with wavy fibers, as a test records it."""

from typing import NamedTuple

from .._core.checks import ArrayLike, Values, real, result
from ..plans import Strip
from ._ratios import both_ratios
from ._strip import compression_modulus, parameters


class LoadCurve(NamedTuple):
    """Points of a load curve, in the units of G."""

    pressure: Values
    """Average pressure."""
    tangent: Values
    """Tangent modulus: the slope of the pressure against the strain."""


def load_curve(
    plan: Strip, strain: ArrayLike, *, method: str = "exact", **layer: ArrayLike
) -> LoadCurve:
    r"""The average pressure on a strip with wavy fibers, and its slope, in the units of G.

    The pressure is the strain times the secant modulus of Eq. (3.15), and the slope is Eq. (3.19):

    .. math::

        \frac{E_c}{4GS^2} &= \frac{3\bar\eta}{s}, \\
        E_t &= \frac{dp_\text{ave}}{d\varepsilon_c} = 4GS^2\cdot 3\,\frac{d\bar\eta}{ds}

    The range is that of :func:`parameters`. A strip of finite length is softer (Chapter 10).

    Parameters
    ----------
    plan : Strip
        The plan, of width 2b.
    strain : array_like
        Compression strain ε_c, 0 or more.
    method : {"exact", "paper"}
        As for `modulus_ratio`, but exact by default: fitted to a test, the averaged solution
        gives too small a slack.
    **layer
        `t`, `G`, `E_f`, `t_f`, `amplitude`, `half_wavelength` and, if wanted, `K`, as for
        `parameters`.

    Examples
    --------
    >>> carbon = {"t": 10, "G": 0.69, "E_f": 138e3, "t_f": 1}
    >>> curve = load_curve(Strip(200), [0.02, 0.04], **carbon, amplitude=1, half_wavelength=10)
    >>> curve.pressure.round(2), curve.tangent.round()
    (array([0.67, 4.33]), array([ 75., 252.]))
    """
    strain = real("strain", strain, at_least=0)
    alpha, beta, s = parameters(plan, strain=strain, **layer)
    rigid = compression_modulus(plan, t=layer["t"], G=layer["G"], E_f=float("inf"), t_f=1)
    secant, tangent = both_ratios(s, alpha, beta, method)
    return LoadCurve(result(rigid * secant * strain), result(rigid * tangent))
