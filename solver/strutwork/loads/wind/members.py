"""The wind on members that no surface shelters, each on its own: none shields another."""

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile
from strutwork.loads.cladding import Cladding
from strutwork.loads.wind.flow import WindRules
from strutwork.model import Model
from strutwork.model.axes import rolled_axes

# EN 1991-1-4, 7.6 to 7.9, with no reduction for the ends. A rectangle's goes by its depth over its breadth.
_OPEN_SECTION = 2.0
_ROUND_SECTION = 1.2
_RECTANGLES = {0.2: 2.0, 0.7: 2.4, 1: 2.1, 2: 1.65, 5: 1.0, 10: 0.9}


class ExposedMembers:
    """The members that stand in the wind. Those that are `shapeless` have no known width, and get no load."""

    def __init__(self, model: Model, cladding: Cladding, rules: WindRules) -> None:
        self.shapeless: list[str] = []
        self._struck: dict[str, tuple[Profile, Array, float]] = {}
        for name, member in (
            model.members.items() if model.site and model.site.wind and model.site.wind.members else ()
        ):
            start, end = (cladding.nodes[node] for node in member.nodes)
            if member.is_rigid or cladding.shelters((start + end) / 2):
                continue
            if profile := model.tapers.mean_profile(name) or model.section_of(member).profile:
                q = rules.gust_factor * rules.pressure(max(start[2], end[2]))
                self._struck[name] = profile, rolled_axes(end - start, member.roll), q
            else:
                self.shapeless.append(name)

    def __len__(self) -> int:
        return len(self._struck)

    def loads(self, along: Array) -> dict[str, Array]:
        """The force per length (3,) on each, of a wind that blows along a unit vector."""
        drags = {
            name: q * _drag_width(profile, axes @ along) for name, (profile, axes, q) in self._struck.items()
        }
        return {name: drag * along for name, drag in drags.items() if drag > 1e-6}


def _drag_width(profile: Profile, wind: Array) -> float:
    """The force coefficient times the area that a unit length shows to a unit `wind`, in its own axes."""
    _, on_flange, on_web = np.abs(wind)
    sizes = profile.dimensions
    if "d" in sizes:
        return float(_ROUND_SECTION * sizes["d"] * np.hypot(on_flange, on_web))
    breadth = profile.constants.width * on_flange + sizes["h"] * on_web
    if profile.shape not in ("box", "rectangle") or breadth < 1e-9:
        return float(_OPEN_SECTION * breadth)
    depth = sizes["h"] * on_flange + sizes["b"] * on_web
    return float(np.interp(depth / breadth, list(_RECTANGLES), list(_RECTANGLES.values())) * breadth)
