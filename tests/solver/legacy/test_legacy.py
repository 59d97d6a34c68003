import contextlib
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import strutwork
from strutwork.errors import InputError
from strutwork.files.legacy import parse_legacy, read_legacy
from strutwork.units import Units

ROOT = Path(__file__).parents[3]
FILES = ROOT / "samples" / "legacy"
TEXTS = {path.name: path.read_text(encoding="utf-8") for path in sorted(FILES.glob("*.*t"))}
METRES = Units("m", "kN")


def test_the_frame_file_is_the_portal_of_the_reference_case():
    model = read_legacy(FILES / "portal.dat", METRES, fy=240e3)
    portal = strutwork.load(ROOT / "tests" / "cases" / "collapse-portal.json")
    assert model.title == "Pórtico Plano de 4 Elementos"
    assert (model.nodes, model.supports, model.load_cases) == (
        portal.nodes,
        portal.supports,
        portal.load_cases,
    )
    for name, member in model.members.items():
        section, expected = model.sections[member.section], portal.sections[portal.members[name].section]
        assert (member.nodes, section.A, section.I) == (portal.members[name].nodes, expected.A, expected.I)
    (material,) = model.materials.values()
    assert (material.E, material.fy, material.density) == pytest.approx((205e6, 240e3, 7.85), rel=1e-3)


def test_line_loads_of_the_frame_file_act_in_the_members_axes():
    text = TEXTS["portal.dat"].replace("  2  0\n  4  1.\n  8 -2.", "  0  1\n  1  0.5 -3")
    (load,) = parse_legacy(text, METRES).to_dict()["load_cases"]["main"]
    assert load == {"member": "1", "qx": 0.5, "qy": -3, "axes": "local"}


def test_a_truss_file_may_have_no_point_loads():
    text = TEXTS["truss2d-all-actions.txt"].replace("3         4", "3         0")
    model = parse_legacy(text[: text.index("4       2                       -100")], METRES)
    assert len(model.load_cases["main"]) == 1 + 2 * 11


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: re.sub(" +", "\t", text).replace("\t", " ", 5).encode(),
        lambda text: re.sub(r"(?<=\d)\.(?=\d)", ",", text).encode(),
        lambda text: text.replace("\n", "  \n\n").encode(),
    ],
)
def test_files_as_people_save_them(name, resave, tmp_path):
    (tmp_path / name).write_bytes(resave(TEXTS[name]))
    assert read_legacy(tmp_path / name, METRES) == parse_legacy(TEXTS[name], METRES)


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("truss2d-loads.txt", "3       4", "2       5", "line 38: expected 2 rows of prescribed"),
        ("truss2d-loads.txt", "3       4", "3       0", "line 46: these rows are more"),
        ("truss2d-loads.txt", "1    6    5 ", "1    6    9 ", "line 22: there is no node 9"),
        ("truss2d-loads.txt", "-150.00", "-15O.00", "line 47: '-15O.00' is not a number"),
        ("truss2d-loads.txt", "5      21000.00", "5      21,000", "line 22: the comma"),
        ("truss2d-loads.txt", "6      1      30", "6      3      30", "line 48: there is no direction 3"),
        ("truss2d-loads.txt", "2     100.00  0", "1     100.00  0", "line 12: node 1 stands on line 11"),
        ("truss2d-loads.txt", "NDVINC", "", "neither a TRUSS_2D file"),
        ("portal.dat", "2      0      2", "2      1      2", "line 6: the file has springs"),
        ("portal.dat", "1.50 2.00 0.00", "1.50 2.00 1.00", "line 11: z must be 0"),
        ("portal.dat", "  8 -2.", " 80 -2.", "there is no freedom 80"),
        ("portal.dat", "  3  7  8  9", "  3  4  8  9", "freedom 4 is used twice"),
        ("portal.dat", " 14  0\n", "", "expected 5 rows of #restricoes, found 4"),
    ],
)
def test_a_fault_is_named_with_its_line(name, old, new, message):
    assert old in TEXTS[name]
    with pytest.raises(InputError, match=message):
        parse_legacy(TEXTS[name].replace(old, new, 1), METRES)


WORDS = (
    st.sampled_from(["", "0", "-1", "1e999", "1e29", "nan", "2.5", "7", "\n", "#incB", "\n1 1\n"]) | st.text()
)


@settings(max_examples=200, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(list(TEXTS)), st.dictionaries(st.integers(0, 500), WORDS, max_size=3))
def test_a_damaged_file_gives_a_model_or_our_own_error(name, changes):
    pieces = re.split(r"(\s+)", TEXTS[name])
    for place, word in changes.items():
        pieces[place % len(pieces)] = word
    with contextlib.suppress(InputError):
        assert parse_legacy("".join(pieces), METRES).members
