"""The report's calculations."""

import strutwork
from strutwork.codes.working import with_subscripts
from strutwork.figures.display_units import Converter
from strutwork.naming import Names
from strutwork.reports.calculations import calculations

MODEL = {
    "format": 1,
    "units": {"length": "m", "force": "kN"},
    "nodes": {"A": [0, 0], "B": [6, 0]},
    "materials": {"steel": {"grade": "S355"}},
    "sections": {"<b>": {"profile": "IPE 300"}},
    "members": {"AB": {"nodes": ["A", "B"], "section": "<b>", "material": "steel"}},
    "supports": {"A": "pinned", "B": {"fix": ["uy"]}},
    "load_cases": {"main": [{"member": "AB", "qy": -10}]},
    "analyses": {
        "check": {"type": "check", "loads": ["main"], "limits": {"code": "EN 1993-1-1"}},
        "linear": {"type": "linear", "load": "main"},
    },
}


def written(analysis):
    result = strutwork.Result.from_bytes(strutwork.run(strutwork.from_dict(MODEL), analysis).to_bytes())
    return "\n".join(calculations(result, Converter(result.model.units), Names(result.model)))


def test_a_stored_check_prints_each_sections_working_with_the_governing_check_open():
    page = written("check")
    assert "&lt;b&gt;" in page and "M<sub>y,Ed</sub> = <b>45 kNm</b>" in page
    assert page.count("<details open>") == 1 and "bending (6.3.2)" in page.split("<details open>")[1]


def test_other_results_have_none():
    assert written("linear") == ""


def test_greek_letters_go_below_the_line_and_powers_do_not():
    assert with_subscripts("k_α·M_φ_Ed/i_0²") == "k<sub>α</sub>·M<sub>φ,Ed</sub>/i<sub>0</sub>²"
