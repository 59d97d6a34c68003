import pytest

import strutwork
from strutwork.structure.layout import Layout


def layout(nodes, members, supports, bars=""):
    """Members are named by their two one-letter nodes."""
    kinds = dict.fromkeys(members.split(), "beam") | dict.fromkeys(bars.split(), "truss")
    model = {
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": {"grade": "S235"}},
        "sections": {"all": {"profile": "IPE 200"}},
        "members": {
            name: {"nodes": list(name), "section": "all", "material": "steel", "type": kind}
            for name, kind in kinds.items()
        },
        "supports": dict.fromkeys(supports, "fixed"),
    }
    return Layout(strutwork.from_dict(model))


def spans(frame):
    return {" ".join(sorted(run.members)): frame.span(run) for run in frame.spans()}


GABLE = {"a": [0, 0], "m": [0, 1], "b": [0, 4], "c": [5, 6], "d": [10, 4], "e": [10, 0], "f": [12, 4]}


def test_a_gable_spans_from_eave_to_eave_and_its_canopy_is_a_cantilever():
    found = spans(layout(GABLE, "am mb bc dc de fd", "ae"))
    assert (found["bc dc"], found["fd"], found["am mb"]) == (10, 4, 4)


def test_a_column_split_at_a_load_is_one_storey_and_buckles_as_one():
    frame = layout(GABLE, "am mb bc dc de fd", "ae")
    assert sorted(frame.span(run) for run in frame.storeys()) == [4, 4]
    lengths = frame.unbraced_lengths()
    assert (lengths["am"], lengths["mb"], lengths["fd"]) == (4, 4, 4)
    assert lengths["bc"] == pytest.approx(29**0.5)


def test_a_span_runs_on_past_a_secondary_beam_but_not_round_a_corner():
    nodes = {"a": [0, 0, 3], "b": [3, 0, 3], "c": [6, 0, 3], "d": [3, 4, 3], "e": [6, 4, 3], "f": [9, -3, 0]}
    found = spans(layout(nodes, "ab bc bd ce cf", "adef"))
    assert found["ab bc"] == 6
    assert not any("ce" in name and "bc" in name for name in found)


def test_the_chord_of_a_truss_is_a_span_and_its_single_bars_are_not():
    nodes = {"a": [0, 0], "b": [3, 0], "c": [6, 0], "d": [3, 2]}
    assert spans(layout(nodes, "", "ac", bars="ab bc bd ad dc")) == {"ab bc": 6, "ad dc": 6}


def test_members_are_told_apart_as_columns_beams_and_braces():
    nodes = {"a": [0, 0], "b": [0, 3], "c": [4, 3], "d": [4, 0], "e": [2, 4], "k": [0, 2], "l": [1, 3]}
    frame = layout(nodes, "ak kb bl lc cd be ec ac kl", "ad", bars="bd")
    roles = {name: frame.role(name) for name in ("ak", "cd", "lc", "be", "ac", "kl", "bd")}
    assert list(roles.values()) == ["column", "column", "beam", "beam", "brace", "brace", "brace"]
