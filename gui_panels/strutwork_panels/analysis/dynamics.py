"""The options of the analyses in time."""

from collections.abc import Mapping
from typing import Any

from strutwork import limits
from strutwork.model.options.sizing import DESIGN_CODES
from strutwork.model.site import ACCIDENTAL
from strutwork_panels import measures
from strutwork_panels.analysis import shared
from strutwork_panels.analysis.entries import Entries
from strutwork_panels.analysis.histories import ground_histories, load_histories
from strutwork_panels.editing.outline import Outline, Problems, Sheet, when
from strutwork_panels.fields import Choice, Count, Custom, Flag, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.host import Host
from strutwork_panels.picks import Picks
from strutwork_panels.qt import tr


def dynamic(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if not (values["loads"] or values["ground"] or values["initial"]):
            return {"loads": tr("Nothing sets the structure in motion. Add a load or a ground motion.")}
        return _wrong_stepping(values)

    mass_from, matrix = shared.mass(outline)
    items: list[Field | Group] = [
        Quantity("duration", tr("Duration"), measures.TIME, above=0),
        _damping_ratio(),
        _yielding(),
        Group(tr("Loads in time"), [Custom("loads", "", lambda host: load_histories(host, outline))]),
        Group(tr("Ground motion"), [Custom("ground", "", lambda host: ground_histories(host, outline))]),
        Group(
            tr("Initial motion"),
            [Custom("initial", "", lambda host: InitialMotion(host, outline))],
            folded=True,
        ),
        shared.advanced(shared.constant_load(outline), mass_from, matrix, *_stepping(outline)),
    ]
    return Sheet(items, check)


def member_loss(outline: Outline) -> Sheet:
    def check(values: Values) -> Problems:
        if any(name not in outline.members for name in values["members"]):
            return {"members": tr("Some places are no longer in the sketch. Remove those marked as lost.")}
        if not (values["members"] or values["scan"]):
            return {"members": tr("Click at least one member.")}
        return _wrong_stepping(values)

    limit_tip = tr("A structure that moves further than this has collapsed")
    items: list[Field | Group] = [
        shared.load(
            outline, tr("Load"), tr("The accidental one") if ACCIDENTAL in outline.combinations else ""
        ),
        Picks("members", "", "members", {name: name for name in outline.members}),
        Flag(
            "scan", tr("Lose each in turn, and rank them"), tip=tr("With none chosen, every member is tried")
        ),
        _damping_ratio(),
        _yielding(),
        shared.advanced(
            Quantity("duration", tr("Duration"), measures.TIME, above=0, empty=tr("automatic")),
            Quantity(
                "limit", tr("Collapse at"), measures.SIZE, above=0, empty=tr("automatic"), tip=limit_tip
            ),
            Flag("load_is_mass", tr("The load is also mass")),
            Choice("code", tr("Buckling by"), {name: name for name in DESIGN_CODES}),
            shared.mass(outline)[1],
            *_stepping(outline),
        ),
    ]
    return Sheet(items, check)


def _damping_ratio() -> Field:
    tip = tr("As a share of critical damping: about 2 % for steel, and 5 % for concrete")
    return Quantity(
        "damping.ratio", tr("Damping"), measures.PERCENT, least=0, most=1, empty=tr("none"), tip=tip
    )


def _yielding() -> Field:
    return Flag("plastic", tr("Hinges form and bars yield"))


def _stepping(outline: Outline) -> list[Field]:
    def has_ratio(values: Values) -> bool:
        return bool(values["damping.ratio"])

    def coefficient(key: str, label: str, measure: measures.Measure) -> Field:
        return Quantity(
            key, label, measure, least=0, empty=tr("none"), when=lambda values: not has_ratio(values)
        )

    def parameter(key: str, label: str, scheme: str, most: float, least: float = 0) -> Field:
        return Quantity(
            key, label, least=least, most=most, empty=tr("usual"), blank=-1, when=when("scheme", scheme)
        )

    return [
        Flag("fall", tr("Let broken pieces fall"), tip=tr("An illustration of what follows the first break")),
        shared.track(outline),
        Quantity("dt", tr("Time step"), measures.TIME, above=0, empty=tr("automatic")),
        Count(
            "damping.modes.0", tr("Damped at mode"), most=limits.MODES, empty=tr("automatic"), when=has_ratio
        ),
        Count("damping.modes.1", tr("and at mode"), most=limits.MODES, empty=tr("automatic"), when=has_ratio),
        coefficient("damping.mass", tr("Rayleigh, mass"), measures.FREQUENCY),
        coefficient("damping.stiffness", tr("Rayleigh, stiffness"), measures.TIME),
        shared.interaction(when("plastic", True)),
        Choice("scheme", tr("Scheme"), {"newmark": "Newmark", "generalized-alpha": tr("Generalized α")}),
        parameter("beta", "β", "newmark", most=1, least=1e-3),
        parameter("gamma", "γ", "newmark", most=1.5),
        parameter("spectral_radius", tr("Spectral radius"), "generalized-alpha", most=1),
        Choice("geometry", tr("Displacements"), {"nonlinear": tr("Large"), "linear": tr("Small")}),
        *shared.elements(when("geometry", "nonlinear")),
    ]


def _wrong_stepping(values: Values) -> Problems:
    if values["dt"] and values["duration"] / values["dt"] > limits.STEPS:
        return {"dt": tr("This makes more than {count} steps.").format(count=limits.STEPS)}
    return {}


class InitialMotion(Entries):
    """A tab for each displacement, where the model file has tables of displacements and velocities."""

    def __init__(self, host: Host, outline: Outline) -> None:
        def turns(wanted: bool) -> shared.When:
            return lambda values: (values["freedom"] or "").rpartition(".")[2].startswith("r") == wanted

        fields = [
            shared.freedom(outline, "freedom", tr("Displacement")),
            Quantity("displacements#moves", tr("Let go from"), measures.SIZE, when=turns(False)),
            Quantity("displacements#turns", tr("Let go from"), measures.ROTATION, when=turns(True)),
            Quantity("velocities#moves", tr("Velocity"), measures.VELOCITY, when=turns(False)),
            Quantity("velocities#turns", tr("Velocity"), measures.ANGULAR_VELOCITY, when=turns(True)),
        ]
        sheet = Sheet(fields, lambda values: {} if values["freedom"] else {"freedom": tr("Choose one.")})
        super().__init__(host, outline.units, sheet, {})

    def value(self) -> Any:
        tables: dict[str, dict[str, float]] = {}
        for entry in super().value():
            freedom = entry.pop("freedom", None)
            for key, size in entry.items() if freedom else ():
                tables.setdefault(key, {})[freedom] = size
        return tables

    def set_value(self, value: Any) -> None:
        tables: Mapping[str, Mapping[str, float]] = value or {}
        freedoms = dict.fromkeys(freedom for table in tables.values() for freedom in table)
        super().set_value(
            [{"freedom": each} | {key: table.get(each) for key, table in tables.items()} for each in freedoms]
        )
