"""Solve the cases behind `bearinglib.finite_strain.stored`: `python -m tools.sway_data`.

Units are N and mm.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from tqdm import tqdm

import bearinglib as bl
from bearinglib import finite_strain
from bearinglib.finite_strain.stored import FILE, STEP, key

TARGET = Path(__file__).resolve().parents[1] / "bearinglib" / "finite_strain" / FILE


def strip(width: float, layers: int, t: float) -> bl.Bearing:
    return bl.Bearing(
        bl.Strip(width),
        rubber=bl.Rubber(G=0.6, K=2000),
        reinforcement=bl.Steel(thickness=3, E=200e3),
        layers=layers,
        layer_thickness=t,
    )


SMALL, MEDIUM, LARGE = strip(200, 10, 10), strip(300, 20, 7.5), strip(650, 20, 10)
STEEL, STIFF = bl.Steel(thickness=3, E=200e3), bl.Steel(thickness=3, E=200e5)
SHARES_OF_BUCKLING = (-0.5, -0.25, 0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75)
ISOLATOR_LOAD = 2940


def sheets(*thicknesses: float) -> list[bl.Steel | bl.Fiber]:
    """Shims of these thicknesses, and a fiber sheet."""
    shims = (replace(STEEL, thickness=t_p) for t_p in thicknesses)
    return [*shims, bl.Fiber(thickness=0.5, E=40e3, nu=0)]


class Case(NamedTuple):
    analysis: str
    bearing: bl.Bearing
    arguments: dict[str, Any]
    reach: float = 1
    """The largest sway of a path, over the width."""


def cases() -> Iterator[Case]:
    """What Chapters 8 and 9 show. Of two cases with the same name, the first is solved."""
    for bearing in (SMALL, MEDIUM, LARGE):
        for share in SHARES_OF_BUCKLING:
            yield Case("push", bearing, {"load": np.round(share * bearing.buckling_load(), -1)})
        for sheet, tension in product([STEEL, STIFF], (False, True)):
            variant = replace(bearing, reinforcement=sheet)
            yield Case("post_buckling", variant, {"tension": tension}, 0.75)
        for other in sheets(0.5, 1, 2, 3, 5):
            yield Case(
                "post_buckling", replace(bearing, reinforcement=other), {"tension": False}, 0
            )
    for load, sway in product((0, 460, 920, 1380), range(0, 121, 20)):
        yield Case("section", SMALL, {"load": load, "sway": sway})
    for other in [*sheets(0.5, 1, 2, 3, 5), STIFF]:
        variant = replace(SMALL, reinforcement=other)
        for load in (460, 920):
            yield Case("push", variant, {"load": load})
            if other in (STEEL, STIFF):
                yield Case("push", variant, {"load": load, "cavitation": 1.8})
        for sway in range(20, 101, 20):
            yield Case("section", variant, {"load": 460, "sway": sway})
    for other in sheets(2, 3, 4, 5, 6, 8):
        yield Case("push", replace(LARGE, reinforcement=other), {"load": ISOLATOR_LOAD}, 0.5)
    for t_p in (3, 4, 5):
        resized = replace(strip(700, 24, 10), reinforcement=replace(STEEL, thickness=t_p))
        yield Case("push", resized, {"load": 2730}, 0.36)
    yield Case("post_buckling", resized, {"tension": False}, 0)


def sways(case: Case) -> np.ndarray:
    """Steps of 5 mm, or of 10 mm for the widest strip."""
    width = float(case.bearing.plan.area)
    return np.arange(0, case.reach * width + 1, 5 if width < 500 else 10)


def solve(case: Case) -> dict[str, np.ndarray]:
    """The arrays that hold one case, by name."""
    name = key(case.analysis, case.bearing, **case.arguments)
    analysis = getattr(finite_strain, case.analysis)
    if case.analysis == "section":
        fields = analysis(case.bearing, **case.arguments)
        steps = [np.rint(a[..., a.shape[-1] // 2 :] / STEP) for a in fields]
        x, z, *stresses = (np.diff(a, prepend=0).astype(np.int32) for a in steps)
        return {name: np.array([x, z]), name.replace("section", "stresses"): np.vstack(stresses)}
    try:
        path = np.array(analysis(case.bearing, sway=sways(case), **case.arguments))
    except finite_strain.ConvergenceError as error:
        path = np.array(error.path)
    return {name: path.astype(np.float32)}


def write(chosen: Sequence[Case], target: Path = TARGET) -> None:
    """Replace `target` in one step, and only once every case is solved."""
    arrays: dict[str, Any] = {}
    for case in tqdm(chosen, desc="finite strain", unit="case"):
        if key(case.analysis, case.bearing, **case.arguments) not in arrays:
            arrays |= solve(case)
    draft = target.with_suffix(".part")
    try:
        with draft.open("wb") as file:
            np.savez_compressed(file, **arrays)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


if __name__ == "__main__":
    write(list(cases()))
