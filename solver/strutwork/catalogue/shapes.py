"""Sections given by their dimensions."""

from collections.abc import Iterator, Mapping

from strutwork.catalogue.profile import Profile
from strutwork.errors import InputError, Problem, nearest

SHAPES: dict[str, tuple[str, ...]] = {
    "rectangle": ("b", "h"),
    "circle": ("d",),
    "tube": ("d", "t"),
    "box": ("b", "h", "t"),
    "tee": ("b", "h", "tw", "tf"),
    "i": ("b", "h", "tw", "tf"),
}

# So many of a wall must fit inside an overall size.
_WALLS = {
    "tube": [(2, "t", "d")],
    "box": [(2, "t", "b"), (2, "t", "h")],
    "tee": [(1, "tw", "b"), (1, "tf", "h")],
    "i": [(1, "tw", "b"), (2, "tf", "h")],
}
_SMALLEST, _LARGEST = 1e-6, 1e3


def shape_profile(shape: str, dimensions: Mapping[str, float]) -> Profile:
    """A shape with sharp corners, from dimensions in metres. A problem's place is the key at fault."""
    if shape not in SHAPES:
        raise InputError(Problem(("shape",), f"There is no shape '{shape}'.{nearest(shape, SHAPES)}"))
    if problems := list(_wrong_values(shape, dimensions)) or list(_thick_walls(shape, dimensions)):
        raise InputError(*problems)
    size = {key: float(dimensions[key]) for key in SHAPES[shape]}
    depth_first = sorted(size, key=lambda key: key != "h")
    name = f"{shape.capitalize()} " + "x".join(f"{size[key] * 1000:.5g}" for key in depth_first)
    return Profile(name, "", shape, size)


def _wrong_values(shape: str, dimensions: Mapping[str, float]) -> Iterator[Problem]:
    keys = SHAPES[shape]
    takes = f"The shape '{shape}' takes {', '.join(keys)}."
    for key in dimensions:
        if key not in keys:
            yield Problem((key,), f"This dimension does not apply. {takes}")
    for key in keys:
        if key not in dimensions:
            yield Problem((key,), f"This dimension is missing. {takes}")
        elif not dimensions[key] > 0:
            yield Problem((key,), "A dimension must be greater than zero.")
        elif not _SMALLEST <= dimensions[key] <= _LARGEST:
            yield Problem((key,), "A dimension must lie between 0.001 mm and 1000 m. Check its unit.")


def _thick_walls(shape: str, dimensions: Mapping[str, float]) -> Iterator[Problem]:
    for count, wall, overall in _WALLS.get(shape, []):
        if count * dimensions[wall] >= dimensions[overall] * (1 - 1e-9):
            yield Problem((wall,), f"{wall} must be less than {'half of ' if count == 2 else ''}{overall}.")
