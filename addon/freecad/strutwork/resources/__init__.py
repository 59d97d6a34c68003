"""Where the icons, the translations and the samples lie."""

from pathlib import Path

_HERE = Path(__file__).resolve().parent

ICONS = _HERE / "icons"
TRANSLATIONS = _HERE / "translations"
SAMPLES = _HERE.parents[3] / "samples"


def icon(name: str) -> str:
    return str(ICONS / f"{name}.svg")
