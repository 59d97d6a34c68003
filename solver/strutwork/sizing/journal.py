"""The designs that a sizing has tried, through all its searches: its progress and its history."""

from strutwork.design.assessment import Assessment
from strutwork.messages import message, weight
from strutwork.monitor import Monitor, Progress
from strutwork.units import MASS, Units

# Nobody knows how long a sizing will take, so its progress is half done after this many trials.
_TRIALS_TO_HALFWAY = 60
_TRIALS_IN_A_STAGE = 5


class Journal:
    def __init__(self, monitor: Monitor, units: Units) -> None:
        self.monitor = monitor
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
        self._report(text, 1)

    def _report(self, text: str, work: int) -> None:
        self._work += work
        fraction = self._work / (self._work + _TRIALS_TO_HALFWAY)
        self.monitor.report(Progress(fraction, text, self.history[-1] if self.history else {}))
