"""Lists every text that the workbench shows in each translation's .ts file, and compiles those.

    python scripts/translations.py            after changing a text, or a translation
    python scripts/translations.py de         to start a new language

It needs pyside6-lrelease, which comes with PySide6.
"""

import ast
import json
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "addon" / "freecad" / "strutwork" / "resources" / "translations"
SENTENCES = ROOT / "gui_panels" / "strutwork_panels" / "sentences.json"
SOLVER = ROOT / "solver" / "strutwork"
# The parts of the solver whose sentences stand in results.
SPEAKING = ("analyses", "motion", "plastic", "sizing", "stepping", "structure", "wording.py")
# Words that cannot be told from code by their looks, and the reverse.
WORDS = "member bar load agree DISAGREE stable unstable major minor passes FAILS arrests collapses undecided"
WORDS += " stress shear deflection displacement connections torsion torque span column collapse buckling"
CODE = "Assembly Assessment Candidate Ellipsis False True Loading Mesh Mp Nb Np Vp State Tangent Trial"
NOTICE = " Machine-made, and not yet read by a native speaker. "


def nodes_in(*places):
    for place in places:
        for path in sorted(place.rglob("*.py")) if place.is_dir() else [place]:
            yield from ast.walk(ast.parse(path.read_text(encoding="utf-8")))


def marked_texts():
    """The literals that are given to `tr` or `mark`."""
    for node in nodes_in(ROOT / "addon", ROOT / "gui_panels", SOLVER):
        match node:
            case ast.Call(ast.Name("tr" | "mark") | ast.Attribute(attr="tr"), [ast.Constant(text)]):
                yield text


def solver_sentences():
    """The solver's prose, with {0}, {1} and so on for what it fills in."""
    nodes = list(nodes_in(*(SOLVER / name for name in SPEAKING)))
    yield from WORDS.split()
    parts = {id(part) for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    parts |= {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
    for node in nodes:
        if isinstance(node, ast.JoinedStr | ast.Constant) and id(node) not in parts:
            gaps = (f"{{{number}}}" for number in range(20))
            pieces = node.values if isinstance(node, ast.JoinedStr) else [node]
            text = "".join(
                str(each.value) if isinstance(each, ast.Constant) else next(gaps) for each in pieces
            )
            text = re.sub(r"{:[^}]*}", "{0}", text)
            if (re.fullmatch("[A-Z][a-z]+", text) and text not in CODE.split()) or (
                " " in text and re.search(r"(?<![\w>,])[A-Za-z][a-z]+\b", text)
            ):
                yield text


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
    return sorted({*marked_texts(), *solver_sentences()})


if __name__ == "__main__":
    SENTENCES.write_text(
        json.dumps(sorted(set(solver_sentences())), indent=0, ensure_ascii=False) + "\n", "utf-8"
    )
    for path in {*FOLDER.glob("*.ts"), *(FOLDER / f"Strutwork_{language}.ts" for language in sys.argv[1:])}:
        write(path, all_texts(), translations_in(path))
        subprocess.run(["pyside6-lrelease", path], check=True)
