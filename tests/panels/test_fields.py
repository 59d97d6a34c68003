import pytest

from strutwork_panels import measures
from strutwork_panels.editing.outline import on_members
from strutwork_panels.fields import Quantity
from strutwork_panels.form import Form
from strutwork_panels.measures import Notation
from support.typing_in import fill, shown


def length_form(host, value=1.0):
    return Form(host, [Quantity("Span", "Span", measures.LENGTH, above=0)], {"Span": value})


@pytest.mark.parametrize(
    ("text", "metres"), [("2.5", 2.5), ("0,3", 0.3), ("0,3 m", 0.3), ("40 cm", 0.4), ("2 ft", 0.6096)]
)
def test_a_quantity_is_read_however_it_is_written(host, text, metres):
    form = length_form(host)
    fill(form, {"Span": text})
    assert form.validate()
    assert form.values["Span"] == pytest.approx(metres)


@pytest.mark.parametrize(
    ("text", "said"), [("-1", "more than 0"), ("3 kN", "length"), ("", "Enter"), ("1,500", "thousands")]
)
def test_wrong_input_is_refused_beside_its_field(host, text, said):
    form = length_form(host)
    fill(form, {"Span": text})
    assert not form.validate()
    assert said in form.refusal("Span")


@pytest.mark.parametrize(
    ("notation", "text"), [(Notation(), "1.23457 m"), (Notation(True, ","), "4,05042 ft")]
)
def test_a_value_that_is_only_shown_is_not_rounded(host, notation, text):
    host.notation = notation
    form = length_form(host, 1.23456789)
    assert shown(form, "Span") == text
    assert form.validate()
    assert form.editor("Span").value() == 1.23456789


def test_a_second_click_takes_a_member_off_the_list(host, outline):
    form = Form(host, [on_members(outline)], {"Members": []})
    host.pickers["members"](["AB"])
    assert form.values["Members"] == host.pointed_out == ["AB"]
    host.pickers["members"](["AB"])
    assert form.values["Members"] == []
