"""What holds a line at one place or along a stretch, and the restraints that the user has stated."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.structure.framing.lines import Framing, Line

FLANGE_SIDES = {"top": 1, "bottom": -1, "centre": 0}


@dataclass(frozen=True, kw_only=True)
class Hold:
    """Stiffnesses in the line's axes, infinite where it is held firmly, from `start` to `stop` along it.

    `source` is "stated", "support", "joint", "frame" for the joint of a frame that sways, or "assumed".
    """

    start: float
    stop: float
    source: str
    depthwise: float = 0.0
    sideways: float = 0.0
    flange: str = "centre"
    """The fibre that is held sideways: "top", on the +y side of the line, "bottom" or "centre"."""
    twist: float = 0.0
    clamped: bool = False
    """Whether it is the root of a sideways cantilever, and so keeps the line from turning too."""

    def across(self, axis: int) -> float:
        return self.depthwise if axis == 1 else self.sideways


def stated_holds(framing: Framing, line: Line) -> Iterator[Hold]:
    names = framing.member_names
    for index, member in enumerate(line.members):
        start, stop = line.distances[index : index + 2].tolist()
        for restraint in framing.model.members[names[member]].restraints:
            places = [
                stop - at if line.backwards[index] else start + at for at in restraint.places(stop - start)
            ]
            upside_down = framing.connectivity.section_axes[member, 1] @ line.axes[index, 1] < -0.5
            both, crosswise = restraint.flange == "both", bool(line.crosswise[index])
            # A line's holds can only tell of one flange where the section lies along the line's own axes.
            if crosswise and not both:
                continue
            flange = "centre" if both else "top" if (restraint.flange == "top") != upside_down else "bottom"
            for low, high in [(at, at) for at in places] or [(start, stop)]:
                yield Hold(
                    start=low,
                    stop=high,
                    source="stated",
                    depthwise=np.inf if crosswise else 0.0,
                    sideways=0.0 if crosswise else np.inf,
                    flange=flange,
                    twist=np.inf if both else 0.0,
                )
