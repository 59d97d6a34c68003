import json

import pytest

from strutwork.cli import main
from support import cases


@pytest.mark.parametrize("name", [*cases.EXPECTED, *cases.FURTHER])
def test_reference_case(name, capsys):
    expected = (cases.EXPECTED | cases.FURTHER)[name]
    status = main(["run", str(cases.FOLDER / f"{name}.json"), "--json", "-"])
    output, messages = capsys.readouterr()
    assert status == expected.get("exit", 0)
    for word in expected.get("message", ()):
        assert word.lower() in messages.lower()
    for check in expected.get("checks", ()):
        ours, reference, agree = cases.compared(json.loads(output)["analyses"], check)
        assert agree, f"{check['at']} is {ours}, not {reference}"
