"""Problems on the site, in Jupyter and in print. One script checks answers in the first two."""

import base64
import json
import math
import os
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from html import escape
from importlib.resources import files
from string import ascii_lowercase
from typing import Any

from IPython.display import Markdown, display

from .._outputs.web import as_myst, with_math
from .._text import MATHS, MENTION, as_html, as_markdown, as_unicode
from .problem import ON_THE_PAGE, Problem, Question, given_text, with_givens

_INTRODUCTION = (
    "Type your answer to three figures, with or without a unit, and check it. "
    "A wrong answer gets a hint where we can guess the slip."
)
_CLEAR = (
    '<p class="bl-kept"><span role="status"></span> <span class="bl-buttons">'
    '<button type="button" data-clear="these" disabled>Clear these answers</button>'
    '<button type="button" data-clear="all" disabled>Clear every chapter’s</button></span></p>'
)
# Students look to the bold numbers for their data, so a fixed one must be bold too.
_QUANTITY = re.compile(
    rf"{MATHS.pattern}|{MENTION.pattern}|Chapters? \d+|(?P<quantity>{{\w+}}|\b\d+(\.\d+)?\b)"
)
_SYMBOL_AND_VALUE = re.compile(r"<span[^<]*</span>&nbsp;=&nbsp;<b.*?</b>")


class ProblemSet(Mapping[str, Problem | Question]):
    """Problems that check an answer without showing it. Make it the last expression of a cell.

    It maps each problem's number, such as "3.1" in chapter 3, to the problem.
    """

    def __init__(self, problems: Sequence[Problem | Question], chapter: int | None = None) -> None:
        for problem in problems:
            if not isinstance(problem, Problem | Question):
                raise TypeError(f"problems must each be a Problem or a Question, got {problem!r}")
        prefix = "" if chapter is None else f"{chapter}."
        self._problems = {f"{prefix}{i}": each for i, each in enumerate(problems, start=1)}

    def __getitem__(self, number: str) -> Problem | Question:
        if number not in self._problems:
            raise KeyError(f"number must be one of {list(self)}, in quotes, got {number!r}")
        return self._problems[number]

    def __iter__(self) -> Iterator[str]:
        return iter(self._problems)

    def __len__(self) -> int:
        return len(self._problems)

    def __repr__(self) -> str:
        return "\n\n".join(_markdown(number, problem) for number, problem in self.items())

    def html(self) -> str:
        """The problems with their script and styles, for a notebook or a page of your own."""
        static = files("bearinglib.display") / "static"
        style, *scripts = (
            static.joinpath(name).read_text("utf-8")
            for name in ("problems.css", "answers.js", "bessel.js", "problems.js")
        )
        return f"{self._markup(as_html)}<style>{style}</style><script>{''.join(scripts)}</script>"

    def _markup(self, typeset: Callable[[str], str]) -> str:
        forms = "".join(_form(number, problem, typeset) for number, problem in self.items())
        return (
            f'<bl-problems class="bl-problems"><p>{_INTRODUCTION}</p>{forms}{_CLEAR}</bl-problems>'
        )

    def _ipython_display_(self, **_: Any) -> None:
        if builder := os.environ.get("BEARINGLIB_BUILDER"):
            text = repr(self) if builder == "latex" else as_myst(self._markup(with_math))
            display(Markdown(text))
            return
        # nbval ignores an update, so a stored chapter can hold the statements and no answers.
        plain = dict.fromkeys(["text/plain", "text/markdown"], repr(self))
        marked: dict[str, Any] = {"raw": True, "metadata": {"problems": True}}
        if handle := display(plain, display_id=True, **marked):
            handle.update(plain | {"text/html": self.html()}, **marked)


def _markdown(number: str, problem: Problem | Question) -> str:
    title = f"**Problem {number}: {as_markdown(_sentence(problem.title))}**"
    if isinstance(problem, Problem):
        unit = f" Answer in {problem.unit}." * bool(problem.unit)
        return f"{title} {as_markdown(problem.statement(problem.combinations()[0]) + unit)}"
    choices = zip(ascii_lowercase, problem.choices(), strict=False)
    return f"{title} {as_markdown(problem.text)}\n\n" + "  \n".join(
        f"({letter}) {as_markdown(choice)}" for letter, choice in choices
    )


def _sentence(title: str) -> str:
    return title if title.endswith(("?", ".")) else f"{title}."


def _form(number: str, problem: Problem | Question, typeset: Callable[[str], str]) -> str:
    actions, box = {"check": "Check"}, ""
    if isinstance(problem, Problem):
        body, replies, key = _numerical(number, problem, typeset)
        box = _bessel_box(number) * problem.bessel
        if len(key["variants"]) > 1:
            actions["vary"] = "New numbers"
    else:
        body, replies, key = _conceptual(problem, typeset)
    buttons = "".join(
        f'<button type="button" data-action="{action}" aria-label="{words}, Problem {number}" '
        f"disabled>{words}</button>"
        for action, words in actions.items()
    )
    # Sphinx typesets only what is markup, but an untrusted notebook shows a template's contents.
    replies, templates = list(map(typeset, replies)), ""
    if typeset is with_math:
        templates = "".join(f"<template>{reply}</template>" for reply in replies)
    else:
        key["replies"] = replies
    # This keeps an answer from a glance at the source. It is no secret.
    hidden = base64.b64encode(json.dumps(key, separators=(",", ":")).encode()).decode()
    return (
        f'<bl-problem id="problem-{number.replace(".", "-")}" data-key="{hidden}">'
        f"<h3>Problem {number}: {typeset(problem.title)}</h3>"
        f'<form autocomplete="off">{body}<span class="bl-buttons">{buttons}</span></form>'
        '<p role="status">To check an answer, turn on JavaScript, or in a notebook run this cell.'
        f"</p>{templates}</bl-problem>{box}"
    )


def _bessel_box(number: str) -> str:
    outputs = "".join(
        f'<span><i>I</i><sub>{m}</sub>(<i>x</i>) = <output name="I{m}" aria-label="I{m}(x)">'
        "</output></span>"
        for m in range(4)
    )
    return (
        '<div data-bessel hidden><label>Bessel functions of <i>x</i> = <input type="text" '
        f'inputmode="decimal" autocomplete="off" aria-label="Bessel functions of x, for Problem '
        f'{number}"></label>{outputs}<p role="status"></p></div>'
    )


def _numerical(
    number: str, problem: Problem, typeset: Callable[[str], str]
) -> tuple[str, list[str], dict[str, Any]]:
    variants = problem.variants(ON_THE_PAGE)
    hints = list(dict.fromkeys(hint for each in variants for hint in each.answer.slips))
    rows = [
        {
            "givens": {name: given_text(value) for name, value in givens.items()},
            "value": float(f"{answer.value:.7g}"),
            "slips": [
                [hints.index(hint), float(f"{wrong:.7g}")]
                for hint, wrong in answer.slips.items()
                if math.isfinite(wrong)
            ],
        }
        for givens, answer in variants
    ]
    # Null characters set off each quantity while the rest is typeset.
    marked = _QUANTITY.sub(lambda m: f"\0{m[0]}\0" if m["quantity"] else m[0], problem.text)
    text, *pieces = typeset(marked).replace(" = \0", "&nbsp;=&nbsp;\0").split("\0")
    for quantity, after in zip(pieces[::2], pieces[1::2], strict=True):
        given = f' data-given="{quantity[1:-1]}"' * quantity.startswith("{")
        value = with_givens(quantity, lambda name: escape(given_text(variants[0].givens[name])))
        text += f"<b{given}>{value}</b>{re.sub('^ ', '&nbsp;', after)}"
    text = _SYMBOL_AND_VALUE.sub(r'<span class="bl-unbroken">\g<0></span>', text)
    unit = escape(problem.unit)
    name = f"Answer to Problem {number}" + f", in {unit}" * bool(unit)
    body = (
        f'<p>{text}</p><label class="bl-answer">Answer <input type="text" aria-label="{name}" '
        f'spellcheck="false" autocapitalize="off" disabled> {unit}</label>'
    )
    return body, hints, {"unit": problem.unit, "tolerance": problem.tolerance, "variants": rows}


def _conceptual(
    question: Question, typeset: Callable[[str], str]
) -> tuple[str, list[str], dict[str, Any]]:
    # A browser leaves maths out of a name that it takes from the page.
    def named(text: str) -> str:
        return f'aria-label="{escape(as_unicode(text))}"'

    choices = question.choices()
    labels = "".join(
        f'<label><input type="radio" name="choice" value="{i}" {named(choice)} disabled>'
        f"<span>{typeset(choice)}</span></label>"
        for i, choice in enumerate(choices)
    )
    legend = f"<legend>{typeset(question.text)}</legend>"
    body = f"<fieldset {named(question.text)}>{legend}{labels}</fieldset>"
    return body, list(choices.values()), {"right": list(choices).index(question.right[0])}
