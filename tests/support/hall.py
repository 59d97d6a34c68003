"""A portal hall as a designer draws it: a line for each column, rafter, purlin and rod."""

from itertools import pairwise, product

import Part

from freecad.strutwork import api

FRAMES = [6000 * bay for bay in range(6)]
PINS = ["M", "M_minor"]


def roof(purlin, y):
    return 2500 * purlin, y, 7000 - 250 * abs(purlin - 4)


def drawn(document, name, pairs):
    shape = document.addObject("Part::Feature", name)
    shape.Shape = Part.makeCompound([Part.makeLine(*pair) for pair in pairs])
    return shape


def hall_lines(document):
    """20 m by 30 m, with crossed rods in the roof and the walls of the end bays."""
    columns = drawn(document, "Columns", [((x, y, 0), (x, y, 6000)) for y in FRAMES for x in (0, 20_000)])
    rafters = drawn(document, "Rafters", [(roof(eave, y), roof(4, y)) for y in FRAMES for eave in (0, 8)])
    spans = product(pairwise(FRAMES), range(9))
    purlins = drawn(document, "Purlins", [(roof(k, y), roof(k, far)) for (y, far), k in spans])
    diagonals = []
    for y, far in (FRAMES[:2], FRAMES[1::-1], FRAMES[-2:], FRAMES[:-3:-1]):
        diagonals += [(roof(k, y), roof(k + 2, far)) for k in (0, 2, 4, 6)]
        diagonals += [((x, y, 0), (x, far, 6000)) for x in (0, 20_000)]
    return columns, rafters, purlins, drawn(document, "Rods", diagonals)


def hall(document):
    columns, rafters, purlins, rods = hall_lines(document)
    structure = api.make_structure([columns, rafters, purlins, rods], "Hall", units=("m", "kN"))
    structure.Crossings = "pass"
    document.recompute()
    api.make_section(structure, "IPE 200")
    api.make_section(structure, {"shape": "circle", "d": "20 mm"}, rods, "Rod 20")
    api.make_material(structure, "S355")
    api.make_member_options(structure, rods, type="truss", only="tension")
    api.make_member_options(structure, purlins, releases={"start": PINS, "end": PINS})
    nodes = api.wireframe_of(structure).nodes
    api.make_support(structure, [name for name, point in nodes.items() if point[2] == 0], "pinned")
    api.make_restraint(structure, purlins, name="Sheeting")
    api.make_restraint(structure, rafters, "both", "Rafter stays", every=2.5125)
    api.make_restraint(structure, columns, "both", "Column stays", at=[4.5])
    api.make_load(structure, purlins, pressure=0.25, width=2.5)
    api.make_load(api.make_load_case(structure, "Snow", "snow"), purlins, pressure=0.6, width=2.5)
    api.make_code_combinations(structure, "EN 1990")
    document.recompute()
    return structure
