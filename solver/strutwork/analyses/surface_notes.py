"""What every result assumes of a model's site and surfaces."""

from collections.abc import Iterator

from strutwork.messages import listing, message
from strutwork.model import Model

# A couple of less than this share of a surface's area only mends sampling and rounding.
_NOTICEABLE = 0.005


def surface_notes(model: Model) -> Iterator[str]:
    yield from (*model.derived.basis, *model.derived.notes)
    if rigid := [name for name, each in model.surfaces.items() if each.rigid]:
        yield message(
            "Forces in the plane of rigid {surfaces} pass through no member. The beams there show no axial "
            "force from them: design the diaphragm and its collectors apart.",
            surfaces=listing("surface", rigid),
        )
    if bearing := [name for name in model.surfaces if model.bears_on_floors(name)]:
        yield message(
            "The wind on {surfaces} goes straight into the rigid floors, and bends no edge beam sideways.",
            surfaces=listing("surface", bearing),
        )
    overhanging = [
        name
        for name, each in model.tributaries.items()
        if sum(map(abs, each.couple.values())) > _NOTICEABLE * each.polygon.area
    ]
    if overhanging:
        yield message(
            "Part of {surfaces} hangs out beyond the beams. Its moment is spread over their joints, and does "
            "not twist the edge beams.",
            surfaces=listing("surface", overhanging),
        )
