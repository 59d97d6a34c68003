"""The readers beside their tables of fields: whatever could change a result is used or reported."""

import re
from pathlib import Path

import ifcopenshell
import pytest

import strutwork
from strutwork.files import ifc
from strutwork.files.neutral.fields import fields_of
from strutwork.files.saf.leftovers import treatment
from strutwork.files.saf.workbook import SheetRow, key
from support.exchanged import (
    FIXED,
    WHOLE,
    cantilever,
    ifc_text,
    line_force,
    member,
    nodes,
    point_force,
    told,
    write_saf,
    xyz,
)

SAF = fields_of("strutwork.files.saf")
IFC = fields_of("strutwork.files.ifc")
OF_ANALYSIS = re.compile(
    r"Ifc(Structural|RelConnectsStruct|RelConnectsWithEcc|BoundaryNode|MaterialProfile|RelAssociatesProfileP)|.*ProfileDef"
)


def declared():
    """Each entity of an analysis model with each attribute that it declares, in both versions."""
    schemas = map(ifcopenshell.ifcopenshell_wrapper.schema_by_name, ("IFC4", "IFC2X3"))
    entities = [each for schema in schemas for each in schema.entities() if OF_ANALYSIS.match(each.name())]
    return {(entity.name(), each.name()) for entity in entities for each in entity.attributes()}


def test_the_table_of_ifc_has_the_attributes_of_the_schemas_and_no_others():
    whole = {each.owner for each in IFC if each.name == "*"}
    listed = {(each.owner, each.name) for each in IFC if each.name != "*"}
    assert listed == {pair for pair in declared() if pair[0] not in whole}


def test_the_reader_of_ifc_names_every_attribute_that_it_is_said_to_use():
    source = "".join(
        path.read_text() for path in Path(ifc.__file__).parent.glob("*.py") if path.stem != "writing"
    )
    # The components of loads and conditions are read by their places, and other tests give their values.
    by_place = re.compile("IfcStructuralLoad(Single|Linear|Planar|Temp)|IfcBoundary")
    used = [each for each in IFC if each.treatment == "used" and not by_place.match(each.owner)]
    assert [each for each in used if not re.search(rf'[."]{each.name}\b', source)] == []


@pytest.mark.parametrize(
    ("changes", "attribute"),
    [
        ({15: "IFCBOUNDARYNODECONDITIONWARPING($" + ",IFCBOOLEAN(.T.)" * 7 + ")"}, "WarpingStiffness"),
        ({53: "IFCSTRUCTURALLOADSINGLEFORCEWARPING($,$,$,-1.,$,$,$,5.)"}, "WarpingMoment"),
        ({52: "IFCSTRUCTURALPOINTACTION('9',$,'P',$,$,$,$,#53,.GLOBAL_COORDS.,.T.)"}, "DestabilizingLoad"),
        ({42: "IFCMATERIALPROFILEWITHOFFSETS($,$,#44,#43,$,$,(50.))"}, "OffsetValues"),
        (
            {
                35: "IFCRELCONNECTSSTRUCTURALMEMBER('4',$,$,$,#30,#10,$,#60,$,$)",
                60: "IFCSLIPPAGECONNECTIONCONDITION($,2.,$,$)",
            },
            "AdditionalConditions",
        ),
    ],
)
def test_a_reported_attribute_of_ifc_gets_a_note(tmp_path, changes, attribute):
    (tmp_path / "a.ifc").write_text(ifc_text(changes))
    assert f"Left out: the attribute {attribute} of" in told(strutwork.import_file(tmp_path / "a.ifc"))


def every_kind_of_row():
    on_beam = {"Member": "AB", "Reference member": "AB", **WHOLE, "Position x": 0.2, "Load case": "LC"}
    repeated = on_beam | {"Force action": "On beam", "Repeat (n)": 2, "Delta x": 0.1}
    flexible = dict.fromkeys(FIXED, "Flexible") | {
        f"Stiffness {axis}": 1 for axis in ("X", "Y", "Z", "Fix", "Fiy", "Fiz")
    }
    outline = {"Nodes": "A;B;C", "Edges": "Line;Line;Line", **xyz(1, 0, 0)}
    area_load = {
        "Direction": "Z",
        "Value": -1,
        "Load case": "LC",
        "Coordinate system": "Global",
        "Location": "Length",
    }
    area_load |= {"2D Member": "S", "2D Member Region": "R", "2D Member Distribution": "D"}
    vectors = {
        "Direction": "Vector",
        "Distribution": "Trapez",
        "Vector 1(X;Y;Z)": "0;0;1",
        "Vector 2(X;Y;Z)": "0;0;2",
    }
    moment = {
        "Direction": "My",
        "Value": 1,
        "Reference node": "B",
        "Load case": "LC",
        "Coordinate system": "Global",
    }
    heat = {"Force action": "On beam", **on_beam, "deltaT": 1} | {f"Temp{side}": 1 for side in "LRTB"}
    settled = {"Point support": "S", "Load case": "LC", "Translation value": 1, "Rotation value": 1}
    terms = {"Load factor 1": 1, "Load case name 1": "LC", "National standard": "EN-SLS Frequent"}
    sheets = cantilever()
    sheets["StructuralCrossSection"] += [
        {"Name": "I", "Material": "M", "Cross-section Type": "Manufactured", "Profile": "IPE200"},
        {"Name": "G", "Material": "M", "Cross-section Type": "General", "Profile": "G"},
    ]
    sheets["StructuralLoadCase"][0]["Load group"] = "G"
    sheets["StructuralPointSupport"].append(
        {"Name": "T", "Boundary condition": "On beam", **on_beam, **flexible}
    )
    return sheets | {
        "CompositeShapeDef": [{"Name": "G", "Polygon contour 1": "0;0|90;0|0;90"}],
        "StructuralPointConnection": nodes(A=(0, 0, 0), B=(4, 0, 0), C=(4, 3, 0), D=(4, 3, 1)),
        "StructuralCurveMember": [
            member("AB", "A;B"),
            member("BC", "B;C", **{"Cross section": "I", "Arbitrary definition": "V"}),
            member("AC", "A;C", **{"Cross section": "G"}),
        ],
        "StructuralCurveMemberVarying": [{"Name": "V", "Cross sections 1": "I", "Span 1": 1}],
        "RelConnectsStructuralMember": [{"Name": "H", "Member": "AB", "Position": "End", **flexible}],
        "RelConnectsRigidLink": [{"Name": "L", "Nodes": "C;D", "Hinge position": "End", **flexible}],
        "StructuralSurfaceMember": [{"Name": "S", "Material": "M", "Thickness": 100, **outline}],
        "StructuralSurfaceMemberRegion": [{"Name": "R", **outline}],
        "StructuralSurfaceActionDistri": [
            {"Name": "D", "Type": "Beams and edges", "Distribution to": "Two way", **outline}
        ],
        "StructuralLoadGroup": [{"Name": "G"}],
        "StructuralLoadCombination": [
            {"Name": name, "Category": name, **terms} for name in ("ULS", "According national standard")
        ],
        "StructuralPointAction": [
            point_force(),
            point_force(Name="V", Direction="Vector", **repeated, **{"Vector (X;Y;Z)": "0;0;1"}),
        ],
        "StructuralPointMoment": [
            {"Name": "M", "Force action": "In node", **moment},
            {"Name": "N", **moment, **repeated},
        ],
        "StructuralCurveAction": [
            line_force(Distribution="Trapez", **{"Value 2": 1}),
            line_force(Name="V", **vectors),
        ],
        "StructuralCurveActionThermal": [
            {"Name": each, "Variation": each, **heat} for each in ("Constant", "Linear")
        ],
        "StructuralSurfaceAction": [
            {"Name": each or "S", "Force action": f"On 2D member{each}", **area_load}
            for each in ("", " region", " distribution")
        ],
        "StructuralPointSupportDef": [{"Name": each, "Direction": each, **settled} for each in ("Z", "Ry")],
    }


def test_the_reader_of_saf_reads_just_the_columns_that_it_is_said_to_use(tmp_path, monkeypatch):
    asked = set()
    cell = SheetRow._cell

    def watched(row, column):
        asked.add((key(row.sheet)[:25], re.sub(r"(?<=[a-z]{4})(?<!value)\d+$", "", key(column))))
        return cell(row, column)

    monkeypatch.setattr(SheetRow, "_cell", watched)
    strutwork.import_file(write_saf(tmp_path / "a.xlsx", every_kind_of_row()))
    used = [each for each in SAF if each.treatment == "used" and each.owner != "*"]
    assert [each for each in used if (key(each.owner)[:25], key(each.name)) not in asked] == []


@pytest.mark.parametrize(
    ("sheet", "column"),
    [(each.owner, each.name) for each in SAF if each.treatment == "reported"]
    + [("StructuralPointAction", "Novelty 2")],
)
def test_a_reported_or_unknown_column_of_saf_gets_a_note_where_it_has_a_value(tmp_path, sheet, column):
    assert treatment(sheet, column) == "reported"
    for value, is_noted in ((0, False), (15, True)):
        sheets = cantilever() | {"StructuralCurveAction": [line_force()]}
        (sheets[sheet] if sheet == "Model" else sheets[sheet][0])[column] = value
        notes = told(strutwork.import_file(write_saf(tmp_path / "a.xlsx", sheets)))
        assert (f"Left out: the column {column} of the sheet {sheet} (1:" in notes) == is_noted
