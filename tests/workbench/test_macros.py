"""The macros of the manual and of the samples, with and without the GUI."""

import Part
import pytest
from FreeCAD import Vector

import strutwork
from freecad.strutwork import api
from support.freecad_launcher import run_in_freecad
from support.manual import ROOT, samples_in, work_beside_the_samples


def test_the_manuals_macro(tmp_path, monkeypatch):
    work_beside_the_samples(tmp_path, monkeypatch)
    (code,) = (code for code in samples_in("python") if "FreeCAD" in code)
    exec(code, {})
    assert (tmp_path / "cantilever.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(("dimension", "moments"), [(None, {"M"}), ("space", {"M", "M_minor"})])
def test_a_macro_adds_lines_and_pins_their_ends_as_the_buttons_do(document, dimension, moments):
    posts, beam = (document.addObject("Part::Feature", name) for name in ("Posts", "Beam"))
    posts.Shape = Part.makeCompound([Part.makeLine(Vector(x, 0, 0), Vector(x, 0, 3000)) for x in (0, 4000)])
    beam.Shape = Part.makeLine(Vector(0, 0, 3000), Vector(4000, 0, 3000))
    structure = api.make_structure(posts, dimension=dimension)
    api.add_lines(structure, beam)
    api.make_section(structure, "IPE 200")
    api.make_material(structure, "S235")
    api.make_support(structure, [name for name, at in api.wireframe_of(structure).nodes.items() if not at[2]])
    with pytest.raises(strutwork.InputError, match="Did you mean 'pinned'"):
        api.make_member_options(structure, beam, ends="pined")
    (name,) = api.members_of(api.make_member_options(structure, beam, ends="pinned"))
    releases = api.export_model(structure).to_dict()["members"][name]["releases"]
    assert {end: set(forces) for end, forces in releases.items()} == {"start": moments, "end": moments}


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    assert [name for name in api.__all__ if f"`{name}" not in page] == []


def test_the_portal_without_the_gui(tmp_path):
    with (tmp_path / "output").open("w") as output:
        assert (
            run_in_freecad(script=ROOT / "samples" / "portal.py", gui=False, timeout=60, output=output) == 0
        )
    assert "It collapses at 43.00 times" in (tmp_path / "output").read_text()
