"""The codes by name, and the materials that their rules apply to."""

import pytest

from strutwork.codes.design_code import SwayFrame
from strutwork.codes.materials import material_kind
from strutwork.codes.registry import CODES, design_code
from strutwork.errors import InputError
from strutwork.model import Material
from strutwork.model.options.sizing import AISC, DESIGN_CODES, EUROCODE, Code
from strutwork.units import Units


def test_every_code_that_a_model_may_name_has_rules():
    assert tuple(CODES) == DESIGN_CODES


def test_an_unknown_code_is_refused_and_not_taken_for_another():
    with pytest.raises(InputError, match=r"unknown design code 'EN 1993-1-2'.*EN 1993-1-1"):
        design_code(Code(name="EN 1993-1-2"))


@pytest.mark.parametrize(
    ("code", "frame", "angle"),
    [
        (EUROCODE, SwayFrame(3.0, 1, 0.9), 1 / 200),
        (EUROCODE, SwayFrame(6.25, 2, 0.0), 0.8 * 0.75**0.5 / 200),
        (EUROCODE, SwayFrame(40.0, 1, 0.0), 2 / 3 / 200),
        (AISC, SwayFrame(40.0, 5, 0.49), 0.002),
        (AISC, SwayFrame(40.0, 5, 0.51), 0.003),
    ],
)
def test_sway_imperfections(code, frame, angle):
    assert design_code(Code(name=code)).sway_imperfection(frame) == pytest.approx(angle)


@pytest.mark.parametrize(
    ("modulus", "kind"),
    [(210e3, "steel"), (160e3, "other"), (70e3, "other"), (11e3, "other"), (1, "unknown"), (None, "unknown")],
)
def test_a_material_without_a_grade_is_told_by_its_modulus(modulus, kind):
    assert material_kind(Material(E=modulus), Units("mm", "N")) == kind
