"""Copies a new version from the solver to package.xml, where FreeCAD reads it, with the date."""

import re
from datetime import date
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MANIFEST = ROOT / "package.xml"

source = (ROOT / "solver" / "strutwork" / "__init__.py").read_text("utf-8")
(version,) = re.findall(r'__version__ = "(.+)"', source)
text = MANIFEST.read_text("utf-8")
if f"<version>{version}</version>" not in text:
    for tag, value in (("version", version), ("date", date.today())):
        text = re.sub(f"<{tag}>.*</{tag}>", f"<{tag}>{value}</{tag}>", text, count=1)
    MANIFEST.write_text(text, "utf-8")
