"""The panel of member options: bars, releases, joints, roll and buckling lengths."""

from strutwork import limits
from strutwork_panels import measures
from strutwork_panels.editing.outline import (
    Outline,
    Problems,
    Sheet,
    fixity,
    name_field,
    on_some_or_all,
    unplaced,
    when,
)
from strutwork_panels.editing.support import warping_states
from strutwork_panels.fields import Choice, Count, Flag, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

_FORCES = {
    "M": mark("Moment M"),
    "MMinor": mark("Minor moment"),
    "T": mark("Torsion T"),
    "N": mark("Axial force N"),
    "V": mark("Shear V"),
    "VMinor": mark("Minor shear"),
}
PINNED_AT = {"rigid": (), "pinned": ("Start", "End"), "start": ("Start",), "end": ("End",)}


def hinge_states(ends: str, is_plane: bool) -> dict[str, str]:
    """The state of each end moment of a member that is pinned at neither end, at one or at both."""
    return {
        end + moment: "free" if end in PINNED_AT[ends] else "rigid"
        for end in ("Start", "End")
        for moment in (["M"] if is_plane else ["M", "MMinor"])
    }


def ends_of(values: Values, outline: Outline) -> str:
    return next(
        (each for each in PINNED_AT if hinge_states(each, outline.plane).items() <= values.items()), "other"
    )


def _bends(values: Values) -> bool:
    return values["Type"] == "rigid" or (values["Type"], values["Only"]) == ("beam", "both")


def _name(values: Values) -> str:
    if values["Type"] == "rigid":
        return tr("Rigid links")
    if not _bends(values):
        return tr("Truss bars")
    return tr("Pinned ends") if values["Ends"] == "pinned" else tr("Member options")


def _joint_fields(end: str) -> list[Field]:
    types = {
        "unbreakable": tr("Not stated"),
        "welded-flanges": tr("Welded flanges, ordinary"),
        "improved-welded": tr("Welded flanges, improved"),
        "reduced-section": tr("Reduced beam section"),
        "shear-tab": tr("Shear tab or fin plate"),
        "given": tr("With a given rotation"),
    }
    name = f"{end}Joint"
    tip = tr("It breaks at the rotation that UFC 4-023-03 gives this type, for the member's depth")
    return [
        Choice(
            name,
            tr("At the start") if end == "Start" else tr("At the end"),
            types,
            tip=tip,
            when=_has_a_joint_that_turns,
        ),
        Quantity(
            f"{name}Rotation",
            tr("Breaks at"),
            measures.RADIANS,
            least=0,
            most=1,
            empty=tr("never"),
            when=lambda values: _has_a_joint_that_turns(values) and values[name] == "given",
        ),
        Quantity(
            f"{name}Moment",
            tr("Moment, start") if end == "Start" else tr("Moment, end"),
            measures.MOMENT,
            least=0,
            empty=tr("as the member"),
            when=lambda values: _has_a_joint_that_turns(values) and values[f"{end}M"] != "free",
        ),
        Quantity(
            f"{name}Tension",
            tr("Tension, start") if end == "Start" else tr("Tension, end"),
            measures.FORCE,
            least=0,
            empty=tr("as the member"),
            when=when("Type", "beam", "truss"),
        ),
    ]


def _warping_fields() -> list[Field]:
    labels = {"Start": tr("Warping, start"), "End": tr("Warping, end")}
    tip = tr("Held by a thick end plate or a box stiffener. Automatic holds it only on a fixed support")
    return [
        Choice(f"{end}Warping", label, warping_states(), tip=tip, when=_has_a_joint_that_turns)
        for end, label in labels.items()
    ]


def _has_a_joint_that_turns(values: Values) -> bool:
    return _bends(values) and values["Type"] != "rigid"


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
            for each in fixity(
                end + force, labels[end].format(force=tr(_FORCES[force])), states, force[0] in "MT", _bends
            )
        ]

    moments, others = (["M"], ["N", "V"]) if outline.plane else (["M", "MMinor"], ["T", "N", "V", "VMinor"])
    slack = {
        "both": tr("Tension and compression"),
        "tension": tr("Tension only"),
        "compression": tr("Compression only"),
    }
    ends = {
        "rigid": tr("Rigid"),
        "pinned": tr("Both pinned"),
        "start": tr("Pinned at the start"),
        "end": tr("Pinned at the end"),
        "other": tr("Other, or springs"),
    }
    advanced = [
        name_field(),
        Quantity(
            "BucklingLength", tr("Buckling length"), measures.LENGTH, least=0, empty=tr("as it is held")
        ),
        Quantity(
            "BucklingLengthMinor", tr("About minor axis"), measures.LENGTH, least=0, empty=tr("the same")
        ),
        *_warping_fields(),
        Count("Divisions", tr("Elements"), most=limits.DIVISIONS, empty=tr("automatic")),
        Flag("Elastic", tr("Never yields")),
    ]
    items: list[Field | Group] = [
        *on_some_or_all(outline),
        Choice(
            "Type",
            tr("Kind"),
            {
                "beam": tr("Beam or column"),
                "truss": tr("Truss bar, pinned"),
                "rigid": tr("Rigid link or offset"),
            },
        ),
        Choice("Only", tr("Carries"), slack, when=when("Type", "beam", "truss")),
        Choice("Ends", tr("Ends"), ends, when=_bends),
        Quantity(
            "Roll",
            tr("Roll"),
            measures.ANGLE,
            tip=tr("Turns the section about the member"),
            when=when("SquareToSlope", False),
        ),
        Flag(
            "SquareToSlope",
            tr("Square to the slope"),
            tip=tr("Stands purlins and rails square to the rafters or columns that carry them"),
            when=lambda values: not outline.plane or values["SquareToSlope"],
        ),
        Group(tr("End hinges"), releases("Start", moments) + releases("End", moments)),
        Group(tr("Joints that yield or break"), _joint_fields("Start") + _joint_fields("End"), folded=True),
        Group(tr("Other releases"), releases("Start", others) + releases("End", others), folded=True),
        Group(tr("Advanced"), advanced, folded=True),
    ]
    return Sheet(items, check, _name)
