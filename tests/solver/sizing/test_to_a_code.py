"""Sizing to a design code: against trying every profile, and what it tells the designer."""

import numpy as np
import pytest
from matplotlib.figure import Figure as Page

import strutwork
from strutwork.catalogue import family
from strutwork.design.code_check import member_checks
from strutwork.figures.colours import LIGHT
from strutwork.figures.display_units import IMPERIAL, Converter
from strutwork.figures.plot import Plot
from strutwork.figures.series import Histories
from strutwork.reports.graphs import draw_plot
from support.buildings import building
from support.models import answer, beam, run
from support.sizing_frames import gap_to_enumeration, random_sizing
from support.tapered_frames import beam as beam_in_space

EUROCODE = {"code": "EN 1993-1-1"}


def bare_beam(profile="IPE 200", length=8, **options):
    data = beam("pinned", {"fix": ["uy"]}, [{"member": "AB", "qy": -12}], length=length, **options)
    return data | {"sections": {"s": {"profile": profile}}, "materials": {"steel": {"grade": "S355"}}}


def sized(data, families="IPE", **limits):
    return run(data, "sizing", loads=["main"], limits=EUROCODE | limits, sections={"s": {"family": families}})


def lightest_by_trying_all(*families, **options):
    profiles = sorted(
        (each for name in families for each in family(name)), key=lambda each: each.mass_per_length
    )
    checks = (
        (each, answer(bare_beam(each.name, **options), "check", loads=["main"], limits=EUROCODE))
        for each in profiles
    )
    return next(each for each, check in checks if check["passed"])


@pytest.mark.parametrize(("seed", "code"), [(0, "EN 1993-1-1"), (1, "AISC 360")])
def test_the_search_finds_the_lightest_of_all_designs(seed, code):
    assert gap_to_enumeration(random_sizing(seed, choices=3, limits={"code": code, "deflection": 250})) == 0


def test_a_wide_flange_beats_a_bare_narrow_one():
    found = sized(bare_beam(), ["IPE", "HEA"]).details["sections"]["s"]["new"]
    assert found == lightest_by_trying_all("IPE", "HEA").name
    assert found.startswith("HEA")


def test_it_says_what_a_restraint_would_save():
    bare, held = lightest_by_trying_all("IPE"), lightest_by_trying_all("IPE", restraints=[{"flange": "top"}])
    saving = 8 * (bare.mass_per_length - held.mass_per_length)
    assert (
        sized(bare_beam())
        .notes[0]
        .endswith(f"top flange held all along, {held.name} should do, and save {saving:.0f} kg.")
    )


def test_where_nothing_passes_it_names_the_member_the_cause_and_a_cure():
    result = sized(bare_beam(), depth=0.24)
    assert result.status == "stopped"
    assert "bending in member 'AB'" in result.details["remarks"]
    assert result.details["remarks"].endswith("add restraints.")


def test_what_the_code_does_not_cover_does_not_pass():
    data = bare_beam("HEB 600") | {"materials": {"steel": {"grade": "6061-T6"}}}
    found = answer(data, "check", loads=["main"], limits=EUROCODE)
    assert not found["passed"]
    assert found["verdict"].startswith("The design does not pass: member 'AB' (")


def test_a_hall_that_is_far_too_weak_fails_and_is_sized_all_the_same():
    data = building("hall")
    data["sections"] |= {name: {"profile": "IPE 140"} for name in ("column", "rafter")}
    for name in ("check", "sizing"):
        data["analyses"][name] |= {"loads": ["ULS snow"], "service_loads": ["SLS snow"]}
    model = strutwork.from_dict(data)
    assert "elastic buckling" in strutwork.run(model, "check").notes[-1]
    assert strutwork.run(model, "sizing").details["passed"]


def test_a_code_cannot_size_bare_areas():
    with pytest.raises(strutwork.InputError, match=r"sections\.s: a design code needs real profiles"):
        run(bare_beam(), "sizing", loads=["main"], limits=EUROCODE, sections={"s": {"area": [1e-3, 1e-2]}})


def test_a_sized_truss_passes_a_check_of_its_own_and_its_stored_result_shows_the_working():
    result = strutwork.run(strutwork.from_dict(building("truss")), "sizing")
    check = strutwork.run(result.model, "check")
    assert check.details["passed"]
    stored = member_checks(strutwork.Result.from_bytes(check.to_bytes()))
    assert stored.utilisations.max() == pytest.approx(check.details["limits"]["code"]["utilisation"])


def test_its_plot_is_of_the_mass_in_the_readers_units():
    result = sized(bare_beam())
    histories = Histories(result, Converter(result.model.units, IMPERIAL))
    plot = histories.plot(*histories.usual_pairs()[0])
    assert (plot.x_title, plot.y_title, plot.x_counts) == ("Design", "Mass (lb)", True)
    assert plot.y[-1] == pytest.approx(8 * lightest_by_trying_all("IPE").mass_per_length / 0.4536, rel=1e-3)


@pytest.mark.parametrize("designs", [[1.0], [1.0, 2.0]])
def test_designs_are_counted_in_whole_numbers(designs):
    plot = Plot("Design", "Mass", np.array(designs), np.array(designs), x_counts=True)
    axes = draw_plot(Page(), plot, IMPERIAL, LIGHT)
    low, high = axes.get_xlim()
    assert [tick for tick in axes.get_xticks() if low <= tick <= high] == designs


def test_a_limit_on_depth_is_named_where_it_is_the_obstacle():
    """An IPE 240 sags by 5qL⁴/384EI = 78 mm, where 32 are allowed; an IPE 600 by 3.3 mm."""
    held = bare_beam(restraints=[{"flange": "top"}])
    remarks = sized(held, depth=0.24, deflection=250).details["remarks"]
    assert "depth rules out the larger sections of group 's'" in remarks and "deeper family" not in remarks
    assert (
        sized(held, depth=0.7, deflection=5000)
        .details["remarks"]
        .endswith("Offer a deeper family, or add a support.")
    )


def test_a_group_that_fails_and_is_not_being_sized_is_named():
    """The rod yields at 18 kN."""
    data = bare_beam()
    data["nodes"] |= {"C": [0, 3], "D": [2, 3]}
    data["sections"]["rod"] = {"shape": "circle", "d": 0.008}
    data["members"]["CD"] = {"nodes": ["C", "D"], "section": "rod", "material": "steel", "type": "truss"}
    data["supports"] |= {"C": "pinned", "D": {"fix": ["uy"]}}
    data["load_cases"]["main"].append({"node": "D", "fx": 50})
    remarks = sized(data).details["remarks"]
    assert "may not change group 'rod'" in remarks and "heavier family" not in remarks


def test_a_column_has_no_top_flange():
    data = bare_beam() | {
        "nodes": {"A": [0, 0], "B": [0, 8]},
        "supports": {"A": "pinned", "B": {"fix": ["ux"]}},
    }
    notes = [sized(data | {"load_cases": {"main": [{"member": "AB", "qx": q}]}}).notes[0] for q in (12, -12)]
    assert any("With one flange held" in each for each in notes)
    assert not any("top flange" in each for each in notes)


def test_a_model_in_kips_is_weighed_in_pounds():
    """A W's name ends in its weight in lb/ft."""
    data = beam("pinned", {"fix": ["uy"]}, [{"member": "AB", "qy": -1}], length=25)
    data |= {"units": {"length": "ft", "force": "kip"}, "sections": {"s": {"profile": "W12x26"}}}
    data["materials"] = {"steel": {"grade": "A992"}}
    result = sized(data, "W", code="AISC 360")
    table = result.tables["sections"]
    assert [column.title for column in table.columns[3:5]] == ["Mass before (lb)", "Mass (lb)"]
    assert table.rows[0][3] == pytest.approx(25 * 26, rel=0.01)
    assert result.details["old_mass_kg"] == pytest.approx(25 * 26 * 0.4536, rel=0.01)
    assert " lb" in result.verdict and " lb" in result.notes[0] and "kg" not in result.verdict


def test_a_limit_on_depth_is_named_where_the_sections_that_it_leaves_are_twisted_too_much():
    """3 kNm shears an IPE 120 by T·t/It = 1090 MPa, and an IPE 600 by 35."""
    data = beam_in_space({"profile": "IPE 100"}, None, [{"node": "B", "mx": 3e6}], 2000, cantilever=True)
    limits = EUROCODE | {"depth": 120}
    result = run(data, "sizing", loads=["main"], limits=limits, sections={"start": {"family": "IPE"}})
    assert "depth rules out" in result.details["remarks"] and "without twisting" in result.details["remarks"]
