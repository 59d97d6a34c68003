"""Drawings as designers make them, untidy ones too, become the right members and nodes."""

import math

import Draft
import FreeCAD
import numpy as np
import Part
import pytest

from freecad.strutwork import api
from freecad.strutwork.exchange.export import export
from freecad.strutwork.wireframe import picking
from support.sketches import (
    PORTAL,
    XY,
    XZ,
    YZ,
    V,
    answer,
    blocking,
    line,
    member_at,
    node_at,
    sketch_of,
    steel_frame,
)


def wireframe(document, lines):
    return api.wireframe_of(api.make_structure(sketch_of(document, lines)))


def counts(found):
    return len(found.nodes), len(found.members)


def texts(structure):
    return " ".join(finding.text for finding in api.check(structure))


@pytest.mark.parametrize(
    ("rotation", "down"),
    [
        (XY, (0, -1, 0)),
        (XZ, (0, 0, -1)),
        (YZ, (0, 0, -1)),
        (FreeCAD.Rotation(V(0, 0, 1), 35).multiply(XZ), (0, 0, -1)),
        (FreeCAD.Rotation(V(1, 0, 0), 30), (0, -math.sqrt(3) / 2, -0.5)),
    ],
    ids=["XY", "XZ", "YZ", "skew", "sloping"],
)
def test_a_sketch_on_any_plane_makes_the_same_plane_model(document, rotation, down):
    _, structure = steel_frame(document, rotation=rotation, self_weight=True)
    exported = export(structure)
    assert sorted(exported.data["nodes"].values()) == [[0, 0], [0, 2], [3, 0], [3, 2]]
    (weight,) = exported.data["load_cases"]["Dead"]
    assert np.array(weight["gravity"]) @ exported.frame.axes[:2] == pytest.approx(9.81 * np.array(down))


def test_gravity_stays_down_when_an_upright_sketch_is_turned_in_its_plane(document):
    structure = api.make_structure(sketch_of(document, PORTAL, XZ.multiply(FreeCAD.Rotation(V(0, 0, 1), 90))))
    assert api.wireframe_of(structure).frame.axes[1] == pytest.approx([0, 0, 1])


def test_members_run_rightwards_or_upwards_however_they_were_drawn(document):
    found = wireframe(document, [(end, start) for start, end in PORTAL])
    chords = [
        found.to_model(member.points[-1]) - found.to_model(member.points[0])
        for member in found.members.values()
    ]
    assert np.allclose(chords, [[0, 2000, 0], [3000, 0, 0], [0, 2000, 0]])


def test_ends_are_merged_by_distance_and_not_by_rounding(document):
    astride_a_rounding = [((0, 0), (0, 2000.49)), ((0, 2000.51), (3000, 2000))]
    assert counts(wireframe(document, astride_a_rounding)) == (3, 2)
    rounding_alike = [((0, 0), (-0.45, 1999.55)), ((0.45, 2000.45), (3000, 2000))]
    assert counts(wireframe(document, rounding_alike)) == (4, 2)


def test_an_end_on_another_line_splits_it_and_leaves_it_straight(document):
    found = wireframe(document, [*PORTAL, ((1000, 0), (1000, 2000.4))])
    assert counts(found) == (6, 5)
    assert sorted(round(member.length, 6) for member in found.members.values()) == [1000, *[2000] * 4]


def test_duplicates_overlaps_and_construction_lines_add_no_members(document):
    sketch = sketch_of(document, [*PORTAL, PORTAL[0][::-1], ((1000, 2000), (4000, 2000)), ((9, 9), (9.2, 9))])
    sketch.addGeometry(line((0, 0), (3000, 2000)), True)
    sketch.addGeometry(Part.Point(V(500, 500)))
    structure = api.make_structure(sketch)
    assert sum(member.length for member in api.wireframe_of(structure).members.values()) == pytest.approx(
        8000
    )
    assert "counted once: 2" in texts(structure)
    assert "without length, which are left out: 1" in texts(structure)


def test_crossing_lines_join_or_pass_as_the_user_says(document):
    braces = [((0, 0), (3000, 2000)), ((3000, 0), (0, 2000))]
    sketch, structure = steel_frame(document, [*PORTAL, *braces])
    (crossing,) = api.wireframe_of(structure).crossings
    assert crossing.joined
    assert counts(api.wireframe_of(structure)) == (5, 7)

    api.toggle_crossing(structure, crossing)
    sketch.delGeometry(1)
    document.recompute()
    (crossing,) = api.wireframe_of(structure).crossings
    assert not crossing.joined
    assert counts(api.wireframe_of(structure)) == (4, 4)
    assert "pass without a joint" not in texts(structure)

    api.toggle_crossing(structure, crossing)
    assert counts(api.wireframe_of(structure)) == (5, 6)
    structure.Crossings = "pass"
    document.recompute()
    assert counts(api.wireframe_of(structure)) == (4, 4)


def test_a_near_miss_and_a_loose_part_are_listed_with_their_place(document):
    _, structure = steel_frame(document, [*PORTAL, ((1000, 2012), (1000, 3000))])
    loose, miss = api.check(structure)
    assert loose.blocks
    assert loose.members == (member_at(structure, 1000, 2506),)
    assert "misses member M2 by 12 mm" in miss.text
    assert miss.points[0] == pytest.approx([1000, 0, 2012])


def test_a_tidy_frame_has_no_findings(document):
    assert api.check(steel_frame(document)[1]) == []


def test_no_support_and_no_section_are_said_plainly_with_the_members(document):
    structure = api.make_structure(sketch_of(document, PORTAL))
    api.make_material(structure, "S235")
    api.make_section(structure, "IPE 200", on=["M1", "M3"])
    with pytest.raises(api.NotReady) as refusal:
        api.run(api.make_analysis(structure))
    assert [(finding.text, finding.members) for finding in refusal.value.findings] == [
        ("The structure has no support.", ("M1", "M2", "M3")),
        ("No section has been chosen for M2.", ("M2",)),
    ]


def test_a_semicircular_arch_has_the_textbook_thrust(document):
    """Two hinges and a load P at the crown: H = P / π, where only bending deforms it."""
    sketch = sketch_of(document, [])
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(V(), V(0, 0, 1), 10_000), 0, math.pi))
    structure = api.make_structure(sketch, self_weight=False)
    api.make_section(structure, "IPE 200")
    api.make_material(structure, "S235")
    api.make_support(structure, sketch, "pinned")
    api.make_load(structure, (sketch, "Edge1"), at=0.5, relative=True, fy=-10)
    assert len(export(structure).data["members"]) == 36
    reactions = answer(api.make_analysis(structure))["reactions"]
    assert reactions[node_at(structure, -10_000, 0)]["fx"] == pytest.approx(10 / math.pi, rel=2e-3)


def test_a_hanger_joins_an_arch_a_circle_closes_and_a_spline_keeps_its_length(document):
    sketch = sketch_of(document, [((6000, 0), (6000, 8000))])
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(V(), V(0, 0, 1), 10_000), 0, math.pi))
    assert counts(api.wireframe_of(api.make_structure(sketch))) == (4, 3)

    ring = sketch_of(document, [])
    ring.addGeometry(Part.Circle(V(), V(0, 0, 1), 500))
    assert counts(api.wireframe_of(api.make_structure(ring))) == (2, 2)

    spline, curve = sketch_of(document, []), Part.BSplineCurve()
    curve.interpolate([V(0, 0), V(1000, 800), V(2500, 300), V(4000, 900)])
    spline.addGeometry(curve)
    (member,) = api.wireframe_of(api.make_structure(spline)).members.values()
    assert member.length == pytest.approx(curve.length(), rel=1e-3)


def ends_of(edges):
    return sorted(sorted(tuple(np.round(tuple(point), 4) + 0.0) for point in ends) for ends in edges)


def assert_matches_what_freecad_shows(structure, *shown):
    edges = [edge for obj in shown for edge in Part.getShape(obj).Edges]
    expected = ends_of([vertex.Point for vertex in edge.Vertexes] for edge in edges)
    assert ends_of(member.points for member in api.wireframe_of(structure).members.values()) == expected


@pytest.mark.parametrize("use_link", [True, False], ids=["links", "copies"])
def test_arrays_are_honoured_and_loads_stay_on_their_copy(document, use_link):
    sketch = sketch_of(document, PORTAL)
    sketch.Placement.Base = V(100, 0, 50)
    array = Draft.make_ortho_array(sketch, V(1, 0, 0), V(0, 3000, 0), V(0, 0, 1), 1, 3, 1, use_link=use_link)
    array.Placement = FreeCAD.Placement(V(0, 0, 500), FreeCAD.Rotation())
    structure = api.make_structure(array)
    assert structure.Dimension == "space"
    assert_matches_what_freecad_shows(structure, array)
    load = api.make_load(structure, member_at(structure, 1600, 6000, 2550), qz=-1)

    array.IntervalY = V(0, 6000, 0)
    document.recompute()
    assert api.members_of(load) == [member_at(structure, 1600, 12_000, 2550)]
    array.NumberY = 4
    document.recompute()
    assert api.members_of(load) == [member_at(structure, 1600, 12_000, 2550)]
    array.NumberY = 2
    document.recompute()
    assert api.lost_places(load)


def test_links_and_containers_place_their_lines_and_are_followed(document):
    sketch = sketch_of(document, PORTAL)
    link, row = document.addObject("App::Link", "Link"), document.addObject("App::Link", "Row")
    link.LinkedObject, link.Placement = sketch, FreeCAD.Placement(V(0, 4000, 0), YZ)
    link.LinkTransform = True
    row.LinkedObject, row.ElementCount = sketch, 2
    for k, element in enumerate(row.ElementList):
        element.Placement = FreeCAD.Placement(V(0, 9000, 1000 * k), FreeCAD.Rotation())
    part = document.addObject("App::Part", "Part")
    part.addObjects([sketch, link, row])
    part.Placement = FreeCAD.Placement(V(10, 20, 30), FreeCAD.Rotation(V(0, 0, 1), 20))
    copy = document.addObject("App::Link", "Copy")
    copy.LinkedObject, copy.Placement.Base = part, V(50_000, 0, 0)
    whole = api.make_structure([part, copy])
    assert_matches_what_freecad_shows(whole, part, copy)

    inner = api.make_structure(sketch)
    part.Placement.Base = V(0, 0, 7000)
    document.recompute()
    assert api.wireframe_of(inner).nodes["N1"] == pytest.approx([0, 0, 7000])
    assert picking.members_picked(inner, sketch, "Edge2") == ["M2"]
    assert picking.members_picked(inner, part, "Sketch.Edge2") == ["M2"]


def test_draft_wires_and_an_imported_solid_make_a_space_frame(document, tmp_path):
    Part.makeBox(4000, 3000, 2500).exportStep(str(tmp_path / "box.step"))
    box = document.addObject("Part::Feature", "Box")
    box.Shape = Part.read(str(tmp_path / "box.step"))
    roof = Draft.make_wire([V(0, 0, 2500), V(2000, 1500, 4000), V(4000, 3000, 2500)])
    structure = api.make_structure([box, roof])
    assert structure.Dimension == "space"
    assert counts(api.wireframe_of(structure)) == (9, 14)


def test_level_lines_as_from_a_dxf_file_are_an_elevation(document):
    structure = api.make_structure([Draft.make_line(V(*start), V(*end)) for start, end in PORTAL])
    assert sorted(export(structure).data["nodes"].values()) == [[0, 0], [0, 2], [3, 0], [3, 2]]


def test_a_line_out_of_the_plane_blocks_and_going_to_space_keeps_the_answer(document):
    sketch, structure = steel_frame(document, rotation=FreeCAD.Rotation(V(0, 0, 1), 35).multiply(XZ))
    api.make_section(structure, "SHS 100x5")
    api.make_support(structure, "N4", {"fix": ["uy"]})
    api.make_load(structure, "N2", fx=3, mz=2)
    api.make_load(structure, "M2", qy=-5)
    analysis = api.make_analysis(structure)
    in_plane = answer(analysis)["reactions"]

    structure.Dimension = "space"
    in_space = answer(analysis)["reactions"]
    assert in_space["N4"]["fz"] == pytest.approx(in_plane["N4"]["fy"], rel=1e-6)
    assert math.hypot(in_space["N1"]["mx"], in_space["N1"]["my"]) == pytest.approx(
        abs(in_plane["N1"]["mz"]), rel=1e-6
    )

    structure.Dimension = "plane"
    assert answer(analysis)["reactions"]["N1"] == pytest.approx(in_plane["N1"])
    structure.Sources = [sketch, Draft.make_line(V(0, 0, 2000), V(-900, 2000, 2000))]
    document.recompute()
    assert "not in the plane" in blocking(structure)[0].text


def test_the_structure_s_own_edges_and_vertices_pick_their_members_and_nodes(document):
    sketch, structure = steel_frame(document, [*PORTAL, ((1000, 0), (1000, 2000))])
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(V(1500, 2000), V(0, 0, 1), 1500), 0, math.pi))
    document.recompute()
    found = api.wireframe_of(structure)
    for name in found.members:
        assert picking.members_picked(structure, structure, picking.subname_of(structure, member=name)) == [
            name
        ]
    for name in found.nodes:
        assert picking.nodes_picked(structure, structure, picking.subname_of(structure, node=name)) == [name]
    assert picking.position_picked(structure, "M1", V(0, 0, 500)) == pytest.approx(0.25)
    assert picking.members_picked(structure, structure, "Edge99") == []


def test_a_diagonal_is_not_picked_with_the_lines_that_it_crosses(document):
    rungs = sketch_of(document, [((0, y), (4000, y)) for y in (0, 1000, 2000)])
    structure = api.make_structure([rungs, sketch_of(document, [((0, 0), (4000, 2000))])])
    structure.Crossings = "pass"
    assert len(api.members_of(api.make_section(structure, "IPE 200", rungs))) == 3


def test_a_frame_drawn_in_the_wrong_unit_is_flagged(document):
    _, structure = steel_frame(document, [((0, 0), (0, 20)), ((0, 20), (30, 20)), ((30, 20), (30, 0))])
    (finding,) = api.check(structure)
    assert (finding.blocks, set(finding.members)) == (False, {"M1", "M2", "M3"})
    assert "unit" in finding.text


def test_an_end_that_lies_on_a_line_without_a_joint_is_named_once(document):
    _, structure = steel_frame(document, [*PORTAL, ((1000, 0), (1000, 2000))])
    structure.JoinEnds = False
    assert len([each for each in api.check(structure) if node_at(structure, 1000, 2000) in each.nodes]) == 1


def _panel(*crossing):
    return [((0, 0), (0, 4000)), ((0, 4000), (6000, 4000)), ((6000, 4000), (6000, 0)), *crossing]


RISING, FALLING = ((0, 0), (6000, 4000)), ((0, 4000), (6000, 0))


@pytest.mark.parametrize(
    ("lines", "joined"),
    [
        (_panel(RISING, FALLING), [False]),
        (_panel(RISING, FALLING, ((0, 1000), (6000, 1000))), [False] * 3),
        (_panel(((3000, 0), (3000, 4000)), ((0, 2000), (6000, 2000))), [True]),
        (_panel(((-1000, 2000), (3000, 4000))), [True]),
        (_panel(RISING, FALLING, ((0, 2000), (3000, 4000)), ((3000, 4000), (6000, 2000))), [True] * 3),
    ],
    ids=["braces", "braces past a rail", "post and rail", "overhanging rafter", "lattice"],
)
def test_only_crossed_braces_pass_by_the_rule_of_new_structures(document, lines, joined):
    _, structure = steel_frame(document, lines)
    structure.Crossings = "braces pass"
    document.recompute()
    assert [each.joined for each in api.wireframe_of(structure).crossings] == joined
    structure.Crossings = "pass"
    document.recompute()
    assert ("pass without a joint" in texts(structure)) == any(joined)
