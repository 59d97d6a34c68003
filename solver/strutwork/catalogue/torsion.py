"""Saint-Venant's torsion constant of each shape."""

import math
from collections.abc import Callable, Mapping


def torsion_constant(shape: str, dimensions: Mapping[str, float]) -> float:
    return _FORMULAS[shape](**dimensions)


def _rectangle(b: float, h: float) -> float:
    thin, wide = sorted((b, h))
    series = sum(math.tanh(n * math.pi * wide / (2 * thin)) / n**5 for n in range(1, 200, 2))
    return wide * thin**3 / 3 * (1 - 192 / math.pi**5 * thin / wide * series)


def _tube(d: float, t: float) -> float:
    return math.pi / 32 * (d**4 - (d - 2 * t) ** 4)


def _box(b: float, h: float, t: float, r: float = 0.0, r_inner: float = 0.0) -> float:
    """Bredt's formula on the middle of the wall, plus the wall's own share, as in EN 10210-2."""
    radius = (r + r_inner) / 2
    perimeter = 2 * (b + h - 2 * t) - 2 * radius * (4 - math.pi)
    enclosed = (b - t) * (h - t) - radius**2 * (4 - math.pi)
    return 4 * enclosed**2 * t / perimeter + perimeter * t**3 / 3


def _welded(b: float, h: float, tw: float, tf: float, flanges: int) -> float:
    """The flanges as rectangles, and the web as one that runs through them, less what it shares with them."""
    stub = min(tw, tf)
    web = _rectangle(tw, h - flanges * (tf - stub)) - flanges * _rectangle(tw, stub) / 2
    return min(flanges * _rectangle(b, tf) + web, _rectangle(b, h))


def _i(b: float, h: float, tw: float, tf: float, r: float = 0.0, r_toe: float = 0.0) -> float:
    """Plates and the bulbs where they meet, after El Darwish and Johnston 1965."""
    if not r:
        return _welded(b, h, tw, tf, flanges=2)
    web = tw / tf
    root = r / tf
    share = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * web * root - 0.0725 * web**2
    bulb = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)
    return (2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3 + 2 * share * bulb**4 - 0.42 * tf**4


def _tee(b: float, h: float, tw: float, tf: float, r: float = 0.0) -> float:
    """A rolled tee is half of an I, less what the stem's free edge takes."""
    return _i(b, 2 * h, tw, tf, r) / 2 - 0.105 * tw**4 if r else _welded(b, h, tw, tf, flanges=1)


def _haunched_i(b: float, h: float, tw: float, tf: float, cutting: float, **radii: float) -> float:
    """The I and the plates of its cutting, each on its own."""
    plates = _rectangle(b, min(tf, cutting)) + max(cutting - tf, 0.0) * tw**3 / 3
    return _i(b, h - cutting, tw, tf, **radii) + plates


def _unequal_i(b: float, h: float, tw: float, tf: float, b_bottom: float, tf_bottom: float) -> float:
    """The mean of the two symmetric girders with its flanges and its web."""
    web = h - tf - tf_bottom
    return (
        _welded(b, web + 2 * tf, tw, tf, 2) + _welded(b_bottom, web + 2 * tf_bottom, tw, tf_bottom, 2)
    ) / 2


def _corner(tw: float, tf: float, r: float) -> float:
    """What the bulb in an L-shaped junction adds, after El Darwish and Johnston 1965."""
    web = tw / tf
    root = r / tf
    share = -0.0908 + 0.2621 * web + 0.1231 * root - 0.0752 * web * root - 0.0945 * web**2
    bulb = 2 * (3 * r + tw + tf - math.sqrt(2 * (2 * r + tw) * (2 * r + tf)))
    return share * bulb**4


def _channel(b: float, h: float, tw: float, tf: float, r: float = 0.0, r_toe: float = 0.0) -> float:
    return (2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3 + 2 * _corner(tw, tf, r) - 0.42 * tf**4


def _angle(b: float, h: float, t: float, r: float = 0.0, r_toe: float = 0.0) -> float:
    return (b + h - t) * t**3 / 3 + _corner(t, t, r) - 0.315 * t**4


_FORMULAS: dict[str, Callable[..., float]] = {
    "rectangle": _rectangle,
    "circle": lambda d: _tube(d, d / 2),
    "tube": _tube,
    "box": _box,
    "tee": _tee,
    "i": _i,
    "haunched_i": _haunched_i,
    "unequal_i": _unequal_i,
    "channel": _channel,
    "angle": _angle,
    "double_angle": lambda gap, **size: 2 * _angle(**size),
}
