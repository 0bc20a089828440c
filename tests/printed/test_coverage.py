# renumber: off
from functools import cache
from pathlib import Path

import pytest

from tests.marks import each_chapter
from tests.printed.equations import numbered
from tests.running import python
from tools import chapters, numbering


@cache
def collected(folder):
    done = python("-m", "tests.printed.collect", folder, env={"PYTEST_ADDOPTS": None})
    return set(done.stderr.split())


@each_chapter
def test_every_numbered_equation_is_checked_as_it_is_now_printed(path):
    chapter = f"{chapters.number(path)}."
    marked = {each for each in collected(Path(__file__).parent) if each.startswith(chapter)}
    assert marked == set(numbered(path))


@pytest.mark.slow
def test_a_fingerprint_counts_only_on_a_test_that_runs(tmp_path):
    (tmp_path / "pytest.ini").write_text("[pytest]\nmarkers = printed\n")
    (tmp_path / "test_trial.py").write_text(
        "from pytest import mark\n"
        '# mark.printed("1.1:aaaaaa")\n'
        '@mark.printed("1.2:bbbbbb")\ndef helper(): ...\n'
        '@mark.skip\n@mark.printed("1.3:cccccc")\ndef test_skipped(): ...\n'
        '@mark.printed("1.4:dddddd")\ndef test_shadowed(): ...\n'
        '@mark.printed("1.5:eeeeee")\ndef test_shadowed(): ...\n'
    )
    assert collected(tmp_path) == {"1.5:eeeeee"}


def test_a_fingerprint_follows_the_equation_and_not_its_number():
    first = numbering.fingerprint(r"E_c = 6GS^2 \tag{1.9}")
    assert first == numbering.fingerprint(r"E_c=6GS^2\tag{10.12}")
    assert first != numbering.fingerprint(r"E_c = 4GS^2 \tag{1.9}")
