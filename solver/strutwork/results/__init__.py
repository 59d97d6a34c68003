"""What analyses return: immutable arrays, a row a step, exact along each member."""

from strutwork.results.findings import Column, CriticalPoint, Envelope, Hinge, MemberMap, Table, Wreck
from strutwork.results.result import Motion, Result
from strutwork.results.stations import Stations
from strutwork.results.step_result import Extremes, StepResult
from strutwork.results.steps import Kinks, Steps

__all__ = [
    "Column",
    "CriticalPoint",
    "Envelope",
    "Extremes",
    "Hinge",
    "Kinks",
    "MemberMap",
    "Motion",
    "Result",
    "Stations",
    "StepResult",
    "Steps",
    "Table",
    "Wreck",
]
