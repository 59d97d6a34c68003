"""What other programs say in columns and attributes that are easily passed over."""

import json

import ifcopenshell
import numpy as np
import openpyxl
import pytest

import strutwork
from strutwork.cli import main
from support import cases
from support.exchanged import (
    EI,
    FIXED,
    cantilever,
    ifc_text,
    line_force,
    member,
    nodes,
    solved,
    told,
    total_load,
    write_saf,
    xyz,
)

FILES = cases.FOLDER / "exchange"
ON_THE_MEMBER = {54: "IFCRELCONNECTSSTRUCTURALACTIVITY('a',$,$,$,#30,#52)"}
PULL = {53: "IFCSTRUCTURALLOADSINGLEFORCE($,10000.,$,$,$,$,$)"}
DENSITY = {
    45: "IFCMATERIALPROPERTIES('Mechanical',$,(#46,#47),#44)",
    47: "IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(1.E-6),$)",
}
WEIGHT = 0.03 * 4 * 9.81


@pytest.fixture
def saf(tmp_path):
    def read(**sheets):
        sheets["Model"] = cantilever()["Model"] | sheets.get("Model", {})
        return strutwork.import_file(write_saf(tmp_path / "model.xlsx", cantilever() | sheets))

    return read


@pytest.fixture
def ifc(tmp_path):
    def read(changes, schema="IFC4"):
        (tmp_path / "model.ifc").write_text(ifc_text(changes, schema))
        return strutwork.import_file(tmp_path / "model.ifc")

    return read


def only_section(imported):
    (section,) = imported.model.sections.values()
    return section


def tip(imported):
    return solved(imported.model)["displacements"]["B"]["uz"]


@pytest.mark.parametrize(
    ("row", "subtype", "name", "is_cold_formed"),
    [
        ({"Profile": "CHS114.3/5.0", "Description ID of the profile": 21}, None, "CFCHS 114.3x5", True),
        ({"Profile": "SHS100/100/5.0"}, "Cold formed", "CFSHS 100x100x5", True),
        ({"Profile": "CFRHS100X100X5"}, "Hot rolled", "CFSHS 100x100x5", True),
        ({"Profile": "SHS100/100/5.0", "A [m2]": 18.36e-4}, None, "CFSHS 100x100x5", True),
        ({"Profile": "RHS130/70/4.0", "Description ID of the profile": 27}, None, "Box 130x70x4 r8", True),
        ({"Profile": "SHS100/100/5.0", "Description ID of the profile": 75}, None, "SHS 100x100x5", False),
        ({"Profile": "IPE300"}, "Cold formed", "IPE 300", False),
    ],
)
def test_saf_says_in_several_ways_that_a_tube_is_cold_formed(saf, row, subtype, name, is_cold_formed):
    imported = saf(
        StructuralMaterial=[{"Name": "M", "Type": "Steel", "Quality": "S355", "Subtype": subtype}],
        StructuralCrossSection=[{"Name": "CS", "Material": "M", "Cross-section type": "Manufactured", **row}],
    )
    profile = only_section(imported).profile
    assert (profile.name, profile.is_cold_formed) == (name, is_cold_formed)


def test_a_tube_that_is_hot_finished_only_by_its_name_is_told_of(saf):
    row = {"Name": "CS", "Material": "M", "Cross-section type": "Manufactured", "Profile": "RHS200/100/8"}
    assert "Check: tubes are taken as hot-finished" in told(saf(StructuralCrossSection=[row]))


def test_ifc_says_so_by_its_corners():
    imported = strutwork.import_file(FILES / "ifc-cold-formed-corners.ifc")
    assert only_section(imported).profile.name == "CFSHS 100x100x5"
    assert "tubes are cold-formed" in told(imported)


def test_a_tube_that_lies_flat_is_the_catalogues_rolled_over(ifc):
    imported = ifc({43: "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,'RHS200x100x8',$,200.,100.,8.,8.,12.)"})
    assert only_section(imported).profile.name == "RHS 200x100x8"
    assert tip(imported) == pytest.approx(-10 * 4**3 / (3 * 200e6 * 739e-8), rel=2e-3)


def test_the_t_tee_has_its_flange_below():
    model = strutwork.import_file(FILES / "saf-tee-with-its-flange-below.xlsx").model
    (tee,) = (each for each in model.members.values() if not each.is_rigid)
    assert abs(tee.roll) == 180
    # Its system line is at the bottom, under the flange: (4000·10 + 1800·110) / 5800 mm from the centroid.
    assert [model.nodes[node][2] for node in tee.nodes] == pytest.approx([0.04103] * 2, abs=1e-5)


def test_local_loads_keep_their_direction_on_a_section_that_is_upside_down(saf):
    row = cantilever()["StructuralCrossSection"][0] | {"Shape": "T tee", "Parameters [mm]": "200;200;20;10;0"}
    load = line_force(**{"Coordinate system": "Local"})
    imported = saf(StructuralCrossSection=[row], StructuralPointAction=[], StructuralCurveAction=[load])
    assert total_load(imported.model) == pytest.approx([0, 0, -8], abs=1e-9)


def test_an_i_section_lists_its_top_width_first_but_its_bottom_thickness(saf):
    sizes = {"Shape": "I section", "Parameters [mm]": "600;300;200;15;20;8"}
    section = only_section(saf(StructuralCrossSection=[cantilever()["StructuralCrossSection"][0] | sizes]))
    assert (section.b, section.tf, section.b_bottom, section.tf_bottom) == (0.3, 0.02, 0.2, 0.015)


def test_exclusive_groups_are_never_added_and_combine_by_their_use():
    combinations = strutwork.import_file(FILES / "saf-exclusive-groups.xlsx").model.combinations.values()
    assert not any({"Q1", "Q2"} <= each.keys() or {"T+", "T-"} <= each.keys() for each in combinations)
    # EN 1990, table A1.1: ψ0 is 1 for storage, and 0.6 for temperature.
    assert {"LC": 1.35, "Q2": 1.5, "T-": 0.9} in map(dict, combinations)
    assert {"LC": 1.0, "T+": 1.5, "Q1": 1.5} in map(dict, combinations)
    assert len(combinations) == 1 + 2 * (2 * 3 + 2 * 3)


@pytest.mark.parametrize(
    ("standard", "greatest"),
    [("EN-SLS Frequent", 0.9), ("EN-SLS Quasi-permanent", 0.8), ("IBC-LRFD ultimate", 1.6)],
)
def test_other_standard_combinations_keep_exclusive_cases_apart(saf, standard, greatest):
    stored = [
        {"Name": name, "Action type": "Variable", "Load group": "Q", "Load type": "Static"} for name in "AB"
    ]
    listed = {f"Load case name {k}": name for k, name in enumerate(("LC", "A", "B"), start=1)}
    imported = saf(
        StructuralLoadGroup=[{"Name": "Q", "Relation": "Exclusive", "Load type": "Storage"}],
        StructuralLoadCase=[*cantilever()["StructuralLoadCase"], *stored],
        StructuralLoadCombination=[
            {"Name": "C", "Category": "According national standard", "National standard": standard, **listed}
        ],
    )
    combinations = imported.model.combinations.values()
    assert not any("A" in each and "B" in each for each in combinations)
    assert max(each.get("B", 0) for each in combinations) == greatest


def test_scias_load_multiplier_counts(saf):
    row = {
        "Name": "C",
        "Category": "ULS",
        "Load Factor 1": 1.35,
        "Load Multiplier 1": 1.25,
        "Load Case name 1": "LC",
    }
    assert total_load(saf(StructuralLoadCombination=[row]).model, "C")[2] == pytest.approx(-16.875)


def test_older_spellings_and_a_name_used_twice_are_read(saf):
    imported = saf(
        Model={"System of units": "Metric units"},
        StructuralCurveMember=[member("AB", "A;B", (None, None, None), LCS="Standard")],
        StructuralPointSupport=[{"Name": "S", "Node": "A", **FIXED}] * 2,
    )
    assert tip(imported) == pytest.approx(-10 * 4**3 / (3 * EI))


def test_a_surfaces_axis_may_point_towards_a_point(saf):
    panel = {"Name": "F", "Type": "Edges", "Nodes": "A;B;C;D", "Edges": "Line;Line;Line;Line"}
    panel |= {"LCS Type": "Tilt of vector defined by point", "Distribution to": "Two way", **xyz(2, -9, 0)}
    load = {"Name": "q", "Direction": "X", "Force action": "On 2D member distribution", "Load case": "LC"}
    load |= {"2D Member Distribution": "F", "Value [kN/m2]": 1, "Coordinate system": "Local"}
    imported = saf(
        StructuralPointConnection=nodes(A=(0, 0, 0), B=(4, 0, 0), C=(4, 3, 0), D=(0, 3, 0)),
        StructuralPointAction=[],
        StructuralSurfaceActionDistri=[panel],
        StructuralSurfaceAction=[load],
    )
    assert total_load(imported.model) == pytest.approx([0, -12, 0], abs=1e-9)


def test_the_purposes_of_combinations_survive_every_format(tmp_path):
    rows = [
        {"Name": name, "Category": category, "Load factor 1": 1, "Load case name 1": "LC"}
        for name, category in (
            ("one", "ULS (Ultimate Limit State)"),
            ("two", "SLS (Serviceability Limit State)"),
        )
    ]
    path = write_saf(tmp_path / "a.xlsx", cantilever() | {"StructuralLoadCombination": rows})
    for suffix in ("json", "ifc", "toml", "xlsx"):
        assert main(["convert", str(path), "-o", str(path := tmp_path / f"b.{suffix}")]) == 0
    assert strutwork.import_file(path).kinds == {"LC": "dead", "one": "strength", "two": "service"}


def test_run_takes_a_workbook_and_names_a_loose_member(tmp_path, capsys):
    sheets = cantilever()
    assert main(["run", str(write_saf(tmp_path / "a.xlsx", sheets)), "--json", "-"]) == 0
    assert json.loads(capsys.readouterr().out)["analyses"]["static"]["status"] == "completed"
    sheets["StructuralPointConnection"] += nodes(P=(2, -1, 0.2), R=(2, 1, 0.2))
    sheets["StructuralCurveMember"].append(member("Purlin", "P;R"))
    assert main(["run", str(write_saf(tmp_path / "b.xlsx", sheets))]) == 3
    said = capsys.readouterr().err
    assert "loose members, which are joined to nothing that is supported (1: Purlin)" in said
    assert "Nothing joins member 'Purlin' to a supported part" in said


def case(number, name, kind="LOAD_CASE", coefficient="$"):
    unknown = ".NOTDEFINED.,.NOTDEFINED."
    return f"IFCSTRUCTURALLOADGROUP('{number}',$,'{name}',$,$,.{kind}.,{unknown},{coefficient},$)"


def test_a_coefficient_scales_no_self_weight_but_that_of_a_case_inside(ifc):
    own = {
        50: "IFCSTRUCTURALLOADCASE('7',$,'LC',$,$,.LOAD_CASE.,.PERMANENT_G.,.DEAD_LOAD_G.,0.5,$,(0.,0.,-1.))"
    }
    outer = {60: case(60, "Outer", coefficient="2."), 61: "IFCRELASSIGNSTOGROUP('b',$,$,$,(#50),$,#60)"}
    model = ifc(DENSITY | own | outer).model
    assert total_load(model)[2] == pytest.approx(-5 - WEIGHT)
    assert total_load(model, "Outer")[2] == pytest.approx(-10 - 2 * WEIGHT)


def test_a_group_of_cases_is_no_case_but_a_combination_may_hold_it(ifc):
    imported = ifc(
        {
            60: case(60, "Crane", "LOAD_GROUP"),
            61: "IFCRELASSIGNSTOGROUP('b',$,$,$,(#50),$,#60)",
            62: case(62, "Ultimate 1", "LOAD_COMBINATION"),
            63: "IFCRELASSIGNSTOGROUPBYFACTOR('c',$,$,$,(#60),$,#62,1.5)",
        }
    )
    assert list(imported.model.load_cases) == ["LC"]
    assert imported.model.combinations == {"Ultimate 1": {"LC": 1.5}}
    assert imported.kinds["Ultimate 1"] == "strength"


def test_the_position_of_a_profile_offsets_and_turns_it(ifc):
    placed = {
        43: "IFCRECTANGLEPROFILEDEF(.AREA.,'R',#60,300.,100.)",
        60: "IFCAXIS2PLACEMENT2D(#61,#62)",
        61: "IFCCARTESIANPOINT((0.,200.))",
        62: "IFCDIRECTION((0.,1.))",
    }
    assert tip(ifc(placed | PULL)) == pytest.approx(10 * 0.2 * 4**2 / (2 * EI))


def test_a_derived_profile_may_be_upside_down(ifc):
    derived = {
        43: "IFCDERIVEDPROFILEDEF(.AREA.,'T',#60,#61,$)",
        60: "IFCTSHAPEPROFILEDEF(.AREA.,$,$,200.,200.,10.,20.,$,$,$,$,$)",
        61: "IFCCARTESIANTRANSFORMATIONOPERATOR2D(#62,#63,#64,$)",
        62: "IFCDIRECTION((1.,0.))",
        63: "IFCDIRECTION((0.,-1.))",
        64: "IFCCARTESIANPOINT((0.,0.))",
    }
    assert abs(ifc(derived).model.members["AB"].roll) == 180


def test_an_edge_in_a_mapped_item_is_moved_with_it(ifc):
    mapped = {
        31: "IFCPRODUCTDEFINITIONSHAPE($,$,(#60))",
        60: "IFCSHAPEREPRESENTATION($,$,'MappedRepresentation',(#61))",
        61: "IFCMAPPEDITEM(#62,#64)",
        62: "IFCREPRESENTATIONMAP(#63,#32)",
        63: "IFCAXIS2PLACEMENT3D(#14,$,$)",
        64: "IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#65,$,$)",
        65: "IFCCARTESIANPOINT((0.,0.,200.))",
    }
    assert tip(ifc(mapped | PULL)) == pytest.approx(10 * 0.2 * 4**2 / (2 * EI))


IFC2X3 = {
    10: "IFCSTRUCTURALPOINTCONNECTION('1',$,'A',$,$,$,#11,#15)",
    15: "IFCBOUNDARYNODECONDITION($,-1.,-1.,-1.,-1.,-1.,-1.)",
    20: "IFCSTRUCTURALPOINTCONNECTION('2',$,'B',$,$,$,#21,$)",
    30: "IFCSTRUCTURALCURVEMEMBER('3',$,'AB',$,$,$,#31,.RIGID_JOINED_MEMBER.)",
    40: "IFCRELASSOCIATESMATERIAL('6',$,$,$,(#30),#44)",
    41: "IFCRELASSOCIATESPROFILEPROPERTIES('c',$,$,$,(#30),#42,$,#34)",
    42: "IFCGENERALPROFILEPROPERTIES('R',#43,$,$,$,$,0.)",
    44: "IFCMATERIAL('S355')",
    45: None,
    50: case(50, "LC"),
}


@pytest.mark.parametrize(
    "curve",
    ["IFCPOLYLINE((#24,#70))", "IFCTRIMMEDCURVE(#71,(#24),(#70),.T.,.CARTESIAN.)"],
    ids=["polyline", "as AxisVM"],
)
def test_a_varying_line_load_of_version_2x3(ifc, curve):
    """It rises from nothing at the tip to 4 kN/m, 3 m from there."""
    varying = {
        52: "IFCSTRUCTURALLINEARACTIONVARYING('9',$,$,$,$,$,$,#53,.GLOBAL_COORDS.,.F.,$,$,#60,(#55))",
        53: "IFCSTRUCTURALLOADLINEARFORCE($,0.,0.,0.,$,$,$)",
        55: "IFCSTRUCTURALLOADLINEARFORCE($,0.,0.,-4.,$,$,$)",
        60: "IFCSHAPEASPECT((#61,#62),$,$,.U.,#31)",
        61: "IFCSHAPEREPRESENTATION($,$,$,(#63))",
        62: "IFCSHAPEREPRESENTATION($,$,$,(#64))",
        63: "IFCPOINTONCURVE(#65,0.)",
        64: "IFCPOINTONCURVE(#65,1.)",
        65: curve,
        70: "IFCCARTESIANPOINT((1000.,0.,0.))",
        71: "IFCLINE(#24,#72)",
        72: "IFCVECTOR(#73,1.)",
        73: "IFCDIRECTION((-1.,0.,0.))",
    }
    reaction = solved(ifc(IFC2X3 | ON_THE_MEMBER | varying, "IFC2X3").model)["reactions"]["A"]
    assert (reaction["fz"], -reaction["my"]) == pytest.approx((6, 6 * 2))


def test_a_temperature_difference_bends_the_member(ifc):
    warm_top = {
        45: "IFCMATERIALPROPERTIES('Mechanical',$,(#46,#47),#44)",
        47: "IFCPROPERTYSINGLEVALUE('ThermalExpansionCoefficient',$,"
        "IFCTHERMALEXPANSIONCOEFFICIENTMEASURE(1.E-5),$)",
        52: "IFCSTRUCTURALCURVEACTION('9',$,$,$,$,$,$,#53,.LOCAL_COORDS.,$,$,.CONST.)",
        53: "IFCSTRUCTURALLOADTEMPERATURE($,0.,0.,30.)",
    }
    assert tip(ifc(ON_THE_MEMBER | warm_top)) == pytest.approx(-1e-5 * 30 / 0.3 * 4**2 / 2)


def test_a_plane_model_in_x_and_y_is_held_out_of_its_plane(ifc):
    model = ifc(
        {
            60: "IFCSTRUCTURALANALYSISMODEL('m',$,$,$,$,.IN_PLANE_LOADING_2D.,$,$,$,$)",
            24: "IFCCARTESIANPOINT((4000.,3000.,0.))",
        }
    ).model
    assert model.supports["B"].fix == ("uz", "rx", "ry")


def test_a_model_of_slabs_alone_is_refused_for_that(ifc):
    with pytest.raises(strutwork.InputError, match=r"has only slabs and walls \(1\)"):
        ifc({30: "IFCSTRUCTURALSURFACEMEMBER('3',$,'Slab',$,$,$,#31,.SHELL.,200.)"})


GOING_OUT = {
    "units": {"length": "m", "force": "kN"},
    "nodes": {"A": [0, 0], "B": [0, 3], "C": [4, 3]},
    "materials": {"m": {"grade": "S355"}},
    "sections": {
        "welded": {"shape": "i", "b": 0.2, "h": 0.5, "tw": 0.008, "tf": 0.012},
        "tube": {"profile": "CFSHS 100x100x5"},
    },
    "members": {
        "AB": {"nodes": ["A", "B"], "section": "tube", "material": "m"},
        "BC": {"nodes": ["B", "C"], "section": "welded", "material": "m"},
    },
    "supports": {"A": "fixed"},
    "load_cases": {"sun": [{"member": "BC", "temperature": 10, "gradient": 40}, {"node": "C", "fy": -1}]},
}


def test_what_other_programs_see_in_our_ifc(tmp_path):
    strutwork.export_file(strutwork.from_dict(GOING_OUT), tmp_path / "out.ifc")
    file = ifcopenshell.open(tmp_path / "out.ifc")
    plane = file.by_type("IfcStructuralAnalysisModel")[0].OrientationOf2DPlane
    points = [each.VertexGeometry.Coordinates for each in file.by_type("IfcVertexPoint")]
    assert not np.any(np.array(points) @ plane.Axis.DirectionRatios)
    assert [each.ObjectPlacement for each in file.by_type("IfcStructuralAction")] == [None, None]
    assert file.by_type("IfcIShapeProfileDef")[0].FilletRadius == 0
    tube = file.by_type("IfcRectangleHollowProfileDef")[0]
    assert (tube.OuterFilletRadius, tube.InnerFilletRadius) == pytest.approx((0.01, 0.005))
    assert file.by_type("IfcStructuralLoadTemperature")[0].DeltaTZ == pytest.approx(40 * 0.5)


def test_what_other_programs_see_in_our_saf(tmp_path):
    strutwork.export_file(strutwork.from_dict(GOING_OUT), tmp_path / "out.xlsx")
    headings, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx")["StructuralCrossSection"].values
    tube, welded = (dict(zip(headings, row, strict=True)) for row in rows)
    assert (welded["Shape"], welded["Parameters [mm]"]) == ("I section", "500; 200; 200; 12; 12; 8")
    assert tube["Description ID of the profile"] == 27


@pytest.mark.parametrize("suffix", ["xlsx", "ifc"])
@pytest.mark.parametrize(
    "section",
    [
        {
            "shape": "unequal_i",
            "b": 0.3,
            "h": 0.6,
            "tw": 0.008,
            "tf": 0.02,
            "b_bottom": 0.2,
            "tf_bottom": 0.012,
        },
        {"shape": "box", "b": 0.09, "h": 0.13, "t": 0.004, "forming": "hot-finished"},
        {"shape": "box", "b": 0.09, "h": 0.13, "t": 0.004, "r": 0.008},
        {"shape": "box", "b": 0.09, "h": 0.13, "t": 0.004},
        {"shape": "tube", "d": 0.1, "t": 0.004, "forming": "hot-finished"},
        {"profile": "WT6x13"},
        {"profile": "CHS 114.3x5"},
        {"profile": "L4x3x1/4"},
    ],
    ids=lambda each: "-".join(map(str, each.values())),
)
def test_a_section_comes_back_as_it_was_made(tmp_path, section, suffix):
    model = strutwork.from_dict(GOING_OUT | {"sections": {"welded": section, "tube": section}})
    strutwork.export_file(model, tmp_path / f"out.{suffix}")
    back = strutwork.import_file(tmp_path / f"out.{suffix}").model
    before, after = (each.sections["welded"].profile for each in (model, back))
    assert (after.name, after.forming) == (before.name, before.forming)
    assert [each.roll for each in back.members.values()] == [0, 0]
    assert solved(back, "sun")["displacements"]["C"] == pytest.approx(
        solved(model, "sun")["displacements"]["C"]
    )
