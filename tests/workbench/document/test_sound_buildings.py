"""The model check raises no alarm on sound buildings, whether they are imported or drawn."""

import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.exchange import line_checks
from support.buildings import BUILDINGS, building
from support.hall import drawn


@pytest.mark.parametrize("name", BUILDINGS)
def test_an_imported_building_has_no_findings(document, name):
    assert [each.text for each in api.check(api.import_model(building(name), document))] == []


@pytest.mark.parametrize("name", BUILDINGS)
def test_the_lines_of_a_building_join_as_its_model_does(document, name):
    content = building(name)
    points = {node: tuple(1000.0 * np.append(at, 0)[:3]) for node, at in content["nodes"].items()}
    lines = [[points[node] for node in member["nodes"]] for member in content["members"].values()]
    wireframe = api.wireframe_of(api.make_structure(drawn(document, "Lines", lines), crossings="braces pass"))
    assert (len(wireframe.nodes), len(wireframe.members)) == (len(points), len(lines))
    assert not list(line_checks.warnings_of(wireframe, 1.0, wireframe.nodes))
