"""Each unit that the answer box converts, against scipy's constants."""

import re

import pytest
from scipy import constants

from tests.browser.chromium import visit
from tools.chapters import ROOT

SCRIPT = ROOT / "bearinglib" / "display" / "static" / "answers.js"
KIP = 1000 * constants.lbf
# By an SI unit: how many of it there are in each of the others.
SIZES = {
    "N": {"n": 1, "kn": 1e3, "mn": 1e6, "kip kips": KIP, "lb lbs lbf": constants.lbf},
    "m": {"m": 1, "cm": constants.centi, "mm": constants.milli, "um μm": constants.micron}
    | {"ft": constants.foot, "in inch inches": constants.inch},
    "s": {"s sec second seconds": 1, "ms": constants.milli},
    "1/s": {"hz": 1},
    "m/s²": {"g": constants.g},
    "N/m²": {"pa": 1, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9}
    | {"psi": constants.psi, "ksi": 1000 * constants.psi},
    "rad": {"% percent": 0.01, "rad rads radian radians": 1, "mrad": 1e-3}
    | {"° deg degree degrees": constants.degree},
}
UNITS = [
    (name, size, si)
    for si, sizes in SIZES.items()
    for names, size in sizes.items()
    for name in names.split()
]


def test_every_unit_of_the_script_is_tried():
    table = re.search(r"UNITS = new Map(.*?)flatMap", SCRIPT.read_text("utf-8"), re.S)[1]
    assert set(re.findall(r'"?([\w%°]+)"?:', table)) == {name for name, *_ in UNITS}


@pytest.mark.parametrize("miss", [0, 1e-6])
def test_each_unit_has_its_size(browser, miss):
    with visit(browser, "about:blank") as page:
        page.add_script_tag(path=SCRIPT)
        for name, size, si in UNITS:
            answer = {"value": 7 * size * (1 + miss), "slips": []}
            given = [f"7 {name}", {"unit": si, "tolerance": 1e-9}, answer]
            verdict = page.evaluate("given => blJudge(...given).verdict", given)
            assert verdict == ("wrong" if miss else "right"), name
