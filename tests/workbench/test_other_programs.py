"""Structures of FrameForge's profiles, of native IFC objects, and of drawings in the wrong unit."""

import Draft
import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

import strutwork
from freecad.strutwork import api
from freecad.strutwork.bim import frameforge
from freecad.strutwork.document import tree
from freecad.strutwork.exchange.export import export
from freecad.strutwork.objects.elements import write_profiles
from support import cases, gui
from support.driving import press, press_and_answer
from support.ifc_buildings import portal

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
PROPERTY_TYPES = {str: "String", float: "Float", bool: "Bool"}


def forged(document, family, size, height, width, wall, flange=0, radii=(0, 0)):
    """An object with the properties of FrameForge's profile, on a line of 2 m along x, its height up."""
    line = Draft.make_line(Vector(0, 0, 0), Vector(2000, 0, 0))
    obj = document.addObject("Part::Feature", "Profile")
    sizes = {"ProfileHeight": height, "ProfileWidth": width, "Thickness": wall, "ThicknessFlange": flange}
    sizes |= {"RadiusLarge": radii[0], "RadiusSmall": radii[1], "OffsetA": 30, "OffsetB": 0}
    sizes |= {"ProfileLength": 2030, "LinearWeight": 1}
    values = {"Family": family, "SizeName": size, "MakeFillet": False}
    for name, value in (values | {name: float(each) for name, each in sizes.items()}).items():
        obj.addProperty(f"App::Property{PROPERTY_TYPES[type(value)]}", name)
        setattr(obj, name, value)
    obj.addProperty("App::PropertyLinkSub", "Target").Target = (line, ["Edge1"])
    block = Part.makeBox(width, height, 2030)
    if "Hollow" in family:
        obj.Shape = block.cut(Part.makeBox(width - 2 * wall, height - 2 * wall, 2030, Vector(wall, wall, 0)))
    elif family != "UPE":  # whose solid FrameForge cannot make
        sides = (Vector(x, flange, 0) for x in (0, (width + wall) / 2))
        obj.Shape = block.cut(
            [Part.makeBox((width - wall) / 2, height - 2 * flange, 2030, at) for at in sides]
        )
    obj.Placement = FreeCAD.Placement(Vector(2030, 0, 0), FreeCAD.Rotation(-Y, Z, -X, "ZYX"))
    document.recompute()
    FreeCADGui.Selection.clearSelection()
    return obj


def only_member(structure):
    """The entry of its section, and its roll."""
    api.check(structure)
    data = export(structure).data
    (member,) = data["members"].values()
    return data["sections"][member["section"]], abs(member.get("roll", 0))


def told(structure):
    return "\n".join(finding.text for finding in api.check(structure))


@pytest.mark.parametrize(("radii", "name"), [((8, 4), "CFRHS 100x50x4"), ((6, 4), "RHS 100x50x4")])
def test_a_tube_is_on_its_line_and_its_corners_say_how_it_is_made(document, radii, name):
    structure = api.make_structure(
        forged(document, "Rectangular Hollow", "100x50x4.0", 100, 50, 4, radii=radii)
    )
    assert only_member(structure) == ({"profile": name}, 0)
    assert api.wireframe_of(structure).size == pytest.approx(2000)
    assert "56 mm from their solids' centres" in told(structure)
    assert "drawn as" not in told(structure)


def test_where_depth_and_width_are_exchanged_the_user_chooses(document):
    obj = forged(document, "HEB", "600", 300, 600, 15.5, 30)
    assert only_member(api.make_structure(obj)) == ({"profile": "HEB 600"}, 0)
    document.removeObject(tree.structures(document)[0].Name)
    FreeCADGui.Selection.addSelection(obj)

    def take_the_solid(dialog):
        assert "1 × named HEB 600, but drawn as I 300x600x15.5x30" in dialog.text()
        next(each for each in dialog.buttons() if "solid" in each.text()).click()

    press_and_answer("Structure", take_the_solid)
    (structure,) = tree.structures(document)
    assert only_member(structure)[0]["b"] == pytest.approx(0.6)
    assert "The solid counts" in told(structure)
    structure.SectionsBy = "name"
    document.recompute()
    assert only_member(structure)[0] == {"profile": "HEB 600"}
    assert "named HEB 600, but drawn as I 300x600x15.5x30. The name counts" in told(structure)


def test_a_upe_needs_no_solid_and_lies_on_its_toes(document):
    structure = api.make_structure(forged(document, "UPE", "200", 80, 200, 6, 11))
    assert only_member(structure) == ({"profile": "UPE 200"}, 90)


def test_a_channel_needs_its_solid_drawn_again_unless_it_lies_on_its_edge(document):
    obj = forged(document, "UPE", "220", 85, 220, 6.5, 12)
    structure = api.make_structure(obj)
    assert frameforge.needs_no_solid(obj) and only_member(structure)[0] == {"profile": "UPE 220"}
    obj.Target[0].End = Vector(2000, 0, 500)
    document.recompute()
    assert not frameforge.needs_no_solid(obj)


@pytest.mark.parametrize("container", ["App::Part", "App::DocumentObjectGroup"])
def test_a_mitred_and_cut_profile_in_a_container_counts_once_and_is_resized(document, container):
    obj = forged(document, "Square Hollow", "100x5.0", 100, 100, 5, radii=(10, 5))
    mitred, cut = (document.addObject("Part::Feature", name) for name in ("Mitred", "Cut"))
    mitred.Shape = cut.Shape = obj.Shape
    mitred.addProperty("App::PropertyLink", "TrimmedBody").TrimmedBody = obj
    cut.addProperty("App::PropertyLinkSub", "baseObject").baseObject = (mitred, ["Face1"])
    cut.addProperty("App::PropertyLink", "Sketch").Sketch = Draft.make_circle(20)
    cut.addProperty("App::PropertyString", "CutType")
    frame = document.addObject(container, "Frame")
    frame.addObjects([obj.Target[0], obj, mitred, cut.Sketch, cut])
    structure = api.make_structure(frame)
    assert only_member(structure)[0] == {"profile": "CFSHS 100x100x5"}
    assert "The cutouts in Profile are left out" in told(structure)
    api.make_section(structure, "CFRHS 120x80x4", on=list(api.wireframe_of(structure).members))
    write_profiles(structure)
    assert (obj.Family, obj.SizeName, obj.ProfileWidth, obj.RadiusLarge) == (
        "Rectangular Hollow",
        "120x80x4",
        80,
        8,
    )
    assert obj.LinearWeight == pytest.approx(11.7, abs=0.05)


def test_a_drawing_in_metres_that_is_headed_centimetres_gets_its_true_size(document):
    layer = Draft.make_layer()
    if gui.VERSION.startswith("1.1"):
        import Import

        Import.readDXF(str(cases.FOLDER / "exchange" / "dxf-metres-called-centimetres.dxf"), document.Name)
        layer.Group = document.findObjects("Part::Feature")
    else:  # earlier importers ask questions, or ignore the heading
        layer.Group = [Draft.make_wire([Vector(x, 0, z) for x, z in ((0, 0), (0, 90), (120, 90), (120, 0))])]
    document.recompute()
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(layer)
    press_and_answer("Structure", lambda dialog: (gui.screenshot("unit-question-cm", 0), dialog.accept()))
    (structure,) = tree.structures(document)
    assert structure.Shape.BoundBox.XLength == pytest.approx(12_000)


def test_a_macro_that_imports_a_model_keeps_the_purposes_of_its_combinations(document):
    pytest.importorskip("openpyxl")
    with pytest.warns(strutwork.ExchangeWarning):
        structure = api.import_model(cases.FOLDER / "exchange" / "saf-exclusive-groups.xlsx", document)
    assert {each.Kind for each in tree.children(structure, "Combination")} == {"strength"}


def test_a_native_ifc_storey_gives_its_beams_and_columns(document, tmp_path):
    pytest.importorskip("ifcopenshell")
    ifc_tools = pytest.importorskip("nativeifc.ifc_tools")
    (tmp_path / "shed.ifc").write_text(portal().text())
    project = ifc_tools.create_document_object(document, str(tmp_path / "shed.ifc"), shapemode=0, silent=True)
    document.recompute()
    FreeCADGui.Selection.addSelection(project)
    press("Structure")
    (structure,) = tree.structures(document)
    nodes = api.wireframe_of(structure).nodes
    assert sorted(point.round().tolist() for point in nodes.values()) == [
        [x, 0, z] for x in (0, 6000) for z in (0, 4000)
    ]
    api.make_support(structure, [name for name, point in nodes.items() if point[2] < 1], "fixed")
    assert "(1: IfcSlab)" in told(structure)
    reactions = api.result_of(api.run(api.make_analysis(structure, "linear"))).to_dict()["reactions"]
    assert sum(each["fy"] for each in reactions.values()) == pytest.approx(
        9.81e-3 * (8 * 61.3 + 6 * 42.2), rel=1e-3
    )
