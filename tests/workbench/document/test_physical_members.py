"""The piece of steel is the line as drawn, and what holds it stays with it through every edit."""

from collections import Counter

import Part
import pytest

import strutwork
from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.exchange.export import export
from support.models import beam
from support.sketches import V, blocking, drag, line, member_at, reopened, steel_frame

POSTS = [((x, 0), (x, 3000)) for x in (0, 4000, 10_000)]
BEAM = (0, 3000), (10_000, 3000)
HALVES = [((0, 3000), (4000, 3000)), ((4000, 3000), (10_000, 3000))]


def level(structure):
    return [name for name, each in api.wireframe_of(structure).members.items() if each.points[:, 2].min() > 0]


def level_pieces(structure):
    """The lengths of those that are no columns."""
    return sorted(round(piece.length, 6) for piece in api.pieces_of(structure) if piece.role != "column")


def held(structure):
    """The x of each restraint at a point, in metres, and its flange."""
    model = api.export_model(structure)
    return [
        (round(model.nodes[member.nodes[0]][0] + at, 6), restraint.flange)
        for member in sorted(model.members.values(), key=lambda member: model.nodes[member.nodes[0]])
        for restraint in member.restraints
        for at in restraint.places(model.nodes[member.nodes[1]][0] - model.nodes[member.nodes[0]][0])
    ]


@pytest.mark.parametrize(("lines", "lengths"), [([BEAM], [10]), (HALVES, [4, 6])])
def test_a_piece_is_the_line_as_drawn(document, lines, lengths):
    _, structure = steel_frame(document, POSTS + lines)
    assert level_pieces(structure) == lengths


def test_a_hinge_cuts_a_line_but_bars_along_one_stay_a_piece(document):
    _sketch, structure = steel_frame(document, [*POSTS, BEAM])
    options = api.make_member_options(structure, member_at(structure, 7000, 3000), releases={"start": ["M"]})
    assert level_pieces(structure) == [4, 6]
    document.removeObject(options.Name)
    api.make_member_options(structure, level(structure), type="truss")
    assert level_pieces(structure) == [10]


def test_a_join_outlasts_a_new_node_and_saving(document, tmp_path):
    sketch, structure = steel_frame(document, POSTS + HALVES)
    api.make_physical_member(structure, level(structure), "join", "rafter")
    sketch.addGeometry(line((7000, 0), (7000, 3000)))
    document.recompute()
    structure = reopened(document, tmp_path).Structure
    assert [
        (each.length, len(each.members)) for each in api.pieces_of(structure) if each.role == "rafter"
    ] == [(10, 3)]


def test_a_line_is_broken_at_the_nodes_that_it_had(document):
    sketch, structure = steel_frame(document, [*POSTS, BEAM])
    api.make_physical_member(structure, level(structure), "break")
    sketch.addGeometry(line((7000, 0), (7000, 3000)))
    document.recompute()
    assert level_pieces(structure) == [4, 6]


def test_groups_follow_a_stated_role(document):
    _sketch, structure = steel_frame(document, POSTS + HALVES)
    api.make_physical_member(structure, member_at(structure, 7000, 3000), "keep", "purlin")
    groups = {tree.model_name(each): len(api.members_of(each)) for each in api.group_members(structure)}
    assert groups == {"Columns": 3, "Beams": 1, "Purlins": 1}


@pytest.mark.parametrize(
    ("values", "places"),
    [
        ({"every": 3}, [0, 3, 6, 9]),
        ({"every": "3000 mm", "from_": "end"}, [1, 4, 7, 10]),
        ({"at": [1.5, 4]}, [1.5, 4]),
        ({"at": [1.5], "from_": "both"}, [1.5, 8.5]),
    ],
)
def test_distances_run_along_the_whole_piece(document, values, places):
    _sketch, structure = steel_frame(document, [*POSTS, BEAM])
    api.make_restraint(structure, level(structure), "bottom", **values)
    assert held(structure) == [(at, "bottom") for at in places]


def test_purlins_keep_their_spacing_when_the_line_is_stretched_and_divided(document):
    sketch, structure = steel_frame(document, [*POSTS, BEAM])
    api.make_restraint(structure, level(structure), every=3)
    drag(sketch, 3, 2, V(12_500, 3000))
    sketch.addGeometry(line((7000, 0), (7000, 3000)))
    document.recompute()
    assert [at for at, _ in held(structure)] == [0, 3, 6, 9, 12]


def test_a_stay_beyond_the_end_of_a_shortened_line_blocks_the_run(document):
    sketch, structure = steel_frame(document, [POSTS[0], BEAM])
    stays = api.make_restraint(structure, level(structure), "both", at=[8])
    drag(sketch, 1, 2, V(6000, 3000))
    document.recompute()
    (finding,) = blocking(structure)
    assert (finding.objects, "beyond the end" in finding.text) == ((stays,), True)


def test_a_deck_and_stays_add_up_but_two_load_heights_do_not(document):
    _, structure = steel_frame(document)
    api.make_restraint(structure, "M2", load_height="80 mm")
    api.make_restraint(structure, "M2", "both", at=[1])
    entry = export(structure).data["members"]["M2"]
    assert entry["restraints"] == [{"flange": "top"}, {"flange": "both", "at": [1]}]
    assert entry["load_height"] == 0.08
    api.make_restraint(structure, "M2", None, load_height="bottom")
    assert "different heights" in blocking(structure)[0].text


@pytest.mark.parametrize(
    "values",
    [{"flange": "left"}, {"every": 1, "at": [1]}, {"at": ["2 kN"]}, {"evry": 1}, {"load_height": "up"}],
)
def test_a_wrong_restraint_is_refused_and_leaves_nothing(document, values):
    _, structure = steel_frame(document)
    with pytest.raises(strutwork.InputError):
        api.make_restraint(structure, "M2", **values)
    assert not tree.children(structure, "Restraint")


def test_the_keys_of_a_model_file_come_back_unchanged(document):
    data = beam("fixed", None)
    restraints = [{"flange": "top", "every": 0.5}, {"flange": "both", "at": [0, 1]}, {"flange": "bottom"}]
    for member in data["members"].values():
        member |= {"restraints": restraints, "load_height": -0.05, "physical": "G1", "role": "chord"}
    model = strutwork.from_dict(data)
    assert api.export_model(api.import_model(model, document)).members == model.members


@pytest.mark.parametrize(("length", "roll", "plus_y"), [(4, 0, 1), (-4, 0, -1), (4, 180, -1), (-4, 180, 1)])
def test_the_top_is_the_upper_flange_whichever_way_a_member_runs(document, length, roll, plus_y):
    structure = api.import_model(strutwork.from_dict(beam("fixed", None, length=length, roll=roll)), document)
    api.make_restraint(structure, "AB", "top", load_height="80 mm")
    model = api.export_model(structure)
    member = model.members["AB"]
    assert member.restraints[0].flange == {1: "top", -1: "bottom"}[plus_y]
    assert member.load_height == 0.08 * plus_y
    again = api.import_model(model, document)
    assert {each.Flange for each in tree.children(again, "Restraint")} == {"top"}
    assert api.export_model(again).members == model.members


def test_a_braced_bay_is_no_truss_before_it_has_supports(document):
    posts = [((x, 0), (x, 3000)) for x in (0, 4000, 8000)]
    beams = [((x, 3000), (x + 4000, 3000)) for x in (0, 4000)]
    diagonals = [((0, 0), (4000, 3000)), ((4000, 0), (0, 3000)), ((4000, 0), (8000, 3000))]
    edges = [Part.makeLine(*((x, 0, z) for x, z in ends)) for ends in posts + beams + diagonals]
    document.addObject("Part::Feature", "Lines").Shape = Part.makeCompound(edges)
    structure = api.make_structure(document.Lines, crossings="braces pass")
    assert Counter(each.role for each in api.pieces_of(structure)) == {"column": 3, "beam": 2, "brace": 3}


def test_a_column_that_stands_on_a_beam_is_a_column(document):
    storey = [((x, 3000), (x, 6000)) for x in (0, 7000)] + [((0, 6000), (7000, 6000))]
    _sketch, structure = steel_frame(document, [*POSTS, BEAM, *storey])
    assert level_pieces(structure) == [7, 10]
