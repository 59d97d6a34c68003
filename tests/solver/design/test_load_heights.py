"""Where no height is stated, the way in which a member was drawn must not put its load on the safe side."""

import pytest

from support.forked_beams import FORKS, SPAN, beam, by_series, near, split, values
from support.models import answer, run

CODE = {"code": {"name": "EN 1993-1-1", "order": 1}}


def sagging(x):
    return 5 * x * (SPAN - x)


ON_TOP, UNDERNEATH = (by_series(sagging, raised=raised) for raised in (-1.5, 1.5))


def in_the_plane(end, load, **options):
    roller = {"fix": ["uy" if end[0] else "ux"]}
    plane = {"nodes": {"A": [0, 0], "B": end}, "supports": {"A": "pinned", "B": roller}}
    return beam({"member": "AB", **load}, **options) | plane


@pytest.mark.parametrize("roll", [0, 180])
@pytest.mark.parametrize("end", [[SPAN, 0], [-SPAN, 0]])
def test_a_beam_is_loaded_on_its_upper_flange(end, roll):
    assert values(in_the_plane(end, {"qy": -10}, roll=roll), "bending")["M_cr"] == near(45 * ON_TOP)
    assert values(in_the_plane(end, {"qy": 10}, roll=roll), "bending")["M_cr"] == near(45 * UNDERNEATH)


@pytest.mark.parametrize("wind", [10, -10])
@pytest.mark.parametrize("end", [[0, SPAN], [0, -SPAN]])
def test_a_post_is_loaded_on_its_worse_flange(end, wind):
    assert values(in_the_plane(end, {"qx": wind}), "bending")["M_cr"] == near(45 * ON_TOP)


@pytest.mark.parametrize(("flange", "suction"), [("top", -10), ("bottom", 10)])
def test_a_post_is_loaded_on_the_flange_that_its_rails_hold(flange, suction):
    data = in_the_plane([0, SPAN], {"qx": suction}, restraints=[{"flange": flange, "at": [2]}])
    factor = by_series(lambda x: -sagging(x), raised=1.5, held=[2])
    assert values(data, "bending")["M_cr"] == near(45 * factor)


@pytest.mark.parametrize(("roll", "load"), [(180, {"qz": -10}), (90, {"qy": 10}), (90, {"qy": -10})])
def test_the_buckling_analysis_takes_the_same_heights(roll, load):
    data = beam({"member": "AB", **load}, roll=roll)
    assert answer(data, "buckling")["load_factors"][0] == near(ON_TOP, 0.01)


@pytest.mark.parametrize("options", [{"load_height": "top"}, {"restraints": [{"flange": "top"}]}])
def test_a_top_that_lies_underneath_is_warned_of(options):
    forwards, backwards = (
        run(in_the_plane([end, 0], {"qy": -10}, **options), "check", loads=["main"], limits=CODE).warnings
        for end in (SPAN, -SPAN)
    )
    assert not forwards
    assert backwards[0].startswith("The lower flange of member 'AB' is held or loaded")


def test_a_stated_height_keeps_to_local_y():
    data = in_the_plane([-SPAN, 0], {"qy": -10}, load_height=0.15)
    assert values(data, "bending")["M_cr"] == near(45 * UNDERNEATH)


@pytest.mark.parametrize("backwards", [False, True])
def test_c_m_does_not_depend_on_the_way_in_which_a_part_runs(backwards):
    """Table B.3: 0.6 + 0.4ψ."""
    loads = {"node": "A", "mz": -20}, {"node": "B", "mz": -6}, {"node": "B", "fx": -100}
    data = split(beam(*loads), 2, backwards) | {"supports": {"A": "pinned", "B": {"fix": ["uy"]}}}
    data["nodes"] = {name: point[:2] for name, point in data["nodes"].items()}
    assert values(data, "interaction")["C_my"] == near(0.6 - 0.4 * 0.3)


def test_an_angle_keeps_its_diagrams_beside_one_that_runs_the_other_way():
    """Its principal moments mix M and M_minor, whose signs are the member's own."""
    loads = {"node": "A", "my": 2}, {"member": "AB", "qy": 0.3}, {"node": "B", "fx": -20}
    alone = beam(*loads, section={"profile": "L 100x100x10"}, releases={"end": ["M", "M_minor"]})
    alone["supports"] = FORKS | {"B": {"fix": ["uy", "uz", "rx", "ry", "rz"]}}
    in_line = alone | {
        "nodes": alone["nodes"] | {"C": [2 * SPAN, 0, 0]},
        "members": alone["members"] | {"CB": alone["members"]["AB"] | {"nodes": ["C", "B"]}},
        "supports": alone["supports"] | {"C": FORKS["B"]},
    }
    for factor in ("C_my", "C_mz"):
        assert values(in_line, "interaction")[factor] == near(values(alone, "interaction")[factor])
