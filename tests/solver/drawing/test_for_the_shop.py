"""What a fabricator would otherwise have to ask, on the sample shed."""

from pathlib import Path

import pytest

import strutwork
from strutwork.drawing.composition import lay_out
from strutwork.drawing.notes import Checks, checks_in, notes
from strutwork.drawing.schedule import schedule_of
from strutwork.reports.report import write_report
from support.tapered_frames import beam, run

SHED = Path(__file__).parents[3] / "samples" / "shed.json"


@pytest.fixture(scope="module")
def shed():
    return lay_out(strutwork.load(SHED))


def said(drawing, name):
    blocks = (block for sheet in drawing.sheets for block in sheet if block.name.startswith(name))
    return " ".join(text.text for block in blocks for text in block.texts)


def test_the_plan_labels_each_haunched_rafter_at_the_usual_scale(shed):
    assert (shed.paper, shed.scale) == ("A1", 100)
    assert said(shed, "Roof plan").split().count("R3") == 12


def test_purlins_on_both_slopes_share_a_mark(shed):
    (zeds,) = (item for item in shed.schedule.items if item.section.resistances)
    assert (len(zeds.pieces), zeds.remarks(shed.schedule.convention)) == (40, ["canted"])


def test_the_notes_say_what_to_order_and_how_to_cut(shed):
    words = said(shed, "Notes")
    assert "12 kN·m in uplift" in words and "I = 700 cm⁴" in words
    assert all(topic in words for topic in ("HAUNCHES", "CANTED", "BASES"))
    assert shed.schedule.sheet().columns[7][-1] > 0


@pytest.mark.parametrize(
    ("profile", "roll", "facing"),
    [
        ("UPN 260", 90, "toes down"),
        ("UPN 260", -90, "toes up"),
        ("UPN 260", 0, "toes to −y"),
        ("IPE 300", 30, "top to −y"),
        ("IPE 300", 210, "top to −y"),
    ],
)
def test_a_label_says_which_way_round_a_piece_stands(profile, roll, facing):
    """Along x, the toes point along local z, which is −y. A roll turns the top that way, the toes down."""
    drawing = lay_out(strutwork.from_dict(beam({"profile": profile}, None, [], roll=roll)))
    assert facing in said(drawing, "Plan")


@pytest.mark.parametrize(
    ("limits", "opening"),
    [
        ({"code": "EN 1993-1-1", "proof": 1}, "PASSED both the design code and the proof"),
        ({"code": "EN 1993-1-1", "proof": False}, "PASSED the design code, on"),
    ],
)
def test_the_drawing_and_the_report_say_what_was_passed(limits, opening, tmp_path):
    data = beam({"profile": "IPE 300"}, None, [{"member": "AB", "qz": -5}])
    result = run(data, type="check", loads=["main"], limits=limits)
    first, _, assumptions, *_ = notes(result.model, schedule_of(result.model), checks_in(result), 0)
    assert first.startswith(opening)
    assert "act on the upper flange" in assumptions
    assert ("residual stresses" in assumptions) == bool(limits["proof"])
    write_report(tmp_path / "report.html", result.model, [result])
    assert opening in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.parametrize(
    "doubt", [{"passed": False}, {"unchecked_cases": ["snow"]}, {"unchecked_members": {"AB": "not steel"}}]
)
def test_nothing_is_said_to_have_passed_while_any_of_it_is_in_doubt(doubt):
    assert not Checks({}, [], limits={"code", "proof"}, **doubt).approval


@pytest.mark.parametrize(
    ("load", "reason"), [(5, "the proof by collapse was not finished"), (60, "the frame fails its checks")]
)
def test_a_cancelled_proof_is_not_called_a_failure(load, reason):
    """An IPE 300 resists 223 kNm at the most, and qL²/8 is 22.5 or 270."""
    check = {"type": "check", "loads": ["main"], "limits": {"code": "EN 1993-1-1", "proof": 1}}
    data = beam({"profile": "IPE 300"}, None, [{"member": "AB", "qz": -load}]) | {"analyses": {"c": check}}
    monitor = strutwork.Monitor(lambda progress: progress.text.startswith("Proving") and monitor.cancel())
    result = strutwork.run(strutwork.from_dict(data), "c", monitor)
    first, *_ = notes(result.model, schedule_of(result.model), checks_in(result), 0)
    assert first == f"NOT FOR CONSTRUCTION: {reason}."


@pytest.mark.parametrize("role", ["purlin", "chord", "brace"])
def test_a_channel_of_any_role_says_where_its_toes_point(role):
    drawing = lay_out(strutwork.from_dict(beam({"profile": "UPN 260"}, None, [], role=role)))
    assert "toes to −y" in said(drawing, "Plan")
