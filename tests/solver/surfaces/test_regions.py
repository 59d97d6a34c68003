"""Loads on a part of a surface."""

import numpy as np
import pytest

import strutwork
from support.clad_buildings import Shell, resultant

STRIP = [[1, 0, 3], [4, 0, 3], [4, 4, 3], [1, 4, 3]]


def loaded(span=(1, 0, 0), **load):
    shell = Shell().face("deck", (0, 0, 3), (6, 0, 3), (6, 4, 3), (0, 4, 3), span=span)
    return strutwork.from_dict(shell.data(None, load_cases={"q": [{"surface": "deck", "qz": -2, **load}]}))


@pytest.mark.parametrize(("factors", "total", "centre"), [(None, 6, 2.5), ([0, 1, 1, 0], 3, 3)])
def test_a_one_way_deck_shares_a_part_by_the_lever_rule(factors, total, centre):
    shares = {each.member: -each.qz[0] for each in loaded(region=STRIP, factors=factors).frame_loads("q")}
    assert shares == pytest.approx({"M4": total * (1 - centre / 6), "M2": total * centre / 6})


@pytest.mark.parametrize("span", [None, (1, 0, 0), (1, 2, 0)])
def test_a_skew_part_under_a_varying_load_keeps_its_force_and_its_moment(span):
    corners = np.array([[1, 1, 3], [5, 0.5, 3], [2, 3.5, 3]])
    force, moment = resultant(loaded(span, region=corners.tolist(), factors=[3, 0, 0]), "q")
    assert force == pytest.approx([0, 0, -2 * 5.25])
    assert moment == pytest.approx(np.cross([0.5, 0.25, 0.25] @ corners, force))


def test_what_lies_beside_the_surface_is_not_loaded():
    assert resultant(loaded(region=[[4, -9, 0], [4, 9, 0], [9, 9, 0], [9, -9, 0]]), "q")[0][
        2
    ] == pytest.approx(-16)


@pytest.mark.parametrize(
    ("load", "said"),
    [
        ({"region": [[0, 0, 3], [6, 0, 3], [1, 1, 3], [0, 4, 3]]}, "region: its corners must run in turn"),
        ({"region": [[7, 0, 3], [9, 0, 3], [9, 1, 3]]}, "region: it lies beside the surface"),
        ({"region": STRIP, "factors": [1, 0, 1, 0]}, "must vary linearly"),
        ({"region": STRIP, "factors": [1, 0]}, "factors: needs one factor for each corner"),
    ],
)
def test_a_wrong_region_is_refused(load, said):
    with pytest.raises(strutwork.InputError, match=said):
        loaded(**load)
