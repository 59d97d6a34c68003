"""Results as documents hold them."""

import json
from pathlib import Path

import pytest

import strutwork
from support import cases

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    "name", ["collapse-portal", "eigen-column", "linear-mechanism", "path-star-dome", "sizing-portal"]
)
def test_a_result_survives_being_stored(name):
    for result in strutwork.run_all(strutwork.from_dict(cases.model_of(name))).values():
        assert json.dumps(strutwork.Result.from_bytes(result.to_bytes()).to_dict()) == json.dumps(
            result.to_dict()
        )


def test_a_result_of_format_1_still_opens():
    result = strutwork.Result.from_bytes((HERE / "portal-format-1.strutwork").read_bytes()).to_dict()
    assert result["load_factor"] == pytest.approx(43.0008, rel=1e-4)
    assert [hinge["point"] for hinge in result["hinges"]] == [[3, 2], [0, 0], [1.5, 2]]


def test_a_damaged_result_is_refused():
    with pytest.raises(strutwork.InputError):
        strutwork.Result.from_bytes((HERE / "portal-format-1.strutwork").read_bytes()[:-40])
