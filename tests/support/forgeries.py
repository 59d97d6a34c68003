"""Stored results and documents, altered as someone who sends a harmful file might alter them."""

import io
import json
import zipfile


def rezipped(content, changes, method=zipfile.ZIP_DEFLATED):
    """The zip, with the entries whose names end in a key of `changes` put through its function."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(buffer, "w", method) as new:
        for name in old.namelist():
            change = next((each for ending, each in changes.items() if name.endswith(ending)), bytes)
            new.writestr(name, change(old.read(name)))
    return buffer.getvalue()


def described(content, change):
    """The stored result, after `change` has been given its description to alter."""

    def changed(text):
        description = json.loads(text)
        change(description)
        return json.dumps(description)

    return rezipped(content, {"result.json": changed})


def swollen(content, size=40_000_000):
    """The stored result, still valid, with so many blanks after its description."""
    return rezipped(content, {"result.json": lambda text: text + b" " * size})


def shaken_by(file):
    """An analysis of a model file, with the ground's motion in that file."""
    function = {"kind": "record", "file": str(file), "unit": "m/s2"}
    return {"type": "dynamic", "duration": 0.02, "ground": {"direction": "x", "function": function}}
