"""What the panel gives is what the solver takes."""

from dataclasses import replace

import pytest

import strutwork
from strutwork_panels.analysis.panel import TYPES, AnalysisPanel
from support.models import beam
from support.typing_in import editor, fill

GIVEN = {
    "linear": {"load": ["main"], "theory": "timoshenko", "virtual_work": "B.uy"},
    "collapse": {"load": "main", "order": 2, "interaction": "linear"},
    "limit": {"load": ["main"], "constant_load": "main", "past_local": True},
    "buckling": {"load": "main", "modes": 5},
    "modal": {"modes": 2, "mass": "lumped", "preload": "main"},
    "nonlinear": {
        "load": "main",
        "stop": {"displacement": "B.uy", "value": -0.2},
        "imperfection": {"sway": 0.005},
    },
    "dynamic": {
        "loads": [{"load": "main", "factor": 2, "function": {"kind": "sine", "period": 0.3}}],
        "ground": [
            {"direction": "x", "factor": 9.81, "function": {"kind": "table", "points": [[0, 0], [1, 0.5]]}}
        ],
        "damping": {"ratio": 0.02, "modes": [1, 3]},
        "initial": {"velocities": {"B.uy": 0.5}},
        "duration": 2,
        "plastic": True,
    },
    "member-loss": {"load": "main", "members": ["AB"], "limit": 0.5},
    "check": {
        "loads": ["main"],
        "limits": {"stress": 200000, "displacement": {"value": 0.01, "nodes": ["B"]}},
    },
    "sizing": {
        "loads": ["main"],
        "limits": {"stress": True, "buckling": 10, "deflection": 250},
        "sections": {"s": {"area": [0.001, 0.01], "depth": 0.3}},
    },
}


def as_read(kind, options):
    return strutwork.from_dict(
        beam("fixed", None) | {"analyses": {"it": {"type": kind, **options}}}
    ).analyses["it"]


@pytest.mark.parametrize("kind", TYPES)
def test_options_pass_through_the_panel_unchanged(host, outline, kind):
    panel = AnalysisPanel(host, outline, "It", kind, GIVEN[kind])
    assert panel.validate()
    assert as_read(kind, panel.options()) == as_read(kind, GIVEN[kind])


def test_a_new_check_is_to_the_structures_code(host, outline):
    panel = AnalysisPanel(host, replace(outline, steel_code="AISC 360"), "It", "linear", {})
    fill(panel, {"Type": "Check"})
    limits = panel.options()["limits"]
    assert limits["code"]["name"] == "AISC 360"
    assert "buckling" not in limits


@pytest.mark.parametrize(
    "code", ["AISC 360", {"name": "EN 1993-1-1", "order": 1, "gamma_M1": 1.1, "lateral_torsional": "general"}]
)
def test_a_code_and_its_options_pass_through_the_panel(host, outline, code):
    given = {"loads": ["main"], "limits": {"code": code, "shear": True}}
    panel = AnalysisPanel(host, outline, "It", "check", given)
    assert as_read("check", panel.options()) == as_read("check", given)
    fill(panel, {"limits.code.name": "AISC 360"})
    assert as_read("check", panel.options()).limits.code.gamma_M1 == 1


@pytest.mark.parametrize(("proof", "least"), [(False, 0), (True, 1), (1.1, 1.1), (None, 0.85)])
def test_the_proof_passes_through_the_panel_and_can_be_left_out(host, outline, proof, least):
    limits = {"code": "EN 1993-1-1"} | ({} if proof is None else {"proof": proof})
    panel = AnalysisPanel(host, outline, "It", "check", {"loads": ["main"], "limits": limits})
    assert as_read("check", panel.options()).limits.least_proof == least
    fill(panel, {"limits.proof#off": True})
    assert panel.options()["limits"]["proof"] is False


def test_a_collapse_that_is_made_second_order_is_out_of_plumb(host, outline):
    panel = AnalysisPanel(host, outline, "It", "collapse", {})
    assert "sway" not in panel.options()
    fill(panel, {"order": "Second order: the true collapse"})
    assert panel.options()["sway"] is True


def test_a_new_collapse_is_the_true_one_and_a_stored_one_keeps_its_options(host, outline):
    new = AnalysisPanel(host, outline, "It", "linear", {})
    fill(new, {"Type": "Plastic collapse"})
    assert (new.options()["order"], new.options()["sway"]) == (2, True)
    assert not AnalysisPanel(host, outline, "It", "collapse", {"order": 2}).options().get("sway")


def test_a_group_ranges_over_several_families(host, outline):
    panel = AnalysisPanel(
        host, outline, "It", "sizing", {"sections": {"s": {"family": ["IPE", "HEA"], "depth": 0.3}}}
    )
    further = editor(panel, "s").further
    further["HEB"].trigger()
    assert panel.options()["sections"] == {"s": {"family": ["IPE", "HEA", "HEB"], "depth": 0.3}}
    further["HEB"].trigger()
    fill(panel, {"s": "HEA"})
    assert panel.options()["sections"]["s"]["family"] == "HEA"


def test_a_path_with_no_end_is_refused(host, outline):
    panel = AnalysisPanel(host, outline, "It", "nonlinear", {})
    fill(panel, {"stop.load_factor": ""})
    assert not panel.validate()
    assert panel.page.refusal("stop.load_factor") == "Say where to stop."
