"""Haunches and tapers, from their one click to the solids."""

import pytest
from pytest import approx

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.drawing.solids import make_solids
from freecad.strutwork.exchange.export import export
from freecad.strutwork.views import pointing
from strutwork.drawing.schedule import schedule_of
from support import gui
from support.driving import fill, ok, overflow, press
from support.tapered_frames import beam, girder, portal


def _haunches(structure):
    members = export(structure).data["members"]
    return {name: entry["haunches"] for name, entry in members.items() if "haunches" in entry}


def _solids_weigh_what_is_scheduled(structure):
    solids = [each.Shape for each in make_solids(structure).Group]
    assert all(each.isValid() and len(each.Solids) == 1 for each in solids)
    assert 7.85e-6 * sum(each.Volume for each in solids) == approx(
        schedule_of(api.export_model(structure)).mass, rel=1e-3
    )


def test_one_click_puts_haunches_on_all_the_eaves(document):
    structure = api.import_model(portal(), document)
    pointing.look_at(structure)
    press("Haunch")
    gui.screenshot("panel-haunches")
    assert overflow() == 0
    assert _haunches(structure) == {"BC": {"start": {"length": 3000}}, "CD": {"end": {"length": 3000}}}
    fill(Length="2.5 m", Depth="300 mm")
    ok()
    assert _haunches(structure)["BC"] == {"start": {"length": 2500, "depth": 300}}
    _solids_weigh_what_is_scheduled(structure)


def test_columns_taper_to_the_eaves(document):
    structure = api.import_model(portal({"length": 3000}), document)
    foot = api.make_section(structure, girder(300), on=["AB", "ED"], name="Foot")
    head = api.make_section(structure, girder(900), on=(), name="Head")
    api.make_taper(structure, ["AB", "ED"], head, at="eaves")
    members = api.export_model(structure).members
    assert {(members[each].section, members[each].section_end) for each in ("AB", "ED")} == {
        (foot.Label, "Head")
    }
    structure.ViewObject.ShowProfiles = True
    pointing.look_at(structure)
    gui.screenshot("tapered-columns")
    _solids_weigh_what_is_scheduled(structure)
    document.removeObject(head.Name)
    assert any("no section to taper to" in each.text for each in api.check(structure))


@pytest.mark.parametrize("data", [portal({"length": 3000, "depth": 400}), beam(girder(300), girder(900), [])])
def test_they_come_from_a_model_file_and_go_back_to_one(document, data):
    members = export(api.import_model(data, document)).data["members"]
    for name, given in data["members"].items():
        assert all(members[name].get(key) == given.get(key) for key in ("section", "section_end", "haunches"))


def test_a_sizing_is_applied_with_its_haunches(document):
    structure = api.import_model(portal(), document)
    api.make_haunches(structure)
    options = {"loads": ["main"], "limits": {"stress": True}, "sections": {"rafter": {"family": "IPE"}}}
    result = api.run(api.make_analysis(structure, "sizing", haunches=True, **options))
    sized = api.result_of(result).model.members["BC"].haunches.start.length
    api.apply_sizing(result)
    assert sized != 3000 and _haunches(structure)["BC"]["start"]["length"] == approx(sized)


def test_a_bought_in_rail_stands_square_to_its_columns(document):
    data = beam({"A": 640, "I": 4e6, "resistances": {"M": 12e6, "M_uplift": 7e6, "V": 2e4}}, None, [])
    data["sections"]["end"] = {"profile": "IPE 200"}
    data["nodes"]["C"] = [0, 0, -3000]
    data["members"]["AC"] = {"nodes": ["A", "C"], "section": "end", "material": "m"}
    structure = api.import_model(data, document)
    api.make_member_options(structure, "AB", roll="slope")
    exported = export(structure).data
    assert [each.Label for each in make_solids(structure).Group] == ["C1.1 IPE 200"]
    assert abs(exported["members"]["AB"]["roll"]) == approx(90)
    assert exported["sections"]["start"] == data["sections"]["start"]
    tree.children(structure, "Section")[0].ViewObject.Proxy.doubleClicked(
        tree.children(structure, "Section")[0].ViewObject
    )
    gui.screenshot("panel-bought-in")
    ok()
