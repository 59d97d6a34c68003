"""`strutwork run`, and the files that it writes."""

import csv
import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from PIL import Image

import strutwork
from strutwork.cli import main
from support.models import beam

ROOT = Path(__file__).parents[3]
PORTAL = ROOT / "samples" / "portal.json"


def command(*arguments):
    return main(["run", *map(str, arguments)])


def test_the_summary_gives_the_hinge_sequence(capsys):
    assert command(PORTAL, "--analysis", "collapse") == 0
    rows = [line.split()[:3] for line in capsys.readouterr().out.splitlines() if line.endswith("  hinge")]
    assert [row[2] for row in rows] == ["right", "left", "beam"]


@pytest.mark.parametrize(("kind", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_figures(kind, start, tmp_path):
    assert (
        command(
            PORTAL, "--analysis", "collapse", "--figures", tmp_path, "--figure-format", kind, "--show", "M"
        )
        == 0
    )
    assert all(
        path.read_bytes().startswith(start) for path in [next(tmp_path.iterdir()), *tmp_path.iterdir()]
    )


@pytest.mark.parametrize("kind", ["gif", *["mp4"] * bool(shutil.which("ffmpeg"))])
def test_animations(kind, tmp_path):
    assert (
        command(
            PORTAL,
            "--analysis",
            "collapse",
            "--animations",
            tmp_path,
            "--animation-format",
            kind,
            "--show",
            "M",
        )
        == 0
    )
    (path,) = tmp_path.iterdir()
    assert Image.open(path).n_frames >= 4 if kind == "gif" else b"ftyp" in path.read_bytes()[:12]


def test_the_sized_model_and_its_schedule(tmp_path):
    assert (
        command(PORTAL, "--sized-model", tmp_path / "sized.json", "--schedule", tmp_path / "schedule.csv")
        == 0
    )
    sized = strutwork.load(tmp_path / "sized.json")
    for section in sized.sections.values():
        assert section.profile.name in (tmp_path / "schedule.csv").read_text(encoding="utf-8")


def test_names_stay_text(tmp_path):
    data = beam("fixed", None, [{"node": "B", "fy": -1}]) | {
        "title": "<b>&",
        "analyses": {"it": {"type": "linear", "load": "main"}},
    }
    data["members"] = {"=1+1": data["members"]["AB"]}
    (tmp_path / "m.json").write_text(json.dumps(data))
    assert (
        command(tmp_path / "m.json", "--tables", tmp_path / "csv", "--report", tmp_path / "report.html") == 0
    )
    assert command(tmp_path / "m.json", "--tables", tmp_path / "xlsx", "--table-format", "xlsx") == 0
    cells = {
        cell
        for path in (tmp_path / "csv").iterdir()
        for row in csv.reader(path.read_text("utf-8").splitlines())
        for cell in row
    }
    assert "'=1+1" in cells
    book = openpyxl.load_workbook(next((tmp_path / "xlsx").iterdir()))
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value == "=1+1"} == {
        "s"
    }
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;&amp;" in report
    assert "<b>&" not in report


def test_ctrl_c_keeps_the_steps_reached(tmp_path, monkeypatch):
    options = {"type": "dynamic", "loads": [{"load": "main"}], "dt": 1e-4, "duration": 10}
    (tmp_path / "m.json").write_text(
        json.dumps(beam("fixed", None, [{"node": "B", "fy": -1}]) | {"analyses": {"it": options}})
    )
    monkeypatch.setattr(
        strutwork.Monitor,
        "report",
        lambda _, progress: progress.point.get("time", 0) > 0.00205 and signal.raise_signal(signal.SIGINT),
    )
    assert command(tmp_path / "m.json", "--json", tmp_path / "out.json") == 3
    result = json.loads((tmp_path / "out.json").read_text())["analyses"]["it"]
    assert (result["status"], len(result["history"]["time"])) == ("cancelled", 22)


def test_importing_the_solver_does_not_load_matplotlib():
    code = "import strutwork, sys; print('matplotlib' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "solver", text=True) == "False\n"
