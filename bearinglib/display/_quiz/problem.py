"""What a problem is: a statement with numbers that vary, and the ways to get it right or wrong."""

import hashlib
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import product
from typing import Any, NamedTuple, TypeVar

from .._text import MATHS

# How many variants of each problem "New numbers" steps through.
ON_THE_PAGE = 20
GIVEN = re.compile(r"\{(\w+)\}")
_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Answer:
    """The right value, and for each hint the value that its slip leads to."""

    value: Any
    slips: Mapping[str, Any] = field(default_factory=dict)


class Variant(NamedTuple):
    """One choice of a problem's numbers, and its answer."""

    givens: dict[str, Any]
    answer: Answer


@dataclass(frozen=True)
class Problem:
    """A numerical problem. Each combination of the `givens` is a variant of it.

    >>> area = Problem(
    ...     "A square", "Find the area of a square of side {a} mm.",
    ...     lambda a: Answer(a**2, {"That is the perimeter.": 4 * a}),
    ...     givens={"a": [10, 20, 30]}, unit="mm²",
    ... )
    >>> area.statement({"a": 20})
    'Find the area of a square of side 20 mm.'

    Parameters
    ----------
    text
        Plain text, with simple TeX between dollar signs. Outside those, `{name}` is a given.
    solve
        Takes the givens by name, and returns an `Answer` in the `unit`.
    tolerance
        The relative error that still counts as right.
    bessel
        Whether a box that gives the modified Bessel functions stands beside it.
    formerly
        Its first title, if that has changed. The title orders the variants, so this keeps the
        numbers that a seed gives each student.
    """

    title: str
    text: str
    solve: Callable[..., Answer]
    _: KW_ONLY
    givens: Mapping[str, Sequence[Any]]
    unit: str = ""
    tolerance: float = 0.01
    bessel: bool = False
    formerly: str = ""

    def __post_init__(self) -> None:
        named = set(GIVEN.findall(MATHS.sub("", self.text)))
        if named != set(self.givens):
            raise ValueError(
                f"the text of {self.title!r} must name each of the givens {sorted(self.givens)} "
                f"in braces, outside its maths, and no other; it names {sorted(named)}"
            )
        for name, values in self.givens.items():
            if isinstance(values, str) or not hasattr(values, "__len__") or not len(values):
                raise ValueError(f"the given {name} must be a list of values, got {values!r}")
        if not 0 < self.tolerance < 1:
            raise ValueError(f"tolerance must be between 0 and 1, got {self.tolerance}")

    def combinations(self) -> list[dict[str, Any]]:
        """The givens of every variant, in a mixed order that never changes."""
        every = (dict(zip(self.givens, v, strict=True)) for v in product(*self.givens.values()))
        return shuffled(every, self.formerly or self.title)

    def variant(self, givens: Mapping[str, Any]) -> Variant:
        """The variant with these givens, solved."""
        answer = self.solve(**givens)
        if not isinstance(answer, Answer):
            raise TypeError(f"{self.title!r} must be solved by an Answer, got {answer!r}")
        if not math.isfinite(value := float(answer.value)) or value == 0:
            raise ValueError(
                f"the answer to {self.title!r} must be finite and not zero, got {value} "
                f"for {dict(givens)}"
            )
        slips = {hint: float(wrong) for hint, wrong in answer.slips.items()}
        return Variant(dict(givens), Answer(value, slips))

    def variants(self, count: int) -> list[Variant]:
        """The first `count` of the `combinations`, solved."""
        return [self.variant(givens) for givens in self.combinations()[:count]]

    def statement(self, givens: Mapping[str, Any]) -> str:
        """The text with these numbers in it."""
        return with_givens(self.text, lambda name: given_text(givens[name]))


@dataclass(frozen=True)
class Question:
    """A conceptual question: the `right` choice with its reason, and each `wrong` one's hint."""

    title: str
    text: str
    _: KW_ONLY
    right: tuple[str, str]
    wrong: Mapping[str, str]

    def __post_init__(self) -> None:
        if isinstance(self.right, str) or len(self.right) != 2:
            raise ValueError(f"right must be a choice and its reason, got {self.right!r}")
        if not self.wrong or self.right[0] in self.wrong:
            raise ValueError(f"wrong must hold other choices than the right one, got {self.wrong}")

    def choices(self, seed: str = "") -> dict[str, str]:
        """Each choice and the reply to it, in an order that the seed decides."""
        return dict(shuffled([self.right, *self.wrong.items()], seed + self.title))


def shuffled(items: Iterable[_Item], seed: str) -> list[_Item]:
    """The items in an order that, unlike that of `random`, no version of Python will change."""
    keyed = {hashlib.sha256(f"{seed}/{i}".encode()).digest(): x for i, x in enumerate(items)}
    return [keyed[key] for key in sorted(keyed)]


def with_givens(text: str, shown: Callable[[str], str]) -> str:
    """The text with `shown(name)` for each given. Braces inside its maths are TeX's."""
    return re.sub(f"{MATHS.pattern}|{GIVEN.pattern}", lambda m: shown(m[2]) if m[2] else m[0], text)


def given_text(value: Any) -> str:
    """A given as the statement prints it, with no digit lost."""
    return value if isinstance(value, str) else f"{value:.12g}".replace("-", "−")
