import json

import pytest

import strutwork
from support import cases

FOLDER = cases.FOLDER / "stability"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", EXPECTED)
def test_a_case_of_stability(name):
    model = strutwork.load(FOLDER / f"{name}.json")
    results = {analysis: strutwork.run(model, analysis).to_dict() for analysis in model.analyses}
    for check in EXPECTED[name]["checks"]:
        if check["at"].endswith("/len"):
            assert len(cases.value_at(results, check["at"].removesuffix("/len"))) == check["is"]
        else:
            ours, reference, agree = cases.compared(results, check)
            assert agree, f"{check['at']} is {ours}, not {reference}"
