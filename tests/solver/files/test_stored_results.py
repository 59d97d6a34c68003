"""Results as documents hold them."""

import json
from pathlib import Path

import numpy as np
import pytest

import strutwork
from support import cases

# Stored by the release of format 1, beside what that release read from them. They must never be rebuilt.
FORMAT_1 = Path(__file__).parent / "format-1"
AS_RELEASED = json.loads((FORMAT_1 / "as-released.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "name", ["collapse-portal", "eigen-column", "linear-mechanism", "path-star-dome", "sizing-portal"]
)
def test_a_result_survives_being_stored(name):
    for result in strutwork.run_all(strutwork.from_dict(cases.model_of(name))).values():
        assert json.dumps(strutwork.Result.from_bytes(result.to_bytes()).to_dict()) == json.dumps(
            result.to_dict()
        )


def test_a_result_of_format_1_still_opens():
    result = strutwork.Result.from_bytes((FORMAT_1 / "portal.strutwork").read_bytes()).to_dict()
    assert result["load_factor"] == pytest.approx(43.0008, rel=1e-4)
    assert [hinge["point"] for hinge in result["hinges"]] == [[3, 2], [0, 0], [1.5, 2]]


@pytest.mark.parametrize("name", AS_RELEASED)
def test_every_kind_of_result_of_format_1_opens_whole(name):
    result = strutwork.Result.from_bytes((FORMAT_1 / f"{name}.strutwork").read_bytes())
    found, released = result.to_dict(), AS_RELEASED[name]
    assert set(released["keys"]) <= set(found)
    assert len(result.steps) == released["steps"]
    for key in ("type", "status", "verdict", "warnings", "notes"):
        assert found[key] == released[key]
    for node, moved in released.get("displacements", {}).items():
        assert found["displacements"][node] == pytest.approx(moved)


def test_an_envelope_of_format_1_lies_on_the_bars_that_it_was_stored_for():
    result = strutwork.Result.from_bytes((FORMAT_1 / "bars.strutwork").read_bytes())
    # Two bars at 3 in 5 under 12 kN down, and under 6 kN up.
    assert result.envelope.low[:, 0] == pytest.approx(np.full(len(result.steps.stations.at), -10))
    assert result.envelope.high[:, 0] == pytest.approx(5)


def test_a_damaged_result_is_refused():
    with pytest.raises(strutwork.InputError):
        strutwork.Result.from_bytes((FORMAT_1 / "portal.strutwork").read_bytes()[:-40])
