"""Workbooks as other programs write them, against closed forms."""

import math
import random
import zipfile

import pytest

import strutwork
from support.exchanged import (
    EI,
    EI_MINOR,
    FIXED,
    PINNED,
    cantilever,
    line_force,
    member,
    nodes,
    point_force,
    solved,
    told,
    total_load,
    write_saf,
    xyz,
)

TIP = -10 * 4**3 / (3 * EI)


@pytest.fixture
def read(tmp_path):
    def read(**sheets):
        sheets["Model"] = cantilever()["Model"] | sheets.get("Model", {})
        return strutwork.import_file(write_saf(tmp_path / "model.xlsx", cantilever() | sheets))

    return read


def tip(imported, key="uz"):
    return solved(imported.model)["displacements"]["B"][key]


@pytest.mark.parametrize(
    ("section_axes", "towards", "more", "stiffness"),
    [
        ("ZYX", (0, 0, 1), {}, EI),
        ("ZYX", (0, 0, 1), {"LCS Rotation [deg]": 90}, EI_MINOR),
        ("ZYX", (0, 1, 0), {"LCS": "y by vector"}, EI),
        ("ZYX", (7, 2, 0), {"LCS": "z by point"}, EI_MINOR),
        ("YMinusZX", (0, 0, 1), {}, EI_MINOR),
    ],
)
def test_a_section_stands_as_the_file_says(read, section_axes, towards, more, stiffness):
    imported = read(
        Model={"LCS of cross-section": section_axes},
        StructuralCurveMember=[member("AB", "A;B", towards, **more)],
    )
    assert tip(imported) == pytest.approx(-10 * 4**3 / (3 * stiffness))
    assert not imported.notes


def test_local_loads_and_rotations_are_right_handed(read):
    load = line_force(Direction="Y", **{"Coordinate system": "Local"})
    turned = member("AB", "A;B", **{"LCS Rotation [deg]": 30})
    imported = read(StructuralCurveMember=[turned], StructuralPointAction=[], StructuralCurveAction=[load])
    assert total_load(imported.model) == pytest.approx([0, -8 * math.cos(math.pi / 6), -4], abs=1e-9)


def test_y_vertical_becomes_z(read):
    imported = read(
        Model={"Global coordinate system": "Y vertical"},
        StructuralCurveMember=[member("AB", "A;B", (0, 1, 0))],
        StructuralPointAction=[point_force(Direction="Y")],
    )
    assert tip(imported) == pytest.approx(TIP)


def test_imperial_units_and_springs_per_degree(tmp_path):
    sheets = cantilever()
    sheets["StructuralPointSupport"][0] |= {"fiy": "Flexible", "Stiffness Fiy": 100}
    sheets["StructuralMaterial"][0]["E modulus [MPa]"] = 29000
    sheets["StructuralCrossSection"][0]["Parameters [mm]"] = "6;2"
    model = sheets.pop("Model") | {"System of units": "Imperial"}
    bare = {
        title: [{key.split(" [")[0]: value for key, value in row.items()} for row in rows]
        for title, rows in sheets.items()
    }
    del bare["StructuralMaterial"][0]["Unit mass"]
    inches = 10 * 48**3 / (3 * 29000 * 36) + math.radians(40 / 100) * 48
    assert tip(
        strutwork.import_file(write_saf(tmp_path / "a.xlsx", bare | {"Model": model}))
    ) == pytest.approx(-inches * 0.0254)
    with pytest.raises(strutwork.InputError, match="the heading says m, but the sheet Model says Imperial"):
        strutwork.import_file(write_saf(tmp_path / "b.xlsx", sheets | {"Model": model}))


@pytest.mark.parametrize(
    ("more", "height"),
    [
        ({"System line": "Top"}, -0.15),
        ({f"Analysis Z Eccentricity of {end} Node [mm]": 195 for end in ("Beg", "End")}, 0.195),
    ],
)
def test_an_offset_bends_a_member_that_is_pulled(read, more, height):
    imported = read(
        StructuralCurveMember=[member("AB", "A;B", **more)],
        StructuralPointAction=[point_force(Direction="X", **{"Value [kN]": 10})],
    )
    assert tip(imported) == pytest.approx(10 * height * 4**2 / (2 * EI))


def test_an_offset_along_a_column_ends_on_it(read):
    imported = read(
        StructuralPointConnection=nodes(A=(0, 0, -3), C=(0, 0, 0), B=(4, 0, 0)),
        StructuralCurveMember=[member("AC", "A;C", (1, 0, 0)), member("AB", "C;B", **{"System line": "Top"})],
    )
    assert sum(each.is_rigid for each in imported.model.members.values()) == 1
    assert tip(imported) == pytest.approx(TIP - 40 * 2.85 * 4 / EI, rel=1e-3)


def test_loads_keep_their_places_on_a_divided_member(read):
    from_end = {
        "Origin": "From end",
        "Coordinate definition": "Absolute",
        "Start point [m]": 0,
        "End point [m]": 3,
    }
    on_beam = {
        "Force action": "On beam",
        "Reference member": "AB",
        "Origin": "From start",
        "Coordinate definition": "Relative",
    }
    imported = read(
        StructuralPointConnection=nodes(A=(0, 0, 0), B=(4, 0, 0), C=(2.5, 0, 0)),
        StructuralCurveMember=[member("AB", "A;B", **{"Internal nodes": "C"})],
        StructuralCurveAction=[line_force(Distribution="Trapez", **from_end, **{"Value 2 [kN/m]": 0})],
        StructuralPointAction=[
            point_force(**on_beam, **{"Position x [m]": 0.25, "Repeat (n)": 2, "Delta x [m]": 0.5})
        ],
    )
    reaction = solved(imported.model)["reactions"]["A"]
    assert (reaction["fz"], -reaction["my"]) == pytest.approx((3 + 20, 3 * 3 + 10 * 1 + 10 * 3))
    assert [each.physical for each in imported.model.members.values()] == ["AB", "AB"]


def test_a_hinge_and_a_support_on_a_beam(read):
    prop = {
        "Boundary condition": "On beam",
        "Member": "AB",
        "Coordinate definition": "Relative",
        "Origin": "From start",
    }
    imported = read(
        StructuralPointSupport=[
            {"Name": "S", "Node": "A", **FIXED},
            {"Name": "T", **prop, "Position x [m]": 0.5, **PINNED},
        ],
        RelConnectsStructuralMember=[
            {"Name": "H", "Member": "AB", "Position": "Begin", **FIXED, "fiy": "Free"}
        ],
    )
    assert solved(imported.model)["reactions"]["T"]["fz"] == pytest.approx(20)


def test_an_arc_is_a_run_of_chords(read):
    imported = read(
        StructuralPointConnection=nodes(A=(0, 0, 0), C=(2, 2, 0), B=(4, 0, 0)),
        StructuralCurveMember=[member("AB", "A;C;B", Segments="Circular Arc")],
    )
    assert [math.dist(each, (2, 0, 0)) for each in imported.model.nodes.values()] == pytest.approx([2] * 37)
    assert imported.model.nodes["C"] == (2, 2, 0)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ({"Cross-section Type": "Manufactured", "Profile": "HFLeq75x75x7"}, {"profile": "L 75x75x7"}),
        ({"Cross-section Type": "Manufactured", "Profile": "IPE300", "A [m2]": 0.009}, {"A": 0.009}),
        (
            {"Cross-section Type": "General", "A [m2]": 0.01, "Iy [m4]": 1e-4, "Wply [m3]": 103000},
            {"A": 0.01, "I": 1e-4},
        ),
        (
            {"Shape": "I rolled", "Parameters [mm]": "600;210;15.5;10.5;0"},
            {"shape": "i", "b": 0.21, "h": 0.6, "tw": 0.0105, "tf": 0.0155},
        ),
        ({"Shape": "Channel", "Parameters [mm]": "200;75;11.5;8.5;11"}, {"profile": "UPN 200"}),
    ],
)
def test_a_section_goes_by_name_or_dimensions_or_constants(read, row, expected):
    imported = read(StructuralCrossSection=[cantilever()["StructuralCrossSection"][0] | row])
    assert imported.model.to_dict()["sections"]["CS"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("shape", "sizes", "area"), [("Channel", "210;80;10;6;0", 2740), ("Angle", "105;55;7;0;0", 1071)]
)
def test_open_shapes_outside_the_catalogue_get_their_constants(read, shape, sizes, area):
    row = cantilever()["StructuralCrossSection"][0] | {"Shape": shape, "Parameters [mm]": sizes}
    assert pytest.approx(area * 1e-6) == read(StructuralCrossSection=[row]).model.sections["CS"].A


def test_an_outline_with_a_hole(read):
    contours = {
        "Polygon contour 1": "0;0|0;300|100;300|100;0",
        "Polygon contour 2": "10;10|90;10|90;290|10;290",
    }
    section = {"Name": "CS", "Material": "M", "Cross-section Type": "General", "Profile": "box"}
    found = read(
        StructuralCrossSection=[section], CompositeShapeDef=[{"Name": "box", **contours}]
    ).model.sections["CS"]
    assert pytest.approx((0.03 - 0.08 * 0.28, (0.1 * 0.3**3 - 0.08 * 0.28**3) / 12)) == (found.A, found.I)


@pytest.mark.parametrize(
    "kind",
    [
        {"Category": "According National Standard", "National standard": "EN-ULS(STR/GEO) Set B"},
        {"Category": "ULS (Ultimate Limit State)", "Type": "Envelope"},
    ],
)
def test_winds_that_exclude_each_other_are_never_combined(read, kind):
    winds = [
        {"Name": name, "Action type": "Variable", "Load group": "W", "Load type": "Static"}
        for name in ("L", "R")
    ]
    terms = {}
    for number, case in enumerate(("LC", "L", "R"), start=1):
        terms |= {f"Load Factor {number}": 1.5, f"Multiplier {number}": 2, f"Load Case name {number}": case}
    imported = read(
        StructuralLoadGroup=[
            {"Name": "W", "Load group type": "Variable", "Relation": "Exclusive", "Load type": "Wind"}
        ],
        StructuralLoadCase=[*cantilever()["StructuralLoadCase"], *winds],
        StructuralLoadCombination=[{"Name": "C", **kind, **terms}],
    )
    assert {(each.get("L"), each.get("R")) for each in imported.model.combinations.values()} == {
        (None, None),
        (3, None),
        (None, 3),
    }
    assert imported.kinds["L"] == "wind"


@pytest.mark.parametrize(("kind", "is_surface"), [("Beams and edges", True), ("Nodes", False)])
def test_a_load_panel_loads_the_beams_along_its_x(read, kind, is_surface):
    panel = {
        "Name": "F",
        "Type": kind,
        "Nodes": "A;B;C;D",
        "Edges": "Line;Line;Line;Line",
        "LCS Type": "x by vector",
    }
    load = {
        "Name": "q",
        "Direction": "Z",
        "Force action": "On 2D member distribution",
        "2D Member Distribution": "F",
    }
    imported = read(
        StructuralPointConnection=nodes(A=(0, 0, 0), B=(4, 0, 0), C=(4, 3, 0), D=(0, 3, 0)),
        StructuralCurveMember=[member("AB", "A;B"), member("DC", "D;C")],
        StructuralPointSupport=[{"Name": name, "Node": name, **FIXED} for name in "AD"],
        StructuralPointAction=[],
        StructuralSurfaceActionDistri=[panel | xyz(1, 0, 0) | {"Distribution to": "One way - X"}],
        StructuralSurfaceAction=[
            load
            | {"Value [kN/m2]": -2, "Load case": "LC", "Coordinate system": "Global", "Location": "Length"}
        ],
    )
    reaction = solved(imported.model)["reactions"]["A"]
    assert (reaction["fz"], -reaction["my"]) == pytest.approx((12, 24))
    assert bool(imported.model.surfaces) == is_surface


def test_a_slab_gives_its_weight_and_the_rest_is_counted(read):
    slab = {
        "Name": "S1",
        "Material": "M",
        "Thickness [mm]": 100,
        "Nodes": "A;B;C;D",
        "Edges": "Line;Line;Line;Line",
    }
    imported = read(
        StructuralPointConnection=nodes(A=(0, 0, 0), B=(4, 0, 0), C=(4, 1, 0), D=(0, 1, 0)),
        StructuralLoadCase=[{"Name": "LC", "Action type": "Permanent", "Load type": "Self weight"}],
        StructuralSurfaceMember=[slab],
        StructuralCurveMoment=[{"Name": "m1"}, {"Name": "m2"}],
        Novelty=[{"Name": "n"}],
    )
    assert total_load(imported.model, "LC, slabs")[2] == pytest.approx(-0.4 * 8 * 9.81)
    for line in (
        "stiffness of slabs and walls (1: S1)",
        "moments along members (2: m1, m2)",
        "sheet Novelty (1: n)",
    ):
        assert line in told(imported)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"Value [kN]": "1,500"}, r"row 2, column 'Value': the comma in '1,500' can be read in two ways"),
        ({"Value [kN]": "=2*5"}, "the formula has no value"),
        ({"Value [kN]": None}, "column 'Value': is empty"),
        ({"Reference node": "Z"}, "defines no 'Z'"),
        ({"Direction": "down"}, "'down' is not known"),
    ],
)
def test_a_wrong_cell_is_refused_with_its_place(read, change, cause):
    with pytest.raises(strutwork.InputError, match=cause):
        read(StructuralPointAction=[point_force(**change)])


def test_other_files_are_refused(tmp_path):
    path = tmp_path / "model.xlsx"
    with pytest.raises(strutwork.InputError, match="holds no frame in SAF"):
        strutwork.load(write_saf(path, {"Costs": [{"Name": "steel"}]}))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(101_000_000))
    with pytest.raises(strutwork.InputError, match="more than the limit"):
        strutwork.load(path)
    path.write_text("Name;X")
    with pytest.raises(strutwork.InputError, match="not an Excel workbook"):
        strutwork.load(path)


@pytest.mark.filterwarnings("error")
def test_spoilt_cells_give_a_model_or_a_clear_refusal(tmp_path):
    chance, refused = random.Random(3), 0
    for _ in range(40):
        sheets = cantilever() | {"StructuralCurveAction": [line_force()]}
        row = chance.choice([row for title in sheets if title != "Model" for row in sheets[title]])
        row[chance.choice(list(row))] = chance.choice(
            [None, 0, -1, 1e29, "x", ";", "A;A", True, "0;0", "nan"]
        )
        try:
            strutwork.import_file(write_saf(tmp_path / "model.xlsx", sheets))
        except strutwork.InputError:
            refused += 1
    assert 10 < refused < 40
