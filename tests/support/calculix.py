"""The collapse load of a crooked I beam as a solid, from CalculiX. Units are mm and N.

Each plate is one twenty-node brick thick. Residual stresses are put in as temperatures.
"""

import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np

E, POISSON, EXPANSION = 210e3, 0.3, 1e-5
RESIDUAL_STRESS, BOW = 0.3 * 235, 1 / 1000
ALONG, ACROSS_AN_OUTSTAND, UP_A_WEB = 24, 2, 4
# The nodes of a brick in CalculiX's order, in half elements along, across and up.
_RING = [(0, 0), (2, 0), (2, 2), (0, 2)]
_SIDES = [(1, 0), (2, 1), (1, 2), (0, 1)]
_BRICK = [
    (i, j, k)
    for places, k in ((_RING, 0), (_RING, 2), (_SIDES, 0), (_SIDES, 2), (_RING, 1))
    for i, j in places
]
# A cutting is meshed as far as it has a web of this height.
_LEAST_WEB = 2.0


@dataclass(frozen=True)
class SolidBeam:
    """An I along x, whose `depths` at both ends are centred on it; perhaps with a cutting under its start."""

    length: float
    depths: tuple[float, float]
    b: float
    tw: float
    tf: float
    fy: float
    haunch: tuple[float, float] | None = None
    """Its length, and the depth that it adds."""
    cantilever: bool = False


@dataclass(frozen=True)
class Loads:
    """Downwards on the top flange, all along and at the end; hogging moments at the ends; a compression."""

    line: float = 0.0
    tip: float = 0.0
    moments: tuple[float, float] = (0.0, 0.0)
    compression: float = 0.0


class _Mesh:
    """Nodes have indices (along, across, up) that count half elements."""

    def __init__(self, beam: SolidBeam) -> None:
        self.beam = beam
        self.stations = np.linspace(0, beam.length, ALONG + 1)
        self.in_the_haunch = 0
        if beam.haunch:
            length, depth = beam.haunch
            end = length * (1 - (beam.tf + _LEAST_WEB) / depth)
            self.in_the_haunch = int(np.abs(self.stations - end).argmin())
            self.stations[self.in_the_haunch] = end
        outstand = np.linspace(beam.tw / 2, beam.b / 2, ACROSS_AN_OUTSTAND + 1)
        self.across = np.concatenate([-outstand[::-1], outstand])
        self.layers = ["flange", *["web"] * UP_A_WEB] * (2 if beam.haunch else 1) + ["flange"]
        self.soffit = UP_A_WEB + 1 if beam.haunch else 0
        self.numbers: dict[tuple[int, int, int], int] = {}
        self.bricks = [
            (i, [self._number(2 * i + di, 2 * j + dj, 2 * k + dk) for di, dj, dk in _BRICK])
            for i, j, k in product(range(ALONG), range(len(self.across) - 1), range(len(self.layers)))
            if (self.layers[k] == "flange" or j == ACROSS_AN_OUTSTAND)
            and (k >= self.soffit or i < self.in_the_haunch)
        ]

    def _number(self, *index: int) -> int:
        return self.numbers.setdefault(index, len(self.numbers) + 1)

    def where(self, holds: Callable[[int, int, int], bool]) -> list[int]:
        return [number for index, number in self.numbers.items() if holds(*index)]

    def levels(self, x: float) -> list[float]:
        beam = self.beam
        top = np.interp(x, (0, beam.length), beam.depths) / 2
        levels = [-top, *np.linspace(beam.tf - top, top - beam.tf, UP_A_WEB + 1), top]
        if beam.haunch:
            soffit = -top - beam.haunch[1] * (1 - x / beam.haunch[0])
            levels[:1] = [soffit, *np.linspace(soffit + beam.tf, -top, UP_A_WEB + 1)]
        return levels

    def point(self, i: int, j: int, k: int) -> tuple[float, float, float]:
        x = _at(self.stations, i)
        share = x / self.beam.length
        bow = 2 - 2 * np.cos(np.pi * share / 2) if self.beam.cantilever else np.sin(np.pi * share)
        return x, _at(self.across, j) + BOW * self.beam.length * bow, _at(self.levels(x), k)

    def temperature(self, j: int, k: int) -> float:
        """The tips of the flanges and the middle of each web are warm, and so compressed."""
        up_the_web = (k % (2 * UP_A_WEB + 2) - 2) / (2 * UP_A_WEB)
        outwards = (abs(_at(self.across, j)) - self.beam.tw / 2) / (self.beam.b - self.beam.tw)
        share = 1 - abs(4 * up_the_web - 2) if 0 < up_the_web < 1 else 4 * max(outwards, 0) - 1
        return share * RESIDUAL_STRESS / (E * EXPANSION)


def _at(values, half_steps: int) -> float:
    return float(np.interp(half_steps / 2, range(len(values)), values))


def _forces(mesh: _Mesh, loads: Loads):
    """(nodes, direction, the force that they share)"""
    top, middle = 2 * len(mesh.layers), 2 * ACROSS_AN_OUTSTAND + 1

    def over_the_web(station):
        return mesh.where(lambda i, j, k: i == station and k == top and abs(j - middle) <= 1)

    for element, length in enumerate(np.diff(mesh.stations)):
        for step, share in enumerate((1 / 6, 2 / 3, 1 / 6)):
            yield over_the_web(2 * element + step), 3, -loads.line * length * share
    yield over_the_web(2 * ALONG), 3, -loads.tip
    for station, inwards, moment in zip((0, 2 * ALONG), (1, -1), loads.moments, strict=True):
        lowest = mesh.soffit if station else 0
        levels = mesh.levels(_at(mesh.stations, station))
        arm = levels[-1] - levels[lowest] - mesh.beam.tf
        for layer, sign in ((lowest, 1), (len(mesh.layers) - 1, -1)):
            flange = mesh.where(
                lambda i, j, k, at=(station, 2 * layer + 1): i == at[0] and abs(k - at[1]) <= 1
            )
            yield flange, 1, inwards * (sign * moment / arm + loads.compression / 2)


def _deck(beam: SolidBeam, loads: Loads):
    mesh = _Mesh(beam)
    yield "*NODE, NSET=ALL"
    for index, number in mesh.numbers.items():
        yield "{}, {:.6f}, {:.6f}, {:.6f}".format(number, *mesh.point(*index))
    # The bricks that take a support's or a load's nodal forces stay elastic.
    elastic = {ALONG - 1} if beam.cantilever else {0, ALONG - 1}
    for number, (station, nodes) in enumerate(mesh.bricks, 1):
        yield f"*ELEMENT, TYPE=C3D20R, ELSET={'ENDS' if station in elastic else 'STEEL'}"
        yield f"{number}, {', '.join(map(str, nodes[:15]))},\n{', '.join(map(str, nodes[15:]))}"
    for name, yielding in (("ENDS", ""), ("STEEL", f"\n*PLASTIC\n{beam.fy}, 0\n{beam.fy + 2}, 0.2")):
        yield f"*MATERIAL, NAME={name}\n*ELASTIC\n{E}, {POISSON}\n*EXPANSION\n{EXPANSION}{yielding}"
        yield f"*SOLID SECTION, ELSET={name}, MATERIAL={name}"
    yield "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0\n*BOUNDARY"
    if beam.cantilever:
        yield from (f"{node}, 1, 3" for node in mesh.where(lambda i, j, k: i == 0))
    else:
        web = 2 * ACROSS_AN_OUTSTAND + 1
        yield from (f"{node}, 2" for node in mesh.where(lambda i, j, k: i in (0, 2 * ALONG)))
        yield from (
            f"{node}, 3" for node in mesh.where(lambda i, j, k: i in (0, 2 * ALONG) and abs(j - web) <= 1)
        )
        yield f"{mesh.numbers[ALONG, web, 2 * len(mesh.layers)]}, 1"
    yield "*STEP, NLGEOM\n*STATIC\n1, 1\n*TEMPERATURE"
    yield from (f"{number}, {mesh.temperature(j, k):.5f}" for (_, j, k), number in mesh.numbers.items())
    yield "*END STEP\n*STEP, NLGEOM, INC=200\n*STATIC\n0.1, 1, 0.002, 0.1\n*CLOAD"
    for nodes, direction, force in _forces(mesh, loads):
        yield from (f"{node}, {direction}, {force / len(nodes):.6e}" for node in nodes if force)
    yield "*END STEP\n"


def collapse_factor(beam: SolidBeam, loads: Loads) -> float:
    """The last share of the `loads` at which the solid stands. They must be more than it can carry."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "beam.inp").write_text("\n".join(_deck(beam, loads)))
        said = subprocess.run(["ccx", "beam"], cwd=folder, capture_output=True, text=True, check=False).stdout
        rows = [line.split() for line in Path(folder, "beam.sta").read_text().splitlines()[2:]]
    # The columns are the step, the increment, the attempt, the iterations, the total time and the step's.
    reached = [float(row[5]) for row in rows if row[0] == "2" and not row[2].endswith("U")]
    assert reached and reached[-1] < 1, said[-2000:]
    return reached[-1]
