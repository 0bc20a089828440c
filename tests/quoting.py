"""Numbers read out of the book's own sentences, so that a mistyped one fails a test.

A phrase is quoted as it stands in the text, with @ in place of each number.
"""

import re
from contextlib import contextmanager
from decimal import Decimal

import numpy as np

from tools import chapters

_COUNTS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
WORDS = {word: count for count, word in enumerate(_COUNTS)} | {"twice": 2, "twenty": 20}
DIGITS = r"\d+(?:(?:,|\{,\}|\\,)\d{3}(?!\d))*(?:\.\d+)?(?: ?\\times ?10\^(?:\d|\{-?\d+\}))?"
NUMBER = rf"(?<![\d.])[-−]?{DIGITS}(?!\.?\d)|\b(?i:{'|'.join(WORDS)})\b"
_ITEM = r"\(?\d+(?:\.\d+)?[a-z]?\)?(?:\([a-d]\))?"
# Numerals that name something or belong to a symbol. Other tests check links and equations.
NO_QUANTITY = re.compile(
    r"(?:Chapters|[Ss]teps?) \d+(?:(?:,|,? and| to) \d+)*|"
    rf"(?:Eqs\.|(?:Equation|Figure|Exercise|Problem)s) {_ITEM}(?:(?:,|,? and| to| or) {_ITEM})*"
    rf"|(?:Eq\.|Fig\.|Equation|Figure|Chapter|Section|Exercise|Problem) {_ITEM}"
    r"|\]\([^)]*\)|<[a-z][^<>$]*>|`[^`]*`|\$\$(?:(?!\$\$).)*\\tag\{.*?\$\$"
    r"|(?:(?<=[a-z] )|(?<=[a-z]\. )|(?<=\())(?:19|20)\d\d[a-z]?(?=[);])"
    r"|(?<!times10)(?<!times 10)[_^](?:\d|\{[^{}]*\})|\b[123]D\b"
)


class Text:
    """Some prose, which remembers the numbers that have been quoted from it."""

    def __init__(self, text):
        unnumbered = re.sub(r"^\d+\. ", "", text, flags=re.M)
        self.text, self._quoted = " ".join(unnumbered.split()), set()

    def find(self, phrase, number=f"({NUMBER})"):
        """What stands at each @, wherever the phrase occurs."""
        pattern = number.join(map(re.escape, " ".join(phrase.split()).split("@")))
        pattern = rf"(?<![\d.]){pattern}" if phrase[0].isdigit() else pattern
        pattern = rf"{pattern}(?!\.?\d)" if phrase[-1].isdigit() else pattern
        found = list(re.finditer(pattern, self.text))
        assert found, f"the text does not say {phrase!r}"
        for each in found:
            self._quoted.update(range(*each.span()))
        return [each.groups() for each in found]

    def says(self, phrase, *values):
        """Each number is the computed value, to the last digit printed.

        For "about 530", round the value to tens. A phrase with no @ is only held as it is.
        """
        __tracebackhide__ = True
        assert phrase.count("@") == len(values), f"{phrase!r} needs a value for each @"
        for numbers in self.find(phrase):
            for printed, value in zip(numbers, values, strict=True):
                number, value = parsed(printed), np.asarray(value, float).item()
                slack = 0.5 * 10.0 ** number.as_tuple().exponent * (1 + 1e-9)
                assert abs(value - float(number)) <= slack, f"{phrase!r}: {printed} for {value:.6g}"

    def numerals(self):
        """Where each numeral stands that is a quantity."""
        blanked = NO_QUANTITY.sub(lambda name: " " * len(name[0]), self.text)
        return [each.span() for each in re.finditer(DIGITS, blanked)]

    def check_that_all_is_quoted(self):
        left = [
            f"{self.text[max(start - 30, 0) : start]}«{self.text[start:end]}»{self.text[end:][:15]}"
            for start, end in self.numerals()
            if not self._quoted.issuperset(range(start, end))
        ]
        assert not left, "no check quotes these numbers:\n" + "\n".join(left)


def parsed(printed):
    """A printed number, with its precision."""
    digits = re.sub(r" ?\\times ?10\^", "e", printed.replace("−", "-"))
    return Decimal(WORDS.get(printed.lower(), re.sub(r"[{},\\]", "", digits)))


def section(notebook, heading):
    """A chapter's prose under the heading that starts so, with its subsections."""
    parts = re.split(r"^## ", chapters.prose(chapters.find(notebook)), flags=re.M)
    (found,) = (part for part in parts if part.startswith(heading))
    return Text(found)


def anywhere(notebook):
    """`says`, for the whole of a chapter's prose."""
    return Text(chapters.prose(chapters.find(notebook))).says


@contextmanager
def every_number(notebook, heading):
    """`says` for one section, which fails at the end if it has a number that was not quoted."""
    text = section(notebook, heading)
    yield text.says
    text.check_that_all_is_quoted()
