"""What a design must meet: the options, with any preset worked out from the design that it starts from."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.sizing import Check, DisplacementLimit, Group, Limits
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.limit import solve_limit
from strutwork.structure import Structure
from strutwork.structure.pieces import highest
from strutwork.structure.statics import Statics
from strutwork.units import LENGTH

# The buckling factor that a search aims at where none is asked for: its mesh errs by less than this.
_STABLE = 1.005
# Oliveira 2010, A.4 and A.6.
_SHARE_OF_FIRST_HINGE = 0.9
_AREA_RANGE = (0.1, 2.0)
_METRES_OF_DISPLACEMENT = 0.1


@dataclass(frozen=True)
class Criteria:
    options: Check
    collapse: Mapping[str, float]
    """The least collapse factor of each load."""
    scale: Mapping[str, float]
    """The factor on a load under the elastic limits, where it is not 1."""

    @classmethod
    def of(cls, model: Model, options: Check) -> Self:
        least = options.limits.collapse
        collapse = dict.fromkeys(options.loads, least) if least else {}
        if not options.preset:
            return cls(options, collapse, {})
        factors = {
            load: _first_hinge_and_collapse(model, load, options.interaction) for load in options.loads
        }
        scale = {load: _SHARE_OF_FIRST_HINGE * first for load, (first, _) in factors.items()}
        return cls(
            _with_preset(model, options),
            collapse or {load: last for load, (_, last) in factors.items()},
            scale,
        )

    @property
    def limits(self) -> Limits:
        return self.options.limits

    @property
    def strength_loads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.options.loads))

    @property
    def service_loads(self) -> tuple[str, ...]:
        loads = self.options.service_loads or self.options.loads
        return tuple(dict.fromkeys(loads)) if self.limits.need_service_loads else ()

    @property
    def is_second_order(self) -> bool:
        return bool(self.limits.code and self.limits.code.order == 2)

    def applies(self, limit: str) -> bool:
        """The limit "stability" is that nothing buckles elastically. A design code is stricter."""
        if limit == "stability":
            return not self.limits.code
        of_groups = {"stress": "compression", "depth": "depth"}.get(limit)
        if of_groups and any(getattr(group, of_groups) for group in self.options.sections.values()):
            return True
        return bool(self.collapse if limit == "collapse" else getattr(self.limits, limit))

    def tightened(self, by: Mapping[str, float]) -> Self:
        """The criteria with the least collapse factor, buckling factor and frequency times these factors."""
        raised = {
            limit: getattr(self.limits, limit) * by[limit] for limit in by.keys() - {"collapse", "stability"}
        }
        if "stability" in by and not self.limits.code:
            least = self.limits.buckling
            raised["buckling"] = max(
                raised.get("buckling", 0.0), least * by["stability"] if least else _STABLE
            )
        collapse = {load: least * by.get("collapse", 1.0) for load, least in self.collapse.items()}
        return replace(
            self, options=replace(self.options, limits=replace(self.limits, **raised)), collapse=collapse
        )


def _with_preset(model: Model, options: Check) -> Check:
    limits = options.limits
    groups = dict(options.sections)
    if options.preset == "oliveira-1":
        limits = replace(limits, combined_forces=True)
    elif not limits.displacement:
        limits = replace(
            limits, displacement=DisplacementLimit(value=_METRES_OF_DISPLACEMENT / model.units.si(LENGTH))
        )
    if not any(group.is_free for group in groups.values()):
        for name in dict.fromkeys(member.section for member in model.members.values()):
            low, high = (share * (model.sections[name].A or 0.0) for share in _AREA_RANGE)
            groups[name] = replace(groups.get(name, Group()), area=(low, high))
    return replace(options, limits=limits, sections=groups)


def _first_hinge_and_collapse(model: Model, load: str, interaction: str) -> tuple[float, float]:
    structure = Structure(model)
    capacities = Capacities.of(structure, interaction)
    loading = structure.loading(load)
    forces = structure.forces_along(Statics(structure).solve(loading).basic_forces, loading)
    gradients = capacities.gradients_at(structure.pieces.element, structure.piece_sections)
    utilisation = highest(gradients @ yielding_forces(forces))[0].max()
    limit = solve_limit(PlasticFrame(structure, capacities), loading)
    if limit.bounds is None:
        raise InputError(
            Problem(
                ("load_cases", load),
                message("never causes collapse, so a preset has no collapse load to keep"),
            )
        )
    return float(1 / utilisation), limit.load_factor
