"""What EN 1993-1-1 says of a cross-section: its class, its buckling curves and its shear areas."""

import math

from strutwork.catalogue.profile import Profile

_IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # table 6.1

# The greatest c/t of classes 1, 2 and 3, over ε: table 5.2.
_OUTSTAND = (9.0, 10.0, 14.0)
_INTERNAL = (33.0, 38.0, 42.0)
_TUBE = (50.0, 70.0, 90.0)  # over ε²


def section_class(profile: Profile, fy: float, compression: float = 0.0, minor: bool = False) -> int:
    """The class, 1 to 4, by table 5.2, in bending with a compressive force of `compression` times A·fy.

    A `compression` of 1 is a strut. With `minor`, the section also bends about its minor axis.
    """
    size, epsilon = profile.dimensions, math.sqrt(235e6 / fy)
    squash = min(max(compression, 0.0), 1.0)

    def part(slenderness: float, limits: tuple[float, ...]) -> int:
        return 1 + sum(slenderness > limit * epsilon * (1 + 1e-9) for limit in limits)

    def web(clear: float, thickness: float, count: int) -> int:
        compressed = 0.5 + squash * profile.constants.A / (2 * count * clear * thickness)
        return part(clear / thickness, _web_limits(min(compressed, 1.0), 2 * squash - 1))

    root = size.get("r", 0.0)
    match profile.shape:
        case "tube":
            return part(size["d"] / size["t"] / epsilon, _TUBE)
        case "box":
            wall = size["t"]
            depth, width = (size[side] - (3 if root else 2) * wall for side in "hb")
            flange = part((max(depth, width) if minor else width) / wall, _INTERNAL)
            return max(flange, web(depth, wall, 2))
        case "i" | "channel":
            outstand = (size["b"] - size["tw"]) / (2 if profile.shape == "i" else 1) - root
            clear = size["h"] - 2 * (size["tf"] + root)
            # A channel bent about its minor axis may have all of its web in compression.
            whole = part(clear / size["tw"], _INTERNAL) if minor and profile.shape == "channel" else 1
            return max(part(outstand / size["tf"], _OUTSTAND), web(clear, size["tw"], 1), whole)
        case "tee":
            ledge, stem = (size["b"] - size["tw"]) / 2 / size["tf"], (size["h"] - size["tf"]) / size["tw"]
            return part(max(ledge, stem), _OUTSTAND)
        case "angle":
            leg, mean = size["h"] / size["t"], (size["b"] + size["h"]) / (2 * size["t"])
            if squash and (leg > 15 * epsilon or mean > 11.5 * epsilon):
                return 4
            return part(leg - 1 - root / size["t"], _OUTSTAND)
    return 1


def _web_limits(alpha: float, psi: float) -> tuple[float, float, float]:
    """`alpha` is the share of the web in compression when plastic; `psi` its ratio of elastic stresses."""
    elastic = 42 / (0.67 + 0.33 * psi) if psi > -1 else 124.0
    return 396 / (13 * alpha - 1), min(456 / (13 * alpha - 1), elastic), elastic


def buckling_curves(profile: Profile, fy: float) -> tuple[str, str]:
    """The curves of table 6.2 for flexural buckling about the major and the minor axis.

    A shape given by its dimensions is taken as welded or cold-formed, which is the worse case.
    """
    size, strong = profile.dimensions, fy >= 460e6 * (1 - 1e-9)
    if profile.shape == "i":
        flange = size["tf"] * (1 - 1e-9)
        if not profile.family:
            return ("b", "c") if flange <= 0.040 else ("c", "d")
        if flange > 0.100:
            return ("c", "c") if strong else ("d", "d")
        if size["h"] / size["b"] > 1.2 * (1 + 1e-9) and flange <= 0.040:
            return ("a0", "a0") if strong else ("a", "b")
        return ("a", "a") if strong else ("b", "c")
    if profile.family in ("CHS", "SHS", "RHS"):
        return ("a0", "a0") if strong else ("a", "a")
    return ("b", "b") if profile.shape == "angle" else ("c", "c")


def imperfection_factors(profile: Profile, fy: float) -> tuple[float, float]:
    """The α of 6.3.1.2 for buckling about the major and the minor axis."""
    major, minor = buckling_curves(profile, fy)
    return _IMPERFECTIONS[major], _IMPERFECTIONS[minor]


def shear_areas(profile: Profile) -> tuple[float, float]:
    """The areas of 6.2.6(3) that yield in shear along the depth and along the width, with η = 1."""
    size, area = profile.dimensions, profile.constants.A
    match profile.shape:
        case "tube":
            return 2 * area / math.pi, 2 * area / math.pi
        case "box" if profile.family:
            return area * size["h"] / (size["b"] + size["h"]), area * size["b"] / (size["b"] + size["h"])
        case "box":
            webs = 2 * size["t"] * (size["h"] - 2 * size["t"])
            return webs, area - webs
        case "i" | "channel":
            flanges = 2 * size["b"] * size["tf"]
            fillets = 2 if profile.shape == "i" else 1
            roots = (size["tw"] + fillets * size["r"]) * size["tf"] if profile.family else 0.0
            return area - flanges + roots, flanges
        case "tee":
            return size["tw"] * (size["h"] - size["tf"] / 2), size["b"] * size["tf"]
        case "angle":
            return 0.9 * size["h"] * size["t"], 0.9 * size["b"] * size["t"]
    return area, area
