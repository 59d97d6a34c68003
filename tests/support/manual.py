"""The samples of code in the README and the docs."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def samples_in(language):
    return [
        code
        for page in PAGES
        for code in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    ]


def work_beside_the_samples(folder, monkeypatch):
    (folder / "samples").symlink_to(ROOT / "samples")
    monkeypatch.chdir(folder)
