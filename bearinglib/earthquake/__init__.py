"""A building on linear bearings, shaken by the El Centro record (Chapter 0)."""

from ._response import Record, el_centro, peak_sway, sway_history

__all__ = ["Record", "el_centro", "peak_sway", "sway_history"]
