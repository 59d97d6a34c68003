"""The reference cases: models whose answers come from closed forms, publications or OpenSees."""

import json
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parents[1] / "cases"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))
# Those of ordinary steelwork, in a folder for each subject. Their names begin with it.
FURTHER = {
    f"{path.parent.name}/{name}": expected
    for path in sorted(FOLDER.glob("*/expected.json"))
    for name, expected in json.loads(path.read_text(encoding="utf-8")).items()
}


def model_of(name):
    return json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))


def value_at(results, address):
    """Each part of an address is a key, its start and *, a position, min, max, or key=value to filter by."""
    head, _, rest = address.partition("/")
    key, selects, wanted = head.partition("=")
    match results:
        case dict() if head.endswith("*"):
            found = [each for name, each in results.items() if name.startswith(head[:-1])]
        case dict():
            found = results[head]
        case _ if selects:
            found = [each for each in results if each[key] == wanted]
        case _ if head == "len":
            found = len(results)
        case [dict(), *_] if head in results[0]:
            found = [each[head] for each in results]
        case _ if head in ("min", "max"):
            found = getattr(np, head)(results)
        case _:
            found = results[int(head)]
    return value_at(found, rest) if rest else found


def compared(results, check):
    """Our value, the reference, and whether they agree. Of a list that must include some, the nearest."""
    ours = value_at(results, check["at"])
    if words := check.get("says") or check.get("never_says"):
        text = json.dumps(ours, ensure_ascii=False).lower()
        return ours, words, all((word.lower() in text) == ("says" in check) for word in words)
    if "between" in check:
        low, high = check["between"]
        return ours, f"{low:g} to {high:g}", low <= ours <= high
    reference = check.get("is", check.get("includes"))
    if "includes" in check:
        ours = [min(ours, key=lambda each: abs(each - wanted)) for wanted in reference]
    if np.shape(ours) != np.shape(reference) or np.asarray(reference).dtype.kind == "U":
        return ours, reference, ours == reference
    return ours, reference, np.allclose(ours, reference, check.get("rel", 0), check.get("abs", 0))
