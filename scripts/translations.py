"""Lists every text that the workbench shows in each translation's .ts file, and compiles those.

    python scripts/translations.py            after changing a text, or a translation
    python scripts/translations.py de         to start a new language

It needs pyside6-lrelease, which comes with PySide6.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "addon" / "freecad" / "strutwork" / "resources" / "translations"
SOLVER = ROOT / "solver" / "strutwork"
WORDED = ("message", "Column", "Table", "MemberMap", "Dimension")
NOTICE = " Machine-made, and not yet read by a native speaker. "


def nodes_in(*places):
    for place in places:
        for path in sorted(place.rglob("*.py")) if place.is_dir() else [place]:
            yield from ast.walk(ast.parse(path.read_text(encoding="utf-8")))


def marked_texts():
    """The literals that are given to `tr`, `mark` or `message`; titles, dimensions and listed nouns."""
    for node in nodes_in(ROOT / "addon", ROOT / "gui_panels", SOLVER):
        match node:
            case ast.Call(ast.Name("tr" | "mark") | ast.Attribute(attr="tr"), [ast.Constant(text)]):
                yield text
            case ast.Call(ast.Name(name), [ast.Constant(text), *_]) if text and name in WORDED:
                yield text
            case ast.Call(ast.Name("listing"), [ast.Constant(noun), _]):
                yield from (f"{noun} {{name}}", f"{noun}s {{names}}")


def translations_in(path):
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {each.findtext("source"): each.findtext("translation") for each in messages}


def write(path, texts, known):
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2].replace("-", "_"))
    root.append(ElementTree.Comment(NOTICE))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Strutwork"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)


def all_texts():
    return sorted(set(marked_texts()))


if __name__ == "__main__":
    for path in {*FOLDER.glob("*.ts"), *(FOLDER / f"Strutwork_{language}.ts" for language in sys.argv[1:])}:
        write(path, all_texts(), translations_in(path))
        subprocess.run(["pyside6-lrelease", path], check=True)
