"""The add-on, put into the Mod folder of a new user of the machine's FreeCAD."""

import json
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

from support.freecad_launcher import run_in_freecad

FIRST_USE = Path(__file__).with_name("first_use.py")


def clone(repository, mod):
    subprocess.run(["git", "clone", "-q", repository, mod / "Strutwork"], check=True)


def unzip(repository, mod):
    packed = mod.parent / "Strutwork.zip"
    subprocess.run([sys.executable, repository / "scripts" / "make-zip", packed], check=True)
    with ZipFile(packed) as archive:
        archive.extractall(mod)


def first_use(install, repository, home, *arguments):
    (home / "Mod").mkdir()
    install(repository, home / "Mod")
    report = home / "report.json"
    assert run_in_freecad([report, *arguments], script=FIRST_USE, addon=False, home=home, timeout=120) == 0
    return json.loads(report.read_text())


@pytest.mark.parametrize("install", [clone, unzip])
def test_an_installed_addon_runs_the_portal(install, repository, portal, tmp_path):
    seen = first_use(install, repository, tmp_path, portal)
    assert seen["load_factor"] == pytest.approx(43.0, abs=0.005)
    assert seen["hinge_labels"] == ["1", "2", "3"]
    assert "Strutwork_Run" in seen["commands"]
    assert seen["samples"] > 0
    assert all(Path(origin).is_relative_to(tmp_path / "Mod") for origin in seen["origins"])
    assert not seen["numpy_at_start"]


def test_without_scipy_the_workbench_says_how_to_get_it(repository, tmp_path):
    seen = first_use(clone, repository, tmp_path, "--without-scipy")
    assert seen["commands"] == ["Strutwork_Requirements"]
    assert "apt install python3-scipy" in seen["advice"]
    assert "pip install scipy" in seen["advice"]
