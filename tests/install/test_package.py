"""The solver, installed by pip into an environment that has no FreeCAD and no checkout."""

import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest

CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
SCHEMA_AND_ORIGIN = """
import importlib.resources, importlib.util, json
package = importlib.resources.files("strutwork")
(schema,) = package.rglob("*schema.json")
assert "members" in json.loads(schema.read_text())["properties"]
assert importlib.util.find_spec("FreeCAD") is None
print(package)
"""


def output(*command, folder=None):
    done = subprocess.run(command, cwd=folder, env=CLEAN, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """Shared, so that numpy, scipy and matplotlib are fetched once, as dependencies of the first install."""
    folder = tmp_path_factory.mktemp("environment")
    output(sys.executable, "-m", "venv", folder)
    return folder


def wheel(repository, folder):
    output(sys.executable, "-m", "build", "--outdir", folder, repository)
    return next(folder.glob("*.whl"))


def git_address(repository, folder):
    return f"git+{repository.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_address])
def test_an_installed_package_runs_the_portal(source, environment, repository, portal, tmp_path):
    python, strutwork = environment / "bin" / "python", environment / "bin" / "strutwork"
    output(python, "-m", "pip", "uninstall", "--yes", "strutwork")
    output(python, "-m", "pip", "install", "--no-compile", source(repository, tmp_path))

    results = json.loads(output(strutwork, "run", portal, "--json", "-", folder=tmp_path))
    assert results["analyses"]["collapse"]["load_factor"] == pytest.approx(43.0, abs=0.005)
    version = ElementTree.parse(repository / "package.xml").findtext("{*}version")
    assert output(strutwork, "--version", folder=tmp_path) == f"strutwork {version}\n"
    assert f"Version: {version}\n" in output(python, "-m", "pip", "show", "strutwork", folder=tmp_path)
    assert "IPE 300" in output(strutwork, "sections", "ipe300", folder=tmp_path)
    assert output(python, "-c", SCHEMA_AND_ORIGIN, folder=tmp_path).startswith(str(environment))
