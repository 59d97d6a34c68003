"""The words that tell which load a table, a plot or a picture is of."""

from collections.abc import Callable

from strutwork.results import Result


def load_of(result: Result) -> str:
    """The load that a path, a collapse or a buckling mode is of. Empty if there is none, or each step is one."""
    if result.steps.kind == "load" and result.type != "limit":
        return ""
    options = result.model.analyses.get(result.name)
    named = (result.details.get("load"), getattr(options, "load", None), getattr(options, "mass_from", None))
    return next((each for each in named if isinstance(each, str)), "")


def under_load(title: str, result: Result) -> str:
    """Such as "Load factor: ULS snow"."""
    return f"{title}: {load}" if (load := load_of(result)) else title


def step_label(result: Result, step: int, tr: Callable[[str], str]) -> str:
    """In the user's language, but for their own name of the load."""
    label = result.steps.labels[step]
    parts = load_of(result), label if result.steps.kind == "load" else tr(label)
    return " · ".join(dict.fromkeys(filter(None, parts)))


def governing_loads(
    result: Result, force: str, members: tuple[str, ...], tr: Callable[[str], str]
) -> list[str]:
    """The loads that give the least and the greatest of a `force` in an envelope of these `members`, or all."""
    envelope = result.details.get("envelope", {})
    ranges = [envelope[member][force] for member in members or envelope if member in envelope]
    if not ranges or "min_load" not in ranges[0]:
        return []
    low, high = min(ranges, key=lambda each: each["min"]), max(ranges, key=lambda each: each["max"])
    peak = high if high["max"] >= -low["min"] else low
    return [tr("largest under {load}").format(load=peak["max_load" if peak is high else "min_load"])]
