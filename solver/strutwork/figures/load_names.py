"""The words that tell which load a table, a plot or a picture is of."""

from collections.abc import Callable, Sequence

from strutwork.results import Result


def load_of(result: Result) -> str:
    """The load of a path, a collapse or a buckling mode. Empty if there is none, or each step is one."""
    if result.steps.kind == "load" and result.type != "limit":
        return ""
    options = result.model.analyses.get(result.name)
    named = result.details.get("load"), getattr(options, "load", None)
    return next((each for each in named if isinstance(each, str)), "")


def under_load(title: str, result: Result) -> str:
    """Such as "Load factor: ULS snow"."""
    return f"{title}: {load}" if (load := load_of(result)) else title


def step_label(result: Result, step: int, tr: Callable[[str], str]) -> str:
    """The label of a step in the user's language. Their own name for the load stays as it is."""
    label = result.steps.labels[step]
    parts = load_of(result), label if result.steps.kind == "load" else tr(label)
    return " · ".join(dict.fromkeys(filter(None, parts)))


def utilising_load(result: Result, members: Sequence[str]) -> str:
    """The load that gives the largest utilisation of these `members`, or of all."""
    unchecked = result.details.get("unchecked_members", ())
    pieces = [
        each
        for each in result.details.get("physical_members", ())
        if each["members"][0] not in unchecked or each["utilisation"] > 1
    ]
    shown = [each for each in pieces if not members or not set(each["members"]).isdisjoint(members)]
    return str(max(shown, key=lambda each: each["utilisation"] or 0.0)["load"]) if shown else ""


def governing_load(result: Result, force: str, members: Sequence[str]) -> str:
    """The load that gives the largest of a `force` in an envelope of these `members`, or of all."""
    envelope = result.details.get("envelope", {})
    ranges = [envelope[member][force] for member in members or envelope if member in envelope]
    peaks = [(abs(each[bound]), each.get(f"{bound}_load", "")) for each in ranges for bound in ("min", "max")]
    return str(max(peaks)[1]) if peaks else ""
