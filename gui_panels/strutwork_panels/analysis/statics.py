"""The options of the analyses in which time plays no part."""

from typing import Any

from strutwork import limits
from strutwork.model.options.nonlinear import CONTROLS
from strutwork_panels import measures
from strutwork_panels.analysis import shared
from strutwork_panels.editing.outline import Outline, Problems, Sheet, when
from strutwork_panels.fields import Choice, Count, Flag, Note, Quantity, Ticks
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr

TRUE_COLLAPSE: dict[str, Any] = {"order": 2, "sway": True, "out_of_plane": True, "fall": True}
"""The options of a new collapse analysis."""


def linear(outline: Outline) -> Sheet:
    every = tr("With none ticked, every combination is solved.")
    if not outline.combinations:
        every = tr("With none ticked, each case is solved, and all at once.")
    share_tip = tr("Colours each member by its share of this displacement: the one to stiffen stands out")
    return Sheet(
        [
            Ticks("load", "", outline.loadings),
            Note("note", "", every),
            shared.freedom(outline, "virtual_work", tr("What causes"), share_tip),
            shared.advanced(shared.theory()),
        ]
    )


def buckling(outline: Outline) -> Sheet:
    return Sheet([shared.load(outline, tr("Load")), _modes(), shared.advanced(shared.theory())])


def modal(outline: Outline) -> Sheet:
    mass_from, matrix = shared.mass(outline)
    preload = shared.optional_load(
        outline, "preload", tr("Preload"), tr("Compression lowers the frequencies")
    )
    return Sheet([_modes(), mass_from, shared.advanced(preload, matrix, shared.theory())])


def _modes() -> Field:
    return Count("modes", tr("Modes"), least=1, most=limits.MODES)


def _plastic(outline: Outline) -> list[Field]:
    def loads(values: Values) -> dict[Any, str]:
        every = tr("Each strength combination") if outline.combinations else tr("All cases at once")
        several = {values["load"]: ", ".join(values["load"])} if isinstance(values["load"], tuple) else {}
        return {None: every, **outline.loadings, **several}

    local_tip = tr("Keeps purlins and joists that would collapse on their own from yielding")
    return [
        Choice("load", tr("Growing load"), loads),
        shared.constant_load(outline),
        shared.interaction(),
        Flag("past_local", tr("Go on past local mechanisms"), tip=local_tip),
    ]


def collapse(outline: Outline) -> Sheet:
    orders = {1: tr("First order: an upper estimate"), 2: tr("Second order: the true collapse")}
    tip = tr("Second order follows the deformed shape, so sway and buckling lower the collapse load")
    sway = Flag(
        "sway", tr("Out of plumb, as the code asks"), tip=tr("In the worst direction"), when=when("order", 2)
    )
    sideways = Flag(
        "out_of_plane",
        tr("Follow it out of its plane"),
        tip=tr("Otherwise the film stays in the plane, and only the answer counts buckling sideways"),
        when=lambda values: outline.plane and values["order"] == 2,
    )
    fall_tip = tr("An illustration at the end of the film, which changes no number")
    fall = Flag("fall", tr("Follow the fall to the ground"), tip=fall_tip, when=when("order", 2))
    return Sheet(
        [*_plastic(outline), Choice("order", tr("Equilibrium"), orders, tip=tip), sway, sideways, fall]
    )


def limit(outline: Outline) -> Sheet:
    return Sheet(_plastic(outline))


def nonlinear(outline: Outline) -> Sheet:
    def stops_by(letter: str) -> shared.When:
        return lambda values: (values["stop.displacement"] or "").rpartition(".")[2].startswith(letter)

    stop = [
        Quantity("stop.load_factor", tr("Load factor"), empty=tr("any")),
        shared.freedom(outline, "stop.displacement", tr("Displacement")),
        Quantity("stop.value#moves", tr("reaches"), measures.SIZE, when=stops_by("u")),
        Quantity("stop.value#turns", tr("reaches"), measures.ROTATION, when=stops_by("r")),
        Count("stop.critical_points", tr("Critical point"), most=1000, empty=tr("any")),
    ]
    branches = {"primary": tr("Go straight on"), "secondary": tr("Branch off")}
    items: list[Field | Group] = [
        shared.load(outline, tr("Growing load")),
        Group(tr("Stop at the first of"), stop),
        Group(tr("Imperfections"), _imperfections(outline), folded=True),
        shared.advanced(
            shared.constant_load(outline),
            shared.track(outline),
            Choice("branch", tr("At a bifurcation"), branches),
            *_stepping(outline),
            *shared.elements(),
        ),
    ]
    return Sheet(items, _wrong_path)


def _imperfections(outline: Outline) -> list[Field]:
    return [
        Quantity(
            "imperfection.sway",
            tr("Sway"),
            least=-0.5,
            most=0.5,
            empty=tr("none, or such as 1/200"),
            tip=tr("The lean of the whole structure, in radians"),
        ),
        Choice(
            "imperfection.direction",
            tr("Towards"),
            {"x": "x", "y": "y"},
            when=lambda values: not outline.plane and bool(values["imperfection.sway"]),
        ),
        Quantity(
            "imperfection.amplitude",
            tr("Buckled by"),
            measures.SIZE,
            empty=tr("none"),
            tip=tr("The greatest movement of a buckling mode that is built into the structure"),
        ),
        Count(
            "imperfection.mode",
            tr("In mode"),
            least=1,
            most=limits.MODES,
            when=lambda values: bool(values["imperfection.amplitude"]),
        ),
    ]


def _stepping(outline: Outline) -> list[Field]:
    strategies = {
        "cylindrical-arc": tr("Cylindrical arc"),
        "spherical-arc": tr("Spherical arc"),
        "linear-arc": tr("Linear arc"),
        "minimum-norm": tr("Minimum norm"),
        "orthogonal-residual": tr("Orthogonal residual"),
        "generalized-displacement": tr("Generalized displacement"),
        "load-control": tr("Load control"),
        "displacement-control": tr("Displacement control"),
    }
    sizes = {"arc-length": tr("Arc length"), "load": tr("Load"), "work": tr("Work")}
    newtons = {"adaptive": tr("Adaptive"), "full": tr("Full"), "modified": tr("Modified")}
    return [
        Choice("strategy", tr("Strategy"), strategies),
        shared.freedom(outline, "control", tr("Steer"), when=when("strategy", "displacement-control")),
        Count(
            "steps",
            tr("Equal steps"),
            most=limits.STEPS,
            empty=tr("automatic"),
            when=when("strategy", *CONTROLS),
        ),
        Choice("step_size", tr("Step size by"), sizes),
        Quantity("first_step", tr("First step"), above=0, empty=tr("automatic"), tip=tr("As a load factor")),
        Choice("newton", "Newton-Raphson", newtons),
        Flag("normal_flow", tr("Normal flow")),
    ]


def _wrong_path(values: Values) -> Problems:
    displacement = values["stop.displacement"]
    strategy = values["strategy"]
    if not (values["stop.load_factor"] or displacement or values["stop.critical_points"]):
        return {"stop.load_factor": tr("Say where to stop.")}
    if displacement:
        key = "stop.value#turns" if displacement.rpartition(".")[2].startswith("r") else "stop.value#moves"
        if not values[key]:
            return {key: tr("Enter a value other than zero.")}
    if strategy == "displacement-control":
        if not (values["control"] or displacement or values["track"]):
            return {"control": tr("Choose the displacement to steer.")}
        if values["steps"] and (not displacement or values["control"] not in (None, displacement)):
            return {"steps": tr("Equal steps need a stop at the displacement that is steered.")}
    if strategy == "load-control" and values["steps"] and not values["stop.load_factor"]:
        return {"steps": tr("Equal steps need a stop at a load factor.")}
    return {}
