"""IFC files as other programs write them, against closed forms."""

import random
import re
import sys

import pytest

import strutwork
from support.exchanged import EI, EI_MINOR, ifc_text, solved, told, total_load

TIP = -10 * 4**3 / (3 * EI)
ON_THE_MEMBER = {54: "IFCRELCONNECTSSTRUCTURALACTIVITY('a',$,$,$,#30,#52)"}


@pytest.fixture
def read(tmp_path):
    def read(changes=(), text=None):
        (tmp_path / "model.ifc").write_text(text or ifc_text(changes))
        return strutwork.import_file(tmp_path / "model.ifc")

    return read


def tip(imported):
    return solved(imported.model)["displacements"]["B"]["uz"]


def test_depth_is_along_the_axis_and_c24_is_not_concrete(read):
    assert tip(read()) == pytest.approx(TIP)
    assert tip(read({34: "IFCDIRECTION((0.,1.,0.))"})) == pytest.approx(TIP * EI / EI_MINOR)
    assert read({45: None}).model.materials["C24"].E is None


def test_inches_and_pounds(read):
    imported = read(
        {
            3: "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#5)",
            4: "IFCCONVERSIONBASEDUNIT($,.FORCEUNIT.,'pound-force',#6)",
            5: "IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.0254),#7)",
            6: "IFCMEASUREWITHUNIT(IFCFORCEMEASURE(4.448),#8)",
            7: "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
            8: "IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.)",
        }
    )
    assert tip(imported) == pytest.approx(TIP * 25.4)


def with_edge(start, end):
    points = {60: f"IFCCARTESIANPOINT({start})", 61: f"IFCCARTESIANPOINT({end})"}
    return points | {33: "IFCEDGE(#62,#63)", 62: "IFCVERTEXPOINT(#60)", 63: "IFCVERTEXPOINT(#61)"}


def test_an_edge_trimmed_to_the_joints_faces_reaches_its_nodes(read):
    imported = read(with_edge((225.0, 0.0, 0.0), (3775.0, 0.0, 0.0)))
    assert tip(imported) == pytest.approx(TIP)
    assert len(imported.model.members) == 1


def test_an_edge_beside_its_nodes_is_offset(read):
    pull = {53: "IFCSTRUCTURALLOADSINGLEFORCE($,10000.,$,$,$,$,$)"}
    assert tip(read(with_edge((0.0, 0.0, 200.0), (4000.0, 0.0, 200.0)) | pull)) == pytest.approx(
        2 * 4**2 / (2 * EI)
    )


def test_a_node_inside_a_member_is_joined_without_a_relation(read):
    imported = read(with_edge((0.0, 0.0, 0.0), (6000.0, 0.0, 0.0)) | {36: None})
    assert tip(imported) == pytest.approx(TIP)
    assert "nodes that lie on a member are joined to it (1: B)" in told(imported)


def test_a_partial_load_in_local_axes_in_a_nested_group_and_a_combination(read):
    imported = read(
        ON_THE_MEMBER
        | {
            51: "IFCRELASSIGNSTOGROUP('8',$,$,$,(#60),$,#50)",
            52: "IFCSTRUCTURALCURVEACTION('9',$,$,$,$,$,$,#53,.LOCAL_COORDS.,$,$,.LINEAR.)",
            53: "IFCSTRUCTURALLOADCONFIGURATION($,(#55,#55),((1000.),(4000.)))",
            55: "IFCSTRUCTURALLOADLINEARFORCE($,$,1.,-2.,$,$,$)",
            60: "IFCSTRUCTURALLOADGROUP('b',$,'LC',$,$,.LOAD_GROUP.,.NOTDEFINED.,.NOTDEFINED.,0.,$)",
            61: "IFCRELASSIGNSTOGROUP('c',$,$,$,(#52),$,#60)",
            62: "IFCSTRUCTURALLOADGROUP('d',$,'CO',$,$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,$,$)",
            63: "IFCRELASSIGNSTOGROUPBYFACTOR('e',$,$,$,(#50),$,#62,1.5)",
        }
    )
    assert list(imported.model.load_cases) == ["LC"]
    assert total_load(imported.model, "CO") == pytest.approx([0, 4.5, -9], abs=1e-9)
    assert solved(imported.model)["reactions"]["A"]["my"] == pytest.approx(-6 * 2.5)


def test_a_point_load_with_no_place_is_counted(read):
    assert "that a frame cannot take (1: P)" in told(read(ON_THE_MEMBER))


def test_version_2x3_with_numbers_for_conditions(read):
    changes = {
        10: "IFCSTRUCTURALPOINTCONNECTION('1',$,'A',$,$,$,#11,#15)",
        15: "IFCBOUNDARYNODECONDITION($,-1.,-1.,1.E13,-1.,1.E20,-1.)",
        16: "IFCBOUNDARYNODECONDITION($,0.,0.,0.,0.,0.,0.)",
        17: "IFCSTRUCTURALPOINTCONNECTION('b',$,'twin',$,$,$,#11,#15)",
        20: "IFCSTRUCTURALPOINTCONNECTION('2',$,'B',$,$,$,#21,#16)",
        30: "IFCSTRUCTURALCURVEMEMBER('3',$,'AB',$,$,$,#31,.RIGID_JOINED_MEMBER.)",
        40: "IFCRELASSOCIATESMATERIAL('6',$,$,$,(#30),#44)",
        41: "IFCRELASSOCIATESPROFILEPROPERTIES('c',$,$,$,(#30),#42,$,#34)",
        42: "IFCGENERALPROFILEPROPERTIES('R',#43,$,$,$,$,0.)",
        44: "IFCMATERIAL('C24')",
        45: "IFCMECHANICALMATERIALPROPERTIES(#44,0.,200000.,0.,0.2,0.)",
        50: "IFCSTRUCTURALLOADGROUP('7',$,'LC',$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,0.,$)",
        52: "IFCSTRUCTURALPOINTACTION('9',$,'P',$,$,$,$,#53,.GLOBAL_COORDS.,.F.,$)",
    }
    imported = read(text=ifc_text(changes, "IFC2X3"))
    assert tip(imported) == pytest.approx(TIP)
    assert imported.model.to_dict()["supports"] == {"A": {"fix": ["ux", "uy", "uz", "rx", "ry", "rz"]}}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("solid cube", "not an IFC file"),
        (ifc_text()[:-200], "cut short"),
        (ifc_text({30: "IFCBEAM('3',$,$,$,$,$,$,$,$)"}), "holds no structural analysis model"),
        (ifc_text({53: "IFCSTRUCTURALLOADSINGLEFORCE($,$,,$,$,$,$)"}), "damaged at '#53"),
        (ifc_text({53: None}), "refers to #53"),
        (ifc_text({53: "IFCSTRUCTURALLOADSINGLEFORCE($,$,$,-1O000.,$,$,$)"}), "#53 .* its ForceZ"),
        (ifc_text({53: "IFCSTRUCTURALLOADSINGLEFORCE($,$,-10000.,$,$,$)"}), "#53"),
        (ifc_text({53: "IFCLOAD($)"}), "#53 is not an entity"),
        (ifc_text({52: "IFCSTRUCTURALPOINTACTION('9',$,'P',$,$,$,$,#53,.LOKAL_COORDS.,$)"}), "#52"),
        (ifc_text({33: "IFCEDGE(#13,#34)"}), "#30 IfcStructuralCurveMember"),
        (ifc_text({51: "IFCRELASSIGNSTOGROUP('8',$,$,$,(#50),$,#50)"}), "hold each other"),
    ],
    ids=lambda each: each[-20:] if len(each) < 50 else "file",
)
def test_a_broken_file_is_refused_with_the_cause(read, text, cause):
    with pytest.raises(strutwork.InputError, match=cause):
        read(text=text)


def test_a_missing_package_is_named(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    with pytest.raises(strutwork.InputError, match=r"pip install ifcopenshell==0\.8"):
        read()


@pytest.mark.filterwarnings("error")
def test_spoilt_values_give_a_model_or_a_clear_refusal(read):
    chance, refused, text = random.Random(5), 0, ifc_text()
    values = list(re.finditer(r"(?<=[(,])[^(),]+(?=[),])", text))
    for found in chance.choices(values, k=200):
        spoilt = chance.choice(
            ["$", "#13", "#30", "#50", "0.", "1.E300", "'x'", "(#34)", "()", ".T.", "", "7"]
        )
        try:
            read(text=text[: found.start()] + spoilt + text[found.end() :])
        except strutwork.InputError:
            refused += 1
    assert 40 < refused < 200
