"""Structures of real BIM objects, of layers, and of other programs' files."""

import importlib.util

import Arch
import ArchProfile
import Draft
import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from FreeCAD import Vector

import strutwork
from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.files import structure_from, without_twins
from freecad.strutwork.objects.elements import write_profiles
from strutwork.catalogue import find_profile
from strutwork.files.neutral.to_model import Imported
from strutwork_panels.qt import QtWidgets
from support import gui
from support.driving import press, press_and_answer
from support.ifc_buildings import Building

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def profiled(name, start, end, depth=Z, kind="Beam", label=None):
    """As the BIM workbench's own commands make it: a profile, extruded along the object's z."""
    base = Arch.makeProfile(next(each for each in ArchProfile.readPresets() if each[2] == name))
    along = Vector(*end) - Vector(*start)
    obj = Arch.makeStructure(base, height=along.Length)
    obj.IfcType, obj.Profile, obj.Label = kind, name, label or kind
    obj.Placement = FreeCAD.Placement(
        Vector(*start), FreeCAD.Rotation(depth.cross(along), depth, along, "ZYX")
    )
    return obj


def on_a_level(document, parts):
    steel = Arch.makeMaterial("Steel S355")
    for each in parts:
        each.Material = steel
    level = Arch.makeFloor(parts)
    document.recompute()
    return level


def portal():
    """The beam stops at the columns' faces, flush with their tops. Their axes meet at 4 m."""
    columns = [profiled("HEB200", (x, 0, 0), (x, 0, 4150), X, "Column") for x in (0, 6000)]
    return [*columns, profiled("IPE300", (100, 0, 4000), (5900, 0, 4000))]


def feet(structure):
    return [name for name, point in api.wireframe_of(structure).nodes.items() if abs(point[2]) < 1]


def members_at(structure, height):
    members = api.wireframe_of(structure).members
    return [name for name, each in members.items() if np.allclose(each.points[:, 2], height)]


def loaded(structure):
    api.make_support(structure, feet(structure), "fixed")
    api.make_load(structure, members_at(structure, 4000), qy=-12)
    return structure


def moments(structure):
    members = api.result_of(api.run(api.make_analysis(structure, "linear"))).to_dict()["members"]
    return sorted(abs(each["M"][place]) for each in members.values() for place in ("start", "mid", "end"))


def texts(structure):
    return [finding.text for finding in api.check(structure)]


def entries(structure):
    """Of the model's members, even while it has no supports."""
    api.check(structure)
    data = export(structure).data
    return [
        each | {"section": data["sections"].get(each.get("section"))} for each in data["members"].values()
    ]


def test_a_bim_frame_has_the_forces_of_the_same_frame_drawn(document):
    structure = loaded(api.make_structure(on_a_level(document, portal())))
    drawn = api.make_structure(
        Draft.make_wire([Vector(x, 0, z) for x, z in ((0, 0), (0, 4000), (6000, 4000), (6000, 0))])
    )
    api.make_section(drawn, "HEB 200")
    api.make_section(drawn, "IPE 300", on=members_at(drawn, 4000))
    api.make_material(drawn, "S355")
    assert moments(structure) == pytest.approx(moments(loaded(drawn)))
    assert sum("is joined to" in text for text in texts(structure)) == len(texts(structure)) == 2


def test_sizing_changes_the_solids_and_undo_changes_them_back(document):
    parts = portal()
    structure = loaded(api.make_structure(on_a_level(document, parts)))
    volumes, nodes = [each.Shape.Volume for each in parts], api.export_model(structure).nodes
    result_object = api.run(api.sizing_of(structure))
    api.apply_sizing(result_object)
    sized = api.export_model(structure)
    found = {section.profile.name.replace(" ", ""): section for section in sized.sections.values()}
    assert found.keys() == {each.Profile for each in parts} != {"HEB200", "IPE300"}
    for part, length in zip(parts, (4150, 4150, 5800), strict=True):
        assert part.Shape.Volume == pytest.approx(found[part.Profile].A * 1e6 * length, rel=0.07)
    assert parts[2].Shape.BoundBox.ZLength == pytest.approx(
        1e3 * find_profile(parts[2].Profile).constants.depth
    )
    assert sized.nodes == nodes
    assert not any("not the profile" in text for text in texts(structure))
    document.undo()
    document.recompute()
    assert [each.Shape.Volume for each in parts] == pytest.approx(volumes)
    assert {each["section"]["profile"] for each in entries(structure)} == {"HEB 200", "IPE 300"}


def test_members_follow_edits_and_keep_their_loads(document, tmp_path):
    *columns, beam = portal()
    structure = loaded(api.make_structure(on_a_level(document, [*columns, beam])))
    document.saveAs(str(tmp_path / "frame.FCStd"))
    names = [each.Name for each in (structure, columns[1], beam)]
    gui.close_documents()
    document = FreeCAD.openDocument(str(tmp_path / "frame.FCStd"))
    structure, column, beam = map(document.getObject, names)
    with undo_step("Edit"):
        column.Placement.Base.x, beam.Height, beam.Base.Height = 7000, 6800, 320
        column.Placement.Rotation = FreeCAD.Rotation()
        document.recompute()
    model = api.export_model(structure)
    (loaded_member,) = (
        model.members[load.member] for load in model.load_cases["Dead"] if hasattr(load, "qy")
    )
    assert [model.nodes[node][0] for node in loaded_member.nodes] == pytest.approx([0, 7])
    assert model.sections[loaded_member.section].h == pytest.approx(0.32)
    assert sorted(abs(each.roll) for each in model.members.values()) == [0, 0, 90]


def test_a_section_chosen_in_the_structure_stays_and_is_told_of(document):
    structure = loaded(api.make_structure(on_a_level(document, portal())))
    api.make_section(structure, "IPE 400", on=members_at(structure, 4000))
    assert "Beam is analysed as IPE 400, which is not the profile of its solid." in texts(structure)


def hall():
    frames = [profiled("HEB200", (x, y, 0), (x, y, 3850), X, "Column") for x in (0, 6000) for y in (0, 5000)]
    frames += [profiled("IPE300", (-100, y, 4000), (6100, y, 4000), label="Rafter") for y in (0, 5000)]
    purlins = [
        profiled("IPE160", (x, -600, 4230), (x, 5600, 4230), kind="Member", label="Purlin")
        for x in (1000, 3000, 5000)
    ]
    return frames + purlins


def test_purlins_rest_on_rigid_offsets_and_a_slab_is_counted(document):
    slab = Arch.makeStructure(length=6000, width=5000, height=200)
    slab.IfcType, slab.Label, slab.Placement.Base = "Slab", "Slab", Vector(0, 2500, -200)
    building = Arch.makeBuilding([on_a_level(document, [*hall(), slab])])
    document.recompute()
    FreeCADGui.Selection.addSelection(building)
    press("Structure")
    (structure,) = tree.structures(document)
    api.make_support(structure, feet(structure), "fixed")
    model = api.export_model(structure)
    links = [each for each in model.members.values() if each.is_rigid]
    assert [np.ptp([model.nodes[node] for node in each.nodes], axis=0).tolist() for each in links] == [
        pytest.approx([0, 0, 0.23])
    ] * 6
    reactions = api.result_of(api.run(api.make_analysis(structure, "linear"))).to_dict()["reactions"]
    kilograms = sum(
        find_profile(name).mass_per_length * length
        for name, length in (("HEB200", 16), ("IPE300", 12), ("IPE160", 18.6))
    )
    assert sum(each["fz"] for each in reactions.values()) == pytest.approx(kilograms * 9.81e-3)
    found = texts(structure)
    assert sum("rigid offset of 230 mm" in text for text in found) == 6
    assert any("left out" in text and "Slab" in text for text in found)
    gui.fill_screen()
    press("ModelCheck")
    gui.screenshot("bim-model-check")


@pytest.mark.parametrize(
    ("name", "depth", "section", "roll"),
    [
        ("IPE300", Vector(0, -1, 1), {"profile": "IPE 300"}, 45),
        ("RHS50x30x3.2", Z, {"profile": "RHS 50x30x3.2"}, 90),
        ("38x100", Z, {"shape": "rectangle", "b": 0.038, "h": 0.1}, 0),
    ],
)
def test_a_profile_comes_with_its_roll(document, name, depth, section, roll):
    (entry,) = entries(api.make_structure(profiled(name, (0, 0, 0), (3000, 0, 0), depth, "Member")))
    assert (entry["section"], abs(entry.get("roll", 0))) == (pytest.approx(section), roll)


def test_plain_beams_and_swept_ones_take_a_new_profile_in_place(document):
    plain = Arch.makeStructure(length=4000, width=200, height=400)
    swept = profiled("IPE200", (0, 0, 0), (0, 0, 1000))
    swept.Placement, swept.Tool = (
        FreeCAD.Placement(),
        (Draft.make_line(Vector(0, 3000, 0), Vector(4000, 3000, 900)), "Edge1"),
    )
    swept.BasePerpendicularToTool, swept.BaseRotation = True, 30
    structure = api.make_structure([plain, swept])
    before, points = entries(structure), np.array([*api.wireframe_of(structure).nodes.values()])
    assert before[0]["section"] == pytest.approx({"shape": "rectangle", "b": 0.2, "h": 0.4})
    assert abs(before[1]["roll"]) == pytest.approx(30)
    api.make_section(structure, "HEA 300", on=list(api.wireframe_of(structure).members))
    write_profiles(structure)
    assert (plain.Shape.BoundBox.YLength, plain.Shape.BoundBox.ZLength) == pytest.approx((300, 290))
    assert swept.Profile == "HEA300"
    assert [each.get("roll") for each in entries(structure)] == [each.get("roll") for each in before]
    np.testing.assert_allclose([*api.wireframe_of(structure).nodes.values()], points, atol=1e-6)


def press_and_choose(name, path):
    """Leaves open any message that follows the dialog."""

    def type_the_path(dialog):
        if isinstance(dialog, QtWidgets.QFileDialog):
            dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

    press_and_answer(name, type_the_path)


def message_shown():
    (box,) = (
        each for each in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox) if each.isVisible()
    )
    text = box.text()
    box.close()
    return text


def test_another_solid_is_refused_but_a_macro_keeps_its_edges(document):
    box = document.addObject("Part::Box", "Box")
    document.recompute()
    FreeCADGui.Selection.addSelection(box)
    press("Structure")
    assert "Box: a solid is no member" in message_shown()
    assert document.Objects == [box]
    structure = api.make_structure(box)
    assert len(api.wireframe_of(structure).members) == 12
    assert any("Every edge of the solids Box" in text for text in texts(structure))


def test_a_layer_in_the_wrong_unit_is_asked_about_and_followed(document):
    layer = Draft.make_layer()
    lines = [Draft.make_line(Vector(1128 + x, 1289, 0), Vector(1128.5 + x, 1289, 0)) for x in (0, 0.5, 30)]
    layer.Group = lines
    document.recompute()
    FreeCADGui.Selection.addSelection(layer)
    press_and_answer("Structure", lambda dialog: (gui.screenshot("unit-question", 0), dialog.accept()))
    (structure,) = tree.structures(document)
    assert [each.length for each in api.wireframe_of(structure).members.values()] == pytest.approx([500] * 3)
    lines[2].End = Vector(1168, 1289, 0)
    document.recompute()
    assert structure.Shape.BoundBox.XLength == pytest.approx(40_000)


@pytest.mark.parametrize(("suffix", "package"), [("xlsx", "openpyxl"), ("ifc", "ifcopenshell")])
def test_export_and_import_by_their_buttons(document, tmp_path, suffix, package):
    structure = loaded(api.make_structure(on_a_level(document, portal())))
    api.make_load_case(structure, "Gust", "wind")
    path = tmp_path / f"frame.{suffix}"
    press_and_choose("ExportModel", path)
    if not importlib.util.find_spec(package):
        assert f"pip install {package}" in message_shown()
        assert not path.exists()
        return
    press_and_choose("ImportModel", path)
    (imported,) = (each for each in tree.structures(document) if each is not structure)
    assert [each.Kind for each in tree.children(imported, "LoadCase")] == ["dead", "wind"]
    assert moments(imported) == pytest.approx(moments(structure))


def test_a_file_without_beams_leaves_the_document_as_it_was(document, tmp_path):
    (tmp_path / "house.ifc").write_text(Building().text())
    press_and_choose("ImportModel", tmp_path / "house.ifc")
    cause = "no beam or column" if importlib.util.find_spec("ifcopenshell") else "pip install"
    assert cause in message_shown()
    assert not document.Objects


def test_of_two_members_on_one_line_the_first_takes_the_loads(document):
    beam = {"section": "s", "material": "m"}
    data = {
        "units": {"length": "m", "force": "kN"},
        "nodes": {"A": [0, 0], "B": [4, 0]},
        "materials": {"m": {"grade": "S235"}},
        "sections": {"s": {"profile": "IPE 200"}},
        "members": {"one": {"nodes": ["A", "B"], **beam}, "twin": {"nodes": ["B", "A"], **beam}},
        "supports": {"A": "fixed"},
        "load_cases": {"live": [{"member": "twin", "at": 1, "fy": -10}]},
    }
    imported = without_twins(Imported(strutwork.from_dict(data)))
    assert [note.names for note in imported.notes] == [("twin",)]
    assert moments(structure_from(imported, document))[-1] == pytest.approx(30)
