"""What `collapse` and `limit` tell beyond the load factor, and the details that they must honour."""

import numpy as np
import pytest
from pytest import approx

import strutwork
from strutwork.monitor import Monitor
from support.buildings import building
from support.models import FY, MP, A, E, I, answer, beam, model, portal, run

LINE, ROLLER = [{"member": "AB", "qy": -1}], {"fix": ["uy"]}
BOTH = pytest.mark.parametrize("kind", ["collapse", "limit"])


@BOTH
def test_several_loads_open_on_the_worst_and_keep_the_others(kind):
    data = beam("pinned", ROLLER, LINE) | {"combinations": {"double": {"main": 2}, "half": {"main": 0.5}}}
    result = strutwork.Result.from_bytes(run(data, kind, load=["half", "double", "main"]).to_bytes())
    assert (result.details["load"], result.details["load_factor"]) == ("double", approx(MP / 4))
    assert [row[:2] for row in result.tables["loads"].rows] == [
        (load, approx(MP / share)) for load, share in (("double", 4), ("main", 2), ("half", 1))
    ]
    assert result.others["half"].details["load_factor"] == approx(MP)


def test_a_strut_that_buckles_under_another_load_than_the_worst_leads_the_verdict():
    data = beam("pinned", ROLLER, [{"node": "B", "fx": 1}], type="truss")
    result = run(data | {"combinations": {"back": {"main": -0.9}}}, "collapse", load=["main", "back"])
    assert result.details["load_factor"] == approx(A * FY)
    assert result.details["usable_load_factor"] == approx(np.pi**2 * E * I * 6 / 80 / 16 / 0.9)
    assert result.verdict.endswith("buckles.")
    assert result.notes[-1].startswith("Under 'back': Member 'AB' buckles")


def test_a_bare_beam_buckles_sideways_at_the_code_s_resistance_before_it_hinges():
    """IPE 300 over 6 m under uniform moment: M_cr = 90 kNm, and EN 1993-1-1 (6.57) with curve b."""
    data = beam("pinned", ROLLER, [{"node": "A", "mz": -1}, {"node": "B", "mz": 1}], 6.0)
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S235"}}}
    plastic = 628.4e-6 * 235e3
    slenderness = np.sqrt(plastic / 90)
    phi = (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    resistance = plastic / (phi + np.sqrt(phi**2 - 0.75 * slenderness**2))
    result = answer(data, "collapse")
    assert result["load_factor"] == approx(plastic, rel=1e-3)
    assert result["first_failure"] == {
        "kind": "lateral-buckling",
        "member": "AB",
        "load_factor": approx(resistance, rel=0.01),
    }
    assert result["verdict"].endswith("Beam B1 in bay A–B buckles sideways.")


def test_only_the_first_order_claims_to_hold_every_member_to_the_code():
    data = beam("pinned", ROLLER, LINE)
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S235"}}}
    first, second = (" ".join(run(data, "collapse", order=order).notes) for order in (1, 2))
    assert "Members are held to" in first and "Members are held to" not in second
    assert "counts what happens out of it too" in second


@BOTH
def test_joists_collapse_on_their_own_and_the_run_can_go_on_to_the_frame(kind):
    data = building("mezzanine")
    # IPE 200 in S355: Z = 220.6 cm³ and 22.4 kg/m, over 4 m at 1.5 m.
    joist = 8 * 220.6e-6 * 355e3 / 4**2 / (1.35 * (0.9 + 0.0224 * 9.81) + 1.5 * 7.5)
    local = answer(data, kind, load="ULS live")
    assert local["local"]
    assert "is local" in local["notes"][-1]
    assert local["load_factor"] == approx(joist, rel=1e-3)
    frame = answer(data, kind, load="ULS live", past_local=True)
    assert not frame["local"]
    assert frame["load_factor"] > frame["local_load_factor"] == approx(joist, rel=1e-3)
    assert all(not hinge["member"].startswith("joist") for hinge in frame["hinges"])
    assert "local-mechanism" in [each["kind"] for each in frame["failures"]]


@BOTH
def test_purlins_that_never_fail_do_not_lock_a_portal_to_a_propped_gable(kind):
    data = building("hall")
    data["sections"]["purlin"] = {"profile": "IPE 120"}
    for node, (x, y, _) in data["nodes"].items():
        if y in (0, 30) and x in (5, 10, 15):
            data["supports"][node] = {"fix": ["uz"]}
    # IPE 450 in S355 hinges at the eaves and at the ridge, under seven purlins at 2.5 m.
    purlin = 1.35 * (0.25 * 15 + 0.0104 * 9.81 * 6 + 0.0776 * 9.81 * 2.513) + 1.5 * 0.6 * 15
    frame = 1702e-6 * 355e3 * (1 + 7 / 6) / (purlin * (3.5 * 10 - 7.5 - 5 - 2.5))
    result = answer(data, kind, load="ULS snow", past_local=True, interaction="none")
    assert result["local_load_factor"] < result["load_factor"] == approx(frame, rel=2e-3)


def test_a_portal_s_own_beam_is_no_local_mechanism():
    assert not answer(portal([{"member": "BC", "qy": -1}]), "collapse")["local"]


def test_the_steps_end_where_the_hall_gives_way_and_the_limit_load_is_still_proven():
    result = run(building("hall"), "collapse", load="ULS snow")
    (ending,) = (each for each in result.details["failures"] if each["kind"] == "deflection")
    assert result.steps.values[-1] == ending["load_factor"] < result.details["load_factor"]
    assert np.abs(result.steps.displacements[..., :3]).max() < 1.5
    assert result.details["gap"] < 1e-6


def test_limit_analysis_finds_struts_only_where_their_forces_are_known():
    collapse, limit = (
        answer(building("tower"), kind, load="ULS wind corner") for kind in ("collapse", "limit")
    )
    assert limit["usable_load_factor"] == approx(collapse["usable_load_factor"], rel=1e-3)
    assert not any("torque" in each for each in limit["warnings"])


def test_beams_that_collapse_together_are_all_in_the_mechanism():
    nodes = {"A": [0, 0], "B": [4, 0], "C": [0, 2], "D": [4, 2]}
    supports = {"A": "pinned", "B": ROLLER, "C": "pinned", "D": ROLLER}
    data = model(nodes, ["AB", "CD"], supports, [{"member": name, "qy": -1} for name in ("AB", "CD")])
    assert all(run(data, kind).mechanism.members.all() for kind in ("collapse", "limit"))


@BOTH
def test_a_support_that_lifts_gives_the_next_span_no_fixity(kind):
    nodes, load = {"A": [0, 0], "B": [4, 0], "C": [8, 0]}, [{"member": "AB", "qy": -1}]
    for only, coefficient in (({}, 6 + 4 * np.sqrt(2)), ({"only": "compression"}, 8)):
        data = model(nodes, ["AB", "BC"], {"A": "pinned", "B": ROLLER, "C": ROLLER | only}, load)
        assert answer(data, kind)["load_factor"] == approx(coefficient * MP / 16, rel=1e-4)


@pytest.mark.parametrize(("kind", "options"), [("collapse", {}), ("limit", {}), ("collapse", {"order": 2})])
def test_a_rigid_arm_hands_its_moment_to_the_column(kind, options):
    data = model(
        {"A": [0, 0], "B": [0, 0.5], "C": [10, 0.5]}, ["AB"], {"A": "fixed"}, [{"node": "C", "fy": -1}]
    )
    data["members"]["BC"] = {"nodes": ["B", "C"], "type": "rigid"}
    result = answer(data, kind, interaction="none", **options)
    assert result["load_factor"] == approx(MP / 10, rel=5e-3 if options else 1e-6)


@BOTH
def test_half_a_millimetre_of_member_changes_nothing(kind):
    nodes = {"A": [0, 0], "B": [0, 4], "S": [5e-4, 4], "C": [6, 4], "D": [6, 0]}
    loads = [{"member": "SC", "at": 2.9995, "fy": -60}, {"node": "B", "fx": 10}]
    data = model(nodes, ["AB", "BS", "SC", "CD"], {"A": "pinned", "D": "pinned"}, loads)
    assert answer(data, kind, interaction="none")["load_factor"] == approx(4 * MP / (40 + 180), rel=1e-3)


@pytest.mark.parametrize(("kind", "options"), [("collapse", {}), ("limit", {}), ("collapse", {"order": 2})])
@pytest.mark.parametrize("reports", [1, 3])
def test_progress_is_told_at_once_and_cancel_ends_the_run_at_the_next_report(kind, options, reports):
    told = []

    def watch(progress):
        told.append(progress)
        if len(told) == reports:
            monitor.cancel()

    monitor = Monitor(watch)
    result = run(portal([{"node": "B", "fx": 1}, {"member": "BC", "qy": -1}]), kind, monitor, **options)
    assert (result.status, len(told)) == ("cancelled", reports)
