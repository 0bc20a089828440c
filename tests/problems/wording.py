"""Record each problem as it was last checked: `python -m tests.problems.wording`.

The second routes read a statement's numbers and units, but neither its other words nor the slips.
So those are recorded, once someone has read them against the solution.
"""

import json
from pathlib import Path

from bearinglib.display import Problem
from bearinglib.problems import problems
from tools import chapters
from tools.numbering import fingerprint

RECORD = Path(__file__).with_name("wording.json")


def described(problem):
    """A fingerprint of the words, and for two variants the answer and each slip's value."""
    if not isinstance(problem, Problem):
        return [fingerprint(repr([problem.text, problem.right, problem.wrong])), []]
    answers = [variant.answer for variant in problem.variants(2)]
    words = [problem.text, problem.unit, problem.tolerance, *answers[0].slips]
    values = [x for answer in answers for x in (answer.value, *answer.slips.values())]
    return [fingerprint(repr(words)), [float(f"{x:.6g}") for x in values]]


if __name__ == "__main__":
    sets = (problems(chapters.number(path)) for path in chapters.paths())
    lines = (f'"{n}": {json.dumps(described(p))}' for each in sets for n, p in each.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")
