"""The order of a film: how far along the path or the motion each frame is, and what is said there."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.analyses.answer import Answer, Event
from strutwork.arrays import Array
from strutwork.messages import message
from strutwork.naming import Names
from strutwork.results import Result

FRAMES_PER_SECOND = 12.5
# So many frames show the load rising, wait at each event, and run the mechanism.
_RISING = 56
_WAITING = 12
_RUNNING = 20
# The most frames that show a motion.
_MOVING = 100
# With more hinges than this, only the first has a line of text.
_MAX_TOLD_HINGES = 6


@dataclass(frozen=True)
class Frame:
    """`position` counts steps, and may lie between two. `run` is how far the mechanism has run, up to 1."""

    position: float
    run: float
    told: tuple[Event, ...]
    """The events that have happened, the latest last."""
    fall: int = 0
    """The instant of the result's wreck that it shows. The structure stands until the first."""

    @property
    def step(self) -> int:
        """The last step that has been reached."""
        return int(self.position + 1e-9)


def frames_of(result: Result, answer: Answer, names: Names, movement: Array) -> list[Frame]:
    """The frames, evenly spaced along the curve of the load against a `movement` (steps,)."""
    values = result.steps.values
    assert values is not None
    steps = np.arange(len(values))
    strides = np.hypot(*(np.diff(each) / (np.ptp(each) or 1.0) for each in (values, movement)))
    along = np.append(0.0, np.cumsum(strides + 1e-6))
    evenly = np.interp(np.linspace(0, along[-1], _RISING), along, steps)
    events = sorted(_events(result, answer, names), key=lambda each: each.value)
    places = [_position_of(values, event.value) for event in events]
    waits = np.repeat(np.unique(places), _WAITING)
    is_running = result.mechanism is not None

    def told_by(position: float) -> tuple[Event, ...]:
        """A collapse beyond the last step is told when its mechanism runs."""
        reached = (event for event, place in zip(events, places, strict=True) if place <= position)
        return tuple(each for each in reached if not is_running or each.value <= 1.0001 * values.max())

    frames = [Frame(at, 0.0, told_by(at)) for at in np.sort(np.append(evenly, waits)).tolist()]
    runs = np.linspace(0, 1, _RUNNING + 1)[1:] ** 2 if is_running else np.ones(1)
    return _with_the_fall(
        frames + [Frame(float(steps[-1]), run, tuple(events)) for run in runs.tolist()], result
    )


def frames_in_time(result: Result, answer: Answer) -> list[Frame]:
    """The frames of a member loss. A wreck takes the place of whatever followed the failure."""
    times = result.steps.values
    assert times is not None
    places = {event: int(np.abs(times - event.value).argmin()) for event in answer.events}
    last = places[answer.governing] if result.wreck and answer.governing else len(times) - 1
    evenly = np.unique(np.linspace(0, last, _MOVING).round().astype(int))
    waits = np.repeat([place for place in {0, *places.values()} if place <= last], _WAITING)
    frames = [
        Frame(step, 0.0, tuple(event for event, place in places.items() if place <= step))
        for step in np.sort(np.append(evenly, waits)).tolist()
    ]
    return _with_the_fall(frames, result)


def _with_the_fall(frames: list[Frame], result: Result) -> list[Frame]:
    if result.wreck is None:
        return frames
    falls = [0] * _WAITING + list(range(1, len(result.wreck.times)))
    return frames + [replace(frames[-1], fall=fall) for fall in falls]


def _events(result: Result, answer: Answer, names: Names) -> list[Event]:
    """Those of the answer, and the later hinges of a frame that has few."""
    hinges = result.hinges or ()
    highest = max((event.value for event in answer.events), default=np.inf)
    later = [
        Event(
            min(hinge.load_factor or 0.0, highest),
            message("{name} forms hinge {number}", name=names.of(hinge.member), number=number)
            if hinge.kind == "hinge"
            else message("{name} yields along its length", name=names.of(hinge.member)),
            hinge.member,
            "hinge",
        )
        for number, hinge in enumerate(hinges[1:], 2)
        if len(hinges) <= _MAX_TOLD_HINGES and not result.steps.large
    ]
    return [*later, *answer.events]


def _position_of(values: Array, load_factor: float) -> float:
    """Where the load first reaches a factor, or the peak if it never does."""
    step = int(np.argmax(values >= min(load_factor * (1 - 1e-9), values.max())))
    if step == 0 or load_factor >= values[step] * (1 - 1e-9):
        return float(step if load_factor <= 1.0001 * values.max() else len(values) - 1)
    return step - float((values[step] - load_factor) / (values[step] - values[step - 1]))
