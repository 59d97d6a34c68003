"""The panels that say how a structure is held together and held up: member options, supports, masses."""

from collections.abc import Mapping

from strutwork import limits
from strutwork_panels import measures
from strutwork_panels.editing.outline import (
    Outline,
    Problems,
    Sheet,
    name_field,
    on_nodes,
    on_some_or_all,
    unplaced,
)
from strutwork_panels.fields import Choice, Count, Flag, Note, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

_SUPPORTS = {
    "fixed": mark("Fixed support"),
    "pinned": mark("Pinned support"),
    "roller": mark("Roller"),
    "custom": mark("Other, or springs"),
}
_FORCES = {
    "M": mark("Moment M"),
    "MMinor": mark("Minor moment"),
    "T": mark("Torsion T"),
    "N": mark("Axial force N"),
    "V": mark("Shear V"),
    "VMinor": mark("Minor shear"),
}


def _held(key: str, label: str, states: Mapping[str, str], turns: bool, beams_only: bool) -> list[Field]:
    """How one freedom is held, and the stiffness if that is by a spring."""

    def applies(values: Values) -> bool:
        return not beams_only or _is_beam(values)

    measure = measures.ROTATIONAL_STIFFNESS if turns else measures.STIFFNESS
    return [
        Choice(key, label, states, when=applies),
        Quantity(
            f"{key}Spring",
            tr("Stiffness"),
            measure,
            above=0,
            when=lambda values: applies(values) and values[key] == "spring",
        ),
    ]


def support_states(preset: str, outline: Outline) -> dict[str, str]:
    """Each direction of a fixed support, a pin or a roller."""
    moves, turns = [f"U{axis}" for axis in outline.axes], [f"R{axis}" for axis in outline.turning_axes]
    fixed = {"fixed": moves + turns, "pinned": moves, "roller": moves[-1:]}[preset]
    return {key: "fixed" if key in fixed else "free" for key in moves + turns}


def support_preset(values: Values, outline: Outline) -> str:
    presets = ("fixed", "pinned", "roller")
    return next(
        (each for each in presets if support_states(each, outline).items() <= values.items()), "custom"
    )


def support_sheet(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if all(values[key] == "free" for key in support_states("fixed", outline)):
            return {"Preset": tr("This support holds nothing.")}
        return unplaced(outline, values, "Nodes")

    def name(values: Values) -> str:
        preset = support_preset(values, outline)
        return tr("Support") if preset == "custom" else tr(_SUPPORTS[preset])

    states = {"fixed": tr("Held"), "free": tr("Free"), "spring": tr("On a spring")}
    directions: list[Field] = []
    for key in support_states("fixed", outline):
        label = tr("Turning about {axis}") if key[0] == "R" else tr("Moving along {axis}")
        directions += _held(key, label.format(axis=key[1]), states, turns=key[0] == "R", beams_only=False)
    angle_tip = tr("Turns the support's axes anticlockwise about z, as for a roller on a slope")
    items: list[Field | Group] = [
        on_nodes(outline),
        Choice("Preset", tr("Kind"), {key: tr(words) for key, words in _SUPPORTS.items()}),
        Group(tr("Directions"), [*directions, Quantity("Angle", tr("Slope"), measures.ANGLE, tip=angle_tip)]),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, name)


def mass_sheet(outline: Outline) -> Sheet:
    items = [
        on_nodes(outline),
        Quantity("Mass", tr("Mass on each"), measures.MASS, above=0),
        Note("note", "", tr("For vibration and dynamics. Give its weight as a load, if that matters too.")),
        name_field(),
    ]
    return Sheet(items, lambda values: unplaced(outline, values, "Nodes"), lambda values: tr("Mass"))


def _is_beam(values: Values) -> bool:
    return values["Type"] == "beam" and values["Only"] == "both"


def member_sheet(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if outline.plane and values["Roll"] % 90:
            return {"Roll": tr("In a plane frame, a section turns by 90° or not at all.")}
        return unplaced(outline, values, "Members")

    def releases(end: str, forces: list[str]) -> list[Field]:
        states = {"rigid": tr("Rigid"), "free": tr("Released"), "spring": tr("On a spring")}
        labels = {"Start": tr("{force}, start"), "End": tr("{force}, end")}
        return [
            each
            for force in forces
            for each in _held(
                end + force, labels[end].format(force=tr(_FORCES[force])), states, force[0] in "MT", True
            )
        ]

    moments, others = (["M"], ["N", "V"]) if outline.plane else (["M", "MMinor"], ["T", "N", "V", "VMinor"])
    slack = {
        "both": tr("Tension and compression"),
        "tension": tr("Tension only"),
        "compression": tr("Compression only"),
    }
    advanced = [
        name_field(),
        Quantity("BucklingLength", tr("Buckling length"), measures.LENGTH, least=0, empty=tr("its length")),
        Quantity(
            "BucklingLengthMinor", tr("About minor axis"), measures.LENGTH, least=0, empty=tr("the same")
        ),
        Count("Divisions", tr("Elements"), most=limits.DIVISIONS, empty=tr("automatic")),
        Flag("Elastic", tr("Never yields")),
    ]
    items: list[Field | Group] = [
        *on_some_or_all(outline),
        Choice("Type", tr("Kind"), {"beam": tr("Beam or column"), "truss": tr("Truss bar, pinned")}),
        Choice("Only", tr("Carries"), slack),
        Quantity("Roll", tr("Roll"), measures.ANGLE, tip=tr("Turns the section about the member")),
        Group(tr("End hinges"), releases("Start", moments) + releases("End", moments)),
        Group(tr("Other releases"), releases("Start", others) + releases("End", others), folded=True),
        Group(tr("Advanced"), advanced, folded=True),
    ]
    return Sheet(items, check, lambda values: tr("Member options") if _is_beam(values) else tr("Truss bars"))
