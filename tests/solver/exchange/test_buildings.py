"""IFC files that have no analysis model: members from the solids of beams and columns."""

import math
import random
import re

import numpy as np
import pytest

import strutwork
from strutwork.catalogue import find_profile, outline
from strutwork.model.axes import rolled_axes
from support.exchanged import told, total_load
from support.ifc_buildings import HEB_200, IPE_300, Building, X, Y, Z, portal

START, END = (0, 0, 0), (4000, 0, 0)
TEE = [(-5, -100), (5, -100), (5, 80), (100, 80), (100, 100), (-100, 100), (-100, 80), (-5, 80)]


@pytest.fixture
def read(tmp_path):
    def read(building):
        (tmp_path / "building.ifc").write_text(building if isinstance(building, str) else building.text())
        return strutwork.import_file(tmp_path / "building.ifc")

    return read


def only_member(imported):
    """The section's entry, the two ends, and the direction up the section."""
    model = imported.model
    (member,) = model.members.values()
    ends = np.array([model.nodes[node] for node in member.nodes])
    return model.to_dict()["sections"][member.section], ends, rolled_axes(ends[1] - ends[0], member.roll)[1]


def corners_of(name):
    return (1000 * outline(find_profile(name))[0]).tolist()


def test_a_portal_is_joined_at_its_axes_and_carries_its_weight(read):
    imported = read(portal())
    data = imported.model.to_dict()
    assert sorted(data["nodes"].values()) == [[0, 0, 0], [0, 0, 4], [6, 0, 0], [6, 0, 4]]
    assert list(data["members"]) == ["Column 1", "Column 6001", "Beam"]
    assert [each.roll for each in imported.model.members.values()] == [0, 0, 0]
    assert [each.grade.name for each in imported.model.materials.values()] == ["S355"]
    assert "with their weight and stiffness (1: IfcSlab)" in told(imported)
    assert "has no supports" in told(imported)
    feet = {node: "fixed" for node, point in data["nodes"].items() if not point[2]}
    weight = total_load(strutwork.from_dict(data | {"supports": feet}), "self weight")[2]
    assert weight == pytest.approx(-9.81e-3 * (8 * 61.3 + 6 * 42.2), rel=1e-3)


def test_a_purlin_rests_on_a_rigid_offset_and_a_beam_through_a_column_is_joined(read):
    building = Building()
    building.element("IFCCOLUMN", "Column", building.extrusion(HEB_200, (1000, 0, -3000), (1000, 0, 3000), X))
    building.element("IFCBEAM", "Beam", building.extrusion(IPE_300, START, END))
    building.element(
        "IFCMEMBER", "Purlin", building.extrusion(HEB_200, (3000, -2000, 250), (3000, 2000, 250))
    )
    model = read(building).model
    (link,) = (each for each in model.members.values() if each.is_rigid)
    assert sorted(model.nodes[node] for node in link.nodes) == [(3, 0, 0), (3, 0, 0.25)]
    assert len(model.members) == 2 + 3 + 2 + 1


@pytest.mark.parametrize("name", ["IPE 300", "UPN 200", "UPE 200", "L 100x65x8", "WT6x13"])
@pytest.mark.parametrize("solid", ["extrusion", "mesh"])
def test_an_outline_is_known_by_its_name_and_stands_as_it_is_drawn(read, name, solid):
    building = Building()
    up = np.array([0, -0.6, 0.8])
    if solid == "mesh":
        item = building.mesh(corners_of(name), START, END, up)
    else:
        item = building.extrusion(building.outline(corners_of(name)), START, END, up)
    building.element("IFCBEAM", name, item)
    section, ends, depth = only_member(read(building))
    assert section == {"profile": name}
    np.testing.assert_allclose(ends, [[0, 0, 0], [4, 0, 0]], atol=3e-4)
    # A channel that is drawn with its toes the other way is the catalogue's, upside down.
    np.testing.assert_allclose(depth, -up if name.startswith("UP") else up, atol=1e-4)


@pytest.mark.parametrize("up", [1, -1])
def test_a_nameless_tee_keeps_its_way_up_and_lies_on_its_centroid(read, up):
    building = Building()
    building.element("IFCBEAM", "B", building.extrusion(building.outline(TEE), START, END, up * Z))
    section, ends, depth = only_member(read(building))
    assert section == pytest.approx({"shape": "tee", "b": 0.2, "h": 0.2, "tw": 0.01, "tf": 0.02})
    assert ends[0, 2] == pytest.approx(up * (4000 * 90 - 1800 * 10) / 5800 / 1000)
    assert depth[2] == pytest.approx(up)


def test_the_plates_of_a_girder_are_one_member(read):
    building = Building()
    plates = [
        building.extrusion(f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{b}.,{h}.)", (0, 0, z), (4000, 0, z))
        for b, h, z in ((200, 20, 290), (10, 560, 0), (200, 20, -290))
    ]
    building.element("IFCBEAM", "Girder", *plates)
    expected = {"shape": "i", "b": 0.2, "h": 0.6, "tw": 0.01, "tf": 0.02}
    assert only_member(read(building))[0] == pytest.approx(expected)


def test_a_beam_that_is_split_at_a_column_is_one_member(read):
    building = Building()
    parts = [building.extrusion(IPE_300, (x, 0, 0), (x + 1900, 0, 0)) for x in (0, 2100)]
    building.element("IFCBEAM", "B", *parts)
    assert only_member(read(building))[1][:, 0].tolist() == [0, 4]


def test_a_beam_that_is_drawn_in_plan_runs_along_its_length(read):
    building = Building()
    plan = building.outline([(0, -100), (4000, -100), (4000, 100), (0, 100)])
    building.element("IFCBEAM", "B", building.extrusion(plan, (0, 0, -250), (0, 0, 250), Y))
    section, ends, depth = only_member(read(building))
    assert section == pytest.approx({"shape": "rectangle", "b": 0.2, "h": 0.5})
    np.testing.assert_allclose([*ends, depth], [[0, 0, 0], [4, 0, 0], Z], atol=1e-9)


def test_a_clipped_extrusion_ends_at_its_cut(read):
    building = Building()
    plane = building.add(f"IFCPLANE({building.placement((3000, 0, 0), (1, 0, 1), Y)})")
    beyond = building.add(f"IFCHALFSPACESOLID({plane},.F.)")
    solid = building.extrusion(IPE_300, START, END)
    building.element("IFCBEAM", "B", building.add(f"IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{beyond})"))
    assert only_member(read(building))[1][:, 0] == pytest.approx([0, 3])


def test_a_curved_axis_takes_the_profile_of_its_material(read):
    building = Building()
    points = building.add("IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2000.,2000.,0.),(4000.,0.,0.)))")
    curve = building.add(f"IFCINDEXEDPOLYCURVE({points},(IFCARCINDEX((1,2,3))),.F.)")
    pair = building.add(f"IFCMATERIALPROFILE($,$,{building.steel},{building.add(IPE_300)},$,$)")
    building.element("IFCBEAM", "B", curve, identifier="Axis", material=pair)
    model = read(building).model
    assert [math.dist(each, (2, 0, 0)) for each in model.nodes.values()] == pytest.approx([2] * 37)
    assert [each.profile.name for each in model.sections.values()] == ["IPE 300"]


def test_a_solid_that_is_not_its_name_goes_by_its_sizes_and_is_told_of(read):
    building = Building()
    building.element("IFCBEAM", "B", building.extrusion(IPE_300.replace("300.", "250."), START, END))
    imported = read(building)
    assert only_member(imported)[0]["h"] == 0.25
    assert "not the profiles they are named for go by their sizes (1: IPE300)" in told(imported)


def test_a_member_without_a_usable_shape_is_counted(read):
    building = portal()
    building.element("IFCBEAM", "Blob", building.add(f"IFCSPHERE({building.origin},100.)"))
    assert "whose axis or section is unknown (1: Blob)" in told(read(building))


@pytest.mark.filterwarnings("error")
def test_spoilt_values_give_a_model_or_a_clear_refusal(read):
    building = portal()
    building.element("IFCMEMBER", "Mesh", building.mesh(TEE, (0, 0, 2000), (6000, 0, 2000)))
    building.element("IFCMEMBER", "Outline", building.extrusion(building.outline(TEE), START, (6000, 0, 0)))
    text = building.text()
    chance = random.Random(8)
    refused = 0
    for found in chance.choices(list(re.finditer(r"(?<=[(,])[^(),]+(?=[),])", text)), k=60):
        spoilt = chance.choice(["$", "#9", "#30", "0.", "-5.", "1.E20", "1.E-9", "7", "()"])
        try:
            assert read(text[: found.start()] + spoilt + text[found.end() :]).model.members
        except strutwork.InputError:
            refused += 1
    assert 5 < refused < 55
