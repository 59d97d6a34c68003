"""Models that go out and come back, and what other programs are given."""

import ifcopenshell
import ifcopenshell.validate
import numpy as np
import openpyxl
import pytest

import strutwork
from strutwork.cli import main
from strutwork.model.axes import depth_directions, rolled_axes
from support.buildings import BUILDINGS, building
from support.exchanged import solved
from support.floored_office import floored_office

FORMATS = pytest.mark.parametrize("suffix", ["xlsx", "ifc"])

SPACE = {
    "title": "=1+1 'é'",
    "units": {"length": "ft", "force": "kip"},
    "nodes": {
        "A": [0, 0, 0],
        "B": [0, 0, 12],
        "C": [20, 3, 15],
        "D": [20, 3, 0],
        "E": [20, 5, 15],
        "=F": [9, 14, 0],
    },
    "materials": {"steel": {"grade": "A992"}, "other": {"E": "70 GPa", "G": "20 GPa", "density": "2 t/m3"}},
    "sections": {
        "w": {"profile": "W12x26"},
        "tee": {"shape": "tee", "b": 0.5, "h": 0.8, "tw": 0.04, "tf": 0.06},
        "own": {"A": 0.1, "I": 0.02, "I_minor": 0.005, "J": 0.001},
    },
    "members": {
        "AB": {"nodes": ["A", "B"], "section": "w", "material": "steel", "roll": 30},
        "BC": {
            "nodes": ["B", "C"],
            "section": "tee",
            "material": "steel",
            "roll": -110,
            "releases": {"start": {"M": 900, "V_minor": 50}},
        },
        "CD": {"nodes": ["C", "D"], "section": "w", "material": "other", "releases": {"end": ["M_minor"]}},
        "CE": {"nodes": ["C", "E"], "type": "rigid", "releases": {"end": ["M"]}},
        "EF": {"nodes": ["E", "=F"], "section": "own", "material": "other"},
    },
    "supports": {
        "A": "fixed",
        "D": {"fix": ["ux", "uz", "rx", "rz"], "springs": {"uy": 30, "ry": 2000}, "angle": 90},
        "=F": {"fix": ["ux", "uy", "uz", "rz"], "only": "compression"},
    },
    "load_cases": {
        "dead": [{"gravity": [0, 0, "-9.81 m/s2"]}, {"node": "E", "fx": 1, "fz": -9, "my": 2}],
        "tilt": [{"gravity": [3, 0, -10]}],
        "along": [
            {"member": "BC", "qy": [-1, -2], "qz": 0.3, "from": 2, "to": 15, "axes": "local"},
            {"member": "BC", "qz": -0.5, "axes": "projected"},
            {"member": "AB", "at": 5, "fy": 1, "fz": 2, "mx": 1, "my": 3, "mz": -2, "axes": "local"},
            {"member": "CD", "at": 4, "fx": 2},
        ],
        "strain": [
            {"node": "D", "ux": 0.01, "rx": 0.002},
            {"member": "AB", "temperature": 30},
            {"member": "BC", "pretension": 4},
        ],
    },
    "combinations": {"all": {"dead": 1.2, "tilt": 0.7, "along": 1.6, "strain": 0.9}},
}
PLANE = {
    "units": {"length": "mm", "force": "N"},
    "nodes": {"A": [0, 0], "B": [0, 3000], "C": [-5000, 4000]},
    "materials": {"m": {"grade": "S275"}},
    "sections": {"s": {"profile": "UPN 200"}},
    "members": {
        "AB": {
            "nodes": ["A", "B"],
            "section": "s",
            "material": "m",
            "roll": 90,
            "releases": {"end": {"M": 1e9}},
        },
        "BC": {"nodes": ["B", "C"], "section": "s", "material": "m"},
    },
    "supports": {"A": "fixed", "C": {"fix": ["uy"], "springs": {"rz": 1e8}}},
    "load_cases": {
        "all": [
            {"member": "AB", "qy": 2, "axes": "local"},
            {"member": "BC", "at": 900, "fy": 700, "mz": 1e6, "axes": "local"},
        ]
    },
}


def there_and_back(data, path):
    model = strutwork.from_dict(data)
    strutwork.export_file(model, path)
    return model, strutwork.import_file(path).model


def assert_same_displacements(model, back, load):
    metres = strutwork.units.LENGTH_UNITS[model.units.length]
    before, after = (solved(each, load)["displacements"] for each in (model, back))
    pairs = np.array(
        [
            (value * (metres if key[0] == "u" else 1), after[node][key])
            for node in before
            for key, value in before[node].items()
        ],
        float,
    )
    assert np.nanmax(np.abs(pairs)) > 1e-5
    np.testing.assert_allclose(*pairs.T, rtol=0, atol=1e-8 * np.nanmax(np.abs(pairs)))


@FORMATS
@pytest.mark.parametrize("name", [*BUILDINGS, "floored office"])
def test_a_building_comes_back_with_the_same_displacements(name, suffix, tmp_path):
    data = floored_office() if name == "floored office" else building(name)
    data["combinations"]["every case"] = {case: 1 + k / 8 for k, case in enumerate(data["load_cases"])}
    model, back = there_and_back(data, tmp_path / f"model.{suffix}")
    assert_same_displacements(model, back, "every case")
    assert back.sections == model.sections
    assert back.materials == model.materials
    assert {name: back.case_factors(name) for name in back.combinations} == {
        name: model.case_factors(name) for name in model.combinations
    }


@FORMATS
@pytest.mark.parametrize("data", [SPACE, PLANE], ids=["space", "plane"])
def test_rolls_releases_links_and_every_load_come_back(data, suffix, tmp_path):
    model, back = there_and_back(data, tmp_path / f"model.{suffix}")
    assert (back.title, back.dimension) == (model.title, model.dimension)
    assert_same_displacements(model, back, "all")


def test_an_inclined_roller_passes_through_ifc_and_is_told_of_for_saf(tmp_path):
    data = PLANE | {"supports": {"A": "fixed", "C": {"fix": ["uy"], "angle": 30}}}
    assert_same_displacements(*there_and_back(data, tmp_path / "model.ifc"), "all")
    notes = strutwork.export_file(strutwork.from_dict(data), tmp_path / "model.xlsx")
    assert "Left out: turned supports, which SAF cannot hold (1: C)." in map(str, notes)


@pytest.mark.parametrize("name", ["space", "plane", "floors"])
def test_ifc_is_valid(name, tmp_path):
    floor = {"surfaces": {"f": {"nodes": ["A", "B", "C"], "rigid": True}}}
    data = {"space": SPACE, "plane": PLANE, "floors": SPACE | floor}[name]
    if name == "floors":
        data["load_cases"] = SPACE["load_cases"] | {"wind": [{"surface": "f", "pressure": 0.02}]}
    strutwork.export_file(strutwork.from_dict(data), tmp_path / "model.ifc")
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(ifcopenshell.open(tmp_path / "model.ifc"), log)
    assert log.statements == []


# The columns that SAF 2.2's documentation marks as always required, beside Name.
REQUIRED = {
    "StructuralMaterial": "Type, Quality",
    "StructuralCrossSection": "Material, Cross-section type",
    "StructuralPointConnection": "Coordinate X [m], Coordinate Y [m], Coordinate Z [m]",
    "StructuralCurveMember": "Cross section, Nodes, Segments, LCS, LCS Rotation [deg], Coordinate X [m], "
    "System line, Analysis Y Eccentricity of Beg Node [mm], Analysis Z Eccentricity of End Node [mm], "
    "Behaviour in analysis",
    "StructuralPointSupport": "Node, ux, uy, uz, fix, fiy, fiz",
    "RelConnectsStructuralMember": "Member, Position, ux, uy, uz, fix, fiy, fiz",
    "RelConnectsRigidLink": "Nodes, Hinge position, ux, uy, uz, fix, fiy, fiz",
    "StructuralLoadGroup": "Load group type, Relation",
    "StructuralLoadCase": "Action type, Load group, Load type",
    "StructuralLoadCombination": "Category, Load factor 1, Multiplier 1, Load case name 1",
    "StructuralPointAction": "Direction, Force action, Value [kN], Load case, Coordinate system",
    "StructuralPointMoment": "Direction, Force action, Value [kNm], Load case, Coordinate system",
    "StructuralCurveAction": "Force action, Distribution, Direction, Value 1 [kN/m], Member, Load case, "
    "Coordinate system, Location, Coordinate definition, Origin, Extent, Start point [m], End point [m], "
    "Eccentricity ey [mm], Eccentricity ez [mm]",
    "StructuralPointSupportDef": "Point support, Direction, Load case",
}


def test_saf_has_the_documented_columns_and_no_formulas(tmp_path):
    strutwork.export_file(strutwork.from_dict(SPACE), tmp_path / "model.xlsx")
    book = openpyxl.load_workbook(tmp_path / "model.xlsx")
    for sheet, columns in REQUIRED.items():
        headings, *rows = book[sheet].values
        assert all(
            row[headings.index(column)] is not None
            for row in rows
            for column in ["Name", *columns.split(", ")]
        )
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    assert ("dead, self weight", "Self weight") in [
        (row[0], row[4]) for row in book["StructuralLoadCase"].values
    ]


def test_one_members_axes_are_those_of_the_mesh():
    random = np.random.default_rng(1)
    along = random.normal(size=(60, 3)) * np.repeat([[1, 1, 1], [0.03, 0.03, 1]], 30, axis=0)
    along, rolls = along / np.linalg.norm(along, axis=1, keepdims=True), random.uniform(-180, 180, 60)
    depths = [rolled_axes(*each)[1] for each in zip(along, rolls, strict=True)]
    np.testing.assert_allclose(depths, depth_directions(along, np.radians(rolls)), atol=1e-12)


@FORMATS
def test_the_command_and_the_api_tell_what_is_left_out(suffix, tmp_path, capsys):
    model, out = strutwork.from_dict(PLANE | {"masses": {"B": 1}}), tmp_path / f"out.{suffix}"
    with pytest.warns(strutwork.ExchangeWarning, match=r"masses on nodes \(1: B\)"):
        strutwork.save(model, out)
    strutwork.save(model, tmp_path / "in.json")
    assert main(["convert", str(tmp_path / "in.json"), "-o", str(out)]) == 0
    assert "Left out: masses on nodes (1: B)." in capsys.readouterr().err
    assert list(strutwork.load(out).members) == ["AB", "BC"]
    assert main(["convert", str(out), "--length", "cm"]) == 2
