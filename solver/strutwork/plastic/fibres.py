"""Cross-sections as fibres, with the residual stresses that rolling leaves in them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile

COUNT = 36
# In pascals. Residual stresses are shares of it whatever the grade (ECCS publication 33, 1984).
MILD_STEEL = 235e6
_OF_STOCKY_I, _OF_DEEP_I, _OF_HOLLOW = 0.5, 0.3, 0.15
# Cold forming leaves the wall bent: the stresses of its faces and of its middle, as shares of fy.
_THROUGH_THE_WALL = np.array([0.7, 0.0, -0.7])


@dataclass(frozen=True)
class Fibres:
    """An array (COUNT,) each, on any scale. `residual` stresses are shares of fy, positive in tension."""

    y: Array
    z: Array
    area: Array
    residual: Array
    flange_arm: float = 0.0
    """In metres, from the centre to each flange of a section that resists twist by bending them."""
    overreach: float = 1.0
    """Σ|y|·A over the plastic modulus, which differ where the section is not symmetric about its centroid."""
    shear_centre: float = 0.0
    """Its y."""

    def inverted(self) -> "Fibres":
        return replace(self, y=-self.y, shear_centre=-self.shear_centre)


def has_fibres(profile: Profile | None) -> bool:
    """Whether the shape is known, and is symmetric about both axes or is a haunch."""
    return profile is not None and profile.shape in _SHAPES


def fibres_of(profile: Profile, fy: float) -> Fibres:
    """The fibres of a profile that `has_fibres`, in a steel that yields at `fy` pascals."""
    fibres = _SHAPES[profile.shape](profile.dimensions)
    if not profile.is_cold_formed:
        return replace(fibres, residual=fibres.residual * min(MILD_STEEL / fy, 1))
    mirrored = np.append(_THROUGH_THE_WALL, _THROUGH_THE_WALL[::-1])
    return replace(
        fibres, residual=np.resize(mirrored if profile.shape == "box" else _THROUGH_THE_WALL, COUNT)
    )


def _across(count: int) -> Array:
    """The middles of equal strips from −1 to 1."""
    return (2 * np.arange(count) + 1) / count - 1


def _i(size: Mapping[str, float]) -> Fibres:
    """Flanges are compressed at their tips and the web at its middle, with straight lines between."""
    b, h, tw, tf = (size[name] for name in ("b", "h", "tw", "tf"))
    strips = _across(COUNT // 3)
    ones, tips = np.ones_like(strips), 1 - 2 * np.abs(strips)
    flange, web = (h - tf) * ones, (h - 2 * tf) * strips
    return Fibres(
        np.concatenate([flange, -flange, web]),
        np.concatenate([b * strips, b * strips, 0 * strips]),
        np.repeat([b * tf, b * tf, (h - 2 * tf) * tw], len(strips)),
        np.concatenate([tips, tips, -tips]) * (_OF_STOCKY_I if h <= 1.2 * b else _OF_DEEP_I),
        flange_arm=(h - tf) / 2,
    )


def _haunched_i(size: Mapping[str, float]) -> Fibres:
    """Three flanges and one web, with the residual stresses of a deep I."""
    b, h, tw, tf, cutting = (size[name] for name in ("b", "h", "tw", "tf", "cutting"))
    thicknesses = np.array([tf, tf, min(tf, cutting)])
    levels = np.array([h - tf / 2, cutting + tf / 2, thicknesses[2] / 2])
    strips = _across(8)
    web = _across(COUNT - 3 * len(strips))
    of_web = np.full(len(web), (h - thicknesses.sum()) * tw / len(web))
    area = np.append(np.repeat(b * thicknesses / len(strips), len(strips)), of_web)
    y = np.append(np.repeat(levels, len(strips)), h / 2 + (h / 2 - tf) * web)
    centroid = np.average(y, weights=area)
    centre = np.average(levels, weights=thicknesses)
    return Fibres(
        y - centroid,
        np.append(np.tile(b / 2 * strips, 3), 0 * web),
        area,
        _OF_DEEP_I * np.append(np.tile(1 - 2 * np.abs(strips), 3), 2 * np.abs(web) - 1),
        flange_arm=float(np.average(np.abs(levels - centre), weights=thicknesses)),
        overreach=float(np.abs(y - centroid) @ area / (np.abs(y - y[:, None]) @ area).min()),
        shear_centre=float(centre - centroid),
    )


def _box(size: Mapping[str, float]) -> Fibres:
    """Each wall is stretched at its corners, and compressed at its middle."""
    b, h = size["b"] - size["t"], size["h"] - size["t"]
    flange, web = _across(6), _across(12)
    return Fibres(
        h * np.concatenate([np.ones(6), -np.ones(6), web, web]),
        b * np.concatenate([flange, flange, np.ones(12), -np.ones(12)]),
        np.repeat([b / 6, h / 12], [12, 24]),
        _OF_HOLLOW * (2 * np.abs(np.concatenate([flange, flange, web, web])) - 1),
    )


def _tube(size: Mapping[str, float]) -> Fibres:
    """Its residual stresses change sign through the wall, which every other fibre stands for."""
    angles = 2 * np.pi * np.arange(COUNT) / COUNT
    residual = _OF_HOLLOW * (-1.0) ** np.arange(COUNT)
    return Fibres(np.sin(angles), np.cos(angles), np.ones(COUNT), residual)


def _circle(size: Mapping[str, float]) -> Fibres:
    radii, angles = np.meshgrid(np.sqrt((_across(3) + 1) / 2), np.pi * _across(12))
    y, z = (radii * np.sin(angles)).ravel(), (radii * np.cos(angles)).ravel()
    return Fibres(y, z, np.ones(COUNT), np.zeros(COUNT))


def _rectangle(size: Mapping[str, float]) -> Fibres:
    y, z = np.meshgrid(_across(6), _across(6))
    return Fibres(y.ravel(), z.ravel(), np.ones(COUNT), np.zeros(COUNT))


_SHAPES = {
    "i": _i,
    "haunched_i": _haunched_i,
    "box": _box,
    "tube": _tube,
    "circle": _circle,
    "rectangle": _rectangle,
}
