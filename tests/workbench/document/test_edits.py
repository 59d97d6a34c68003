"""Assignments stay where they were put through edits of the drawing, or say that they are lost."""

import math

import Draft
import FreeCAD
import Part
import pytest

from freecad.strutwork import api
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.export import export
from support.sketches import PORTAL, V, blocking, drag, line, member_at, node_at, reopened, steel_frame, where

START, END = 1, 2


def test_deleting_a_line_moves_no_load_to_another_edge(document):
    sketch, structure = steel_frame(document)
    first, last = (api.make_load(structure, (sketch, edge), qx=1) for edge in ("Edge1", "Edge3"))
    sketch.delGeometry(0)
    document.recompute()
    assert where(last) == [(3000, 0, 3000, 2000)]
    assert where(first) == []
    lost = next(finding for finding in blocking(structure) if finding.objects == (first,))
    assert lost.points[0] == pytest.approx([0, 0, 1000])
    with pytest.raises(api.NotReady, match="lost its place"):
        api.run(api.make_analysis(structure))


def test_a_lost_load_is_not_taken_up_by_a_line_that_moves_in_or_is_drawn_elsewhere(document):
    sketch, structure = steel_frame(document, [*PORTAL, ((1000, 0), (1000, 2000))])
    load = api.make_load(structure, member_at(structure, 1000, 1000), qx=1)
    sketch.delGeometry(3)
    sketch.addGeometry(line((2000, 0), (2000, 2000)))
    document.recompute()
    drag(sketch, 3, START, V(1000, 0))
    drag(sketch, 3, END, V(1000, 2000))
    document.recompute()
    assert api.lost_places(load)


@pytest.mark.parametrize("way_back", ["undo", "redraw", "construction"])
def test_a_line_that_comes_back_has_its_load_and_support_again(document, way_back):
    sketch, structure = steel_frame(document)
    load = api.make_load(structure, "M1", at=0.5, fx=1)
    with transaction(document, "Edit"):
        sketch.toggleConstruction(0) if way_back == "construction" else sketch.delGeometry(0)
    document.recompute()
    assert len(blocking(structure)) == 2
    if way_back == "undo":
        document.undo()
    elif way_back == "redraw":
        sketch.addGeometry(line((0, 2000), (0, 0)))
    else:
        sketch.toggleConstruction(0)
    document.recompute()
    assert where(load) == [(0, 500)]
    assert api.check(structure) == []


def test_loads_follow_a_line_that_is_stretched(document):
    sketch, structure = steel_frame(document)
    by_distance = api.make_load(structure, "M2", at=1, fy=-1)
    by_fraction = api.make_load(structure, "M2", at=0.5, relative=True, fy=-1)
    knee = api.make_load(structure, "N3", fx=1)
    for geometry, end, point in ((1, END, V(5000, 2000)), (2, START, V(5000, 2000)), (2, END, V(5000, 0))):
        drag(sketch, geometry, end, point)
    document.recompute()
    assert (where(by_distance), where(by_fraction), where(knee)) == (
        [(1000, 2000)],
        [(2500, 2000)],
        [(5000, 2000)],
    )
    assert api.check(structure) == []


def test_a_load_beyond_a_shortened_member_blocks_the_run(document):
    sketch, structure = steel_frame(document, PORTAL[:2])
    api.make_load(structure, "M2", at=2.5, fy=-1)
    drag(sketch, 1, END, V(2000, 2000))
    document.recompute()
    assert "beyond the end" in blocking(structure)[0].text


@pytest.mark.parametrize("how", ["post", "split"])
def test_a_divided_member_keeps_its_section_loads_and_end_releases(document, how):
    sketch, structure = steel_frame(document)
    section = api.make_section(structure, "IPE 300", on="M2")
    point = api.make_load(structure, "M2", at=2, fy=-1)
    api.make_load(structure, "M2", qy=[0, -6])
    api.make_member_options(structure, "M2", releases={"start": ["M"], "end": {"M": 500}})
    sketch.addGeometry(line((1000, 2000), (1000, 3000))) if how == "post" else sketch.split(1, V(1000, 2000))
    document.recompute()
    left, right = member_at(structure, 500, 2000), member_at(structure, 2000, 2000)
    data = export(structure).data
    assert api.members_of(section) == [left, right]
    assert where(point) == [(2000, 2000)]
    assert data["load_cases"]["Dead"][1:] == [
        {"member": left, "qy": [0, -2]},
        {"member": right, "qy": [-2, -6]},
    ]
    assert data["members"][left]["releases"] == {"start": {"M": 0}}
    assert data["members"][right]["releases"] == {"end": {"M": 500}}
    assert api.check(structure) == []


def test_a_piece_follows_its_post_and_keeps_its_load_when_the_post_goes(document):
    sketch, structure = steel_frame(document, [*PORTAL, ((1000, 2000), (1000, 3000))])
    whole = api.make_load(structure, (sketch, "Edge2"), at=0.5, relative=True, fy=-1)
    left = api.make_load(structure, member_at(structure, 500, 2000), qy=-1)
    drag(sketch, 3, START, V(2400, 2000))
    document.recompute()
    assert (where(whole), where(left)) == ([(1500, 2000)], [(0, 2000, 2400, 2000)])
    sketch.delGeometry(3)
    document.recompute()
    assert (where(whole), where(left)) == ([(1500, 2000)], [(0, 2000, 2400, 2000)])
    assert api.check(structure) == []


def test_pieces_with_different_sections_block_the_run_when_they_become_one(document):
    sketch, structure = steel_frame(document, [*PORTAL, ((1000, 2000), (1000, 3000))])
    api.make_section(structure, "IPE 300", on=member_at(structure, 500, 2000))
    api.make_section(structure, "IPE 400", on=member_at(structure, 2000, 2000))
    sketch.delGeometry(3)
    document.recompute()
    (finding,) = blocking(structure)
    assert "has both IPE 300, IPE 400" in finding.text
    api.make_section(structure, "IPE 500", on=finding.members)
    assert blocking(structure) == []


def test_trimming_the_middle_out_of_a_line_keeps_its_supports_and_flags_its_load(document):
    posts = [((x, 2000), (x, 3000)) for x in (1000, 2000)]
    sketch, structure = steel_frame(document, [*PORTAL, *posts])
    knee = api.make_load(structure, node_at(structure, 3000, 2000), fx=1)
    along = api.make_load(structure, (sketch, "Edge2"), qy=-1)
    right = api.make_load(structure, member_at(structure, 2500, 2000), qy=-1)
    sketch.trim(1, V(1500, 2000))
    document.recompute()
    assert (where(knee), where(right)) == ([(3000, 2000)], [(2000, 2000, 3000, 2000)])
    assert [finding.objects for finding in blocking(structure)] == [(along,)]


def test_a_load_on_a_trimmed_overhang_is_lost_and_not_handed_to_the_joint(document):
    sketch, structure = steel_frame(document, [PORTAL[0], ((0, 2000), (4000, 2000)), PORTAL[2]])
    tip = api.make_load(structure, node_at(structure, 4000, 2000), fy=-1)
    span = api.make_load(structure, member_at(structure, 1500, 2000), qy=-1)
    drag(sketch, 1, END, V(3000, 2000))
    document.recompute()
    assert api.lost_places(tip)
    assert where(span) == [(0, 2000, 3000, 2000)]


def test_an_end_dragged_over_another_node_takes_only_its_own_load_along(document):
    sketch, structure = steel_frame(document, [*PORTAL, ((0, 0), (1500, 1000))])
    dragged, knee = api.make_load(structure, "N5", fx=1), api.make_load(structure, "N3", fx=1)
    for point in (V(3000, 2000), V(2000, 500)):
        drag(sketch, 3, END, point)
        document.recompute()
    assert (where(dragged), where(knee)) == ([(2000, 500)], [(3000, 2000)])


def test_a_split_and_a_drag_before_one_recompute_keep_the_load_on_both_rafters(document):
    sketch, structure = steel_frame(document)
    load = api.make_load(structure, "M2", qy=-1)
    with transaction(document, "Split"):
        sketch.split(1, V(1500, 2000))
    with transaction(document, "Drag"):
        drag(sketch, 3, START, V(1500, 2800))
    document.recompute()
    assert where(load) == [(0, 2000, 1500, 2800), (1500, 2800, 3000, 2000)]


def test_a_split_arc_keeps_its_load(document):
    sketch, structure = steel_frame(document, [PORTAL[0], PORTAL[2]])
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(V(1500, 2000), V(0, 0, 1), 1500), 0, math.pi))
    load = api.make_load(structure, "M3", at=0.5, relative=True, fy=-1)
    sketch.split(2, V(1500 + 900, 2000 + 1200))
    document.recompute()
    assert len(api.members_of(load)) == 2
    assert where(load)[0] == pytest.approx((1500, 3500), abs=3)


def test_assignments_follow_the_first_edit_after_reopening(document, tmp_path):
    _, structure = steel_frame(document)
    api.make_load(structure, "M3", qx=1)
    document = reopened(document, tmp_path)
    with transaction(document, "Edit"):
        document.Sketch.delGeometry(1)
        document.Sketch.solve()
        drag(document.Sketch, 1, START, V(3500, 2500))
        document.recompute()
    assert where(document.Load) == [(3000, 0, 3500, 2500)]
    document.undo()
    document.recompute()
    assert where(document.Load) == [(3000, 0, 3000, 2000)]


def test_a_draft_wire_keeps_its_loads_when_points_are_moved_added_or_reversed(document):
    wire = Draft.make_wire([V(0, 0, 0), V(0, 0, 2000), V(3000, 0, 2000), V(3000, 0, 0)])
    structure = api.make_structure(wire)
    column, foot = api.make_load(structure, (wire, "Edge3"), qx=1), api.make_load(structure, "N1", fx=1)
    points = [V(0, 0, 0), V(0, 0, 2000), V(4000, 0, 2000), V(4000, 0, 0)]
    added = [*points[:2], V(2000, 0, 2600), *points[2:]]
    for wire.Points in (points, added, added[::-1]):
        document.recompute()
        assert (where(column), where(foot)) == ([(4000, 0, 4000, 2000)], [(0, 0)])


def test_edges_of_a_shape_that_change_their_order_keep_their_loads(document):
    posts = [Part.makeLine((x, 0, 0), (x, 0, 1000)) for x in (0, 1000, 2000, 3000)]
    shape = document.addObject("Part::Feature", "Shape")
    shape.Shape = Part.makeCompound(posts[:3])
    structure = api.make_structure(shape)
    first, second = (api.make_load(structure, name, qx=1) for name in ("M1", "M2"))
    shape.Shape = Part.makeCompound(posts[1:])
    document.recompute()
    assert (where(first), where(second)) == ([], [(1000, 0, 1000, 1000)])


def test_moving_the_sketch_takes_all_along(document):
    sketch, structure = steel_frame(document)
    api.make_load(structure, "M2", at=1, fy=-1)
    before = export(structure).data
    sketch.Placement = FreeCAD.Placement(V(3000, 0, 0), sketch.Placement.Rotation)
    document.recompute()
    assert export(structure).data == before
    assert api.wireframe_of(structure).nodes["N1"] == pytest.approx([3000, 0, 0])
