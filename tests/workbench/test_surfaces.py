"""Floors, roofs and walls: their panels, their loads, and how they follow the lines."""

import math
from itertools import pairwise, product

import FreeCAD
import numpy as np
import Part
import pytest

import strutwork
from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.editing import edit
from freecad.strutwork.views import pointing, redraw
from freecad.strutwork.wireframe.picking import subname_of
from support import gui
from support.driving import cancel, click, complaints, dialog_button, fill, labels, ok, overflow, press


def shed_lines(span=8, frames=(0, 5, 10), ridge=5):
    """Portals 4 m to the eaves, with a purlin at each eave, at the ridge and halfway up each slope."""
    roof = [(span * k / 4, ridge - (ridge - 4) * abs(k - 2) / 2) for k in range(5)]
    outline = [(0, 0), *roof[::2], (span, 0)]
    lines = [[(x, y, z) for x, z in ends] for y in frames for ends in pairwise(outline)]
    lines += [[(x, y, z) for y in bay] for bay, (x, z) in product(pairwise(frames), roof)]
    return Part.makeCompound([Part.makeLine(*(in_mm(end) for end in ends)) for ends in lines])


def in_mm(point):
    return FreeCAD.Vector(*point) * 1000


@pytest.fixture
def shed(document):
    document.addObject("Part::Feature", "Lines").Shape = shed_lines()
    structure = api.make_structure(document.Lines, units=("m", "kN"), self_weight=False)
    api.make_section(structure, "IPE 200")
    api.make_material(structure, "S355")
    feet = [name for name, point in api.wireframe_of(structure).nodes.items() if point[2] == 0]
    api.make_support(structure, feet)
    document.recompute()
    pointing.look_at(structure)
    return structure


def member_at(structure, *point):
    members = api.wireframe_of(structure).members
    return min(members, key=lambda name: np.linalg.norm(members[name].point_at(0.5) - in_mm(point)))


def node_at(structure, *point):
    nodes = api.wireframe_of(structure).nodes
    return min(nodes, key=lambda name: np.linalg.norm(nodes[name] - in_mm(point)))


def pick(structure, *point):
    click(structure, subname_of(structure, member_at(structure, *point)))


def left_roof(structure, **options):
    return api.make_surface(structure, member_at(structure, 2, 2.5, 4.5), **options)


def reactions(structure, case="Dead"):
    result = api.result_of(api.run(api.make_analysis(structure, load=case))).to_dict()
    return [sum(each[key] for each in result["reactions"].values()) for key in ("fx", "fy", "fz")]


def findings(structure):
    return " ".join(each.text for each in api.check(structure))


def test_a_click_makes_a_slope_that_spans_between_its_purlins_and_takes_snow(document, shed):
    for x in (2, 6):
        press("Surface")
        pick(shed, x, 2.5, 4.5)
        gui.screenshot("surface")
        # Half of the slope's width, over a bay.
        assert f"{5 * math.hypot(4, 1) / 2:.4g} m²" in labels(document)
        assert overflow() == 0
        ok()
    assert [each.Label for each in tree.children(shed, "Surface")] == ["Left roof", "Right roof"]
    press("SurfaceLoad")
    fill(Case="New case: Snow", Pressure="0.5")
    gui.screenshot("surface-load")
    assert "0.5 kN/m²" in labels(document)
    assert overflow() == 0
    ok()
    assert reactions(shed, "Snow") == pytest.approx([0, 0, 0.5 * 8 * 10], abs=1e-6)


@pytest.mark.parametrize(("x", "inwards"), [(0, 1), (8, -1)])
def test_wind_presses_each_wall_inwards_and_its_arrows_show_that_before_ok(document, shed, x, inwards):
    wall = api.make_surface(shed, member_at(shed, x, 5, 2))
    click(wall)
    press("SurfaceLoad")
    fill(Case="New case: Wind", Pressure="1")
    tips, tails = arrows_in(shed)
    assert tips[:, 0] == pytest.approx(x) and np.all(inwards * (tips - tails)[:, 0] > 0)
    ok()
    assert reactions(shed, "Wind") == pytest.approx([-inwards * 4 * 10, 0, 0], abs=1e-6)


def arrows_in(structure):
    figure = redraw.scene_of(structure).symbols.figure
    colour = next(each.colour for each in figure.labels if "kN/m²" in each.texts[0])
    (lines,) = (each for each in figure.lines if len(each.points) and tuple(each.colours[0]) == colour)
    return lines.points.reshape(-1, 2, 3).transpose(1, 0, 2)


def test_one_load_case_is_drawn_at_a_time(document, shed):
    roof, snow = left_roof(shed), api.make_load_case(shed, "Snow", "snow")
    api.make_load(shed, roof, qz=-0.3)
    api.make_load(snow, roof, qz=-0.7, axes="projected")
    assert [each for each in labels(document) if "kN/m²" in each] == ["0.3 kN/m²"]
    click(snow)
    assert [each for each in labels(document) if "kN/m²" in each] == ["0.7 kN/m²"]


def test_a_loop_that_spans_two_ways_is_shared_in_triangles_and_trapezoids(document, shed):
    press("Surface")
    fill(Extent="A loop of members")
    for point in ((0, 2.5, 4), (1, 0, 4.25), (2, 2.5, 4.5), (1, 5, 4.25)):
        pick(shed, *point)
    fill(Span="Two ways")
    gui.screenshot("surface-two-ways")
    ok()
    width = math.hypot(2, 0.5)
    triangle, trapezoid = width**2 / 4, (5 - width / 2) * width / 2
    shares = sorted(api.shares_of(document.Surface).values())
    assert shares == pytest.approx([triangle, triangle, trapezoid, trapezoid], rel=1e-3)


def test_a_face_gives_its_corners(document, shed):
    corners = [(0, 0, 4), (4, 0, 5), (4, 5, 5), (0, 5, 4), (0, 0, 4)]
    sheeting = document.addObject("Part::Feature", "Sheeting")
    sheeting.Shape = Part.Face(Part.makePolygon([in_mm(each) for each in corners]))
    press("Surface")
    click(sheeting, "Face1")
    ok()
    assert sum(api.shares_of(document.Surface).values()) == pytest.approx(5 * math.hypot(4, 1))
    sheeting.Placement.Base.z = 200
    press("Surface")
    click(sheeting, "Face1")
    assert "a node at each corner" in complaints()[0]
    cancel()


@pytest.mark.parametrize(
    ("corners", "cause"),
    [
        ([(0, 0, 4), (4, 0, 5), (8, 5, 4), (0, 5, 4)], "not flat"),
        ([(0, 0, 4), (4, 5, 5), (4, 0, 5), (0, 5, 4)], "crosses itself"),
        ([(0, 0, 0), (8, 0, 0), (8, 5, 0)], "No beam"),
    ],
)
def test_a_wrong_outline_is_refused_beside_its_field(document, shed, corners, cause):
    press("Surface")
    fill(Extent="Its corners, or a face")
    for corner in corners:
        click(shed, subname_of(shed, node=node_at(shed, *corner)))
    dialog_button("Ok").click()
    assert cause in Task.current.form.refusal("Nodes")
    cancel()
    assert not tree.children(shed, "Surface")


def test_a_span_that_is_square_on_is_refused_beside_its_field(shed):
    edit(api.make_surface(shed, member_at(shed, 0, 5, 2)))
    fill(Span="One way, along x")
    assert "in the plane" in Task.current.form.refusal("Span")


def test_a_roof_follows_a_wider_span_and_a_further_bay(document, shed):
    api.make_load(shed, left_roof(shed), qz=-1, axes="projected")
    document.Lines.Shape = shed_lines(span=9)
    document.recompute()
    assert reactions(shed)[2] == pytest.approx(4.5 * 10)
    document.Lines.Shape = shed_lines(span=9, frames=(0, 5, 10, 15))
    document.recompute()
    assert reactions(shed)[2] == pytest.approx(4.5 * 15)


def test_beams_that_stick_out_of_a_surface_get_a_warning(document, shed):
    left_roof(shed)
    overhang = Part.makeLine(in_mm((2, 10, 4.5)), in_mm((2, 11, 4.5)))
    document.Lines.Shape = Part.makeCompound([*shed_lines().Edges, overhang])
    document.recompute()
    assert "Left roof stops short of" in findings(shed)


def test_a_load_whose_surface_is_deleted_blocks_the_run_until_that_is_undone(document, shed):
    roof = left_roof(shed)
    api.make_load(shed, [roof, api.make_surface(shed, member_at(shed, 6, 2.5, 4.5))], qz=-1, axes="projected")
    with undo_step("Delete"):
        document.removeObject(roof.Name)
    with pytest.raises(api.NotReady, match="surface that has been deleted"):
        reactions(shed)
    document.undo()
    assert reactions(shed)[2] == pytest.approx(8 * 10)


def test_a_macro_is_told_what_is_wrong_and_leaves_nothing(shed):
    with pytest.raises(strutwork.InputError, match="one plane"):
        api.make_surface(shed, [member_at(shed, x, 2.5, 4.5) for x in (0, 4, 8)])
    assert not tree.children(shed, "Surface")


def test_a_model_with_surfaces_comes_back_unchanged_and_so_does_its_document(document, shed, tmp_path):
    data = api.export_model(shed).to_dict()
    inwards = [node_at(shed, *each) for each in ((0, 0, 0), (0, 5, 0), (0, 10, 0), (0, 10, 4), (0, 0, 4))]
    slope = [node_at(shed, *each) for each in ((0, 0, 4), (4, 0, 5), (4, 10, 5), (0, 10, 4))]
    data["surfaces"] = {
        "wall": {"nodes": inwards, "span": [0, 1, 0.25]},
        "slope": {"nodes": slope, "rigid": True, "restrains": True},
    }
    data["load_cases"] = {
        "wind": [{"surface": "wall", "pressure": 0.5}, {"surface": "slope", "qx": 0.1, "axes": "projected"}],
        "snow": [{"surface": "slope", "qz": -0.5, "axes": "projected"}],
    }
    model, other = strutwork.from_dict(data), FreeCAD.newDocument()
    api.import_model(model, other)
    other.saveAs(str(tmp_path / "shed.FCStd"))
    FreeCAD.closeDocument(other.Name)
    back = api.export_model(FreeCAD.openDocument(str(tmp_path / "shed.FCStd")).Structure)
    assert (back.surfaces, back.load_cases, back.members) == (model.surfaces, model.load_cases, model.members)
