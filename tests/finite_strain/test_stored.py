"""The stored results, and the command that writes them."""

import numpy as np
import pytest

from bearinglib import finite_strain
from bearinglib.finite_strain import stored
from tests.finite_strain.examples import FIBER, STIFF, strip
from tools import sway_data


def test_the_file_holds_the_listed_cases_and_no_others():
    listed = {stored.key(c.analysis, c.bearing, **c.arguments) for c in sway_data.cases()}
    with np.load(sway_data.TARGET) as file:
        assert {name for name in file if not name.startswith("stresses")} == listed
    assert sway_data.TARGET.stat().st_size < 400e3


@pytest.mark.parametrize(
    ("analysis", "bearing", "arguments"),
    [
        ("push", sway_data.SMALL, {"load": 920}),
        ("push", sway_data.MEDIUM, {"load": -1340}),
        ("push", sway_data.LARGE, {"load": 2940}),
        ("push", strip(STIFF), {"load": 920, "cavitation": 1.8}),
        ("push", strip(FIBER), {"load": 460}),
        ("post_buckling", sway_data.SMALL, {"tension": True}),
    ],
)
def test_a_sample_of_the_paths_solves_to_the_stored_values(analysis, bearing, arguments):
    kept = np.array(getattr(stored, analysis)(bearing, **arguments))[:, 8]
    solved = getattr(finite_strain, analysis)(bearing, sway=kept[1], **arguments)
    assert solved == pytest.approx(kept, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("bearing", [strip(), strip(FIBER)], ids=["steel", "fiber"])
def test_a_stored_section_is_the_solved_one_rounded(bearing):
    kept = stored.section(bearing, load=460, sway=60)
    for ours, theirs in zip(finite_strain.section(bearing, load=460, sway=60), kept, strict=True):
        assert ours == pytest.approx(theirs, abs=0.0051)


def test_what_was_not_solved_is_refused_with_a_list():
    with pytest.raises(ValueError, match=r"load=460; .*load=920; .*got load=500"):
        stored.push(strip(), load=500)
    with pytest.raises(ValueError, match=r"only for .*width 200, 10 x 10.*got width 210"):
        stored.post_buckling(strip(width=210))


def test_changing_a_result_does_not_change_the_store():
    stored.push(strip(), load=460).force[:] = 0
    assert stored.push(strip(), load=460).force.max() > 100


def test_a_run_replaces_the_file_only_when_it_succeeds(tmp_path):
    target, good = tmp_path / "stored.npz", sway_data.Case("push", strip(), {"load": 460}, 0.05)
    target.write_text("old")
    with pytest.raises(ValueError, match="load must"):
        sway_data.write([good, good._replace(arguments={"load": np.nan})], target)
    assert target.read_text() == "old"
    sway_data.write([good], target)
    with np.load(target) as file:
        (written,) = file.values()
    assert written == pytest.approx(
        np.array(stored.push(strip(), load=460))[:, :3], rel=1e-5, abs=1e-5
    )
    assert list(tmp_path.iterdir()) == [target]
