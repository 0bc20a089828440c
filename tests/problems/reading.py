"""A problem as a student has it: the printed statement, and an answer in the printed unit."""

import math
import re

import pytest

from bearinglib.problems import problems
from tests.quoting import NUMBER, Text, parsed

# In N, mm and s.
UNITS = {"mm": 1, "m": 1e3, "N": 1, "kN": 1e3, "MN": 1e6, "MPa": 1, "GPa": 1e3, "s": 1}
UNITS |= {"N/mm": 1, "kN/mm": 1e3, "kN/m": 1, "N mm": 1, "kN m": 1e6, "kN m/rad": 1e6}
UNITS |= {"rad": 1, "degrees": math.pi / 180, "%": 0.01, "": 1}
_UNIT = "|".join(map(re.escape, sorted(filter(None, UNITS), key=len, reverse=True)))


class Statement(Text):
    def __init__(self, problem, variant):
        super().__init__(problem.statement(variant.givens))
        self.answer = variant.answer.value * UNITS[problem.unit]

    def read(self, phrase):
        """The quantity at each @, which stands for a number with its unit, in N, mm and s."""
        (found,) = set(self.find(phrase, rf"({NUMBER})(?: ?({_UNIT})(?![\w/]))?"))
        pairs = zip(found[::2], found[1::2], strict=True)
        values = [float(parsed(number)) * UNITS[unit or ""] for number, unit in pairs]
        return values[0] if len(values) == 1 else values


def solves(number, count=3):
    """Run a test on the first variants of a problem. It must read every number of its `stated`."""
    problem = problems(int(number.split(".")[0]))[number]

    def decorate(test):
        @pytest.mark.parametrize("variant", problem.variants(count))
        def on_the_statement(variant):
            stated = Statement(problem, variant)
            test(stated)
            stated.check_that_all_is_quoted()

        return on_the_statement

    return decorate
