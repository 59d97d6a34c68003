"""Time the check and the sizing of the eight structures with a proof of 1, for docs/design-checks.md.

A unit is OpenSees's best time on `plane-path`. The exit status is 1 where a target is missed.
"""

import sys
import time
from importlib import import_module

import numpy as np

import strutwork
from benchmarks.contenders import peak_megabytes, time_unit
from benchmarks.odd_structures import lighter_that_pass
from benchmarks.tables import in_own_process, print_tables
from support.buildings import STRUCTURES, building, hall_on_a_site

MAX_UNITS = {"check": 20, "sizing": 60}
MAX_MEGABYTES = 1024
ON_A_SITE = "hall on a site"


def _model(name):
    data = hall_on_a_site() if name == ON_A_SITE else building(name)
    for analysis in MAX_UNITS:
        data["analyses"][analysis]["limits"]["proof"] = 1
    return strutwork.from_dict(data)


def _measured(name, analysis):
    """The details, the seconds, the longest wait for progress, and the memory."""
    import_module(f"strutwork.analyses.{analysis}")
    model, times = _model(name), [time.process_time()]
    monitor = strutwork.Monitor(lambda _: times.append(time.process_time()), stages=True)
    details = strutwork.run(model, analysis, monitor).details
    times.append(time.process_time())
    outcome = {key: details[key] for key in ("passed", "mass_kg")}
    return outcome, times[-1] - times[0], np.diff(times).max(), peak_megabytes()


def speed(misses):
    unit = time_unit()
    yield "Structure", f"Check, in units of {unit:.2f} s", "Sizing", "Mass", "Memory", "Longest pause"
    for name in (*STRUCTURES, ON_A_SITE):
        outcomes, seconds, pauses, megabytes = zip(
            *(in_own_process(_measured, name, analysis) for analysis in MAX_UNITS), strict=True
        )
        units = np.array(seconds) / unit
        mass = f"{outcomes[1]['mass_kg']:,.0f} kg" if outcomes[1]["passed"] else "no design"
        row = name, *(f"{each:.0f}" for each in units), mass, f"{max(megabytes):.0f} MB", f"{pauses[1]:.1f} s"
        yield row
        is_slow = (units > list(MAX_UNITS.values())).any()
        if is_slow or max(megabytes) > MAX_MEGABYTES or not outcomes[1]["passed"]:
            misses.append(", ".join(row))


def lightest(misses):
    """Each group takes its three next lighter profiles in turn, in a check of its own."""
    yield "Structure", "Lighter designs that pass"
    for name in STRUCTURES:
        found = lighter_that_pass(strutwork.run(_model(name), "sizing").model, most=3)
        yield name, len(found)
        misses += [f"{name}: '{group}' passes as {profile}" for group, profile in found]


if __name__ == "__main__":
    sys.exit(print_tables(__doc__, speed, lightest))
