"""What the benchmarks share: a command that prints their tables, a stopwatch, and a process for one run."""

import argparse
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise
from multiprocessing import get_context

import strutwork


class Stopwatch(strutwork.Monitor):
    """Notes each time at which the run asks whether it has been cancelled."""

    def __init__(self):
        super().__init__()
        self._times = [time.process_time()]

    @property
    def cancelled(self):
        self._times.append(time.process_time())
        return False

    def stop(self):
        """The seconds of one core since the start, and the longest wait to cancel."""
        times = [*self._times, time.process_time()]
        return times[-1] - times[0], max(later - earlier for earlier, later in pairwise(times))


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def in_own_process(work, *arguments):
    """So that its memory and its faults are its own."""
    with ProcessPoolExecutor(1, get_context("spawn")) as process:
        return process.submit(work, *arguments).result()


def print_tables(description, *tables):
    """Each table yields its rows, and adds to a list what it misses. Returns the exit status."""
    by_name, misses = {table.__name__: table for table in tables}, []
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("tables", nargs="*", default=list(by_name), help=f"any of {', '.join(by_name)}")
    for name in parser.parse_args().tables:
        for index, row in enumerate(by_name[name](misses)):
            print("|", " | ".join(map(str, row)), "|", flush=True)
            if not index:
                print("| --- " * len(row) + "|")
        print()
    for miss in misses:
        print("Missed:", miss, file=sys.stderr)
    return 1 if misses else 0
