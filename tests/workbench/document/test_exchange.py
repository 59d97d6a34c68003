"""A model goes into a document and comes out the same."""

import json
from pathlib import Path

import pytest

import strutwork
from freecad.strutwork import api

CASES = Path(__file__).parents[2] / "cases"
VALID = sorted(path for path in CASES.glob("*-*.json") if "misspelt" not in path.name)


def comparable(value):
    """Numbers to nine digits, and lists of loads in one order."""
    if isinstance(value, dict):
        return {key: comparable(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        items = [comparable(each) for each in value]
        is_loads = any(isinstance(each, dict) for each in items)
        return sorted(items, key=lambda each: json.dumps(each, sort_keys=True)) if is_loads else items
    return (
        float(f"{round(value, 10 if abs(value) > 1e-3 else 20):.9g}") + 0.0
        if isinstance(value, float)
        else value
    )


@pytest.mark.parametrize("path", VALID, ids=lambda path: path.stem)
def test_a_reference_model_comes_back_unchanged(document, path):
    model = strutwork.load(path)
    structure = api.import_model(path, document)
    assert comparable(api.export_model(structure).to_dict()) == comparable(model.to_dict())
