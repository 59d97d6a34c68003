"""A run that is cancelled, is refused or cannot write leaves the files of an earlier one as they were."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import strutwork
from strutwork.cli import main
from support.models import beam

ROOT = Path(__file__).parents[3]
PORTAL = ROOT / "samples" / "portal.json"
GOOD = "from an earlier run"


def earlier(folder, *names):
    paths = [folder / name for name in names]
    for path in paths:
        path.parent.mkdir(exist_ok=True)
        path.write_text(GOOD)
    return paths


def command(*arguments):
    return main(["run", *map(str, arguments)])


def test_ctrl_c_writes_beside_the_files_that_are_there_and_writes_no_unsized_model(tmp_path, monkeypatch):
    results, sized, schedule, table = paths = earlier(tmp_path, "r.json", "m.json", "s.csv", "tables/t.csv")
    monkeypatch.setattr(
        strutwork.Monitor, "report", lambda self, _: self.cancelled or signal.raise_signal(signal.SIGINT)
    )
    options = ["--json", results, "--sized-model", sized, "--schedule", schedule, "--tables", table.parent]
    assert command(PORTAL, *options) == 3
    assert [path.read_text() for path in paths] == [GOOD] * 4 and len([*table.parent.iterdir()]) == 1
    reached = json.loads((tmp_path / "r.unfinished.json").read_text())["analyses"]
    assert {each["status"] for each in reached.values()} == {"cancelled"}
    assert not (tmp_path / "m.unfinished.json").exists()


def test_a_refused_analysis_replaces_nothing(tmp_path):
    (results,) = earlier(tmp_path, "r.json")
    assert command(PORTAL, "--analysis", "collapse", "--analysis", "nonsense", "--json", results) == 2
    assert results.read_text() == GOOD and (tmp_path / "r.unfinished.json").exists()


def test_a_mechanism_replaces_the_results_but_not_the_schedule(tmp_path):
    results, schedule = earlier(tmp_path, "r.json", "s.csv")
    data = beam("pinned", None, [{"node": "B", "fy": -1}]) | {
        "analyses": {"it": {"type": "linear", "load": "main"}}
    }
    (tmp_path / "m.json").write_text(json.dumps(data))
    assert command(tmp_path / "m.json", "--json", results, "--schedule", schedule) == 3
    assert json.loads(results.read_text())["analyses"]["it"]["status"] == "mechanism"
    assert schedule.read_text() == GOOD


@pytest.mark.skipif(sys.platform != "linux", reason="A limit on the size of files stands for the full disk.")
@pytest.mark.parametrize("name", ["schedule.xlsx", "stdout"])
def test_a_full_disk_gives_one_line_and_keeps_the_file(tmp_path, name):
    import resource

    (path,) = earlier(tmp_path, name)
    options = ["--json", "-"] if name == "stdout" else ["--schedule", path]
    with (tmp_path / "output").open("w") as output:
        done = subprocess.run(
            [sys.executable, "-B", "-m", "strutwork", "run", PORTAL, "--analysis", "collapse", *options],
            env=os.environ | {"PYTHONPATH": str(ROOT / "solver")},
            stdout=output if name == "stdout" else subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        )
    assert done.returncode in (2, 3) and len(done.stderr.splitlines()) == 1, done.stderr
    assert "fault" not in done.stderr and path.read_text() == GOOD
    assert sorted(each.name for each in tmp_path.iterdir()) == sorted([name, "output"])
