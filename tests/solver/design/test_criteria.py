"""What a design must meet: Oliveira's presets, and limits that a search has tightened."""

import pytest

import strutwork
from strutwork.design.assessment import Assessor
from strutwork.design.criteria import Criteria
from strutwork.design.sections import design_of
from support.models import FY, MP, A, W, answer, beam

UDL = {"member": "AB", "qy": -10}


def criteria(data, **options):
    model = strutwork.from_dict(data | {"analyses": {"it": {"type": "check", "loads": ["main"], **options}}})
    return model, Criteria.of(model, model.analyses["it"])


def test_a_preset_keeps_the_collapse_load_and_nine_tenths_of_the_first_hinges():
    """A clamped beam has its first hinges at qL²/12, and collapses at qL²/16."""
    _, found = criteria(beam("fixed", "fixed", [UDL], length=6), preset="oliveira-1")
    assert found.scale["main"] == pytest.approx(0.9 * 12 * MP / 360)
    assert found.collapse["main"] == pytest.approx(16 * MP / 360, rel=1e-3)
    assert found.options.sections["s"].area == pytest.approx((0.1 * A, 2 * A))


@pytest.mark.parametrize(("unit", "tenth_of_a_metre"), [("m", 0.1), ("mm", 100)])
def test_the_second_preset_allows_a_tenth_of_a_metre(unit, tenth_of_a_metre):
    data = beam("fixed", None, [UDL]) | {"units": {"length": unit, "force": "kN"}}
    assert criteria(data, preset="oliveira-2")[1].limits.displacement.value == pytest.approx(tenth_of_a_metre)


@pytest.mark.parametrize(
    ("by", "expected"),
    [
        ({"frequency": 1.2}, (2, 3, 6)),
        ({"collapse": 1.5, "buckling": 1.1}, (3, 3.3, 5)),
        ({"stability": 1.2, "buckling": 1.1}, (2, 3.6, 5)),
    ],
)
def test_tightening_raises_the_limits_named_and_no_others(by, expected):
    _, found = criteria(beam("fixed", None, [UDL]), limits={"collapse": 2, "buckling": 3, "frequency": 5})
    tight = found.tightened(by)
    assert (tight.collapse["main"], tight.limits.buckling, tight.limits.frequency) == pytest.approx(expected)


def assessed(stress):
    data = beam("fixed", None, [{"node": "B", "fy": -stress * W / 4}])
    model, found = criteria(data, limits={"stress": True, "displacement": 1})
    return Assessor(model, found).assess(design_of(model))


@pytest.mark.parametrize(("share", "passes"), [(1, True), (1.0001, False)])
def test_a_limit_may_be_reached_but_not_passed(share, passes):
    assert assessed(share * FY).meets_the_limits == passes


def test_each_row_is_found_in_its_own_check():
    found = assessed(FY)
    assert [found.locate(row) for row in range(len(found.utilisation))] == [
        (check, row) for check in found.checks for row in range(len(check.utilisation))
    ]


@pytest.mark.parametrize(("least", "passes"), [(1.5, True), (2, False)])
def test_a_hinge_must_be_of_class_1_under_the_axial_force_at_collapse(least, passes):
    """The web of IPE 300 in S355 has c/t = 35, and so class 1 ends at α = 0.785, or 357 kN."""
    loads = [UDL, {"node": "B", "fx": -200}]
    data = beam("pinned", {"fix": ["uy"]}, loads, restraints=[{"flange": "both"}])
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S355"}}}
    limits = {"collapse": least, "section_class": True}
    assert answer(data, "check", loads=["main"], limits=limits)["passed"] == passes


def test_the_class_under_a_preset_is_for_the_collapse_load_and_not_for_the_scaled_one():
    """With a scale of 0.5 and a least factor of 1.5, the 200 kN are 300 kN at collapse."""
    data = beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": -200}])
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S355"}}}
    model, found = criteria(data, limits={"collapse": 1.5, "section_class": True})
    scaled = Criteria(found.options, found.collapse, {"main": 0.5})
    classed = Assessor(model, scaled).assess(design_of(model)).checks[-1]
    assert classed.compression.utilisation.max() == pytest.approx(300 / 357, rel=0.01)


@pytest.mark.parametrize("load", [10, -10])
def test_a_deflection_tells_its_side_and_its_place(load):
    data = beam("pinned", "pinned", [UDL | {"qy": load}])
    model, found = criteria(data, limits={"deflection": 250})
    check = Assessor(model, found).assess(design_of(model)).checks[-1]
    assert (check.sign[0] * check.limits.across[0, 1], check.at[0]) == pytest.approx((load / 10, 0.5))
