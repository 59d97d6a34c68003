from dataclasses import replace

import pytest

import strutwork
from strutwork.drawing.composition import lay_out
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import checked_schedule, checks_in
from support.buildings import building
from support.clad_buildings import canopy, roof_line
from support.models import model, run


@pytest.fixture(scope="module")
def two_spans():
    """One piece over three supports, with q = 10 and L = 4."""
    loads = [{"member": "AB", "qy": -10}, {"member": "BC", "qy": -10}]
    nodes, roller = {"A": [0, 0], "B": [4, 0], "C": [8, 0]}, {"fix": ["uy"]}
    data = model(nodes, ["AB", "BC"], {"A": "pinned", "B": roller, "C": roller}, loads)
    return run(data, "check", loads=["main"], limits={"stress": True})


def table_of(result):
    checks = checks_in(result)
    tables = force_tables(result.model, checked_schedule(result.model, checks), checks)
    return next(each for each in tables if each.title.startswith("Forces for the connections"))


def test_a_continuous_beam_is_listed_with_its_forces_over_the_middle_support(two_spans):
    """3qL/8 at the ends; 5qL/8 and qL²/8 in the middle."""
    table = table_of(two_spans)
    assert table.rows[1:] == [
        ["B1", "ends", "–", "–", "15.0", "–"],
        ["B1", "along", "–", "–", "25.0", "20.0"],
    ]
    assert "splices" in table.remark


def test_a_result_stored_with_end_forces_alone_says_so(two_spans):
    pieces = [
        {key: value for key, value in each.items() if key != "force_ranges"}
        for each in two_spans.details["physical_members"]
    ]
    table = table_of(replace(two_spans, details={**two_spans.details, "physical_members": pieces}))
    assert [row[1] for row in table.rows[1:]] == ["ends"]
    assert "may carry more" in table.remark


def test_the_roof_truss_has_its_forces_on_its_one_sheet():
    result = strutwork.run(strutwork.from_dict(building("truss")), "check")
    (sheet,) = lay_out(result.model, checks_in(result)).sheets
    assert any(block.name.startswith("Forces for the connections") for block in sheet)


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        ([{"member": "AB", "qy": -35}, {"member": "BC", "qy": -35}], "35 kN/m along 2 members"),
        ([{"member": "AB", "qy": -35}, {"member": "BC", "qy": -8}], "up to 35 kN/m along 2 members"),
        ([{"member": "AB", "qy": [0, -35]}], "up to 35 kN/m along 1 member"),
        ([{"node": "B", "fy": -35}, {"node": "C", "fy": -8}], "up to 35 kN at 2 points"),
    ],
)
def test_loads_that_differ_are_given_as_up_to_the_greatest(loads, words):
    nodes = {"A": [0, 0], "B": [4, 0], "C": [8, 0]}
    frame = strutwork.from_dict(model(nodes, ["AB", "BC"], {"A": "fixed"}, loads))
    table, *_ = force_tables(frame, checked_schedule(frame, None), None)
    assert table.rows[1] == ["main", words]


def test_the_reactions_of_fixed_feet_in_space_have_whole_headings():
    data = canopy(roof_line("monopitch", 5, 3, 8), 4).data(
        None, load_cases={"main": [{"node": "N1", "fx": 9}]}
    )
    del data["site"]
    result = run(data, "check", loads=["main"], limits={"stress": True})
    blocks = (block for sheet in lay_out(result.model, checks_in(result)).sheets for block in sheet)
    words = [text.text for block in blocks if block.name.startswith("Base reactions") for text in block.texts]
    assert {"±Mx (kN·m)", "±My (kN·m)", "±Mz (kN·m)"} <= set(words)
    assert not any("…" in each for each in words)
