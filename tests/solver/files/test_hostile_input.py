"""Whatever a reader is given, it answers with a model or with our own error, and quickly."""

import json
import resource
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import strutwork
from strutwork.cli import main
from strutwork.units import FORCE, Units
from support import cases
from support.models import beam

ROOT = Path(__file__).parents[3]
fuzzed = settings(
    max_examples=150, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
LEAVES = (
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | st.text(max_size=6)
    | st.sampled_from(["1", "main", "2.uy"])
)
VALUES = st.recursive(
    LEAVES,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=4,
)


def containers(value):
    if isinstance(value, dict | list) and value:
        yield value
        for inner in value.values() if isinstance(value, dict) else value:
            yield from containers(inner)


def damaged(content, data):
    start = data.draw(st.integers(0, len(content)))
    insert = data.draw(st.binary(max_size=4) | st.text("0123456789.,;-eD \n", max_size=8).map(str.encode))
    return content[:start] + insert + content[start + data.draw(st.integers(0, 12)) :]


@fuzzed
@given(
    st.sampled_from(["linear-springs", "dynamic-two-bar", "sizing-portal", "path-lee-frame"]),
    VALUES,
    st.data(),
)
def test_any_value_anywhere_in_a_model(name, value, data):
    content = cases.model_of(name)
    inner = data.draw(st.sampled_from(list(containers(content))))
    inner[data.draw(st.sampled_from(list(inner) if isinstance(inner, dict) else range(len(inner))))] = value
    with suppress(strutwork.InputError):
        assert strutwork.from_dict(content).members


@fuzzed
@given(st.text("0123456789.,eE+-−/*^·() kNmipft²°%", max_size=12) | st.text(max_size=8))
def test_any_quantity(text):
    with suppress(strutwork.InputError):
        assert isinstance(Units("m", "kN").read(text, FORCE), float)


@fuzzed
@given(data=st.data())
def test_any_damage_to_a_model_file_or_its_record(data, tmp_path):
    ground = {"direction": "x", "function": {"kind": "record", "file": "quake.csv"}}
    model = beam("fixed", None) | {"analyses": {"it": {"type": "dynamic", "duration": 1, "ground": ground}}}
    contents = {
        "m.json": json.dumps(model).encode(),
        "quake.csv": b"time (s);a (g)\n0;0\n0,01;0,2\n0,02;-0,1\n",
    }
    victim = data.draw(st.sampled_from(list(contents)))
    for name, content in contents.items():
        (tmp_path / name).write_bytes(damaged(content, data) if name == victim else content)
    with suppress(strutwork.InputError):
        assert strutwork.load(tmp_path / "m.json").members


@fuzzed
@given(path=st.sampled_from(sorted((ROOT / "samples" / "legacy").iterdir())), data=st.data())
def test_any_damage_to_a_legacy_file(path, data, tmp_path):
    (tmp_path / path.name).write_bytes(damaged(path.read_bytes(), data))
    assert main(["convert", str(tmp_path / path.name), "-o", str(tmp_path / "m.json")]) in (0, 2)


def too_many_divisions():
    return json.dumps(beam("fixed", None, divisions=10**9))


def too_many_steps():
    options = {"type": "dynamic", "loads": [{"load": "main"}], "dt": 1e-9, "duration": 100}
    return json.dumps(beam("fixed", None) | {"analyses": {"it": options}})


def too_many_members():
    return json.dumps(beam("fixed", None) | {"members": dict.fromkeys(range(200_001), 0)})


def too_deep():
    return "[" * 100_000


def too_large():
    return " " * 100_000_001


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (too_many_divisions, "at most 1000"),
        (too_many_steps, "limit"),
        (too_many_members, "limit"),
        (too_deep, "nest"),
        (too_large, "MB"),
    ],
)
def test_beyond_the_limits_a_file_is_refused_within_a_cap_on_memory_and_time(content, said, tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    (tmp_path / "m.json").write_text(content())
    command = [sys.executable, "-m", "strutwork", "run", tmp_path / "m.json"]
    done = subprocess.run(command, cwd=ROOT / "solver", preexec_fn=cap, capture_output=True, text=True)
    assert done.returncode == 2
    assert said in done.stderr
    (tmp_path / "m.json").unlink()
