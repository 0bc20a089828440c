"""Slips that some variants cannot tell from the answer."""

from typing import Any

from ..display import Answer


def distinct(value: Any, slips: dict[str, Any]) -> Answer:
    """An answer, with those slips that miss it by twice the usual tolerance."""
    return Answer(value, {hint: x for hint, x in slips.items() if abs(x / value - 1) > 0.02})
