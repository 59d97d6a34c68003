"""What an analysis returns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from strutwork.arrays import Array, Mask
from strutwork.model import Model
from strutwork.results.as_json import result_entry
from strutwork.results.findings import CriticalPoint, Envelope, Hinge, MemberMap, Table, Wreck
from strutwork.results.step_result import StepResult
from strutwork.results.steps import Steps
from strutwork.units import DISPLACEMENT, RATIO, ROTATION, TIME, Dimension


@dataclass(frozen=True)
class Motion:
    """A mechanism: its `shape`, of one step, and the members (a mask) that take part."""

    shape: Steps
    members: Mask


@dataclass(frozen=True, kw_only=True)
class Result:
    """Every number is in the model's units.

    `name`, `type`, `status`, `verdict`, `warnings`, `to_dict`, `to_bytes` and `from_bytes` are public.
    `status` is "completed", "stopped" (the verdict says why), "cancelled" or "mechanism".
    """

    steps: Steps
    verdict: str
    """One sentence for the top of a page."""
    name: str = ""
    type: str = ""
    status: str = "completed"
    warnings: tuple[str, ...] = ()
    """What may make the verdict wrong or unsafe, the gravest first."""
    notes: tuple[str, ...] = ()
    """What was assumed or left out."""
    history: Mapping[str, Array] = field(default_factory=dict)
    """A row a step, or finer: see `Steps.rows`."""
    history_dimensions: Mapping[str, Dimension] = field(default_factory=dict)
    """The dimensions of the histories other than load factor, time and displacements."""
    hinges: tuple[Hinge, ...] | None = None
    critical_points: tuple[CriticalPoint, ...] | None = None
    mechanism: Motion | None = None
    wreck: Wreck | None = None
    maps: Mapping[str, MemberMap] = field(default_factory=dict)
    envelope: Envelope | None = None
    tables: Mapping[str, Table] = field(default_factory=dict)
    details: Mapping[str, Any] = field(default_factory=dict)
    """Further keys of `to_dict`, as plain JSON values."""
    others: Mapping[str, Result] = field(default_factory=dict)
    """Where this is the result of the worst of several loads, those of the rest, by load."""

    @property
    def model(self) -> Model:
        """The model that was analysed; after a sizing, with the new sections."""
        return self.steps.structure.model

    @property
    def model_warnings(self) -> tuple[str, ...]:
        """The first of the warnings: those about the model itself, whatever the analysis."""
        return self.warnings[: self.details.get("doubts", 0)]

    def with_model_warnings(self, added: Sequence[str]) -> Result:
        """The result with further model warnings before its own, under each of its loads."""
        if not added:
            return self
        return replace(
            self,
            warnings=(*added, *self.warnings),
            details={**self.details, "doubts": len(added) + len(self.model_warnings)},
            others={load: each.with_model_warnings(added) for load, each in self.others.items()},
        )

    # The names that these two had in release 0.1.
    doubts = model_warnings

    def doubted(self, doubts: Sequence[str]) -> Result:
        return self.with_model_warnings(doubts)

    def sample(self, step: int = -1) -> StepResult:
        return self.steps.sample(step)

    def history_dimension(self, name: str) -> Dimension:
        if name in self.history_dimensions:
            return self.history_dimensions[name]
        if name[-3:-1] in (".u", ".r"):
            return DISPLACEMENT if name[-2] == "u" else ROTATION
        return TIME if name == "time" else RATIO

    def to_dict(self) -> dict[str, Any]:
        """This analysis's entry in the JSON that the command line writes."""
        return result_entry(self)

    def to_bytes(self) -> bytes:
        """The whole result with its model, compressed."""
        from strutwork.results.storage import pack  # which imports this module

        return pack(self)

    @staticmethod
    def from_bytes(content: bytes) -> Result:
        """Read what `to_bytes` gave, in this release or an earlier one; InputError if it is damaged."""
        from strutwork.results.storage import unpack

        return unpack(content)

    def __reduce__(self) -> tuple[Any, ...]:
        from strutwork.results.storage import unpack

        return unpack, (self.to_bytes(), True)
