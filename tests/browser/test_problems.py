"""Problems as a reader answers them: on the site, and in the form that a notebook shows."""

import pytest
from playwright.sync_api import expect

from bearinglib.display import Answer, Problem, ProblemSet, Question
from bearinglib.display._quiz.problem import ON_THE_PAGE, given_text
from bearinglib.display._text import MATHS
from bearinglib.problems import problems
from tests.browser.chromium import visit
from tests.browser.scripts import page_of
from tests.marks import each_chapter
from tests.quoting import Text
from tools import chapters

MARKUP = "<img src=x onerror=alert(1)>"
OWN = ProblemSet(
    [
        Problem(
            f"Stiffness {MARKUP}",
            r"Find $K_{V}$ for {load} kN & {name}.",
            lambda load, name: Answer(load, {f"Use $t_r$. {MARKUP}": 20 * load}),
            givens={"load": [1500], "name": [MARKUP]},
            unit="kN/mm",
        ),
        Question("Why?", MARKUP, right=(f"a {MARKUP}", "Because."), wrong={"b": "Think."}),
    ]
)


@pytest.fixture(scope="module")
def own(browser, tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "problems.html"
    path.write_text(f'<!doctype html><meta charset="utf-8">{OWN.html()}', encoding="utf-8")
    with visit(browser, path.as_uri()) as page:
        yield page


def judged(page, typed, value=1500, unit="MPa"):
    key, variant = {"unit": unit, "tolerance": 0.01}, {"value": value, "slips": [[0, 20 * value]]}
    return page.evaluate("given => blJudge(...given)", [typed, key, variant])


def test_a_number_is_read_however_it_is_typed(own):
    same = ["1500", " 1500. ", "+1500.0", "1500,0", "1.5e3", "1,5E+03", "15000e-1", "1.5×10^3"]
    same += ["1.5 x 10³", "1.5*10**3", "1 500", "1\u202f500,2", "1'500", "1,500.0", "1.500,0"]
    same += ["1500MPa", "1500 mpa.", "1.5 GPa", "1500 N/mm2", "1500 N/mm²", "1500 N mm^-2"]
    same += ["1,500,000 kPa", "1.500.000 kN/m^2", "217.6 ksi", "≈ 1510", "１５００", ".15e4"]
    same += ["E_c = 1500 MPa", "σ≈1500", "1500 [MPa]", "1.5 (GPa).", r"1.5\times10^{3}", "15x10+2"]
    assert [typed for typed in same if judged(own, typed)["verdict"] != "right"] == []


@pytest.mark.parametrize(
    ("typed", "value", "unit"),
    [
        ("0,125", 0.125, ""),
        ("89%", 0.89, ""),
        ("2.5 %", 2.5, "%"),
        ("−3,5 mm", -3.5, "mm"),
        ("2.5×10⁻³ rad", 0.0025, "rad"),
        ("0.573°", 0.01, "rad"),
        ("0.00354 radians", 0.00354, "rad"),
        ("3.54x10-3", 0.00354, "rad"),
        ("3.54 × 10 −3 rad", 0.00354, "rad"),
        ("F = 7458 kN", 7458, "kN"),
        ("12.3 times", 12.3, ""),
        ("12.3x", 12.3, ""),
        ("12.3 times softer", 12.3, ""),
        ("12.3:1", 12.3, ""),
        ("0.195 metres", 195, "mm"),
        ("718 newtons per millimeter", 0.718, "kN/mm"),
        ("2 megapascals", 2, "MPa"),
        ("0.333 per cent", 0.333, "%"),
        ("7.458", 7.458, "MN"),
        ("12 kNm", 12, "kN m"),
        ("1.2e7 N-mm", 12, "kN m"),
        ("12 MN·m/rad", 12e3, "kN m/rad"),
        ("850 kN/m", 0.85, "kN/mm"),
        ("20 1/m", 0.02, "1/mm"),
        ("12 layers", 12, "layers"),
    ],
)
def test_units_are_converted(own, typed, value, unit):
    assert judged(own, typed, value, unit)["verdict"] == "right"


@pytest.mark.parametrize(
    ("typed", "verdict", "words"),
    [
        ("1,500", "unread", "could mean 1500 or 1.500"),
        ("", "unread", "Type a number"),
        ("15 00", "unread", "not one number"),
        ("1.5.0", "unread", "not one number"),
        ("3000/2", "unread", "not one number"),
        ("1500 kN", "unread", "another kind of quantity. Give the answer in MPa"),
        ("1500 bananas", "unread", "not known"),
        ("1.500", "unread", "could mean 1500 or 1.500"),
        ("1.50", "wrong", "Not 1.5 MPa. You are out by a factor of 1000"),
        ("15 x 100", "unread", "not one number"),
        ("1500 times", "unread", "not known"),
        ("1500 kPa", "wrong", "factor of 1000"),
        ("1.5e9", "wrong", "million"),
        ("15", "wrong", "factor of 100."),
        ("-1500", "wrong", "sign"),
        ("1516", "wrong", "not within 1%"),
        ("0", "wrong", "Check which equation"),
    ],
)
def test_any_other_answer_is_told_why(own, typed, verdict, words):
    found = judged(own, typed)
    assert (found["verdict"], found.get("hints", [])) == (verdict, [])
    assert words in found["words"]


def test_a_slip_gets_its_hint_even_in_the_wrong_unit(own):
    assert judged(own, "30100")["hints"] == judged(own, "30")["hints"] == [0]


@pytest.mark.parametrize(
    ("typed", "value", "unit", "words"),
    [
        ("0.00333", 0.333, "%", "That is the fraction"),
        ("89", 0.89, "", "That is the percentage"),
        ("0.203", 0.00354, "rad", "That is in degrees"),
        ("126°", 2.2, "", "another kind of quantity"),
        ("0.333 rad", 33.3, "%", "another kind of quantity"),
    ],
)
def test_a_fraction_a_percentage_and_an_angle_are_told_apart(own, typed, value, unit, words):
    assert words in judged(own, typed, value, unit)["words"]


def test_what_is_written_or_typed_stays_text(own):
    first, second = own.locator("bl-problem").all()
    expect(first).to_contain_text(f"Find KV for 1500 kN & {MARKUP}.")
    for typed, shown in [(MARKUP, f"“{MARKUP}” is not"), ("3e4", f"Use tr. {MARKUP}")]:
        first.get_by_role("textbox").fill(typed)
        own.keyboard.press("Enter")
        expect(first.get_by_role("status")).to_contain_text(shown)
    second.get_by_role("button").click()
    expect(second.get_by_role("status")).to_have_text("Choose an answer first.")
    assert own.locator("img").count() == 0


# The verdict and the reply for each answer, typed in or chosen by its position.
ANSWER = """(problem, answers) => answers.map(answer => {
    const inputs = problem.querySelectorAll('input');
    if (inputs[0].type === 'text') inputs[0].value = answer;
    else inputs[answer].click();
    problem.querySelector('[data-action=check]').click();
    const status = problem.querySelector('[role=status]');
    return [status.dataset.verdict, status.textContent.replaceAll('\\u00a0', ' ')];
})"""

GIVENS = """problem => Object.fromEntries(
    [...problem.querySelectorAll('[data-given]')].map(b => [b.dataset.given, b.textContent]))"""
NEW_NUMBERS = """problem => {
    problem.querySelector('[data-action=vary]').click();
    return problem.querySelector('input').value;
}"""


def opening_words(text):
    return text.split("$")[0]


@each_chapter
def test_the_site_knows_the_librarys_answers_and_slips(browser, site, path):
    with visit(browser, page_of(site, path)) as page:
        for number, problem in problems(chapters.number(path)).items():
            shown = page.locator(f"#problem-{number.replace('.', '-')}")
            if isinstance(problem, Question):
                choices = problem.choices()
                replies = shown.evaluate(ANSWER, list(range(len(choices))))
                for (choice, reason), (verdict, words) in zip(
                    choices.items(), replies, strict=True
                ):
                    assert (verdict == "right") == (choice == problem.right[0])
                    assert opening_words(reason) in words
                continue
            variants, last = problem.variants(ON_THE_PAGE), "none"
            for _ in range(ON_THE_PAGE):
                printed = shown.evaluate(GIVENS)
                (answer,) = (
                    answer
                    for givens, answer in variants
                    if {name: given_text(value) for name, value in givens.items()} == printed
                )
                assert shown.evaluate(ANSWER, [last])[0][0] != "right", number
                last = f"{answer.value:.3g}"
                typed = [f"{x:.5g} {problem.unit}" for x in (answer.value, *answer.slips.values())]
                right, *wrong = shown.evaluate(ANSWER, typed)
                assert right[0] == "right", (number, right)
                for hint, (verdict, words) in zip(answer.slips, wrong, strict=True):
                    assert (verdict, opening_words(hint) in words) == ("wrong", True), (hint, words)
                assert shown.evaluate(NEW_NUMBERS) == ""


@each_chapter
def test_every_number_of_a_statement_is_bold(browser, site, path):
    with visit(browser, page_of(site, path)) as page:
        for number, problem in problems(chapters.number(path)).items():
            if isinstance(problem, Problem):
                text = Text(MATHS.sub("", problem.statement(problem.combinations()[0])))
                bold = page.locator(f"#problem-{number.replace('.', '-')} form b")
                assert bold.all_text_contents() == [text.text[a:b] for a, b in text.numerals()]


def test_without_scripts_a_problem_can_still_be_read(browser, site, pytestconfig):
    path = pytestconfig.getoption("chapter") or chapters.find("0")
    with visit(browser, page_of(site, path), java_script_enabled=False) as page:
        first = page.locator("bl-problem").first
        expect(first.locator("[data-given]").first).to_be_visible()
        expect(first.get_by_role("status")).to_contain_text("turn on JavaScript")
