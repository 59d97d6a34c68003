"""The stations that have yielded, and the self-stress that a flow at each causes at the others."""

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.plastic.conditions import locate, value_at
from strutwork.plastic.elasticity import Elasticity


class Sites:
    """Arrays are (sites, ...). They are kept, since hinges at their limit close and open again and again."""

    def __init__(self, elasticity: Elasticity) -> None:
        self._elasticity = elasticity
        self._conditions = elasticity.frame.conditions
        self._stiffness = elasticity.frame.diagonal_stiffness.ravel()
        self._numbers: dict[tuple[int, bool], int] = {}
        self._relief = np.empty((64, 64))
        self.stations: Indices = np.empty(0, int)
        self.refined: Mask = np.empty(0, bool)
        self.scale: Array = np.empty(0)
        self.normals: Array = np.empty((0, self._conditions.shape[1]))
        """Times their `scale`, which gives each flow a unit of energy in a clamped member."""
        self.columns: Indices = np.empty((0, self._conditions.shape[1]), int)
        """The basic forces that the `normals` apply to."""

    def __len__(self) -> int:
        return len(self.stations)

    @property
    def relief(self) -> Array:
        """The symmetric matrix of how far a flow at one site takes another back from its limit: (sites,
        sites).
        """
        return self._relief[: len(self), : len(self)]

    def numbers(self, stations: list[int], refined: bool) -> list[int]:
        """The numbers of these stations' sites.

        Near a mechanism, sites that are not `refined` will not do.
        """
        if new := [each for each in stations if (each, refined) not in self._numbers]:
            self._numbers.update({(each, refined): len(self) + rank for rank, each in enumerate(new)})
            self._add(np.array(new), refined)
        return [self._numbers[each, refined] for each in stations]

    def values(self, cubics: Array) -> Array:
        """The values of the conditions' `cubics` (4, r) at the sites."""
        return value_at(cubics, self.stations)

    def deformation(self, sites: Indices, flow: Array) -> Array:
        """The basic deformations of all elements, from a `flow` at some sites."""
        weights = self.normals.take(sites, axis=0) * flow[:, None]
        summed = np.bincount(self.columns.take(sites, axis=0).ravel(), weights.ravel(), len(self._stiffness))
        return np.asarray(summed, float)

    def keep_only(self, sites: Indices) -> None:
        """Keep these sites alone, and number them in this order."""
        ranks = {site: rank for rank, site in enumerate(sites.tolist())}
        self._numbers = {key: ranks[site] for key, site in self._numbers.items() if site in ranks}
        self._relief[: len(sites), : len(sites)] = self._relief[np.ix_(sites, sites)]
        self.stations, self.scale = self.stations[sites], self.scale[sites]
        self.normals, self.columns, self.refined = (
            self.normals[sites],
            self.columns[sites],
            self.refined[sites],
        )

    def _add(self, stations: Indices, refined: bool) -> None:
        (row, t) = locate(stations)
        first = len(self)
        normals = self._conditions.normals(row, t)
        columns = self._conditions.columns(row)
        scale = (normals**2 * self._stiffness[columns]).sum(axis=1) ** -0.5
        self.stations, self.scale = (
            np.concatenate((self.stations, stations)),
            np.concatenate((self.scale, scale)),
        )
        self.normals = np.concatenate((self.normals, normals * scale[:, None]))
        self.columns = np.concatenate((self.columns, columns))
        self.refined = np.concatenate((self.refined, np.full(len(stations), refined)))
        if len(self) > len(self._relief):
            self._relief = np.pad(self._relief, (0, len(self)))
        for site in range(first, len(self)):
            own = np.zeros(len(self._stiffness))
            own[self.columns[site]] = self.normals[site]
            forces = self._elasticity.self_stress(own, refined)[1]
            # By reciprocity, what the others do to this one is what it does to them.
            relief = -np.einsum("sb,sb->s", self.normals, forces.take(self.columns))
            self._relief[site, : len(self)] = self._relief[: len(self), site] = relief
