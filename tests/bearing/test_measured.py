"""The theory beside Takayama's tests, over the range of what his account leaves unknown."""

import pytest

import bearinglib as bl


@pytest.mark.parametrize("plan", [bl.Circle(500), bl.Annulus(500, 20)], ids=["solid", "hole"])
@pytest.mark.parametrize("G", [0.3, 0.6])
def test_vertical_stiffness_under_sway_is_near_the_measured(plan, G):
    bearing = bl.Bearing(
        plan,
        rubber=bl.Rubber(G=G, K=2000),
        reinforcement=bl.Steel(thickness=3.2),
        layers=26,
        layer_thickness=3.75,
    )
    sway, measured = [97.5, 195], [0.85, 0.71]
    error = abs(bearing.vertical_stiffness(sway=sway) / bearing.vertical_stiffness() - measured)
    assert error.max() < 0.07
    assert (error < abs(bl.stability.overlap_fraction(plan, sway) - measured)).all()


@pytest.mark.parametrize("G", [0.4, 1])
def test_shims_fractured_near_their_tensile_strength(G):
    lambda_R = 250 * bl.pad.compressibility(t=7, G=G, K=2000)
    peak = bl.shims.peak_von_mises(p_ave=118, t=7, t_p=3.2, nu=0.3, lambda_R=lambda_R, hole=0.04)
    assert peak.stress == pytest.approx(341, rel=0.05)
