"""What the manual shows works."""

import json
import re
import shlex

import pytest

import strutwork
from strutwork.cli import main
from support.manual import PAGES, ROOT, samples_in, work_beside_the_samples


@pytest.mark.parametrize("script", samples_in("sh"), ids=lambda script: script.split("\n")[0])
def test_commands(script, tmp_path, monkeypatch):
    work_beside_the_samples(tmp_path, monkeypatch)
    for line in script.splitlines():
        program, *arguments = shlex.split(line, comments=True)
        assert (program, main(arguments)) == ("strutwork", 0)


@pytest.mark.parametrize("code", [code for code in samples_in("python") if "FreeCAD" not in code], ids=len)
def test_python(code, tmp_path, monkeypatch):
    work_beside_the_samples(tmp_path, monkeypatch)
    assert "assert" in code
    exec(code, {})


@pytest.mark.parametrize("text", [text for text in samples_in("json") if '"analyses"' in text], ids=len)
def test_models(text):
    results = strutwork.run_all(strutwork.from_dict(json.loads(text)))
    assert {each.status for each in results.values()} == {"completed"}


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    assert [name for name in strutwork.__all__ if f"`{name}" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_scripts_exist(page):
    text = page.read_text("utf-8")
    paths = [page.parent / link for link in re.findall(r"]\(([\w./-]+)[#)]", text)]
    paths += [ROOT / path for path in re.findall(r"(?<![\w/])(?:scripts|tests|samples)/[\w./-]*\w", text)]
    assert [path for path in paths if not path.exists()] == []


def headings_of(page):
    titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_headings(page):
    links = re.findall(r"]\(([\w./-]*)#([\w-]+)\)", page.read_text("utf-8"))
    lost = [link for link in links if link[1] not in headings_of(page.parent / (link[0] or page.name))]
    assert lost == []


def test_the_index_lists_every_page():
    index = (ROOT / "docs" / "README.md").read_text("utf-8")
    pages = {page.name for page in (ROOT / "docs").glob("*.md")} - {"README.md"}
    assert [page for page in pages if f"({page})" not in index] == []
