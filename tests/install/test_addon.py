"""The add-on, put into the Mod folder of a new user of the machine's FreeCAD."""

import ast
import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from support.freecad_launcher import CHECKOUT, run_in_freecad

FIRST_USE = Path(__file__).with_name("first_use.py")
MANUAL = (CHECKOUT / "docs" / "install.md").read_text(encoding="utf-8")


def clone(repository, mod):
    subprocess.run(["git", "clone", "-q", "--depth", "1", repository.as_uri(), mod / "Strutwork"], check=True)


def unzip(repository, mod):
    packed = mod.parent / "Strutwork.zip"
    subprocess.run([sys.executable, repository / "scripts" / "make-zip", packed], check=True)
    with ZipFile(packed) as archive:
        archive.extractall(mod)


def mod_folder(home):
    """What the manual's line for the Python console prints, in a default profile."""
    (line,) = re.findall(r"```text\n(.*Mod.*)\n```", MANUAL)
    (home / "console.py").write_text(f"import FreeCAD as App\n{line}")
    with (home / "printed").open("w") as output:
        assert (
            run_in_freecad(script=home / "console.py", gui=False, addon=False, home=home, output=output) == 0
        )
    return Path((home / "printed").read_text().strip())


def first_use(install, repository, home, *arguments):
    mod = mod_folder(home)
    assert f"`~/{mod.relative_to(home)}`" in MANUAL
    install(repository, mod)
    report = home / "report.json"
    assert run_in_freecad([report, *arguments], script=FIRST_USE, addon=False, home=home, timeout=120) == 0
    return json.loads(report.read_text())


@pytest.mark.parametrize("install", [clone, unzip])
def test_an_installed_addon_runs_the_portal(install, repository, portal, tmp_path):
    seen = first_use(install, repository, tmp_path, portal)
    assert seen["load_factor"] == pytest.approx(43.0, abs=0.005)
    assert seen["hinge_labels"] == ["1", "2", "3"]
    assert "Strutwork_Run" in seen["commands"]
    assert seen["samples_in_sight"] >= 12
    assert all(Path(origin).is_relative_to(tmp_path) for origin in seen["origins"])
    assert not seen["numpy_at_start"]


def test_without_scipy_the_workbench_says_how_to_get_it(repository, tmp_path):
    seen = first_use(clone, repository, tmp_path, "--without-scipy")
    assert seen["commands"] == ["Strutwork_Requirements"]
    assert "apt install python3-scipy" in seen["advice"]
    assert "pip install scipy" in seen["advice"]


def test_in_an_older_python_the_workbench_says_so(repository, tmp_path):
    seen = first_use(clone, repository, tmp_path, "--python-3.10")
    assert seen["commands"] == ["Strutwork_Requirements"]
    assert "needs Python 3.11 or newer, and this FreeCAD has Python 3.10" in seen["advice"]
    for path in seen["read_at_start"]:
        ast.parse(Path(path).read_bytes(), feature_version=(3, 8))


def test_the_manifest_agrees_with_the_package():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    manifest = ElementTree.parse(CHECKOUT / "package.xml")
    needed = manifest.findall("{*}depend[@type='python']")
    source = (CHECKOUT / "solver" / "strutwork" / "__init__.py").read_text("utf-8")
    version = manifest.findtext("{*}version")
    assert f'__version__ = "{version}"' in source, "run scripts/manifest.py"
    assert f">={manifest.findtext('{*}pythonmin')}" == project["requires-python"]
    assert [each.text for each in needed if not each.get("optional")] == [
        each.partition(">")[0] for each in project["dependencies"]
    ]
