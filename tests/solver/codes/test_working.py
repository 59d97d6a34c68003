"""The printed working can be followed with a pencil: its numbers, with their units, give its results."""

import math
import re
from dataclasses import replace

import pytest

from strutwork.units import Units
from support.code_members import AISC, EN, Checked, shape, steel

INCH, KIP = 0.0254, 4448.2216
# A bimoment's units come first, since the others would match their beginnings.
SIZES = {"kNm²": 1e3, "kip-in²": KIP * INCH**2}
SIZES |= {"mm": 1e-3, "cm": 1e-2, "in": INCH, "kNm": 1e3, "kN": 1e3, "MPa": 1e6}
SIZES |= {"kip-ft": 12 * INCH * KIP, "kip": KIP, "ksi": KIP / INCH**2}
POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4, "⁶": 6}
QUANTITY = re.compile(rf"([\d.e+-]+) ({'|'.join(SIZES)})([²³⁴⁶]?)")
PROFILES = ["IPE 300", "UPN 200", "RHS 400x200x8", "CHS 114.3x5", "L 200x100x10"]
PROFILES += [shape("tee", b=200, h=250, tw=10, tf=14), shape("rectangle", b=40, h=200)]


def calculated(text):
    text = QUANTITY.sub(lambda found: f"({found[1]}*{SIZES[found[2]] ** POWERS[found[3]]})", text)
    text = re.sub(r"√([\d.]+)", r"√(\1)", text)
    for printed, typed in {"·": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "√": "sqrt"}.items():
        text = text.replace(printed, typed)
    return eval(text, {"sqrt": math.sqrt, "π": math.pi})


@pytest.mark.parametrize(
    ("code", "units"), [(EN, Units("m", "kN")), (replace(AISC, order=2), Units("ft", "kip"))]
)
@pytest.mark.parametrize("profile", PROFILES)
def test_the_numbers_put_in_give_the_result(profile, code, units):
    forces = {"N": 5e4, "tension": 1e3, "V_z": 2e5, "V_y": 1e3, "M_y": 1e4, "M_z": 1e3, "T": 50}
    forces |= {"bimoment": 100, "turned_moment": 200}
    checked, count = Checked(steel(profile), code, L=3, segment={"M_cr": 9e4, "C_1": 1.3}, **forces), 0
    for check in filter(lambda check: check.applies[0], checked.checks):
        lines = checked.working(check).lines(units)
        known = set()
        for line in lines:
            assert (
                set(
                    re.findall(
                        r"[A-Za-zα-οΦρ-ω]\w*",
                        re.sub(
                            "[²³]|min|max|MPa|ksi",
                            "",
                            line.formula.replace("_min", "_MIN").replace("_max", "_MAX"),
                        ),
                    )
                )
                <= known
            )
            known.add(line.symbol.replace("_min", "_MIN").replace("_max", "_MAX"))
            if line.numbers:
                count += 1
                assert calculated(line.numbers) == pytest.approx(calculated(line.result), rel=5e-3, abs=0), (
                    line
                )
        assert calculated(lines[-1].result) == pytest.approx(check.utilisation.value[0], rel=1e-3)
    assert count > 20


def test_a_line_shows_its_formula_its_numbers_and_why_it_applies():
    checked = Checked(steel("IPE 300"), EN, M_y=1e5)
    lines = {line.symbol: line for line in checked.working(checked.worst("bending")).lines(Units("m", "kN"))}
    assert str(lines["M_c_y_Rd"]) == "M_c_y_Rd = W_y·f_y/γ_M0 = 628.4 cm³·355 MPa/1 = 223.1 kNm"
    assert (lines["class_w"].condition, lines["class_w"].clause) == (
        "c_w/t_w = 35.01 ≤ 72·ε = 58.58",
        "table 5.2",
    )
