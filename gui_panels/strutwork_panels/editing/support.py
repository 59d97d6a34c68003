"""The panel of a support."""

from strutwork_panels import measures
from strutwork_panels.editing.outline import (
    Outline,
    Problems,
    Sheet,
    fixity,
    name_field,
    on_nodes,
    unplaced,
)
from strutwork_panels.fields import Choice, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

_SUPPORTS = {
    "fixed": mark("Fixed support"),
    "base-plate": mark("Base plate"),
    "pinned": mark("Pinned support"),
    "roller": mark("Roller"),
    "custom": mark("Other, or springs"),
}


def support_states(preset: str, outline: Outline) -> dict[str, str]:
    """The state of each direction of a fixed support, a base plate, a pin or a roller."""
    moves = [f"U{axis}" for axis in outline.axes]
    turns = [f"R{axis}" for axis in outline.turning_axes]
    fixed = {"fixed": moves + turns, "base-plate": [*moves, "Rz"], "pinned": moves, "roller": moves[-1:]}
    return {key: "fixed" if key in fixed[preset] else "free" for key in moves + turns}


def _presets(outline: Outline) -> list[str]:
    """A base plate is a pin that holds a column's twist, which a plane frame does not have."""
    return [each for each in _SUPPORTS if not (each == "base-plate" and outline.plane)]


def warping_states() -> dict[str, str]:
    return {"automatic": tr("Automatic"), "free": tr("Free"), "held": tr("Held")}


def support_preset(values: Values, outline: Outline) -> str:
    presets = [each for each in _presets(outline) if each != "custom"]
    return next(
        (each for each in presets if support_states(each, outline).items() <= values.items()), "custom"
    )


def support_sheet(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if all(values[key] == "free" for key in support_states("fixed", outline)):
            return {"Preset": tr("This support holds nothing.")}
        if values["Only"] != "both" and values[f"U{outline.axes[-1]}"] == "free":
            return {"Only": tr("This support does not hold its nodes vertically.")}
        return unplaced(outline, values, "Nodes")

    def name(values: Values) -> str:
        preset = support_preset(values, outline)
        return tr("Support") if preset == "custom" else tr(_SUPPORTS[preset])

    states = {"fixed": tr("Held"), "free": tr("Free"), "spring": tr("On a spring")}
    directions: list[Field] = []
    for key in support_states("fixed", outline):
        label = tr("Turning about {axis}") if key[0] == "R" else tr("Moving along {axis}")
        directions += fixity(key, label.format(axis=key[1]), states, turns=key[0] == "R")
    senses = {
        "both": tr("Holds up and down"),
        "compression": tr("May lift off"),
        "tension": tr("Only holds down"),
    }
    angle_tip = tr("Turns the support's axes anticlockwise about z, as for a roller on a slope")
    kind_tip = tr("A base plate is a pin that also keeps the column from twisting. Most pinned feet are so")
    warping_tip = tr("Held by a thick plate or by concrete. Automatic holds it where every rotation is fixed")
    warping = Choice("Warping", tr("Warping"), warping_states(), tip=warping_tip)
    items: list[Field | Group] = [
        on_nodes(outline),
        Choice("Preset", tr("Kind"), {key: tr(_SUPPORTS[key]) for key in _presets(outline)}, tip=kind_tip),
        Choice("Only", tr("Vertically"), senses),
        Group(tr("Directions"), [*directions, Quantity("Angle", tr("Slope"), measures.ANGLE, tip=angle_tip)]),
        Group(tr("Advanced"), [name_field(), warping], folded=True),
    ]
    return Sheet(items, check, name)
