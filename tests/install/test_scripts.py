"""The scripts that the manual names, from a copy of the repository."""

import os
import subprocess
import sys
from pathlib import Path

import pytest


def output_of(repository, *command):
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    environment["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), environment["PATH"]])
    done = subprocess.run(
        command, cwd=repository, env=environment, capture_output=True, text=True, timeout=400
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_demo(repository):
    printed = output_of(repository, "scripts/demo")
    assert "The design passes" in printed
    for picture in ("collapse.png", "drawing.png"):
        assert (repository / "build" / "demo" / picture).stat().st_size > 30_000
    assert "IPE" in output_of(repository, "pdftotext", "build/demo/drawing.pdf", "-")


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("scripts/benchmark --tables speed --models lee-frame --repeats 1", "| `lee-frame` |"),
        (
            "scripts/run-in-freecad --script tests/benchmarks/workbench_speed.py",
            "| A frame of playback, without its painting | 2000 |",
        ),
        ("scripts/run-in-freecad --script samples/build.py portal", "portal.FCStd"),
        (
            "scripts/verify --sizings 0 --cases collapse-portal",
            "| Load factor, in *limit* | 43.0008 | 43.0008 |",
        ),
    ],
)
def test_the_commands_that_make_the_manuals_figures_and_the_samples(repository, command, expected):
    assert expected in output_of(repository, *command.split())


def test_the_schema_and_the_translations_are_remade_as_they_stand(repository):
    schema = output_of(repository / "solver", "python", "-m", "strutwork.model.schema")
    assert schema == (repository / "solver" / "strutwork" / "model.schema.json").read_text("utf-8")
    output_of(repository, "python", "scripts/translations.py")
    assert output_of(repository, "git", "diff", "--stat", "--", "*.ts", "*.json") == ""
