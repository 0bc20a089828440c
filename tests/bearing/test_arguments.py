"""What a bearing refuses, what it warns of, and what it leaves alone."""

from dataclasses import FrozenInstanceError, replace

import numpy as np
import pytest

import bearinglib as bl
from tests.bearing.examples import ALL, FIBER, STEEL

pytestmark = pytest.mark.filterwarnings("error")


def test_cannot_be_changed():
    for owner, name in ((STEEL, "layers"), (STEEL.rubber, "G"), (FIBER.reinforcement, "E")):
        with pytest.raises(FrozenInstanceError):
            setattr(owner, name, 1)
    assert {STEEL: "found"}[replace(STEEL)] == "found"


def test_arrays_are_not_shared_with_the_caller():
    t = np.array([8.0, 10.0])
    bearing = replace(STEEL, layer_thickness=t)
    t[:] = 1
    for method in (bearing.buckling_load, bearing.tension_buckling_load):
        method()[:] = 0
        assert method()[1] == pytest.approx(getattr(STEEL, method.__name__)())
    with pytest.raises(ValueError, match="read-only"):
        bearing.layer_thickness[0] = 1


def test_clashing_shapes_are_named():
    with pytest.raises(ValueError, match=r"layer_thickness \(2,\), rubber.G \(3,\)"):
        replace(STEEL, layer_thickness=[8, 10], rubber=bl.Rubber([0.4, 0.6, 0.8]))
    with pytest.raises(ValueError, match=r"load \(3,\), layer_thickness \(2,\)"):
        replace(STEEL, layer_thickness=[8, 10]).horizontal_stiffness([1, 2, 3])


def test_gaps_in_the_theory():
    for name in ("fiber strip", "fiber annulus", "fiber rectangle"):
        with pytest.raises(ValueError, match=r"no theory.*ends='rigid'.*ends='periodic'"):
            ALL[name].vertical_stiffness(ends="rigid")
    with pytest.raises(ValueError, match=r"no theory.*ends='free' and an outer_layer_thickness"):
        replace(FIBER, outer_layer_thickness=5).vertical_stiffness(ends="free")
    with pytest.raises(ValueError, match="along must be one of 'shorter', 'width', got 'length'"):
        ALL["steel strip"].buckling_load(along="length")
    with pytest.raises(ValueError, match="plan must have ends to be twisted, got a Strip"):
        ALL["steel strip"].torsional_stiffness()
    with pytest.raises(ValueError, match="layers must be at least 2"):
        replace(STEEL, layers=1).reinforcement_stress(1e6)


def test_a_fiber_strip_beyond_buckling_has_strains_and_a_warning():
    strip = ALL["fiber strip"]
    load = 2 * strip.buckling_load()
    for method in (strip.shear_strains, strip.reinforcement_stress):
        with pytest.warns(UserWarning, match="above the buckling_load"):
            assert method(load) == pytest.approx(4 * np.array(method(load / 4)))
    refusal = pytest.raises(ValueError, match="load must be between the buckling loads")
    with pytest.warns(UserWarning, match="above the buckling_load"), refusal:
        strip.horizontal_stiffness(load)


@pytest.mark.parametrize("name", [name for name in ALL if name != "fiber strip"])
def test_a_load_at_buckling_is_refused(name):
    bearing = ALL[name]
    P_cr, T_cr = bearing.buckling_load(), bearing.tension_buckling_load()
    assert bearing.horizontal_stiffness(np.nextafter(P_cr, 0)) > 0
    for method in (
        bearing.horizontal_stiffness,
        bearing.shear_strains,
        bearing.reinforcement_stress,
    ):
        for load in (P_cr, [0, 2 * P_cr], -T_cr):
            with pytest.raises(ValueError, match="load must be between the buckling loads"):
                method(load)
    with pytest.raises(ValueError, match="load must be between the buckling loads"):
        bearing.period(P_cr, g=9810)


def test_mixed_units_draw_a_warning_at_the_callers_line():
    with pytest.warns(UserWarning, match="mixed units") as caught:
        bl.Rubber(G=0.6, K=2e9)
    assert caught[0].filename == __file__
    assert bl.Rubber(G=1, K=[1e6, np.inf]).K[0] == 1e6
    with pytest.raises(ValueError, match="K must be at least G"):
        bl.Rubber(G=0.6e6, K=2000)


@pytest.mark.parametrize("name", ALL)
def test_a_low_shape_factor_draws_a_warning(name):
    bearing, least = ALL[name], 2 if name == "fiber circle" else 5
    t = bearing.plan.shape_factor(1) / least
    assert replace(bearing, layer_thickness=t).vertical_stiffness() > 0
    with pytest.warns(UserWarning, match=f"shape factor .* below {least}"):
        replace(bearing, layer_thickness=1.01 * t)
