import math

import Import
import Part
import pytest

from freecad.strutwork import api
from freecad.strutwork.drawing.solids import make_solids
from strutwork.errors import InputError
from support.drawn_frames import frame
from support.sketches import YZ, V, member_at, sketch_of, steel_frame


def test_the_portal_has_its_tabulated_volume_and_survives_step(document, tmp_path):
    _, structure = steel_frame(document, rotation=YZ)
    solids = make_solids(structure)
    assert [solid.Label for solid in solids.Group] == ["C1.1 IPE 200", "C1.2 IPE 200", "B1.1 IPE 200"]
    Import.export([solids], str(tmp_path / "portal.step"))
    shape = Part.read(str(tmp_path / "portal.step"))
    assert (len(shape.Solids), shape.Volume) == (3, pytest.approx(2848 * 7000, rel=1e-3))
    box = shape.BoundBox
    assert (box.XLength, box.YLength, box.ZLength) == pytest.approx((100, 3200, 2100), abs=0.1)
    assert make_solids(structure) is solids
    assert len(document.findObjects("Part::Feature", "Solid")) == 3


@pytest.mark.parametrize(("roll", "across"), [(0, 100), (90, 200)])
def test_a_section_does_not_twist_on_a_sloping_member(document, roll, across):
    data = frame(
        {"a": [0, 0, 0], "b": [3, 4, 5]}, [("a", "b", "RHS 200x100x8", {"roll": roll})], {"a": "fixed"}
    )
    (solid,) = make_solids(api.import_model(data, document)).Group
    sideways = [vertex.Point.dot(V(-0.8, 0.6, 0)) for vertex in solid.Shape.Vertexes]
    assert max(sideways) - min(sideways) == pytest.approx(across)
    assert solid.Shape.isValid()
    assert solid.Shape.Volume == pytest.approx(4480 * 1000 * math.sqrt(50), rel=2e-3)


def test_an_arc_is_one_solid(document):
    sketch = sketch_of(document, [])
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(V(), V(0, 0, 1), 2000), 0, math.pi / 2))
    document.recompute()
    structure = api.make_structure(sketch)
    api.make_section(structure, "CHS 114.3x5")
    api.make_material(structure, "S235")
    api.make_support(structure, (sketch, "Vertex1"))
    (solid,) = make_solids(structure).Group
    assert solid.Label == "R1.1 CHS 114.3x5"
    assert solid.Shape.isValid()
    assert solid.Shape.Volume == pytest.approx(1717 * 1000 * math.pi, rel=5e-3)


def test_a_section_with_no_outline_is_named(document):
    _, structure = steel_frame(document)
    api.make_section(structure, {"A": 0.002, "I": 1e-5}, on=member_at(structure, 0, 1000), name="Bare")
    with pytest.raises(InputError, match="only constants: Bare"):
        make_solids(structure)
