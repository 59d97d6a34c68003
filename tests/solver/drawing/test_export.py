import shutil
import subprocess
from xml.etree import ElementTree

import pytest

import strutwork
from strutwork.drawing.composition import lay_out
from strutwork.drawing.export import title_blocks, write_drawing
from strutwork.errors import InputError
from support.drawn_frames import portal, texts_in, truss

AWKWARD = ["=1+1", "<b>&", r"$\alpha$", "100%%d", "Aço ^2"]


def written(data, path, **options):
    drawing = lay_out(strutwork.from_dict(data), **options)
    return write_drawing(path, drawing, title_blocks(drawing, {"Title": data["title"]}))


@pytest.fixture(params=["pdf", "svg", "dxf"])
def path(request, tmp_path):
    if request.param == "pdf" and not shutil.which("pdftotext"):
        pytest.skip("reading a PDF needs poppler-utils")
    return tmp_path / f"frame.{request.param}"


def test_profiles_and_awkward_names_are_read_back_as_text(path):
    data = portal() | {"title": " ".join(AWKWARD) + "\x01"}
    data["materials"] = {name: {"E": 2e8} for name in AWKWARD}
    for member, name in zip(data["members"].values(), AWKWARD, strict=False):
        member["material"] = name
    assert written(data, path) == [path]
    text = "\n".join(texts_in(path))
    for phrase in "C1 IPN 160", "B1 IPN 200", "1:20 on A3", "Aço ^2":
        assert phrase in text
    assert all(text.count(name) == 3 for name in AWKWARD[:4])  # the title, the schedule, the totals


def test_every_sheet_is_written(path):
    files = written(truss(40), path, paper="A3")
    text = "\n".join(line for file in files for line in texts_in(file))
    assert [file.stem for file in files] == (["frame"] if path.suffix == ".pdf" else ["frame", "frame-2"])
    assert "1 / 2" in text and "2 / 2" in text and "Total" in text


def test_files_have_the_size_of_the_paper(tmp_path):
    (svg,) = written(portal(), tmp_path / "frame.svg")
    root = ElementTree.parse(svg).getroot()
    assert [root.get(key) for key in ("width", "height", "viewBox")] == ["420mm", "297mm", "0 0 420 297"]
    if shutil.which("pdfinfo"):
        (pdf,) = written(portal(), tmp_path / "frame.pdf")
        assert "(A3)" in subprocess.run(["pdfinfo", pdf], capture_output=True, text=True, check=True).stdout


def test_an_unknown_format_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.pdf, \.svg or \.dxf"):
        written(portal(), tmp_path / "frame.dwg")
