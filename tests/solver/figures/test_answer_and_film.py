"""One answer, names that can be found, and the film that shows them."""

import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import strutwork
from strutwork.analyses.answer import LONGEST, answer_of, factor_in_words, first_to_fail, utilisation_in_words
from strutwork.drawing.schedule import schedule_of
from strutwork.dynamics.wreck import wreck_of
from strutwork.figures.animation import animation_of
from strutwork.figures.colours import LIGHT
from strutwork.figures.movement_words import load_in_its_units, node_in_words
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.series import Histories
from strutwork.figures.view import View
from strutwork.messages import listing, message
from strutwork.naming import Names
from strutwork.plastic import second_order_path
from strutwork.structure import Structure
from support.models import MP, beam, run

SAMPLES = Path(__file__).parents[3] / "samples"
SPAN = 4
# A clamped beam under 1.5 × 10 kN/m hinges at its ends at 12 Mp / L², and collapses at 16 Mp / L².
FIRST_HINGE, COLLAPSE = (ratio * MP / SPAN**2 / 15 for ratio in (12, 16))


def snowed_on(**options):
    data = beam("fixed", "fixed", [])
    data["nodes"]["B"] = [SPAN, 0]
    data["load_cases"] = {"Snow": [{"member": "AB", "qy": -10}]}
    data["combinations"] = {"light": {"Snow": 0.75}, "heavy": {"Snow": 1.5}}
    data["analyses"] = {"run": {"type": "collapse", "load": "heavy", "interaction": "none", **options}}
    return strutwork.from_dict(data)


@pytest.fixture(scope="module")
def figures():
    return ResultFigures(strutwork.run(snowed_on(), "run"))


@pytest.fixture(scope="module")
def hall():
    return strutwork.load(SAMPLES / "hall.json")


def test_the_answer_has_one_number_and_the_load_in_its_own_units(figures):
    answer = figures.answer
    assert len(answer.text) <= LONGEST
    assert [float(each) for each in re.findall(r"\d+\.\d+", answer.text)] == [approx(COLLAPSE, abs=0.01)]
    assert "the design snow load, as an upper estimate. Beam B1 in bay A–B" in answer.text
    assert [event.value for event in answer.events] == approx([FIRST_HINGE, COLLAPSE])
    assert load_in_its_units(answer, figures.units) == (
        f"That is {16 * MP / SPAN**2:.3g} kN/m of snow, where the design has 1.5 × 10 kN/m."
    )


def test_what_fails_never_reads_as_enough():
    assert (factor_in_words(0.997), utilisation_in_words(1.003)) == ("0.99", "1.01")
    assert (factor_in_words(43 - 1e-9), utilisation_in_words(0.87)) == ("43.00", "0.87")


def test_the_load_that_fails_first_gives_the_answer_and_the_estimate():
    result = first_to_fail(strutwork.run(snowed_on(load=["light", "heavy"]), "run"))
    previews = []
    for order in (1, 2):
        model = snowed_on(load=["light", "heavy"], order=order)
        strutwork.run(model, "run", strutwork.Monitor(on_preview=previews.append))
    (estimate,) = previews
    for each in (result, estimate):
        assert answer_of(each, Names(each.model)).governing.value == approx(COLLAPSE)


@pytest.mark.parametrize("sample", ["hall", "office", "tower", "roof-truss", "six-storeys", "star-dome"])
def test_each_piece_has_a_name_of_its_own_with_the_mark_of_the_schedule(sample):
    model = strutwork.load(SAMPLES / f"{sample}.json")
    names = Names(model)
    schedule = schedule_of(model)
    assert len(names.member_called) == sum(len(item.pieces) for item in schedule.items)
    assert all(mark in names.of(member).split() for member, mark in schedule.marks().items())


def test_pieces_and_points_are_placed_on_the_grid(hall):
    names = Names(hall)
    frames = sorted({hall.nodes[node][1] for node in hall.supports})
    ridge = max(
        (node for node, at in hall.nodes.items() if at[1] == frames[2]), key=lambda n: hall.nodes[n][2]
    )
    assert node_in_words(hall, names, ridge) == "at the ridge, grid 3"
    assert {"Column C1 on grid B/3", "Rafter R1 on grid 3 near A"} <= names.member_called.keys()


def test_messages_get_the_names_of_members_and_keep_those_of_loads():
    names = Names(snowed_on())
    said = message("Under '{load}', {members} fail.", load="AB", members=listing("member", ["AB"]))
    assert names.in_text(said) == "Under 'AB', Beam B1 in bay A–B fail."
    assert list(names.members_in(said)) == ["AB"]
    assert names.in_text(message("shear in member '{member}'", member="AB")) == "shear in Beam B1 in bay A–B"


def test_the_film_tells_the_story_once_and_in_order(figures):
    film = animation_of(figures, View())
    frames = [figures.figure(view) for view in film.views]
    arrows = [[each.points for each in frame.lines if (each.colours == LIGHT.load).any()] for frame in frames]
    lengths = [np.linalg.norm(each[0][0] - each[0][1]) if each else 0 for each in arrows]
    assert film.once
    assert lengths[0] == 0 and (np.diff(lengths) >= -1e-9).all() and lengths[-1] > 0
    first = next(frame for frame in frames if "first hinge" in frame.caption[1])
    assert float(first.caption[0].split()[0]) == approx(FIRST_HINGE, abs=0.01)
    assert not any(marks.hinges is not None for marks in frames[frames.index(first) - 1].markers)
    assert " ".join(frames[-1].caption[:2]) == figures.answer.text
    assert frames[-1].caption == figures.figure(View()).caption


def test_a_strut_that_buckles_before_it_yields_is_the_picture_of_the_answer():
    data = beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": -1}], type="truss")
    figures = ResultFigures(run(data, "collapse"))
    figure = figures.figure(View())
    assert " ".join(figure.caption[:2]) == figures.answer.text
    assert figure.caption[1].endswith("buckles.")
    (strut,) = (each for each in figure.lines if each.members is not None and len(each.members))
    assert np.abs(strut.points[:, 1]).max() > 0.2


def test_a_leaning_column_is_on_its_grid_line_and_is_not_bent_by_a_buckle_out_of_the_plane():
    """Vogel's portal is 12.5 mm out of plumb, and sways in its plane by less than a tenth of its width."""
    result = strutwork.run(strutwork.load(SAMPLES / "vogel-portal.json"), "collapse")
    assert "on grid" in result.verdict
    figure = ResultFigures(result).figure(View(show_labels=False))
    x = np.concatenate([each.points[:, 0] for each in figure.lines])
    assert np.nanmax(x) < 4.3


def test_the_curve_rises_to_the_right_to_the_closed_form(figures):
    inset = figures.figure(View()).inset
    section = figures.result.model.section_of(figures.result.model.members["AB"])
    stiffness = figures.result.model.material_of(figures.result.model.members["AB"]).E * section.I
    assert inset.title.startswith("Sag of Beam B1")
    assert inset.x == approx([0, MP * SPAN**2 / 32 / stiffness, MP * SPAN**2 / 12 / stiffness], rel=1e-3)
    assert inset.y == approx([0, FIRST_HINGE, COLLAPSE])


def test_a_plot_names_its_displacement_in_words():
    result = strutwork.run(strutwork.load(SAMPLES / "portal.json"), "collapse")
    histories = Histories(result, ResultFigures(result).units)
    plot = histories.plot(*histories.usual_pairs()[0])
    assert plot.x_title.startswith("Sway in x at column head") and plot.x[-1] > 0


def cantilever_column(**options):
    """An IPE 200 of 4 m with a bracket of 1 m at its head, which carries a weight."""
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": {"A": [0, 0], "B": [0, 4], "C": [1, 4]},
        "materials": {"steel": {"grade": "S235"}},
        "sections": {"s": {"profile": "IPE 200"}},
        "members": {
            each: {"nodes": list(each), "section": "s", "material": "steel"} for each in ("AB", "BC")
        },
        "supports": {"A": "fixed"},
        "load_cases": {"main": [{"node": "C", "fy": -10}]},
        "analyses": {"run": {"loads" if options["type"] == "check" else "load": ["main"], **options}},
    }


def test_the_film_of_a_true_collapse_ends_on_the_ground_and_the_fall_changes_no_number():
    standing, fallen = (
        strutwork.run(strutwork.from_dict(cantilever_column(type="collapse", order=2, fall=fall)), "run")
        for fall in (False, True)
    )
    assert (standing.wreck, standing.details, standing.verdict) == (None, fallen.details, fallen.verdict)
    figures = ResultFigures(strutwork.Result.from_bytes(fallen.to_bytes()))
    answer = figures.figure(View())
    end = figures.figure(animation_of(figures, View()).views[-1])
    assert " ".join(answer.caption[:2]) == fallen.verdict
    assert end.caption[2].startswith("The fall is an illustration")
    assert any((each.colours[:, 2] == 0).any() for each in answer.solids), "the piece that fails is yellow"
    heights = np.concatenate([each.points[:, 1] for each in end.lines if each.members is not None])
    assert heights.min() >= 0 and heights.max() < 1.5


def test_a_piece_that_lets_go_falls_freely():
    data = cantilever_column(type="linear") | {"load_cases": {"main": [{"gravity": [0, -9.80665]}]}}
    structure = Structure(strutwork.from_dict(data))
    wreck = wreck_of(structure, structure.case_factors("main"), np.array([False, True]), strutwork.Monitor())
    in_the_air = 9.80665 * wreck.times**2 / 2 < 3.9
    drops = -wreck.moved[in_the_air][:, wreck.member == 1][..., 1].mean(axis=(1, 2))
    assert drops == approx(9.80665 * wreck.times[in_the_air] ** 2 / 2, rel=0.01, abs=0.005)
    assert wreck.moved[-1, wreck.member == 1, :, 1] == approx(-4, abs=0.02)
    assert abs(wreck.moved[:, wreck.member == 0]).max() < 0.05


def test_the_member_checks_come_before_a_proof_that_fails_and_the_answer_is_its_collapse():
    previews = []
    model = strutwork.from_dict(cantilever_column(type="check", limits={"stress": True, "proof": 6}))
    result = strutwork.run(model, "run", strutwork.Monitor(on_preview=previews.append))
    (checked,) = previews
    assert answer_of(checked, Names(model)).outcome == "The members pass their checks."
    assert result.verdict.startswith("The design fails: it carries only") and "Column C1" in result.verdict
    assert " ".join(ResultFigures(first_to_fail(result)).figure(View()).caption[:2]) == result.verdict


def test_a_proof_that_loses_its_path_says_so_and_blames_no_member(monkeypatch):
    monkeypatch.setattr(second_order_path, "_MAX_STEPS", 1)
    model = strutwork.from_dict(cantilever_column(type="check", limits={"stress": True, "proof": 1}))
    result = strutwork.run(model, "run")
    assert not result.details["passed"] and result.details["proof"]["kind"] == "path-lost"
    assert result.verdict.startswith("The design is not proven: no equilibrium was found beyond 0.")
    assert "no equilibrium" in answer_of(result, Names(model)).events[0].text
