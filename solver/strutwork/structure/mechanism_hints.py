"""What would most likely stop a mechanism: a joint at a crossing, a support's twist, or one release less."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array
from strutwork.elements.basic import FREEDOM_OF_FORCE
from strutwork.messages import listing, message
from strutwork.model import FREEDOMS, MEMBER_FORCES
from strutwork.structure.mesh import in_space
from strutwork.structure.structure import Structure

# A part of the motion counts if it is this share of the largest of its kind.
_SIGNIFICANT = 0.05
# Members touch if they pass within this share of the structure's size.
_TOUCHING = 1e-4
_MAX_MOVING = 100


def mechanism_hint(structure: Structure, motion: Array) -> str:
    """A sentence. `motion` is (nodes, freedoms)."""
    if not structure.supports.holding.any():
        return message("Add supports.")
    mesh = structure.mesh
    moved = motion[mesh.ends, : mesh.dimension]
    chords = np.linalg.norm(moved[:, 1] - moved[:, 0], axis=1) / mesh.length
    turn = max(
        chords.max(), np.abs(motion[:, mesh.dimension :]).max(), 1e-6 * np.abs(moved).max() / mesh.extent
    )
    return (
        _crossing_hint(structure, in_space(moved))
        or _loose_hint(structure)
        or _support_twist_hint(structure, motion, turn)
        or _release_hint(structure, motion, turn)
        or _cable_hint(structure, chords > _SIGNIFICANT * turn)
        or message("Add a support or a brace, or take out a release.")
    )


def _loose_hint(structure: Structure) -> str:
    """The members from which no chain of others leads to a support."""
    mesh = structure.mesh
    links = coo_matrix((np.ones(len(mesh.ends)), mesh.ends.T), shape=(len(mesh.points),) * 2)
    _, part = connected_components(links, directed=False)
    is_loose = ~np.isin(part[mesh.ends[:, 0]], part[structure.supports.holding.any(axis=1)])
    if not is_loose.any():
        return ""
    members = listing("member", structure.member_names(np.flatnonzero(is_loose)))
    return message("Nothing joins {members} to a supported part.", members=members)


def _crossing_hint(structure: Structure, moved: Array) -> str:
    """Two elements that touch and move apart there. Bars that cross need no joint."""
    mesh = structure.mesh
    bar = structure.properties.bar
    start, end = in_space(mesh.points[mesh.ends]).swapaxes(0, 1)
    span = end - start
    amount = np.linalg.norm(moved, axis=2).max(axis=1)
    for one in np.argsort(-amount, kind="stable")[:_MAX_MOVING]:
        on_one, on_others = _nearest_places(start[one], span[one], start, span)
        apart = start[one] + on_one * span[one] - start - on_others * span
        sliding = moved[one, 0] + on_one * np.diff(moved[one], axis=0)
        sliding -= moved[:, 0] + on_others * (moved[:, 1] - moved[:, 0])
        inside = (np.abs(on_one - 0.5) < 0.49) & (np.abs(on_others - 0.5) < 0.49)
        unjoined = (
            (np.linalg.norm(apart, axis=1) < _TOUCHING * mesh.extent)
            & (np.linalg.norm(sliding, axis=1) > _SIGNIFICANT * amount.max() + 1e-9)
            & ~((bar[one] | bar) & inside[:, 0])
        )
        if unjoined.any():
            (first,), (second,) = (
                structure.member_names(np.array([each])) for each in (one, unjoined.argmax())
            )
            return message(
                "Members '{first}' and '{second}' meet but are not joined: give them a common node there.",
                first=first,
                second=second,
            )
    return ""


def _nearest_places(start: Array, span: Array, starts: Array, spans: Array) -> tuple[Array, Array]:
    """Where (n, 1), from 0 to 1, one segment and each of n others come nearest, on the one and on them."""
    offset = start - starts
    squares = (spans**2).sum(axis=1)
    product = spans @ span
    onto_others = (offset * spans).sum(axis=1)
    skew = span @ span * squares - product**2
    on_one = (product * onto_others - offset @ span * squares) / np.maximum(
        skew, 1e-12 * squares * (span @ span)
    )
    on_others = np.clip((np.clip(on_one, 0, 1) * product + onto_others) / squares, 0, 1)
    on_one = np.clip((on_others * product - offset @ span) / (span @ span), 0, 1)
    return on_one[:, None], on_others[:, None]


def _support_twist_hint(structure: Structure, motion: Array, turn: float) -> str:
    """A beam that turns about its own axis on a support."""
    mesh = structure.mesh
    if mesh.dimension == 2:
        return ""
    twists = np.abs(np.einsum("nsk,nk->ns", motion[mesh.ends, 3:], mesh.axes[:, 0]))
    twists *= structure.supports.supported[mesh.ends] & ~structure.properties.bar[:, None]
    element, side = np.unravel_index(twists.argmax(), twists.shape)
    # Where the rest of the frame distorts, the beam merely turns with it.
    if twists.max() < 0.9 * turn or _largest_slip(structure, motion)[0] > 1.1 * twists.max():
        return ""
    return message(
        "Member '{member}' twists on its support: fix {direction} at node '{node}'.",
        member=structure.member_names(np.array([element]))[0],
        direction=FREEDOMS[3][3 + int(np.abs(mesh.axes[element, 0]).argmax())],
        node=list(structure.model.nodes)[mesh.ends[element, side]],
    )


def _release_hint(structure: Structure, motion: Array, turn: float) -> str:
    size, element, freedom = _largest_slip(structure, motion)
    if size < _SIGNIFICANT * turn:
        return ""
    side, freedom = divmod(freedom, structure.nodal_shape[1])
    return message(
        "Add a brace or a support, or take out the release of {force} in member '{member}' at node '{node}'.",
        force=MEMBER_FORCES[structure.dimension][
            FREEDOM_OF_FORCE[structure.dimension].tolist().index(freedom)
        ],
        member=structure.member_names(np.array([element]))[0],
        node=list(structure.model.nodes)[structure.mesh.ends[element, side]],
    )


def _largest_slip(structure: Structure, motion: Array) -> tuple[float, int, int]:
    """The largest slip at a release, as an angle, with its element and its local freedom.

    A hinge at an idle node holds nothing.
    """
    basic = structure.basic
    mesh = structure.mesh
    (_, count) = structure.nodal_shape
    if not len(basic.released):
        return 0.0, 0, 0
    slips = np.abs(basic.slips(structure.deformations(motion), np.zeros((len(mesh.ends), 2 * count))))
    slips /= np.where(np.arange(2 * count) % count < mesh.dimension, mesh.length[basic.released, None], 1.0)
    beams = np.bincount(mesh.ends[~structure.properties.bar].ravel(), minlength=len(motion))
    alone = (beams < 2) & ~structure.supports.holding[:, mesh.dimension :].any(axis=1)
    slips[np.repeat(alone[mesh.ends[basic.released]], count, axis=1)] = 0
    row, freedom = np.unravel_index(np.round(slips / (slips.max() or 1), 6).argmax(), slips.shape)
    return float(slips.max()), int(basic.released[row]), int(freedom)


def _cable_hint(structure: Structure, turning: np.ndarray) -> str:
    if not turning.any() or (structure.properties.only[turning] != 1).any():
        return ""
    return message(
        "A wire or chain is stiff only under tension: run a nonlinear analysis, or give modes a preload."
    )
