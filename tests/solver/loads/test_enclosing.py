"""The roofs and walls that are found from a frame's beams."""

import numpy as np
import pytest

from strutwork.loads.enclosing import coverings
from strutwork.model.surfaces.polygon import area_vector
from support.clad_buildings import arc, closed, framed, roof_line

FRAMES = {
    "no ridge beam": (lambda: framed(roof_line("duopitch", 12, 4, 10), 2, purlins=2), 2, 4),
    "two spans": (lambda: framed([(0, 5), (6, 6), (12, 5), (18, 6), (24, 5)], 2), 4, 4),
    "sawtooth": (lambda: framed([(0, 4), (6, 6), (6, 4), (12, 6)], 2), 2, 5),
    "vault on purlins": (lambda: framed(arc(16, 4, 3, 21), 2, purlins=3, posts=(8,)), 7, 4),
    "vault on its arches": (lambda: framed(arc(16, 4, 3, 9), 2, purlins=9), 9, 4),
    "parapet rail": (lambda: closed(roof_line("flat", 8, 5), 6, parapet=1), 1, 4),
}


@pytest.mark.parametrize("name", FRAMES)
def test_the_roofs_cover_the_plan_once_and_the_outer_walls_are_found(name):
    make, roofs, walls = FRAMES[name]
    shell = make()
    for point in [each for each in shell.nodes if name == "parapet rail" and each[2] == 5]:
        shell.beam((*point[:2], 0), point)
        shell.beam(point, (*point[:2], 6))
    data = shell.data(None)
    found = coverings(data["nodes"], list(shell.members), data["supports"])
    assert [each.is_wall for each in found] == [False] * roofs + [True] * walls
    corners = [np.array([data["nodes"][node] for node in each.outline]) for each in found[:roofs]]
    plan = np.ptp(list(data["nodes"].values()), axis=0)[:2].prod()
    assert sum(area_vector(each)[2] for each in corners) == pytest.approx(plan)
    assert name != "parapet rail" or corners[0][0, 2] == 5
