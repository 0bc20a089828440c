"""Where the theories of the other chapters hold, the model must agree with them."""

import numpy as np
import pytest

import bearinglib as bl
from bearinglib import finite_strain
from tests.finite_strain.examples import FIBER, STIFF, short, strip

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("K", [200, 2000, np.inf])
@pytest.mark.parametrize("layers", [1, 2, 5])
def test_unloaded_stiffnesses_are_those_of_the_pressure_solution(K, layers):
    bearing = strip(STIFF, width=600, layers=layers, K=K)
    rest = finite_strain.push(bearing, load=0, sway=0)
    assert rest.vertical_stiffness == pytest.approx(bearing.vertical_stiffness(), rel=0.01)
    assert rest.horizontal_stiffness == pytest.approx(bearing.horizontal_stiffness(), rel=0.01)
    assert [rest.force, rest.drop, rest.moment] == pytest.approx([0, 0, 0], abs=1e-9)


@pytest.mark.parametrize("E", [4e3, 40e3, np.inf])
def test_fiber_under_a_light_load_follows_chapter_3(E):
    bearing = strip(bl.Fiber(thickness=0.5, E=E), width=120, layers=60)
    state = finite_strain.push(bearing, load=0.1, sway=0, columns=8, rows=1)
    # The bonded ends stiffen the stack, and thick layers add a stiffness of their own.
    assert 0.1 / state.drop == pytest.approx(bearing.vertical_stiffness(), rel=0.06)
    assert state.membrane_stress == pytest.approx(bearing.reinforcement_stress(0.1), rel=0.06)
    assert (state.bending_stress, state.slack) == (0, 0)


def test_pressure_and_shim_stress_are_those_of_chapters_1_and_3():
    bearing, load = strip(STIFF, width=600, layers=3), 6.0
    fields = finite_strain.section(bearing, load=load, sway=0)
    layer = {"t": 10, "G": 0.6, "K": 2000, "strain": load / bearing.vertical_stiffness() / 30}
    p = bl.pad.pressure(bearing.plan, fields.x[1, 0, 1::2], **layer)
    assert fields.pressure[1] == pytest.approx(p, abs=0.01 * p.max())
    assert fields.membrane_stress[0] == pytest.approx(p * 10 / 3, abs=0.03 * p.max() * 10 / 3)


def test_a_wide_layer_is_in_simple_shear_at_any_strain():
    sways = np.array([2, 10, 15])
    path = finite_strain.push(strip(width=4000, layers=1), load=0, sway=sways)
    assert path.force == pytest.approx(0.6 * 4000 * sways / 10, rel=0.01)


def test_a_tall_stack_with_stiff_shims_buckles_at_haringx_loads():
    bearing, mesh = strip(STIFF, width=500, layers=120, K=np.inf), {"columns": 12, "rows": 1}
    compression = finite_strain.buckling_load(bearing, **mesh)
    tension = finite_strain.buckling_load(bearing, tension=True, **mesh)
    assert compression == pytest.approx(bearing.buckling_load(), rel=0.03)
    assert tension == pytest.approx(bearing.tension_buckling_load(), rel=0.03)


@pytest.mark.parametrize("sheet", [STIFF, FIBER])
def test_incompressible_rubber_is_the_limit_of_stiff_rubber(sheet):
    found = [
        finite_strain.push(short(sheet, K=K), load=200, sway=20, columns=8) for K in (5e5, np.inf)
    ]
    assert found[0] == pytest.approx(found[1], rel=1e-3)


def test_extreme_shapes_and_materials_keep_their_digits():
    thin = strip(bl.Steel(thickness=3, nu=0.5, E=2e9), width=6000, layers=2, K=np.inf)
    rest = finite_strain.push(thin, load=1e-9, sway=1e-9)
    assert rest.force == pytest.approx(thin.shear_stiffness() * 1e-9, rel=0.01)
    assert rest.horizontal_stiffness == pytest.approx(thin.shear_stiffness(), rel=0.01)
    assert 1e-9 / rest.drop == pytest.approx(thin.vertical_stiffness(), rel=0.01)
