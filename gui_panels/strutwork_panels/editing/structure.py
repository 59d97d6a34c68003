"""The structure panel: what it is made of, and how its lines join."""

from collections.abc import Callable, Mapping

from strutwork_panels import measures
from strutwork_panels.editing.outline import Problems, Sheet, name_field, when
from strutwork_panels.fields import Choice, Flag, Note, Quantity, Ticks
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.picks import Picks
from strutwork_panels.qt import tr


def structure_sheet(sources: Mapping[str, str], crossings: Callable[[Values], Mapping[int, str]]) -> Sheet:
    """`sources` are the objects that may be picked, and `crossings` gives the words for each crossing."""

    def check(values: Values) -> Problems:
        return {} if values["Sources"] else {"Sources": tr("Click a sketch, in the view or in the tree.")}

    def summary(values: Values) -> str:
        return tr("{members} members, {nodes} nodes").format(**values["counts"])

    def crossed(values: Values) -> str:
        text = tr("Crossings: {joined} joined, {passing} not. Click one to change it.")
        joined = len(values["Joined"])
        return text.format(joined=joined, passing=len(crossings(values)) - joined)

    plane_tip = tr("A plane frame is taken as held against leaving its plane")
    advanced = [
        Quantity(
            "Tolerance",
            tr("Join ends within"),
            measures.SIZE,
            above=0,
            tip=tr("Ends that are no further apart than this are one node"),
        ),
        Flag("JoinEnds", tr("Join an end that lands on a line")),
        Quantity(
            "CurveAngle",
            tr("Curve steps"),
            measures.ANGLE,
            least=0.1,
            most=45,
            tip=tr("The most that a curve turns within one straight piece"),
        ),
    ]
    items: list[Field | Group] = [
        Picks("Sources", "", "sources", sources, toggles=False),
        Note("summary", "", summary),
        name_field(automatic=False),
        Choice("Dimension", tr("Kind"), {"plane": tr("Plane"), "space": tr("Space")}, tip=plane_tip),
        Choice("Up", tr("Up is"), {axis: axis for axis in "ZYX"}, when=when("Dimension", "space")),
        Choice(
            "Pieces",
            tr("One piece is"),
            {"lines": tr("A line as drawn"), "runs": tr("A straight run")},
            tip=tr("The physical member, which the schedule lists with one length"),
        ),
        Choice(
            "Crossings",
            tr("Crossing lines"),
            {
                "braces pass": tr("Join, but braces pass"),
                "join": tr("Are joined"),
                "pass": tr("Pass each other"),
            },
        ),
        Note("crossed", "", crossed, when=lambda values: bool(crossings(values))),
        Group(
            tr("Joined at these crossings"),
            [Ticks("Joined", "", crossings, when=lambda values: bool(crossings(values)))],
            folded=True,
        ),
        Group(tr("Advanced"), advanced, folded=True),
    ]
    return Sheet(items, check)
