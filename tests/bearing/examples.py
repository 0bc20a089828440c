"""Bearings for the tests, in N and mm."""

from dataclasses import replace

import bearinglib as bl

STEEL = bl.Bearing(
    bl.Circle(600),
    rubber=bl.Rubber(G=0.6, K=2000),
    reinforcement=bl.Steel(thickness=3),
    layers=20,
    layer_thickness=10,
)
FIBER = replace(STEEL, reinforcement=bl.Fiber(thickness=0.5, E=40_000, nu=0.25))
ALL = {
    "steel circle": STEEL,
    "steel annulus": replace(STEEL, plan=bl.Annulus(600, 100)),
    "steel rectangle": replace(STEEL, plan=bl.Rectangle(700, 500)),
    "steel strip": replace(STEEL, plan=bl.Strip(400)),
    "fiber circle": FIBER,
    "fiber strip": replace(FIBER, plan=bl.Strip(400)),
    "fiber annulus": replace(FIBER, plan=bl.Annulus(600, 100)),
    "fiber rectangle": replace(FIBER, plan=bl.Rectangle(700, 500)),
}
# The default pad of the Washington State Department of Transportation's programs, in lb and inches.
BRIDGE_PAD = bl.Bearing(
    bl.Rectangle(11, 27),
    rubber=bl.Rubber(G=165, K=450_000),
    reinforcement=bl.Steel(thickness=0.0747),
    layers=4,
    layer_thickness=0.5,
    outer_layer_thickness=0.25,
)
