"""Physical members: the pieces of steel that are made and erected."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Mask
from strutwork.model import Model
from strutwork.model.members import RIGID, Role
from strutwork.structure.framing.angles import TRUE
from strutwork.structure.framing.connectivity import Connectivity, Run
from strutwork.structure.framing.roles import roles_of


@dataclass(frozen=True, eq=False)
class PhysicalMember(Run):
    """It has one material, and one section unless it tapers.

    `name` is the one that the user gave, or its first member's.
    """

    name: str
    role: Role
    length: float
    curved: bool


def physical_members(model: Model) -> list[PhysicalMember]:
    """Each straight run of one section with no release inside, unless members' `physical` names differ.

    Members that share such a name are one piece even through a kink or a release.
    """
    return pieces_in(Connectivity(model))


def pieces_in(connectivity: Connectivity) -> list[PhysicalMember]:
    names, members = list(connectivity.model.members), list(connectivity.model.members.values())
    roles, lengths, pieces = roles_of(connectivity), connectivity.mesh.member_length, []
    for run in connectivity.runs(_one_piece(connectivity)):
        own, first = list(run.members), min(run.members)
        stated = next(filter(None, (members[each].role for each in own)), None)
        curved = len(own) > 1 and np.abs(connectivity.along[own] @ connectivity.along[first]).min() < TRUE
        pieces.append(
            PhysicalMember(
                run.members,
                run.nodes,
                name=members[first].physical or names[first],
                role=stated or _commonest(roles[own].tolist(), lengths[own].tolist()),
                length=float(lengths[own].sum()),
                curved=bool(curved),
            )
        )
    return pieces


def _commonest(roles: list[Role], lengths: list[float]) -> Role:
    total = dict.fromkeys(roles, 0.0)
    for role, length in zip(roles, lengths, strict=True):
        total[role] += length
    return max(total, key=total.__getitem__)


def _one_piece(connectivity: Connectivity) -> Mask:
    """(pairs,)"""
    pairs, members = connectivity.pairs, connectivity.model.members.values()
    kinds: dict[object, int] = {}
    kind = [kinds.setdefault((each.section, each.material, each.physical), len(kinds)) for each in members]
    named = np.array([bool(each.physical) for each in members])
    released = np.zeros((len(members), 2), bool)
    for index, releases in enumerate(each.releases for each in members):
        if releases is not RIGID:
            released[index] = bool(releases.start.by_name()), bool(releases.end.by_name())
    released |= (connectivity.bar | connectivity.link)[:, None]
    hinged = np.zeros(len(pairs.node), bool)
    for member in (pairs.one, pairs.other):
        hinged |= released[member, (connectivity.mesh.ends[member, 1] == pairs.node).astype(int)]
    depth = connectivity.section_axes[:, 1]
    untwisted = np.abs((depth[pairs.one] * depth[pairs.other]).sum(axis=1)) > TRUE
    continuous = (pairs.alignment > TRUE) & untwisted & ~hinged
    one_piece = pairs.alike(np.array(kind)) & (continuous | named[pairs.one])
    tapers = np.array(
        [
            name in connectivity.model.tapers.spans and bool(each.section_end)
            for name, each in connectivity.model.members.items()
        ]
    )
    for pair in np.flatnonzero(pairs.either(tapers)).tolist():
        one_piece[pair] = _taper_runs_on(connectivity, pair)
    return one_piece


def _taper_runs_on(connectivity: Connectivity, pair: int) -> bool:
    """Whether a pair with a taper in it has one name, and one section where it meets."""
    pairs = connectivity.pairs
    records = list(connectivity.model.members.values())
    ends, steels, at_the_node = set(), set(), set()
    for index in (pairs.one[pair], pairs.other[pair]):
        member = records[index]
        is_end = connectivity.mesh.ends[index, 1] == pairs.node[pair]
        ends.add(frozenset((member.section, member.section_end)))
        steels.add((member.material, member.physical))
        at_the_node.add(member.section_end if is_end and member.section_end else member.section)
    return len(steels) == 1 and bool(member.physical) and 1 in (len(ends), len(at_the_node))
