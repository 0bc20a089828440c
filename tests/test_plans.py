from dataclasses import FrozenInstanceError

import numpy as np
import pytest
from numpy.testing import assert_allclose

import bearinglib as bl


@pytest.mark.parametrize(
    ("plan", "S"),
    [
        (bl.Strip(600), 30),
        (bl.Circle(600), 15),
        (bl.Annulus(600, 200), 10),
        (bl.Rectangle(600, 300), 10),
    ],
)
def test_shape_factor(plan, S):
    assert_allclose(plan.shape_factor(10), S)
    assert type(plan.shape_factor(10)) is float


@pytest.mark.parametrize(
    ("plan", "covers"),
    [
        (bl.Strip(1.5), lambda x, y: (abs(x) < 0.75) & (abs(y) < 0.5)),
        (bl.Rectangle(1.5, 0.5), lambda x, y: (abs(x) < 0.75) & (abs(y) < 0.25)),
        (bl.Circle(1.8), lambda x, y: np.hypot(x, y) < 0.9),
        (bl.Annulus(1.8, 1), lambda x, y: abs(np.hypot(x, y) - 0.7) < 0.2),
    ],
)
def test_area_and_second_moment_agree_with_counting_cells(plan, covers):
    cell = 1 / 400
    x, y = np.meshgrid(*[np.arange(-1 + cell / 2, 1, cell)] * 2)
    area = covers(x, y) * cell**2
    assert_allclose([plan.area, plan.second_moment], [area.sum(), (area * x**2).sum()], 5e-4)


def test_dimensions_broadcast():
    plan = bl.Rectangle([[100], [200]], [100, 200, 300])
    assert_allclose(plan.shape_factor(5), [[5, 20 / 3, 7.5], [20 / 3, 10, 12]])


def test_a_plan_cannot_change():
    sizes = np.array([1.0, 2.0])
    plan = bl.Circle(sizes)
    sizes[0] = -1
    assert plan.diameter.tolist() == [1, 2]
    with pytest.raises(ValueError, match="read-only"):
        plan.diameter[0] = -1
    with pytest.raises(FrozenInstanceError):
        plan.diameter = 3


def test_plans_compare_by_shape_and_size():
    assert len({bl.Circle(2), bl.Circle(2.0), bl.Circle(3), bl.Strip(2)}) == 3


@pytest.mark.parametrize(
    ("make", "error", "message"),
    [
        (lambda: bl.Circle(-1), ValueError, "diameter must be finite and greater than 0, got -1.0"),
        (lambda: bl.Circle("600"), TypeError, "diameter must be a real number .*, got '600'"),
        (lambda: bl.Strip(np.nan), ValueError, "width must be finite .*, got nan"),
        (lambda: bl.Rectangle(1, np.inf), ValueError, "length must be finite .*, got inf"),
        (lambda: bl.Rectangle([1, 2], [1, 2, 3]), ValueError, r"width \(2,\), length \(3,\)"),
        (lambda: bl.Annulus(2, -1), ValueError, "hole_diameter must be .* at least 0, got -1.0"),
        (lambda: bl.Annulus(2, 2), ValueError, r"hole_diameter must be less than the diameter \(2"),
        (lambda: bl.Annulus([4, 2], 3), ValueError, "hole_diameter must be less .*, got 3.0"),
        (lambda: bl.Circle(1).shape_factor(0), ValueError, "t must be .* greater than 0, got 0.0"),
    ],
)
def test_bad_dimensions_are_refused_by_name(make, error, message):
    with pytest.raises(error, match=message):
        make()
