"""The designs that a sizing has tried, through all its searches: its progress and its history."""

from collections.abc import Callable

from strutwork.design.assessment import Assessment
from strutwork.messages import message, weight
from strutwork.monitor import Monitor, Progress, Quiet
from strutwork.units import MASS, Units

# Nobody knows how long a sizing will take, so its progress is half done after this many trials.
_TRIALS_TO_HALFWAY = 60
_TRIALS_IN_A_STAGE = 5


class _Stages(Quiet):
    def __init__(self, outer: Monitor, on_stage: Callable[[str], None]) -> None:
        super().__init__(outer)
        self._on_stage = on_stage

    def report(self, progress: Progress) -> None:
        self._on_stage(progress.text)

    def announce(self, stage: str) -> None:
        self._on_stage(stage)


class Journal:
    def __init__(self, monitor: Monitor, units: Units) -> None:
        self.monitor = monitor
        self.of_stages: Monitor = _Stages(monitor, self._report)
        """The monitor for an analysis inside the sizing, each of whose stages moves the progress on."""
        self.history: list[dict[str, float]] = []
        self._units = units
        self._designs = 0
        self._work = 0
        self._passes = False

    def announce(self, stage: str) -> None:
        self._report(stage, _TRIALS_IN_A_STAGE)

    def tried(self, assessment: Assessment, is_best: bool) -> None:
        """Count one more design. The best ones make the history."""
        self._designs += 1
        if is_best:
            self._passes = assessment.meets_the_limits
            row = {
                "mass_kg": assessment.mass * self._units.si(MASS),
                "utilisation": float(assessment.utilisation.max(initial=0)),
            }
            self.history.append({"design": self._designs, **row})
        text = message(
            "Design {count}. The best so far weighs {mass}, and {state}.",
            count=self._designs,
            mass=weight(self.history[-1]["mass_kg"], self._units),
            state=message("passes") if self._passes else message("still fails"),
        )
        self._report(text)

    def _report(self, text: str, work: int = 1) -> None:
        self._work += work
        fraction = self._work / (self._work + _TRIALS_TO_HALFWAY)
        self.monitor.report(Progress(fraction, text, self.history[-1] if self.history else {}))
