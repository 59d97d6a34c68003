"""Any quantity against any other over the steps of a result, and quantities along one member."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.analyses.answer import factor_in_words
from strutwork.arrays import Array, Indices
from strutwork.figures import fields
from strutwork.figures.display_units import Converter, mark
from strutwork.figures.load_names import governing_load, step_label, under_load
from strutwork.figures.movement_words import movement_title, node_in_words, sense_of
from strutwork.figures.plot import Diagram, Mark, Plot
from strutwork.figures.quantities import forces_in, is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.sheet import Link
from strutwork.figures.view import View
from strutwork.messages import joined, message
from strutwork.model import FREEDOMS, MEMBER_FORCES, NODE_FORCES
from strutwork.naming import Names
from strutwork.results import Result, StepResult
from strutwork.structure.pieces import evaluate
from strutwork.units import DISPLACEMENT, LENGTH, MASS, RATIO, Dimension

CRITICAL_KINDS = {
    "load-limit": mark("Load limit"),
    "bifurcation": mark("Bifurcation"),
    "displacement-limit": mark("Displacement limit"),
}
_PLACES = {"start": 0.0, "mid": 0.5, "end": 1.0}
_PLACE_WORDS = {"start": message("start"), "mid": message("mid"), "end": message("end")}
_TITLES = {
    "step": mark("Step"),
    "load_factor": mark("Load factor"),
    "time": mark("Time"),
    "design": mark("Design"),
    "mass_kg": mark("Mass"),
}
COUNTS = ("step", "design")


@dataclass(frozen=True)
class Family:
    """Quantities that are named "owner.component": displacements, reactions or member forces."""

    title: str
    owners: tuple[str, ...]
    components: tuple[str, ...]


class Histories:
    """A quantity is "step", a recorded one such as "load_factor", or like "B.uy", "A.fx" or "beam.M.mid"."""

    def __init__(self, result: Result, units: Converter, in_words: bool = True) -> None:
        """`in_words`, a displacement is called by its place, and is positive the way it goes furthest."""
        self._result = result
        self._in_words = in_words
        self._names = Names(result.model)
        self._units = units
        model = result.model
        self._linked = is_sequence(result) and len(result.steps) > 0
        self.recorded = ("step", *result.history) if result.history else ()
        forces = tuple(f"{force}.{place}" for force in forces_in(result) for place in _PLACES)
        families = (
            Family(units.tr("Displacement"), tuple(model.nodes), FREEDOMS[model.dimension]),
            Family(units.tr("Reaction"), tuple(model.supports), NODE_FORCES[model.dimension]),
            Family(units.tr("Member force"), tuple(model.members), forces),
        )
        self.families = tuple(
            family for family in families if family.owners and self._linked and self.recorded
        )
        self._at_steps: dict[str, Array] = {}

    def usual_pairs(self) -> list[tuple[str, str]]:
        """The plots (x, y) that tell most, the best first."""
        history = self._result.history
        if not len(next(iter(history.values()), ())):
            return []
        tracked = [name for name in history if name.rpartition(".")[2] in FREEDOMS[3]]
        return usual_pairs(list(history), (tracked or [self._most_moved()]) if self._linked else [])

    def plot(self, x: str, y: str) -> Plot:
        steps = self._result.steps
        count = len(next(iter(self._result.history.values())))
        rows = np.arange(count) if steps.rows is None else steps.rows
        every_row = x in self.recorded and y in self.recorded
        xs, ys = (self._series(name, slice(None) if every_row else rows) for name in (x, y))
        if not self._linked:
            return Plot(self.heading(x), self.heading(y), xs, ys, x_counts=x in COUNTS)
        points = rows if every_row else np.arange(len(steps))
        nearest_steps = np.searchsorted((points[:-1] + points[1:]) / 2, np.arange(len(xs)))
        marks = self._critical_marks(xs[points], ys[points]) + self._hinge_marks(xs[points], ys[points])
        if x == "time":
            marks += self._peak_marks(xs, ys, nearest_steps)
        stable = None if steps.stable is None else steps.stable[nearest_steps]
        return Plot(
            self.heading(x), self.heading(y), xs, ys, nearest_steps, points, stable, marks, x in COUNTS
        )

    def title(self, name: str) -> str:
        """A quantity's name in words, without its unit."""
        if not (found := self._in_words and self.split(name)):
            return title_of(name, self._units)
        family, owner, component = found
        model = self._result.model
        if component in FREEDOMS[3]:
            where = node_in_words(model, self._names, owner)
            title = movement_title(model, component, sense_of(self._values(name)), where)
        elif "." in component:
            force, place = component.split(".")
            title = joined(", ", [force, self._names.part_of(owner), _PLACE_WORDS[place]])
        else:
            title = joined(" ", [family.title, component, node_in_words(model, self._names, owner)])
        return self._units.translated(title)

    def heading(self, name: str) -> str:
        if self.split(name):
            return self._units.heading(self.title(name), self._dimension(name))
        heading = axis_of(name, self._dimension(name), self._units)[0]
        return under_load(heading, self._result) if name == "load_factor" else heading

    def _series(self, name: str, rows: Indices | slice) -> Array:
        values = self._values(name)
        is_turned = self._in_words and (found := self.split(name)) and found[2] in FREEDOMS[3]
        factor = axis_of(name, self._dimension(name), self._units)[1] * (sense_of(values) if is_turned else 1)
        return factor * (values[rows] if name in self.recorded else values)

    def _values(self, name: str) -> Array:
        """A recorded quantity at every row of the history, or any other at every step."""
        history = self._result.history
        if name in history:
            return history[name]
        if name == "step":
            return np.arange(len(next(iter(history.values()))), dtype=float)
        if name not in self._at_steps:
            self._at_steps[name] = self._worked_out(name)
        return self._at_steps[name]

    def _dimension(self, name: str) -> Dimension:
        if name in self.recorded:
            return RATIO if name == "step" else self._result.history_dimension(name)
        return fields.dimension_of(self._parts(name)[1])

    def has(self, name: str) -> bool:
        return name in self.recorded or self.split(name) is not None

    def some_names(self) -> list[str]:
        """Enough to suggest what a misspelt one may have meant."""
        worked_out = (
            f"{owner}.{part}"
            for each in self.families
            for owner in each.owners[:200]
            for part in each.components
        )
        return [*self.recorded, *worked_out]

    def split(self, name: str) -> tuple[Family, str, str] | None:
        """The family, the owner and the component that a name stands for."""
        for family in self.families:
            for component in family.components:
                if name.endswith(f".{component}") and (owner := name[: -len(component) - 1]) in family.owners:
                    return family, owner, component
        return None

    def _parts(self, name: str) -> tuple[str, str]:
        if not (found := self.split(name)):
            raise KeyError(name)
        return found[1:]

    def _worked_out(self, name: str) -> Array:
        owner, component = self._parts(name)
        model = self._result.model
        steps = self._result.steps
        if component in FREEDOMS[model.dimension]:
            return steps.displacements[:, model.node_index[owner], FREEDOMS[model.dimension].index(component)]

        def read(sample: StepResult) -> Array:
            if component in NODE_FORCES[model.dimension]:
                return sample.reactions[
                    model.node_index[owner], NODE_FORCES[model.dimension].index(component)
                ]
            force, place = component.split(".")
            on_element = steps.structure.mesh.locate(
                np.array([model.member_index[owner]]), np.array([_PLACES[place]])
            )
            piece, along = steps.structure.pieces.locate(*on_element)
            return evaluate(
                sample.force_polynomials[piece, MEMBER_FORCES[model.dimension].index(force)], along
            )[0]

        dimension = fields.dimension_of(component)
        samples = map(steps.sample, range(len(steps)))
        return np.array([fields.without_noise(read(sample), sample, dimension) for sample in samples])

    def _most_moved(self) -> str:
        model = self._result.model
        moved = abs(self._result.steps.displacements[:, : len(model.nodes)]).max(axis=0)
        if moved[:, : model.dimension].any():
            moved = moved[:, : model.dimension]
        node, direction = np.unravel_index(moved.argmax(), moved.shape)
        return f"{list(model.nodes)[node]}.{FREEDOMS[model.dimension][direction]}"

    def _critical_marks(self, x: Array, y: Array) -> list[Mark]:
        units = self._units
        return [
            Mark(
                x[each.step],
                y[each.step],
                units.tr(CRITICAL_KINDS[each.kind]),
                self._value_at_peak(y[each.step]),
                Link(each.step),
            )
            for each in self._result.critical_points or ()
        ]

    def _value_at_peak(self, value: float) -> str:
        """The peak of a collapse is written as its answer writes it."""
        is_the_answer = self._result.type == "collapse" and value == self._result.details.get("load_factor")
        return self._units.local(factor_in_words(value)) if is_the_answer else self._units.number(value)

    def _hinge_marks(self, x: Array, y: Array) -> list[Mark]:
        kind = self._units.tr("Hinge forms")
        is_true = self._result.type == "collapse" and self._result.steps.large
        return [
            Mark(
                x[hinge.step],
                y[hinge.step],
                kind,
                "" if is_true else str(index + 1),
                Link(hinge.step, hinge=index),
            )
            for index, hinge in enumerate(self._result.hinges or ())
        ]

    def _peak_marks(self, x: Array, y: Array, steps: Indices) -> list[Mark]:
        rows = [row for row in dict.fromkeys((y.argmax(), y.argmin())) if row > 0]
        kind = self._units.tr("Peak")
        return [Mark(x[row], y[row], kind, self._units.number(y[row]), Link(int(steps[row]))) for row in rows]


def usual_pairs(names: Sequence[str], displacements: Sequence[str]) -> list[tuple[str, str]]:
    """A sizing's mass, displacements in time, or the load against them; else each of `names` by step."""
    if "mass_kg" in names:
        return [("design", "mass_kg"), ("design", "utilisation")]
    if displacements and "time" in names:
        return [("time", name) for name in displacements]
    if displacements and "load_factor" in names:
        return [(name, "load_factor") for name in displacements]
    return [("step", name) for name in names]


def axis_of(name: str, dimension: Dimension, units: Converter) -> tuple[str, float]:
    """A quantity's heading, and the factor to the user's units. A mass is recorded in kg in any model."""
    if name == "mass_kg":
        return units.heading(title_of(name, units), MASS), 1 / units.shown.unit(MASS)[1]
    return units.heading(title_of(name, units), dimension), units.factor(dimension)


def title_of(name: str, units: Converter) -> str:
    """A quantity's name in words, unless it holds a node's or a member's name."""
    return name if "." in name else units.tr(_TITLES.get(name) or name.replace("_", " ").capitalize())


def member_caption(result_figures: ResultFigures, view: View) -> str:
    """The caption that names the load of the diagrams of the view's member."""
    result = result_figures.result
    tr = result_figures.units.tr
    view = result_figures.settled(view)
    subject = result_figures.subjects[view.subject]
    if subject.style != "envelope":
        return step_label(result, view.step or 0, tr)
    if load := governing_load(result, subject.symbol, [view.member or ""]):
        return tr("Envelopes. {force} is largest under {load}").format(force=subject.symbol, load=load)
    return tr("Envelopes")


def member_diagrams(result_figures: ResultFigures, view: View) -> list[Diagram]:
    """The forces along the view's member, or their envelopes, and its deflection from its chord."""
    result = result_figures.result
    units = result_figures.units
    view = result_figures.settled(view)
    if view.member is None or not len(result.steps) or not result.steps.are_states:
        return []
    sample = result_figures.sample(view.step)
    member = result.model.member_index[view.member]
    envelope = result_figures.subjects[view.subject].style == "envelope"
    stations = result.steps.stations if envelope else sample.stations
    own = slice(*stations.first[member : member + 2])
    distance = stations.at[own] * units.factor(LENGTH)
    bar = sample.structure.members.bar[member]

    diagrams = []
    for name in ("N",) if bar else forces_in(result):
        subject = result_figures.subjects[f"envelope-{name}" if envelope else name]
        assert subject.read
        found = subject.read(sample)
        factor = units.factor(subject.dimension)
        high, low = (factor * field.values[own] for field in (found[0], found[-1]))
        most = high.max()
        least = low.min()
        if found[0].peaks and (high.any() or low.any()):
            most, least = (sign * factor * found[0].peaks(np.array([member]), sign)[0] for sign in (1, -1))
        heading = units.heading(name, subject.dimension)
        diagrams.append(Diagram(heading, distance, low, high, least, most, positive_down=subject.side[1] < 0))
    if not (envelope or bar):
        moved = sample.displacements[own]
        offsets = moved - moved[0] - np.outer(distance / distance[-1], moved[-1] - moved[0])
        across = np.einsum(
            "nd,nd->n", offsets, sample.element_axes[stations.element[own], 1, : moved.shape[1]]
        )
        sag = fields.without_noise(across, sample, DISPLACEMENT) * units.factor(DISPLACEMENT)
        heading = units.heading(units.tr("Deflection from the chord"), DISPLACEMENT)
        diagrams.append(Diagram(heading, distance, sag, sag, sag.min(), sag.max(), digits=3))
    return diagrams
