"""Sizing keeps its word, under the proof and under other limits that no search can model."""

from dataclasses import replace

import numpy as np
import pytest

import strutwork
from benchmarks import odd_structures
from strutwork.analyses import verification, verified_designs
from strutwork.analyses.verification import FactorCheck, without_proof
from strutwork.catalogue import family
from strutwork.structure.framing import Framing
from support.buildings import building
from support.models import beam, model, run

LOADS = [{"member": "BC", "qy": -12}, {"node": "B", "fx": 3}]


def frame(column="IPE 200", girder="IPE 200"):
    nodes = {"A": [0, 0], "B": [0, 3], "C": [5, 3], "D": [5, 0]}
    members = {"AB": {"section": "column"}, "BC": {"section": "beam"}, "CD": {"section": "column"}}
    members["BC"]["releases"] = {"start": ["M"], "end": ["M"]}
    sections = {"column": {"profile": column}, "beam": {"profile": girder}}
    data = model(nodes, members, {"A": "fixed", "D": "fixed"}, LOADS)
    return data | {"sections": sections, "materials": {"steel": {"grade": "S355"}}}


def sized(data, monitor=None):
    groups = {name: {"family": "IPE"} for name in data["sections"]}
    return run(data, "sizing", monitor, loads=["main"], limits={"stress": True}, sections=groups)


def profiles(result):
    return {name: each["new"] for name, each in result.details["sections"].items()}


def with_hidden_limit(monkeypatch, factor_of):
    """Verification also asks that `factor_of` the model reach 1, and blames the beam."""

    def strict(frame, *arguments):
        found = without_proof(frame, *arguments)
        check = FactorCheck("stability", "main", factor_of(frame), 1.0, np.array([False, True, False]))
        return replace(found, assessment=found.assessment.adding(check))

    monkeypatch.setattr(verified_designs, "without_proof", strict)


@pytest.mark.parametrize("group", ["beam", "column"])
def test_the_member_that_fails_or_what_holds_it_is_strengthened_and_no_more(monkeypatch, group):
    [needed] = [each.constants.I for each in family("IPE") if each.name == "IPE 330"]
    with_hidden_limit(monkeypatch, lambda frame: 1.001 * frame.sections[group].I / needed)
    result = sized(frame())
    assert result.details["passed"]
    assert profiles(result)[group] == "IPE 330"
    assert all(int(name[4:]) <= 200 for other, name in profiles(result).items() if other != group)


def test_it_never_ends_worse_than_a_first_design_that_passes(monkeypatch):
    def is_the_first(frame):
        return all(each.profile.name == "IPE 450" for each in frame.sections.values())

    with_hidden_limit(monkeypatch, lambda frame: 2.0 if is_the_first(frame) else 0.01)
    assert set(profiles(sized(frame("IPE 450", "IPE 450"))).values()) == {"IPE 450"}


def test_progress_moves_from_the_start_and_only_forwards(monkeypatch):
    with_hidden_limit(monkeypatch, lambda frame: frame.sections["beam"].I / 1e-4)
    reports = []
    result = sized(frame(), strutwork.Monitor(reports.append))
    fractions = [each.fraction for each in reports]
    assert not reports[0].point and fractions[0] > 0 and (np.diff(fractions) > 0).all() and fractions[-1] < 1
    assert (np.diff([each.point["design"] for each in reports if each.point]) >= 0).all()
    assert (np.diff(result.history["design"]) > 0).all()
    assert result.history["mass_kg"][-1] == pytest.approx(result.details["mass_kg"])


def proofs_made(monkeypatch):
    made, prove = [], verification.prove
    monkeypatch.setattr(verification, "prove", lambda *given: made.append(prove(*given)) or made[-1])
    return made


def sized_to_a_proof(proof, monitor=None):
    """The beam is held, so that the code lets it reach its plastic moment, and little more is left."""
    data = frame()
    data["members"]["BC"]["restraints"] = [{"flange": "top"}]
    limits = {"code": "EN 1993-1-1", "proof": proof}
    return run(data, "sizing", monitor, loads=["main"], limits=limits, sections={"beam": {"family": "IPE"}})


def lightest_with_a_plastic_moment_of(factor):
    """Times qL²/8."""
    return next(each.name for each in family("IPE") if factor * 12 * 5**2 / 8 <= each.constants.Z * 355e3)


def test_a_design_that_stands_is_proven_once(monkeypatch):
    made = proofs_made(monkeypatch)
    result = sized_to_a_proof(1)
    assert profiles(result)["beam"] == lightest_with_a_plastic_moment_of(1)
    assert "proven by collapse" in result.verdict and len(made) == 1


def test_sizing_goes_on_where_the_proof_fails(monkeypatch):
    made = proofs_made(monkeypatch)
    result = sized_to_a_proof(1.8)
    assert result.details["passed"] and result.details["proof"]["load"] is None
    assert profiles(result)["beam"] == lightest_with_a_plastic_moment_of(1.8)
    assert result.details["sections"]["beam"]["governing"] == "proof"
    assert made[0].disproof and len(made) <= 4


@pytest.mark.parametrize(("proof", "passed"), [(1, False), (None, True)])
def test_a_sizing_that_is_cancelled_before_its_proof_says_so(proof, passed):
    monitor = strutwork.Monitor(lambda progress: progress.point and monitor.cancel())
    result = sized_to_a_proof(proof, monitor)
    assert (result.status, result.details["passed"]) == ("cancelled", passed)
    assert result.verdict.startswith("Cancelled before the proof")
    assert "the proof by collapse" in result.details["not_checked"]


def test_a_check_that_is_cancelled_in_its_proof_keeps_the_member_checks():
    monitor = strutwork.Monitor(lambda progress: progress.text.startswith("Proving") and monitor.cancel())
    limits = {"code": "EN 1993-1-1", "proof": 1}
    data = frame()
    data["members"]["BC"]["restraints"] = [{"flange": "top"}]
    whole = run(data, "check", loads=["main"], limits=limits)
    result = run(data, "check", monitor, loads=["main"], limits=limits)
    assert whole.details["passed"] and (result.status, result.details["passed"]) == ("cancelled", False)
    assert result.details["utilisation"] == whole.details["utilisation"]
    assert "the proof by collapse" in result.details["not_checked"]


@pytest.mark.parametrize("seed", [11, 270])
def test_no_single_group_passes_with_a_lighter_profile(seed):
    result = strutwork.run(strutwork.from_dict(odd_structures.model(seed)), "sizing")
    assert result.details["passed"] and odd_structures.lighter_that_pass(result.model, most=3) == []


def test_purlins_on_a_column_line_are_purlins_and_an_eaves_strut_is_not():
    def roles(name, section):
        whole = strutwork.from_dict(building(name))
        pairs = zip(whole.members.values(), Framing(whole).roles, strict=True)
        return {role for member, role in pairs if member.section == section}

    assert roles("carport", "Beams") == roles("shed", "Beams") == {"purlin"}
    assert roles("hall", "strut") == {"beam"}


def test_among_many_combinations_one_that_looks_harmless_still_counts():
    """With its load at the ends alone, a bare beam buckles sooner than under a greater peak at mid-span."""
    data = beam(
        "pinned", {"fix": ["uy"]}, [{"member": "AB", "at": 4, "fy": -20}], length=8, load_height="centre"
    )
    data |= {"sections": {"s": {"profile": "IPE 200"}}, "materials": {"steel": {"grade": "S355"}}}
    data["load_cases"]["ends"] = [{"node": "A", "mz": -36}, {"node": "B", "mz": 36}]
    data["combinations"] = {f"C{each}": {"main": 1 - each / 100} for each in range(41)}

    def sized_under(loads):
        limits = {"code": "EN 1993-1-1", "proof": False}
        return run(data, "sizing", loads=loads, limits=limits, sections={"s": {"family": "IPE"}})

    result = sized_under([*data["combinations"], "ends"])
    assert result.details["passed"] and len(result.details["strength_loads"]) == 42
    assert profiles(result) == profiles(sized_under(["ends"])) != profiles(sized_under(["C0"]))
