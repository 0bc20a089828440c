"""A slider's stops, which are the same in JupyterLab and on the site."""

from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from .._text import as_unicode
from .frozen import frozen


class Choice(NamedTuple):
    """A value for a slider, and how it is written."""

    name: str
    value: Any


class Slider:
    """A parameter that the reader moves between stops.

    `values` lists the stops, or maps a name to each. `default` is one of the stops or names;
    without it the slider starts at the first. `formerly` maps a stop's old name to its present one,
    so that links and scripts that use the old name keep working. Stops that are not numbers are
    shown as radio buttons.

    >>> Slider("Bulk modulus $K$", [1000, 2000, float("inf")], 2000, unit="MPa")
    <Bulk modulus K: 1000 MPa, 2000 MPa (default), ∞>
    """

    def __init__(
        self,
        label: str,
        values: Iterable[Any] | Mapping[str, Any],
        default: Any = ...,
        *,
        unit: str = "",
        formerly: Mapping[str, str] | None = None,
    ) -> None:
        if not isinstance(values, Iterable):
            raise TypeError(
                f"slider {label!r} needs a list of its stops, as in Slider('S', [5, 10, 20], 10), "
                f"got {values!r}"
            )
        self.label, self.unit, self.formerly = label, unit, dict(formerly or {})
        if isinstance(values, Mapping):
            self.names, self.values = list(values), frozen(list(values.values()))
        else:
            self.values = [_tidy(value) for value in values]
            self.names = [_name(value, unit) for value in self.values]
        if len(set(self.names)) < max(2, len(self.values)):
            raise ValueError(f"slider {label!r} needs two or more distinct stops, got {self.names}")
        self.start = 0 if default is ... else self.index(default)

    def __repr__(self) -> str:
        stops = (name + " (default)" * (i == self.start) for i, name in enumerate(self.names))
        return f"<{as_unicode(self.label)}: {', '.join(stops)}>"

    @property
    def is_choice(self) -> bool:
        """Whether no stop is a number, so that the reader picks among them by name."""
        return not any(isinstance(stop, Real) for stop in self.values)

    def index(self, value: Any) -> int:
        """The position of a stop, given its value or its name."""
        wanted = self.formerly.get(value, value) if isinstance(value, str) else _tidy(value)
        for stops in (self.names, self.values):
            tidied = [_tidy(stop) for stop in stops]
            if wanted in tidied:
                return tidied.index(wanted)
        raise ValueError(f"slider {self.label!r} must be at one of {self.names}, got {value!r}")

    def choice(self, value: Any) -> Choice:
        """A stop, given its value or its name, or any other value of the stops' kind."""
        try:
            position = self.index(value)
        except ValueError:
            numeric = [isinstance(stop, Real) for stop in self.values]
            if isinstance(value, Real) and any(numeric):
                name = _name(value, self.unit)
                # A value beside a stop must not read as that stop.
                name = _name(value, self.unit, ".12g") if name in self.names else name
                return Choice(name, _like(self.values, value))
            if all(numeric):
                raise TypeError(f"slider {self.label!r} takes one number, got {value!r}") from None
            if isinstance(value, str | Real):
                raise
            return Choice(str(value), value)
        return Choice(self.names[position], self.values[position])


def keyword_choice(key: str, default: Any, value: Any) -> Choice:
    """A value for a keyword that has no slider. A default that is a list takes one or several."""
    several = isinstance(default, list | tuple | np.ndarray)
    usual, values = (list(default) if several else [default]), [value]
    if several and isinstance(value, Iterable) and not isinstance(value, str):
        values = list(value)
    if usual and all(isinstance(each, Real) and not isinstance(each, bool) for each in usual):
        if not values or not all(isinstance(each, Real) for each in values):
            raise TypeError(f"{key} takes one number{' or a list' * several}, got {value!r}")
        values = [_like(usual, each) for each in values]
    name = ", ".join(_name(each, "") for each in values)
    if isinstance(default, np.ndarray):
        return Choice(name, np.array(values))
    return Choice(name, type(default)(values) if several else values[0])


def _like(usual: list[Any], value: Real) -> Any:
    """The number, as an integer if it is whole and stands for one, as a count of layers does."""
    whole = float(value).is_integer() and all(isinstance(each, Integral) for each in usual)
    return int(float(value)) if whole else _tidy(value)


def _tidy(value: Any) -> Any:
    """Undo the rounding that numpy's ranges leave in a stop such as 0.30000000000000004."""
    if isinstance(value, Integral):
        return int(value)
    return float(f"{value:.12g}") + 0.0 if isinstance(value, Real) else value


def _name(value: Any, unit: str, digits: str = "g") -> str:
    if isinstance(value, bool) or not isinstance(value, Real):
        return str(value)
    if float(value) == float("inf"):
        return "∞"
    return with_unit(format(value, digits), unit)


def with_unit(number: str, unit: str) -> str:
    """A formatted number with a true minus sign and its unit."""
    return number.replace("-", "−") + ("" if unit in ("", "%", "°") else " ") + unit
