"""Sections given by their dimensions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from strutwork.catalogue.profile import Forming, Profile
from strutwork.errors import InputError, Problem, nearest
from strutwork.messages import message

SHAPES: dict[str, tuple[str, ...]] = {
    "rectangle": ("b", "h"),
    "circle": ("d",),
    "tube": ("d", "t"),
    "box": ("b", "h", "t"),
    "tee": ("b", "h", "tw", "tf"),
    "i": ("b", "h", "tw", "tf"),
    "unequal_i": ("b", "h", "tw", "tf", "b_bottom", "tf_bottom"),
}
RADII: dict[str, tuple[str, ...]] = {"box": ("r", "r_inner"), "tee": ("r",), "i": ("r",)}
"""The radii that a shape may have beside its dimensions."""
HOLLOW_FORMINGS: tuple[Forming, ...] = ("cold-formed", "hot-finished")

# The walls that must fit, side by side, inside an overall size.
_WALLS: dict[str, list[tuple[tuple[str, ...], str]]] = {
    "tube": [(("t", "t"), "d")],
    "box": [(("t", "t"), "b"), (("t", "t"), "h")],
    "tee": [(("tw",), "b"), (("tf",), "h")],
    "i": [(("tw",), "b"), (("tf", "tf"), "h")],
    "unequal_i": [(("tw",), "b"), (("tw",), "b_bottom"), (("tf", "tf_bottom"), "h")],
}
_TITLES = {"unequal_i": "Unequal I"}
_SMALLEST = 1e-6
_LARGEST = 1e3


def shape_profile(shape: str, dimensions: Mapping[str, float], forming: Forming | None = None) -> Profile:
    """A shape from its dimensions in metres. A problem's place is the key at fault.

    With sharp corners a box, an I or a tee is welded from plates. With a radius, an I or a tee is rolled.
    A round tube, and a box with a radius, are cold-formed unless `forming` says that they are hot-finished.
    """
    if shape not in SHAPES:
        raise InputError(
            Problem(
                ("shape",),
                message("There is no shape '{shape}'.{nearest}", shape=shape, nearest=nearest(shape, SHAPES)),
            )
        )
    if forming and shape not in ("box", "tube"):
        raise InputError(
            Problem(("forming",), message("Only a box or a tube is cold-formed or hot-finished."))
        )
    if problems := list(_wrong_values(shape, dimensions)) or list(_thick_walls(shape, dimensions)):
        raise InputError(*problems)
    size = {key: float(dimensions[key]) for key in SHAPES[shape]}
    size |= _radii(shape, dimensions, forming)
    if problems := list(_large_radii(shape, size)):
        raise InputError(*problems)
    profile = Profile("", "", shape, size, forming=forming or _usual_forming(shape, size))
    return replace(profile, name=shape_name(profile, lambda length: f"{length * 1000:.5g}"))


def shape_name(profile: Profile, written: Callable[[float], str]) -> str:
    """The name of a shape: its dimensions, the depth first, and whatever else a buyer must know."""
    return tapered_name([profile], written)


def tapered_name(profiles: Sequence[Profile], written: Callable[[float], str]) -> str:
    """The name of a shape that takes these `profiles` in turn. A dimension that varies lists its values."""

    def values(key: str) -> str:
        along = [written(each.dimensions[key]) for each in profiles]
        return "/".join(along) if len(set(along)) > 1 else along[0]

    profile = profiles[0]
    sizes = "x".join(map(values, sorted(SHAPES[profile.shape], key=lambda key: key != "h")))
    words = [_TITLES.get(profile.shape, profile.shape.capitalize()), sizes]
    if "r" in profile.dimensions:
        words.append(f"r{written(profile.dimensions['r'])}")
    if profile.forming == "hot-finished":
        words.append(profile.forming)
    return " ".join(words)


def corner_radius(wall: float, forming: Forming) -> float:
    """The outer radius that a hollow section is calculated with: EN 10210-2, A.3, and EN 10219-2, B.3."""
    if forming == "hot-finished":
        return 1.5 * wall
    return wall * (2.0 if wall <= 0.006001 else 2.5 if wall <= 0.010001 else 3.0)


def _usual_forming(shape: str, size: Mapping[str, float]) -> Forming:
    if shape == "tube" or (shape == "box" and "r" in size):
        return "cold-formed"
    return "rolled" if "r" in size or shape in ("rectangle", "circle") else "welded"


def _radii(shape: str, dimensions: Mapping[str, float], forming: Forming | None) -> dict[str, float]:
    """The radii that are given, and those of a hollow section that follow from them or from its standard."""
    given = {key: float(dimensions[key]) for key in RADII.get(shape, ()) if dimensions.get(key)}
    if shape != "box" or not (given or forming):
        return given
    wall = dimensions["t"]
    if not given and forming:
        outer = corner_radius(wall, forming)
        return {"r": outer, "r_inner": max(outer - wall, wall)}
    outer = given.get("r") or given["r_inner"] + wall
    return {"r": outer, "r_inner": given.get("r_inner", max(outer - wall, 0.0))}


def _wrong_values(shape: str, dimensions: Mapping[str, float]) -> Iterator[Problem]:
    keys = SHAPES[shape]
    takes = message("The shape '{shape}' takes {keys}.", shape=shape, keys=", ".join(keys))
    for key, value in dimensions.items():
        if key not in (*keys, *RADII.get(shape, ())):
            yield Problem((key,), message("This dimension does not apply. {takes}", takes=takes))
        elif key not in keys and not 0 <= value <= _LARGEST:
            yield Problem((key,), message("A radius must lie between zero and 1000 m."))
    for key in keys:
        if key not in dimensions:
            yield Problem((key,), message("This dimension is missing. {takes}", takes=takes))
        elif not dimensions[key] > 0:
            yield Problem((key,), message("A dimension must be greater than zero."))
        elif not _SMALLEST <= dimensions[key] <= _LARGEST:
            yield Problem(
                (key,), message("A dimension must lie between 0.001 mm and 1000 m. Check its unit.")
            )


def _thick_walls(shape: str, dimensions: Mapping[str, float]) -> Iterator[Problem]:
    for walls, overall in _WALLS.get(shape, []):
        if sum(dimensions[wall] for wall in walls) >= dimensions[overall] * (1 - 1e-9):
            distinct = dict.fromkeys(walls)
            limit = message("half of {size}", size=overall) if len(distinct) < len(walls) else overall
            yield Problem(
                walls[:1],
                message("{walls} must be less than {limit}.", walls=" + ".join(distinct), limit=limit),
            )


def _large_radii(shape: str, size: Mapping[str, float]) -> Iterator[Problem]:
    if "r" not in size:
        return
    if shape == "box":
        half = min(size["b"], size["h"]) / 2
        if size["r"] >= half:
            yield Problem(("r",), message("r must be less than half of the shorter side."))
        elif size["r_inner"] >= half - size["t"]:
            yield Problem(("r_inner",), message("r_inner must be less than half of the hole's shorter side."))
        elif size["r"] - size["r_inner"] > 2 * size["t"]:
            yield Problem(
                ("r_inner",), message("r_inner is so much less than r that the corners would be too thin.")
            )
        return
    clear_depth = size["h"] / 2 - size["tf"] if shape == "i" else size["h"] - size["tf"]
    if size["r"] >= min((size["b"] - size["tw"]) / 2, clear_depth):
        yield Problem(("r",), message("r must leave a flat part of the flanges and of the web."))
