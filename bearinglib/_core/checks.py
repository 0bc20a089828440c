"""Argument checks. Every error names the argument, its value and what is allowed."""

import inspect
import operator
import reprlib
import warnings
from collections.abc import Collection
from numbers import Real

import numpy as np
import numpy.typing as npt
from typing_extensions import TypeAliasType

# `help()` prints these by name, where it would spell a plain alias out over many lines.
ArrayLike = TypeAliasType("ArrayLike", npt.ArrayLike)
Array = TypeAliasType("Array", npt.NDArray[np.float64])
Values = TypeAliasType("Values", float | Array)

# A point this far off a plan, relative to the size of the edge, is taken to be on it.
ROUNDING = 1e-9
_OWN_FRAMES = ("bearinglib", "dataclasses", "functools")


def warn(message: str) -> None:
    """Warn at the line of the caller's own code, however deep in the library the cause was met."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").split(".")[0] in _OWN_FRAMES:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def doubt(suspect: ArrayLike, name: str, value: ArrayLike, cause: str) -> None:
    """Warn of the first element of `value` that is `suspect`."""
    if suspect is not np.False_ and np.any(suspect):
        suspect, value = np.broadcast_arrays(suspect, value)
        warn(f"{name} is {value[suspect].flat[0]:.6g}, {cause}")


def real(
    name: str,
    value: ArrayLike,
    *,
    above: float | None = None,
    at_least: float | None = None,
    below: float | None = None,
    at_most: float | None = None,
    infinite: bool = False,
) -> Array:
    """Return `value` as a float array, refusing text, NaN and anything out of bounds."""
    _doubt_extras(name, value)
    try:
        given = np.asarray(value)
        given = np.asarray(given.tolist()) if given.dtype == object else given
    except ValueError:
        given = np.asarray(None)
    if given.dtype.kind not in "iuf":
        raise TypeError(
            f"{name} must be a real number or an array of them, got {reprlib.repr(value)}"
        )
    array = given.astype(np.float64, copy=False)
    valid = ~np.isnan(array) if infinite else np.isfinite(array)
    allowed = ["a number" if infinite else "finite"]
    for words, compare, bound in (
        ("greater than", operator.gt, above),
        ("at least", operator.ge, at_least),
        ("less than", operator.lt, below),
        ("at most", operator.le, at_most),
    ):
        if bound is not None:
            valid &= compare(array[()], bound)
            allowed.append(f"{words} {bound:g}")
    require(valid, name, array, " and ".join(allowed))
    return array


def _doubt_extras(name: str, value: object) -> None:
    """Warn of a mask, or of a unit of pint, astropy or the like: numpy keeps only the numbers."""
    if np.ma.is_masked(value):
        warn(f"{name} has a mask, which is dropped. Give only the values that are not masked.")
    first = value[0] if isinstance(value, list | tuple) and value else value
    unit = str(getattr(first, "units", getattr(first, "unit", "")))
    if unit not in ("", "dimensionless"):
        warn(
            f"{name} carries the unit {unit}, which is dropped and not converted. "
            "Give plain numbers in consistent units, and angles in radians."
        )


def positive(**values: ArrayLike) -> dict[str, Array]:
    """The `values` by name, each finite and greater than zero."""
    return {name: real(name, value, above=0) for name, value in values.items()}


def require(valid: ArrayLike, name: str, value: ArrayLike, allowed: str) -> None:
    """Refuse the first element of `value` at which `valid` is false."""
    # Most arguments are scalars, for which np.all would take longer than the rest of a check.
    if valid is not np.True_ and not np.all(valid):
        valid, value = np.broadcast_arrays(valid, value)
        raise ValueError(f"{name} must be {allowed}, got {value[~valid].flat[0]}")


def single(name: str, array: Array) -> float:
    """Return a checked value as a float, where an array has no meaning."""
    if array.ndim:
        raise TypeError(f"{name} must be a single number, got an array of shape {array.shape}")
    return float(array)


def count(name: str, value: object, *, at_least: int = 1, at_most: int) -> int:
    """Return `value` as an int, refusing fractions and anything out of bounds."""
    got, n = reprlib.repr(value), value[()] if isinstance(value, np.ndarray) else value
    message = f"{name} must be a whole number from {at_least} to {at_most}, got {got}"
    if isinstance(n, bool) or not isinstance(n, Real) or abs(n) == np.inf or n % 1 != 0:
        raise TypeError(message)
    if n < at_least or not n <= at_most:
        raise ValueError(message)
    return int(float(n))


def option(name: str, value: object, allowed: Collection[str]) -> str:
    """Return `value` if it is one of the `allowed` words."""
    if not isinstance(value, str) or value not in allowed:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, got {value!r}")
    return value


def flag(name: str, value: object) -> bool:
    """Return `value` if it is True or False."""
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, got {value!r}")
    return bool(value)


def broadcast(**arrays: Values) -> tuple[Array, ...]:
    """Broadcast the arguments together, naming them if their shapes clash."""
    try:
        return np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(a)}" for name, a in arrays.items() if np.ndim(a))
        raise ValueError(f"array shapes must broadcast together, got {shapes}") from None


def result(value: ArrayLike) -> Values:
    """Return a float for scalar arguments and an array otherwise."""
    array = np.asarray(value, dtype=np.float64)
    return array if array.ndim else float(array)
