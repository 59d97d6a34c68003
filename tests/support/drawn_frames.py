"""Model files of frames with catalogue profiles, for the tests of drawings."""

import itertools
import re
import subprocess
from xml.etree import ElementTree


def frame(nodes, members, supports, title=""):
    """`members` are (start, end, profile) or (start, end, profile, options)."""
    return {
        "title": title,
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": {"grade": "S355"}},
        "sections": {member[2]: {"profile": member[2]} for member in members},
        "members": {
            f"{start}-{end}": {
                "nodes": [start, end],
                "section": profile,
                "material": "steel",
                **dict(*options),
            }
            for start, end, profile, *options in members
        },
        "supports": supports,
    }


def portal():
    return frame(
        {"a": [0, 0], "b": [0, 2], "c": [1.5, 2], "d": [3, 2], "e": [3, 0]},
        [("a", "b", "IPN 160"), ("b", "c", "IPN 200"), ("d", "c", "IPN 200"), ("d", "e", "IPN 160")],
        {"a": "fixed", "e": "pinned"},
        "Portal",
    )


def storeys(count, bays=2, deep=0):
    """A plane frame, or with `deep` bays a space one. Its sections get lighter every other storey."""
    columns, beams = ["HEB 300", "HEB 260", "HEB 200"], ["IPE 400", "IPE 360", "IPE 300"]
    places = list(itertools.product(range(bays + 1), range(deep + 1), range(count + 1)))
    nodes = {f"{i}.{j}.{k}": [6 * i, *([5 * j] if deep else []), 3.75 * k] for i, j, k in places}
    members = []
    for i, j, k in places:
        here, tier = f"{i}.{j}.{k}", min((k - 1) // 2, 2)
        if k:
            members.append((f"{i}.{j}.{k - 1}", here, columns[tier]))
        if k and i:
            members.append((f"{i - 1}.{j}.{k}", here, beams[tier]))
        if k and j:
            members.append(
                (f"{i}.{j - 1}.{k}", here, "IPE 240", {"releases": {"start": ["M"], "end": ["M"]}})
            )
        if k and j == 1 and i in (0, bays):
            members.append((f"{i}.0.{k - 1}", here, "CHS 88.9x4", {"type": "truss"}))
    return frame(nodes, members, {f"{i}.{j}.0": "fixed" for i, j, k in places if not k}, "Storeys")


def truss(panels):
    """A pitched Pratt truss, few of whose bars are alike."""
    nodes = {f"b{i}": [2 * i, 0] for i in range(panels + 1)}
    nodes |= {f"t{i}": [2 * i, 1.2 + 0.2 * min(i, panels - i) + 0.01 * i] for i in range(panels + 1)}
    members = [(f"b{i}", f"t{i}", "L 60x60x6") for i in range(panels + 1)]
    for i in range(panels):
        diagonal = (f"t{i}", f"b{i + 1}") if i < panels / 2 else (f"b{i}", f"t{i + 1}")
        members += [(f"b{i}", f"b{i + 1}", "UPN 140"), (f"t{i}", f"t{i + 1}", "RHS 120x80x5")]
        members.append((*diagonal, "CHS 48.3x4"))
    bars = [(*member, {"type": "truss"}) for member in members]
    return frame(nodes, bars, {"b0": "pinned", f"b{panels}": {"fix": ["uy"]}}, "Roof truss")


def texts_in(path):
    """The lines of text in an exported PDF, SVG or DXF."""
    if path.suffix == ".pdf":
        command = ["pdftotext", "-raw", "-enc", "UTF-8", path, "-"]
        return subprocess.run(command, capture_output=True, check=True).stdout.decode().splitlines()
    if path.suffix == ".svg":
        return [element.text for element in ElementTree.parse(path).findall(".//{*}text")]
    lines = path.read_text(encoding="cp1252").splitlines()
    texts = [value for code, value in zip(lines[::2], lines[1::2], strict=True) if int(code) == 1]
    plain = [text.replace("%%%", "%").replace("^ ", "^") for text in texts]
    return [re.sub(r"\\U\+(....)", lambda match: chr(int(match[1], 16)), text) for text in plain]
