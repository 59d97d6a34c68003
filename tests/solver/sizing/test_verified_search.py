"""Sizing keeps its word under a limit that no search can model."""

from dataclasses import replace

import numpy as np
import pytest

import strutwork
from strutwork.analyses import verified_search
from strutwork.analyses.verification import FactorCheck, verify
from strutwork.catalogue import family
from support.models import model, run

LOADS = [{"member": "BC", "qy": -12}, {"node": "B", "fx": 3}]


def frame(column="IPE 200", beam="IPE 200"):
    nodes = {"A": [0, 0], "B": [0, 3], "C": [5, 3], "D": [5, 0]}
    members = {"AB": {"section": "column"}, "BC": {"section": "beam"}, "CD": {"section": "column"}}
    members["BC"]["releases"] = {"start": ["M"], "end": ["M"]}
    sections = {"column": {"profile": column}, "beam": {"profile": beam}}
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
        found = verify(frame, *arguments)
        check = FactorCheck("stability", "main", factor_of(frame), 1.0, np.array([False, True, False]))
        return replace(found, assessment=found.assessment.adding(check))

    monkeypatch.setattr(verified_search, "verify", strict)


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
