"""Return mapping onto a polyhedron, for many elements at once."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices

TOLERANCE = 1e-11
DEPENDENT = 1e-9


@dataclass(frozen=True)
class Projection:
    """The plastic `deformation` (n, b), and the conditions (n, b) that hold it; -1 stands for none."""

    deformation: Array
    rows: Indices
    stiffness: Array
    active: Array

    def tangent(self) -> Array:
        stiff_normals = self.active @ self.stiffness
        return self.stiffness - stiff_normals.swapaxes(1, 2) @ np.linalg.solve(
            _gram(stiff_normals, self.active), stiff_normals
        )


def project(
    trial: Array, stiffness: Array, normals: Array, limits: Array, guess: Indices | None = None
) -> Projection:
    """Return forces to their surfaces. A `guess` at the `rows`, such as the last ones, saves pivots.

    The forces `trial - stiffness @ deformation` are the nearest to `trial` (n, b), in complementary energy,
    that satisfy `normals @ forces <= limits`, of shapes (n, m, b) and (n, m). Where no forces can, the
    deformation is NaN. This is the dual active-set method of Goldfarb and Idnani, with every element
    taking one pivot in each pass.
    """
    count, size = trial.shape
    if not count:
        return Projection(trial, np.zeros((0, size), int), stiffness, stiffness)
    rows = np.full((count, size), -1) if guess is None else guess.copy()
    active = np.take_along_axis(normals, rows[:, :, None], axis=1) * (rows >= 0)[:, :, None]
    stiff_normals = active @ stiffness
    beyond = active @ trial[:, :, None] - (np.take_along_axis(limits, rows, axis=1) * (rows >= 0))[:, :, None]
    flow = np.linalg.solve(_gram(stiff_normals, active), beyond)[:, :, 0]
    backwards = flow.min(axis=1) < 0
    rows[backwards] = -1
    active[backwards] = 0
    flow[backwards] = 0
    entering = np.full(count, -1)
    entering_flow = np.zeros(count)
    forces = trial - np.einsum("ns,nsb->nb", flow, stiff_normals)
    busy = np.arange(count)
    for _ in range(12 * size):
        excess = np.einsum("nmb,nb->nm", normals[busy], forces[busy]) - limits[busy]
        unfinished = (entering[busy] >= 0) | (excess.max(axis=1) > TOLERANCE)
        busy = busy[unfinished]
        excess = excess[unfinished]
        if not len(busy):
            break
        row = np.where(entering[busy] >= 0, entering[busy], excess.argmax(axis=1))
        normal = normals[busy, row]
        relief, exchange, pivot = _direction(stiffness[busy], active[busy], normal)
        with np.errstate(divide="ignore", invalid="ignore"):
            to_surface = np.where(pivot > 0, excess[np.arange(len(busy)), row] / pivot, np.inf)
            to_leave = np.where(exchange > DEPENDENT, flow[busy] / exchange, np.inf)
        step = np.minimum(to_surface, to_leave.min(axis=1))
        step[np.isinf(step)] = np.nan
        forces[busy] -= step[:, None] * relief
        flow[busy] -= step[:, None] * exchange
        entering_flow[busy] += step

        arrived = to_surface <= step
        slot = np.where(arrived, active[busy].any(axis=2).argmin(axis=1), to_leave.argmin(axis=1))
        rows[busy, slot] = np.where(arrived, row, -1)
        active[busy, slot] = normal * arrived[:, None]
        flow[busy, slot] = np.where(arrived, entering_flow[busy], 0 * step)
        entering_flow[busy[arrived]] = 0
        entering[busy] = np.where(arrived | np.isnan(step), -1, row)
    flow[busy] = np.nan
    return Projection(np.einsum("ns,nsb->nb", flow, active), rows, stiffness, active)


def _direction(stiffness: Array, active: Array, normal: Array) -> tuple[Array, Array, Array]:
    """The fall in the forces, in the active flows, and in its own excess, per unit of flow along `normal`."""
    stiff_normals = active @ stiffness
    exchange = np.linalg.solve(_gram(stiff_normals, active), stiff_normals @ normal[:, :, None])[:, :, 0]
    net = normal - np.einsum("ns,nsb->nb", exchange, active)
    relief = np.einsum("nab,nb->na", stiffness, net)
    pivot = np.einsum("nb,nb->n", net, relief)
    independent = pivot > DEPENDENT**2 * np.einsum("na,nab,nb->n", normal, stiffness, normal)
    return relief * independent[:, None], exchange, pivot * independent


def _gram(stiff_normals: Array, active: Array) -> Array:
    """The active normals' products through the stiffness, with a one for each empty slot."""
    return stiff_normals @ active.swapaxes(1, 2) + np.eye(active.shape[1]) * ~active.any(
        axis=2, keepdims=True
    )
