import shutil
import subprocess

import pytest

from support.freecad_launcher import CHECKOUT


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """A git repository of the files as they stand, committed or not, to install from."""
    folder = tmp_path_factory.mktemp("repository") / "strutwork"
    shutil.copytree(CHECKOUT, folder, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "build"))
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@localhost"]
    for command in (["init", "-q"], ["add", "-A"], ["commit", "-q", "-m", "Everything"]):
        subprocess.run([*git, *command], check=True)
    return folder


@pytest.fixture
def portal(tmp_path):
    """The portal whose collapse factor is 43.00, as a model file outside the checkout."""
    return shutil.copy(CHECKOUT / "tests" / "cases" / "collapse-portal.json", tmp_path)
