"""What differs on Windows and macOS, and in Excel, imitated here."""

import argparse
import errno
import io
import json
import os
import subprocess
import sys
from concurrent.futures import process

import numpy as np
import openpyxl
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib import font_manager
from PIL import Image

from strutwork.cli import main, workers
from strutwork.drawing.paper import Block, Caption
from strutwork.drawing.pdf import as_pdf
from strutwork.errors import InputError
from strutwork.linalg.factors import Pattern
from strutwork.reports import formats
from strutwork.reports.animations import write_animation
from strutwork.reports.paper import as_image, new_page
from strutwork.reports.tables import spreadsheet_text
from support.models import portal

FRAMES = [Image.new("RGB", (300, 300))] * 3


def test_a_large_matrix_is_assembled_from_32_bit_numbers():
    size = 50_000
    chain = np.column_stack([np.arange(size), np.arange(1, size + 1)]).astype(np.int32)
    springs = np.tile([[1.0, -1.0], [-1.0, 1.0]], (size, 1, 1))
    matrix = Pattern(chain, size).sparse(springs, np.zeros(size))
    assert matrix @ np.arange(size, 0, -1.0) == pytest.approx(np.eye(1, size)[0])


def test_more_jobs_than_windows_allows(monkeypatch):
    windows = argparse.Namespace(platform="win32")
    monkeypatch.setattr(workers, "sys", windows)
    monkeypatch.setattr(process, "sys", windows)
    with workers.executor_for(argparse.Namespace(jobs=64, scheduler=None)) as pool:
        assert pool.submit(abs, -1).result() == 1


def test_no_file_or_worksheet_has_a_reserved_name(tmp_path):
    analyses = {name: {"type": "collapse", "load": "main"} for name in ("CON", "aux.1", "Console")}
    (tmp_path / "m.json").write_text(
        json.dumps(portal([{"member": "BC", "qy": -20}]) | {"analyses": analyses})
    )
    assert main(["run", str(tmp_path / "m.json"), "--tables", str(tmp_path), "--table-format", "xlsx"]) == 0
    assert {path.name for path in tmp_path.glob("*.xlsx")} == {"_CON.xlsx", "_aux.1.xlsx", "Console.xlsx"}
    names = openpyxl.load_workbook(tmp_path / "Console.xlsx").sheetnames
    assert "History (table)" in names and "History" not in names


def test_names_that_excel_would_make_dates_of_stay_text():
    for name in ("1-2", "3/4", "1:2", "1-2-3", "MAR1", "1E3"):
        assert spreadsheet_text(name) == f"'{name}"
    for name in ("12", "A-B", "M1-2", "IPE 200", "Mark 1"):
        assert spreadsheet_text(name) == name


@pytest.fixture
def ffmpeg(tmp_path, monkeypatch):
    """A stand-in that lies where Scoop would put it, and is not on the PATH."""
    path = tmp_path / "scoop" / "shims" / "ffmpeg"
    path.parent.mkdir(parents=True)
    path.write_text("#!/bin/sh\necho Unknown encoder >&2\nexit 1\n")
    path.chmod(0o755)
    monkeypatch.setenv("PATH", os.curdir)
    monkeypatch.setenv("USERPROFILE", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    monkeypatch.setattr(formats, "_FFMPEG_PLACES", [each for each in formats._FFMPEG_PLACES if "$" in each])
    return path


def test_ffmpeg_is_found_off_the_path_and_its_error_is_told(ffmpeg, tmp_path):
    with pytest.raises(InputError, match="Unknown encoder"):
        write_animation(tmp_path / "film.mp4", FRAMES, 10)


def test_ffmpegs_error_is_told_where_a_broken_pipe_is_an_invalid_argument(ffmpeg, tmp_path, monkeypatch):
    class Pipe(io.BytesIO):
        def write(self, _):
            raise OSError(errno.EINVAL, "Invalid argument")

    class Process(subprocess.Popen):
        def __init__(self, *given, **named):
            super().__init__(*given, **named)
            self.stdin.close()
            self.stdin = Pipe()

    monkeypatch.setattr(subprocess, "Popen", Process)
    with pytest.raises(InputError, match="Unknown encoder"):
        write_animation(tmp_path / "film.mp4", FRAMES, 10)


def test_an_ffmpeg_that_cannot_start_is_named(ffmpeg, tmp_path):
    ffmpeg.write_bytes(b"MZ")
    with pytest.raises(InputError, match="ffmpeg' could not be started"):
        write_animation(tmp_path / "film.mp4", FRAMES, 10)


def install_font(path, letter):
    """A font whose one letter is a black square."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for corner in ((0, 1000), (1000, 1000), (1000, 0)):
        pen.lineTo(corner)
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "square"])
    font.setupCharacterMap({ord(letter): "square"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "square": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "square": (1000, 0)})
    font.setupHorizontalHeader(ascent=1000, descent=0)
    font.setupNameTable({"familyName": "A Square", "styleName": "Regular", "psName": "ASquare"})
    font.setupOS2()
    font.setupPost()
    font.save(path)
    font_manager.fontManager.addfont(str(path))


def sheet_with(text):
    return as_pdf("A3", [[Block("note", texts=[Caption(text, 50, 50, 50)])]], "")


def test_a_font_is_found_for_chinese(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr(font_manager.fontManager, "ttflist", list(font_manager.fontManager.ttflist))
    install_font(tmp_path / "square.ttf", "梁")
    (tmp_path / "sheet.pdf").write_bytes(sheet_with("梁"))
    subprocess.run(["pdftoppm", "-r", "25.4", "-gray", "-singlefile", "sheet.pdf", "sheet"], cwd=tmp_path)
    assert (np.array(Image.open(tmp_path / "sheet.pgm")) < 128).sum() == pytest.approx(50**2, rel=0.1)
    page = new_page(200, 200)
    page.text(0.1, 0.1, "梁", size=72)
    assert (np.array(as_image(page))[..., 0] < 128).sum() == pytest.approx(100**2, rel=0.1)
    assert "No font" not in caplog.text


def test_letters_that_no_font_has_are_warned_of(caplog):
    sheet_with("B1 \U0002ebe0")
    assert "No font on this machine has the letters \U0002ebe0" in caplog.text
