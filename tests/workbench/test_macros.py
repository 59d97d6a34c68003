"""The macros of the manual and of the samples, with and without the GUI."""

from freecad.strutwork import api
from support.freecad_launcher import run_in_freecad
from support.manual import ROOT, samples_in, work_beside_the_samples


def test_the_manuals_macro(tmp_path, monkeypatch):
    work_beside_the_samples(tmp_path, monkeypatch)
    (code,) = (code for code in samples_in("python") if "FreeCAD" in code)
    exec(code, {})
    assert (tmp_path / "cantilever.pdf").read_bytes().startswith(b"%PDF")


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    assert [name for name in api.__all__ if f"`{name}" not in page] == []


def test_the_portal_without_the_gui(tmp_path):
    with (tmp_path / "output").open("w") as output:
        assert (
            run_in_freecad(script=ROOT / "samples" / "portal.py", gui=False, timeout=60, output=output) == 0
        )
    assert "Collapse at load factor 43.00" in (tmp_path / "output").read_text()
