"""The cladding and the site: their panels, their loads, and how those follow the lines."""

import json
from itertools import pairwise, product

import FreeCAD
import FreeCADGui
import Part
import pytest

import strutwork
from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.views import pointing
from support import gui, hall_tutorial, mouse
from support.clad_buildings import EUROPE, canopy, closed, resultant, roof_line
from support.driving import complaints, dialog_button, fill, labels, ok, overflow, press
from support.sketches import steel_frame
from support.typing_in import editor

by_mouse = pytest.mark.skipif(gui.VERSION < "1.1", reason="Real clicks are made in FreeCAD 1.1.")
WIND = EUROPE["wind"]


def in_mm(*point):
    return FreeCAD.Vector(*point) * 1000


def lines(roof, columns, frames, arc=False):
    """Frames with a purlin at each point (x, z) of their roof, and a column under some of them."""
    edges = [Part.makeLine(in_mm(x, y, 0), in_mm(x, y, z)) for y in frames for x, z in columns]
    for y in frames:
        points = [in_mm(x, y, z) for x, z in roof]
        curve = Part.Arc(points[0], points[len(points) // 2], points[-1]).toShape() if arc else None
        edges += [curve] if arc else [Part.makeLine(*ends) for ends in pairwise(points)]
    bays = product(pairwise(frames), roof)
    return Part.makeCompound(
        [*edges, *(Part.makeLine(in_mm(x, y, z), in_mm(x, far, z)) for (y, far), (x, z) in bays)]
    )


def hall(frames=(0, 5, 10)):
    return lines([(0, 4), (4, 5), (8, 4)], [(0, 4), (8, 4)], frames)


def built(document, shape):
    document.addObject("Part::Feature", "Lines").Shape = shape
    structure = api.make_structure(document.Lines, units=("m", "kN"), self_weight=False)
    api.make_section(structure, "IPE 200")
    api.make_material(structure, "S355")
    api.make_support(
        structure, [name for name, at in api.wireframe_of(structure).nodes.items() if at[2] == 0]
    )
    document.recompute()
    pointing.look_at(structure)
    return structure


@pytest.fixture
def clad(document):
    structure = built(document, hall())
    api.make_cladding(structure, roof_weight=0.2)
    return structure


def total(structure, case):
    return resultant(api.export_model(structure), case)[0]


def open_the_cladding():
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    mouse.xdotool("search", "--name", "FreeCAD [0-9]", "windowfocus")
    mouse.press("Strutwork_Cladding")


def give_the_site(picture, case):
    mouse.press("Strutwork_Site")
    mouse.type_in("WindSpeed", "25")
    mouse.type_in("GroundSnow", "1")
    hall_tutorial.show_case(case)
    gui.screenshot(picture, 0.5)
    assert overflow() == 0
    mouse.ok()


@by_mouse
def test_a_carport_gets_its_loads_by_clicks(document):
    structure = built(document, lines([(-1, 2.5), (0, 2.6), (2, 2.8), (4, 3)], [(0, 2.6)], (0, 4, 8)))
    open_the_cladding()
    mouse.ok()
    give_the_site("site-carport", "wind right 2")
    assert total(structure, "snow even")[2] == pytest.approx(-0.8 * 5 * 8)
    assert api.export_model(structure).site.wind.may_be_clear
    # Blocked, at a pitch of 5.7°: cf = −1.4, and qp is 0.6406 kPa at 3 m.
    assert total(structure, "wind right 2")[2] == pytest.approx(1.4 * 0.6406 * 5 * 8, rel=1e-3)


@by_mouse
def test_a_shed_with_two_spans_and_an_open_lean_to_gets_its_loads_by_clicks(document):
    roof = [(0, 5), (5, 6), (10, 5), (15, 6), (20, 5), (25, 4)]
    structure = built(document, lines(roof, [roof[0], roof[2], *roof[4:]], (0, 6, 12)))
    open_the_cladding()
    mouse.tick("clad", "Right wall")
    mouse.ok()
    mouse.press("Strutwork_Surface")
    for point in (20, 6, 1.5), (20, 3, 5):
        mouse.click_at(mouse.on_screen(in_mm(*point)))
    mouse.ok()
    give_the_site("site-shed", "wind right 1")
    valley = 0.8 * 11.31 / 30 * 5 * 12
    assert total(structure, "snow drift")[2] == pytest.approx(-0.8 * 25 * 12 - valley, rel=1e-4)
    assert any("lean-to" in note for note in api.export_model(structure).derived.notes)


@by_mouse
def test_a_barrel_vault_gets_its_loads_by_clicks(document):
    # An arc of radius 10 m, with its purlins at whole metres.
    roof = [(x, -5 + (100 - x**2) ** 0.5) for x in range(-6, 7, 2)]
    structure = built(document, lines(roof, [roof[0], roof[-1]], (0, 5, 10), arc=True))
    open_the_cladding()
    mouse.ok()
    give_the_site("site-vault", "snow right")
    assert total(structure, "snow even")[2] == pytest.approx(-0.8 * 12 * 10)
    assert "snow drift" not in api.site_cases_of(structure)
    peak = 0.2 + 10 * 2 / 12
    assert total(structure, "snow right")[2] == pytest.approx(-1.5 * peak * 12 / 4 * 10)


def test_bad_input_is_refused_beside_its_field(document, clad):
    document.Cladding.LeftOpen = ["Rear wall"]
    form = press("Site").form
    fill(WindSpeed="90")
    dialog_button("Ok").click()
    assert "90.0 m/s is outside the maps" in form.refusal("WindSpeed")
    fill(WindSpeed="90 km/h")
    dialog_button("Ok").click()
    assert "open to the rear" in form.refusal("Open") and Task.current
    fill(Open=True)
    assert any("cf" in each for each in labels(document)), complaints()
    ok()
    document.undo()
    assert not tree.children(clad, "Site")


def test_own_coefficients_are_typed_into_a_table(clad):
    form = press("Site").form
    fill(WindSpeed="25")
    form.enter("Coefficients", {"left": {"Left wall": 1.0}})
    assert form.editor("Coefficients").value() == {"left": {"Left wall": 1.0}}
    ok()
    # qp is 0.7536 kPa at 5 m.
    assert total(clad, "wind left") == pytest.approx([0.7536 * 4 * 10, 0, 0], rel=1e-3, abs=1e-9)


def test_the_loads_follow_the_lines_and_put_the_result_out_of_date(document, clad):
    api.make_site(clad, snow={"ground": 1})
    result = api.run(api.make_analysis(clad))
    assert api.result_of(result).details["totals"]["ULS snow even"]["reactions"]["fz"] == pytest.approx(
        1.35 * 0.2 * 2 * 17**0.5 * 10 + 1.5 * 0.8 * 8 * 10
    )
    document.Lines.Shape = hall((0, 5, 10, 15))
    document.recompute()
    assert api.is_out_of_date(result)
    api.make_support(clad, [name for name, at in api.wireframe_of(clad).nodes.items() if at[2] == 0])
    assert total(clad, "snow even")[2] == pytest.approx(-0.8 * 8 * 15)


def test_analyses_take_the_combinations_of_the_site(clad):
    api.make_site(clad, "ASCE 7", wind={"speed": "115 mph", "exposure": "C"})
    api.check_of(clad)
    api.make_analysis(clad, "member-loss", members=["M1"])
    api.make_combination(clad, "Gust", {"wind left 1": 0.5}, "service")
    model = api.export_model(clad)
    check = model.analyses["Check"]
    assert check.limits.code.name == "AISC 360"
    assert "LRFD min wind left 1" in check.loads and {"ASD dead", "Gust"} <= set(check.service_loads)
    assert model.case_factors(model.analyses["Member-loss"].load) == {"Dead": 1.2}
    assert "LRFD min wind left 1" in press("Analysis").outline.loadings


def test_a_part_of_the_roofs_is_loaded(clad):
    press("SurfaceLoad")
    fill(Direction="Down in plan, as snow", Pressure="2", Part=True)
    fill(FromX="3", ToX="6", FromY="1", ToY="5")
    assert "−24 kN along z" in editor(Task.current.form, "total")._label.text()
    ok()
    assert total(clad, "Dead")[2] == pytest.approx(-24 - 0.2 * 2 * 17**0.5 * 10)


def test_a_plan_brace_carries_no_floor(document):
    shape = lines([(0, 3), (6, 3)], [(0, 3), (6, 3)], (0, 4))
    structure = built(document, Part.makeCompound([shape, Part.makeLine(in_mm(0, 0, 3), in_mm(6, 4, 3))]))
    level = [
        name for name, each in api.wireframe_of(structure).members.items() if each.points[:, 2].min() > 0
    ]
    floor = api.make_surface(structure, level[0], span=(0, 1, 0))
    assert sorted(api.shares_of(floor).values()) == pytest.approx([12, 12])
    floor.SparesBraces = False
    assert len(api.shares_of(floor)) == 3


def test_the_use_of_a_live_case_sets_its_factors(document):
    _, structure = steel_frame(document)
    api.make_load_case(structure, "Racks", "storage")
    api.make_load_case(structure, "Gale", "wind")
    names = [tree.model_name(each) for each in api.make_code_combinations(structure)]
    assert "ULS 1.35 Dead + 1.5 Gale + 1.5 Racks" in names
    press("Site")
    fill(Equation="6.10a and 6.10b")
    ok()
    assert api.export_model(structure).combinations["ULS b Gale"] == {"Dead": 1.1475, "Gale": 1.5}


def test_a_model_with_a_site_is_imported_saved_and_exported_whole(document, tmp_path):
    site = {
        "code": "EN 1991",
        "altitude": 300.0,
        "wind": WIND | {"friction": 0.0, "members": False, "door": {"surface": "left 1", "ratio": 2.0}},
        "snow": {"ground": 0.9, "guards": True},
        "imposed": {"roofs": "roof", "loads": {"roof": 0.6}},
    }
    part = {
        "surface": "roof 1",
        "qz": -1.0,
        "region": [[0, 0, 0], [3, 0, 0], [3, 3, 0]],
        "factors": [0, 1, 1],
    }
    data = closed(roof_line("flat", 6, 3), 5).data(
        site,
        load_cases={"G": [part]},
        case_kinds={"G": "storage"},
        combination_rule={"code": "EN 1990", "xi": 0.925, "psi": {"snow": [0.7, 0.5, 0.2]}},
        combinations={"mine": {"snow even": 2.0}},
    )
    given = strutwork.from_dict(data).to_dict()
    name = api.import_model(data, document).Name
    document.saveAs(str(tmp_path / "site.FCStd"))
    FreeCAD.closeDocument(document.Name)
    exported = api.export_model(FreeCAD.openDocument(str(tmp_path / "site.FCStd")).getObject(name)).to_dict()
    for key in ("site", "load_cases", "case_kinds", "combination_rule", "combinations"):
        assert json.dumps(exported[key], sort_keys=True) == json.dumps(given[key], sort_keys=True)


@pytest.mark.parametrize("stated", [{}, {"blockage": 0.4, "may_be_clear": True}])
def test_a_canopys_blockage_is_imported_as_stated(document, stated):
    site = {"code": "ASCE 7", "wind": {"speed": 50, "exposure": "C", **stated}}
    structure = api.import_model(canopy(roof_line("monopitch", 6, 3, 10), 8).data(site), document)
    assert api.export_model(structure).site.wind.blockages == ((0.4, 0) if stated else (1,))
