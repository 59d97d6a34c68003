"""A model goes into a document and comes out the same."""

import json
from pathlib import Path

import pytest

import strutwork
from freecad.strutwork import api
from support.models import beam

CASES = Path(__file__).parents[2] / "cases"
VALID = sorted(path for path in CASES.glob("*-*.json") if "misspelt" not in path.name)


def comparable(value, number=float):
    """With lists of loads in one order, and `number` applied to each."""
    if isinstance(value, dict):
        return {key: comparable(each, number) for key, each in value.items()}
    if isinstance(value, list | tuple):
        is_loads = any(isinstance(each, dict) for each in value)
        items = sorted(value, key=lambda each: json.dumps(each, sort_keys=True)) if is_loads else value
        return [comparable(each, number) for each in items]
    return number(value) if isinstance(value, float) else value


def to_nine_digits(number):
    return pytest.approx(number, rel=2e-9, abs=1e-10 * (abs(number) > 1e-3) + 1e-20)


@pytest.mark.parametrize("path", VALID, ids=lambda path: path.stem)
def test_a_reference_model_comes_back_unchanged(document, path):
    model = strutwork.load(path)
    structure = api.import_model(path, document)
    assert comparable(api.export_model(structure).to_dict()) == comparable(model.to_dict(), to_nine_digits)


def test_rigid_links_supports_that_lift_and_pretension_come_back_unchanged(document):
    data = beam("fixed", {"fix": ["uy"], "only": "compression"})
    data["nodes"]["C"] = [data["nodes"]["B"][0], 0.5]
    data["members"]["BC"] = {"nodes": ["B", "C"], "type": "rigid", "releases": {"end": ["M"]}}
    data["load_cases"] = {"main": [{"member": "AB", "pretension": 8}]}
    model = strutwork.from_dict(data)
    structure = api.import_model(model, document)
    api.make_section(structure, "IPE 100", name="For the rest")
    back = api.export_model(structure)
    assert (back.members, back.supports, back.load_cases) == (model.members, model.supports, model.load_cases)
