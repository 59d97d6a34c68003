"""Plastic hinges and yielded bars, numbered in the order in which they formed."""

import numpy as np
from scipy.spatial.distance import cdist

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures.colours import Palette
from strutwork.figures.figure import Figure, Labels, Markers, MarkerShape
from strutwork.figures.shapes import Shape, member_ends
from strutwork.results import Motion, Result

_SMALLEST, _LARGEST = 9.0, 19.0
_MAX_NUMBERED = 200
_PRIORITY = 10.0


class HingeMarks:
    """Discs for hinges and squares for bars; filled while they flow, and larger the more they have."""

    def __init__(self, result: Result) -> None:
        hinges, mesh = result.hinges, result.steps.structure.mesh
        assert hinges
        self._members = np.array([result.model.member_index[hinge.member] for hinge in hinges])
        self._formed = np.array([hinge.step for hinge in hinges])
        self._last_places = np.array([hinge.places[-1] for hinge in hinges])
        self._bar = np.array([hinge.kind != "hinge" for hinge in hinges])
        self._open = np.array([hinge.open for hinge in hinges], dtype=bool)

        flow = abs(np.array([hinge.rotations for hinge in hinges], dtype=float))
        most = np.where(self._bar, flow[self._bar].max(initial=0), flow[~self._bar].max(initial=0))
        shrink = 1.0 if len(hinges) <= 40 else 0.65
        self._sizes = shrink * (_SMALLEST + (_LARGEST - _SMALLEST) * flow / np.where(most, most, 1)[:, None])

        # Where three or more members meet, a hinge stands a little way along its own.
        ends, lengths = member_ends(mesh), mesh.member_length[self._members, None]
        crowded = np.bincount(ends.ravel())[ends[self._members]] > 2
        inset = crowded * np.minimum(0.02 * mesh.extent, 0.09 * lengths)
        places = np.clip([hinge.places for hinge in hinges], inset[:, :1], lengths - inset[:, 1:])
        self._places = np.where(self._bar[:, None], lengths / 2, places)
        along = mesh.axes[mesh.first[self._members]]
        inward = np.sign(lengths / 2 - self._places[:, -1:]) * along[:, 0]
        self._away = along[:, 1] + inward

    def any_closed(self, step: int) -> bool:
        return bool((~self._open[:, step] & (self._formed <= step)).any())

    def at_step(self, shape: Shape, step: int, colours: Palette, picked: int | None) -> Figure:
        return self._figure(shape, step, self._formed <= step, colours, picked)

    def in_mechanism(self, shape: Shape, motion: Motion, colours: Palette, picked: int | None) -> Figure:
        shown = self._open[:, -1] & motion.members[self._members]
        return self._figure(shape, -1, shown & self._turning(motion), colours, picked)

    def _turning(self, motion: Motion) -> Mask:
        """The hinge nearest to each kink of the mechanism, in its own member if there is a choice."""
        mesh, kinks = motion.shape.structure.mesh, motion.shape.kinks
        if kinks is None:
            return np.ones(len(self._members), bool)
        ends = mesh.points[member_ends(mesh)]

        def points(members: Indices, at: Array) -> Array:
            shares = np.where(
                motion.shape.structure.members.bar[members], 0.5, at / mesh.member_length[members]
            )
            return ends[members, 0] + shares[:, None] * (ends[members, 1] - ends[members, 0])

        gaps = (
            cdist(points(kinks.member, kinks.at[0]), points(self._members, self._last_places)) / mesh.extent
        )
        gaps += 1e-9 * (kinks.member[:, None] != self._members)
        return np.isin(np.arange(len(self._members)), gaps.argmin(axis=1)[gaps.min(axis=1) < 0.01])

    def _figure(self, shape: Shape, step: int, shown: Mask, colours: Palette, picked: int | None) -> Figure:
        points, sizes = shape.at(self._members, self._places[:, step]), self._sizes[:, step]
        flowing = self._open[:, step]
        markers = []
        if picked is not None and picked < len(shown) and shown[picked]:
            markers.append(Markers(points[[picked]], sizes[[picked]] + 10, "disc", colours.picked))
        kinds: dict[MarkerShape, Mask] = {
            "ring": ~self._bar & ~flowing,
            "hollow-square": self._bar & ~flowing,
            "disc": ~self._bar & flowing,
            "square": self._bar & flowing,
        }
        for form, chosen in kinds.items():
            if (chosen := chosen & shown).any():
                markers.append(
                    Markers(points[chosen], sizes[chosen], form, colours.hinge, np.flatnonzero(chosen))
                )

        numbered = np.flatnonzero(shown)[:_MAX_NUMBERED]
        priorities: Array = _PRIORITY + 1 / (1 + numbered) + (numbered == picked)
        texts = [str(index + 1) for index in numbered]
        labels = Labels(
            points[numbered],
            texts,
            priorities,
            self._away[numbered],
            colours.hinge,
            clearance=sizes.max() / 2,
        )
        return Figure(markers=tuple(markers), labels=(labels,))
