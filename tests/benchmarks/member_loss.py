"""Time the loss of a member in each building, and print the table of docs/joints.md.

The exit status is 1 where a target is missed.
"""

import sys
import time
from itertools import pairwise

import strutwork
from support.buildings import BUILDINGS, building

# In seconds of one core, and in megabytes.
MAX_SECONDS, MAX_WAIT_TO_CANCEL, MAX_SIZE = 15.0, 1.0, 5.0


class Stopwatch(strutwork.Monitor):
    """Notes each time at which the run asks whether it has been cancelled."""

    def __init__(self):
        super().__init__()
        self.times = [time.process_time()]

    @property
    def cancelled(self):
        self.times.append(time.process_time())
        return False


def losses():
    for name in BUILDINGS:
        yield name, building(name), "loss"
    shed = building("shed")
    yield "shed", shed, "loss"
    yield "shed under snow", shed, "snow"


def main():
    print("| Structure | Members | Outcome | Time | Longest wait to cancel | Stored |\n" + "| --- " * 6 + "|")
    missed = False
    for name, data, analysis in losses():
        model, watch = strutwork.from_dict(data), Stopwatch()
        result = strutwork.run(model, analysis, watch)
        times = [*watch.times, time.process_time()]
        seconds, wait = times[-1] - times[0], max(later - earlier for earlier, later in pairwise(times))
        size = len(result.to_bytes()) / 1e6
        named = f"| {name} | {len(model.members)} | {result.details['outcome']} |"
        print(named, f"{seconds:.1f} s | {wait:.1f} s | {size:.1f} MB |", flush=True)
        missed |= seconds > MAX_SECONDS or wait > MAX_WAIT_TO_CANCEL or size > MAX_SIZE
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
