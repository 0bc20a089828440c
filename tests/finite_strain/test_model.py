"""The model against its own derivatives, statics, finer meshes and another program."""

from pathlib import Path

import numpy as np
import pytest

import bearinglib as bl
from bearinglib import finite_strain
from bearinglib.finite_strain import _elements
from bearinglib.finite_strain._model import Model
from bearinglib.finite_strain._specimen import single_specimen
from tests.finite_strain.examples import FIBER, STEEL, short, strip
from tools import felupe_check

pytestmark = pytest.mark.filterwarnings("error")
each_sheet = pytest.mark.parametrize("sheet", [STEEL, FIBER], ids=["steel", "fiber"])


@each_sheet
def test_the_tangent_matrix_is_the_derivative_of_the_forces(sheet):
    model = Model(single_specimen(short(sheet), 12, 2, 0.5), lambda state: None)
    state = model.advance(model.advance(model.unloaded, 400, 0), 400, 60)
    u = model.mesh.displacements(state.unknowns)
    assert model.contact.linearize(u).forces.any()
    assert state.pressures[:, ~model.mesh.in_shim, 0].min() < -0.5
    assert sheet is STEEL or model.sheets.strain(u)[0].min() < 0

    _, matrix, _, slope = model.assemble(state.unknowns, state.pressures)
    move = 1e-6 * np.random.default_rng(0).normal(size=model.mesh.size)
    change = (slope @ model.mesh.displacements(move)[model.solid.freedoms][..., None])[..., 0]
    ahead, behind = (
        model.assemble(state.unknowns + s * move, state.pressures + s * change)[0] for s in (1, -1)
    )
    assert (ahead - behind) / 2 == pytest.approx(matrix @ move, rel=1e-4, abs=1e-8)


@each_sheet
def test_the_stiffnesses_are_slopes_of_the_paths(sheet):
    step = np.array([-1e-3, 0, 1e-3])
    grid = finite_strain.push(short(sheet), load=300 + step[:, None], sway=45 + step, columns=12)
    by_load, by_sway = np.array(np.gradient([grid.force, grid.drop], 1e-3, axis=(1, 2)))[..., 1, 1]
    assert grid.horizontal_stiffness[1, 1] == pytest.approx(by_sway[0], rel=1e-5)
    assert grid.vertical_stiffness[1, 1] == pytest.approx(1 / by_load[1], rel=1e-5)
    # Maxwell's reciprocal theorem, which holds only if the forces come from an energy.
    assert by_load[0] == pytest.approx(-by_sway[1], rel=1e-4)


@pytest.mark.parametrize(("sheet", "height"), [(STEEL, 49), (FIBER, 40)])
@pytest.mark.parametrize("load", [-150, 400])
def test_the_reactions_balance_the_loads(sheet, height, load):
    path = finite_strain.push(short(sheet), load=load, sway=[-20, 20, 60], columns=12)
    overturning = path.force * (height - path.drop) + load * path.sway
    assert path.moment == pytest.approx(overturning / 2, rel=1e-8)
    assert path.force[0] == pytest.approx(-path.force[1], rel=1e-8)


def test_the_section_is_where_the_path_says():
    case = {"load": 400, "sway": 70, "columns": 12}
    state, fields = finite_strain.push(short(), **case), finite_strain.section(short(), **case)
    assert fields.x[-1, -1] - fields.x[0, 0] == pytest.approx(70)
    assert fields.z[-1, -1] - fields.z[0, 0] == pytest.approx(49 - state.drop)
    assert np.abs(fields.bending_stress).max() == state.bending_stress

    # A shim's bending stress is its curvature times half its thickness, in plane strain.
    x, z = ((a[0, -1] + a[1, 0]) / 2 for a in (fields.x, fields.z))
    slope = np.unwrap(np.arctan2(np.diff(z), np.diff(x)))
    bent = -200e3 / (1 - 0.3**2) * 1.5 * (slope[1::2] - slope[::2]) / 5
    assert fields.bending_stress[0] == pytest.approx(bent, abs=0.03 * state.bending_stress)


def test_the_plates_hold_the_side_back(monkeypatch):
    def overlap():
        z = finite_strain.section(short(), load=400, sway=70, columns=12).z
        return z.max() - z[-1, -1, 0]

    held = overlap()
    monkeypatch.setattr(_elements, "_CONTACT", 0)
    assert 0 < held < overlap() / 5


def test_results_settle_as_the_mesh_is_refined():
    paths = [
        finite_strain.push(short(), load=300, sway=15, columns=6 * m, rows=m) for m in (2, 4, 8)
    ]
    for name in ("force", "drop", "moment", "membrane_stress"):
        values = [getattr(path, name) for path in paths]
        changes = np.abs(np.diff(values))
        assert np.all(changes[1:] < changes[:-1]), name
        assert changes[-1] < 0.01 * values[-1], name
    # An average over an element, whose place and width both change, scatters a little.
    assert np.ptp([path.bending_stress for path in paths]) < 0.03 * paths[-1].bending_stress


def test_the_default_mesh_is_close_to_a_finer_one():
    usual = finite_strain.push(strip(), load=920, sway=100)
    fine = finite_strain.push(strip(), load=920, sway=100, columns=40, rows=3)
    assert usual.force == pytest.approx(fine.force, rel=0.01)
    assert usual.bending_stress == pytest.approx(fine.bending_stress, rel=0.05)


def test_felupe_finds_the_same_states():
    record = np.loadtxt(Path(__file__).with_name("felupe.csv"), delimiter=",", skiprows=2)
    assert record[:, :2] == pytest.approx(np.array(felupe_check.MOVES))
    drop, sway, load, force = record[::5].T
    mesh = {"columns": felupe_check.COLUMNS, "rows": felupe_check.ROWS}
    ours = finite_strain.push(felupe_check.BEARING, load=load, sway=sway, **mesh)
    assert ours.drop == pytest.approx(drop, rel=1e-8)
    assert ours.force == pytest.approx(force, abs=1e-6)


def test_after_buckling_the_load_needs_no_force():
    bearing, mesh = strip(), {"columns": 10, "rows": 1}
    path = finite_strain.post_buckling(bearing, sway=[0, 1e-9, 0.02, 60, 0], **mesh)
    critical = finite_strain.buckling_load(bearing, **mesh)
    assert path.load[[0, 1, 2, 4]] == pytest.approx(critical, rel=1e-6)
    assert path.horizontal_stiffness[0] == pytest.approx(0, abs=1e-6)
    pushed = finite_strain.push(bearing, load=path.load[3], sway=[30, 60], **mesh)
    assert pushed.force[0] > 0.1
    assert pushed.force[1] == pytest.approx(0, abs=1e-5)


def test_cavitation_caps_the_tension():
    pulled = finite_strain.push(short(), load=-240, sway=0, cavitation=[1.8, np.inf], columns=12)
    assert pulled.least_pressure[1] < -2.5
    assert -2.1 < pulled.least_pressure[0] < -1.8
    assert pulled.drop[0] < 2 * pulled.drop[1] < 0


@each_sheet
@pytest.mark.parametrize(("length", "stress"), [(1e-3, 1e6), (1 / 25.4, 0.145)])
def test_any_consistent_units_give_the_same_bearing(sheet, length, stress):
    scaled = type(sheet)(thickness=sheet.thickness * length, E=sheet.E * stress, nu=sheet.nu)
    other = short(scaled, width=120 * length, t=10 * length, G=0.6 * stress, K=2000 * stress)
    force = stress * length
    units = [force, length, force, length, force * length, *[stress] * 5, 1]
    found = finite_strain.push(other, load=400 * force, sway=60 * length, columns=12)
    expected = finite_strain.push(short(sheet), load=400, sway=60, columns=12)
    assert np.divide(found, units) == pytest.approx(expected, rel=1e-6)


def test_arrays_broadcast_and_single_numbers_give_floats():
    shims, mesh = bl.Steel(thickness=[[1], [3]], E=200e3), {"columns": 6, "rows": 1}
    grid = finite_strain.push(short(shims), load=[100, 200, 100], sway=[10, 20, 30], **mesh)
    one = finite_strain.push(short(), load=100, sway=30, **mesh)
    assert {type(value) for value in one} == {float}
    assert np.shape(grid) == (len(one), 2, 3)
    assert np.array(grid)[:, 1, 2] == pytest.approx(one, rel=1e-6)
    assert finite_strain.push(short(), load=100, sway=[]).force.shape == (0,)
