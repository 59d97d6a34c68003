"""The outline of a cross-section, with its dimensions."""

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork.drawing.conventions import Convention, scale_text
from strutwork.drawing.dimensions import dimension
from strutwork.drawing.paper import NORMAL, SMALL, Block, Caption, Pen, wrapped
from strutwork.drawing.schedule import Schedule

# mm on paper
_LARGEST = 42.0
_SMALLEST = 12.0


def section_details(schedule: Schedule) -> list[Block]:
    """One for each profile. A section that is known only by its constants has no outline."""
    profiles = {item.profile: item.section.profile for item in schedule.items if item.section.profile}
    for item in schedule.items:
        for shape in item.tapered[:1]:
            deepest = max(shape.piece.tapers, key=lambda each: each.taper.added_depth(shape.sections)).taper
            name = f"{item.profile}, {'haunch' if deepest.is_haunch else 'deep end'}"
            if not deepest.is_haunch:
                profiles.pop(item.profile, None)
            profile = deepest.profile(shape.sections, 1.0)
            profiles[name if profiles.get(name, profile) == profile else f"{name} of {item.mark}"] = profile
    sizes = {name: 1000 * max(each.constants.depth, each.constants.width) for name, each in profiles.items()}
    scale_for = schedule.convention.scale_for
    # One scale lets the sections be compared. Only one that it would make too small gets its own.
    common = scale_for(max(sizes.values(), default=1.0) / _LARGEST)
    scales = {
        name: common if size / common >= _SMALLEST else scale_for(size / (2 * _SMALLEST))
        for name, size in sizes.items()
    }
    return [_detail(name, profile, scales[name], schedule.convention) for name, profile in profiles.items()]


def _detail(name: str, profile: Profile, scale: float, convention: Convention) -> Block:
    depth = profile.constants.depth
    width = profile.constants.width
    loops = [loop * 1000 / scale for loop in outline(profile, segments=12)]
    (left, bottom) = loops[0].min(axis=0)
    (right, top) = loops[0].max(axis=0)

    block = Block(name)
    for loop, fill in zip(loops, ("#c8c8c8", "#ffffff"), strict=False):
        block.line(np.vstack([loop, loop[:1]]), Pen.OUTLINE, fill)
    if "d" in profile.dimensions:
        dimension(block, [(left, right, f"Ø{convention.size(width)}")], top + 4, 1.5)
    else:
        dimension(block, [(left, right, convention.size(width))], top + 4, top + 1)
        dimension(block, [(bottom, top, convention.size(depth))], left - 4, left - 1, upright=True)
    for key, point in _walls(profile, loops[0], 1000 / scale).items():
        block.line([point, (right + 3, point[1])], Pen.DIMENSION)
        block.write(
            [Caption(f"{key} {convention.size(profile.dimensions[key])}", right + 3.6, point[1] - 0.9, SMALL)]
        )

    radius = profile.dimensions.get("r")
    below = scale_text(scale) + (f", r {convention.size(radius)}" if radius else "")
    lines = [*((line, NORMAL) for line in wrapped(name, 55)), (below, SMALL)]
    middle = (left + right) / 2
    block.write(
        Caption(line, middle, bottom - 5.5 - 3.8 * row, size, 0.5) for row, (line, size) in enumerate(lines)
    )
    return block


def _walls(profile: Profile, outside: Array, to_paper: float) -> dict[str, tuple[float, float]]:
    """The point on the outline at which each thickness is called out."""
    size = {key: value * to_paper for key, value in profile.dimensions.items()}
    (left, bottom) = outside.min(axis=0)
    (right, top) = outside.max(axis=0)
    middle = (bottom + top) / 2
    match profile.shape:
        case "tube" | "box":
            return {"t": (right, middle)}
        case "angle":
            return {"t": (left + size["t"], middle)}
        case "double_angle":
            return {"t": (size["gap"] / 2 + size["t"], middle)}
        case "i" | "haunched_i" | "unequal_i" | "tee" | "channel":
            web = left + size["tw"] if profile.shape == "channel" else size["tw"] / 2
            flange = top - size["tf"] / 2
            in_the_web = bottom + size["cutting"] / 2 if profile.shape == "haunched_i" else middle
            return {"tf": (right, flange), "tw": (web, min(in_the_web, flange - 3.2))}
    return {}
