"""The part of the model check that looks at the lines: how they join, and what holds them up."""

from collections import Counter
from collections.abc import Collection, Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from freecad.strutwork.exchange.findings import Finding, listed
from freecad.strutwork.wireframe.types import Wireframe
from strutwork_panels.qt import tr

# A gap or a member below this share of the usual member's length was probably not meant.
_SLIGHT = 0.02


def faults(
    wireframe: Wireframe, tolerance: float, supported: Collection[str], may_float: bool = False
) -> Iterator[Finding]:
    if not wireframe.members:
        yield Finding(tr("The structure has no members. Draw lines in its sketch, or give it a sketch."))
        return
    if wireframe.frame.plane:
        segments = wireframe.segments
        heights = wireframe.to_model(np.stack([segments.start, segments.start + segments.span]))[..., 2]
        names = list(wireframe.members)
        if outside := [names[k] for k in np.unique(segments.owner[np.abs(heights).max(axis=0) > tolerance])]:
            text = tr("{members} are not in the plane of the frame. Move them, or set Dimension to space.")
            yield Finding(text.format(members=listed(outside)), members=(*outside,))
    if not supported:
        if not may_float:
            yield Finding(tr("The structure has no support."), members=(*wireframe.members,))
        return
    for members, nodes in _parts(wireframe):
        if nodes.isdisjoint(supported):
            text = tr("A loose part has no support and is joined to nothing: {members}.")
            yield Finding(text.format(members=listed(members)), members=(*members,))


def warnings_of(wireframe: Wireframe, tolerance: float, supported: Collection[str]) -> Iterator[Finding]:
    if wireframe.members:
        slight = _SLIGHT * float(np.median(wireframe.segments.totals))
        yield from _near_misses(wireframe, max(slight, 2 * tolerance))
        if stubs := [name for name, member in wireframe.members.items() if member.length < slight]:
            text = tr("Very short, as if a line ran past its joint: {members}.")
            yield Finding(text.format(members=listed(stubs)), False, members=(*stubs,))
    for members, nodes in _parts(wireframe)[1:]:
        if not nodes.isdisjoint(supported):
            text = tr("A part stands on its own, not joined to the rest: {members}.")
            yield Finding(text.format(members=listed(members)), False, members=(*members,))
    unbraced = (each for each in wireframe.crossings if each.lines.isdisjoint(wireframe.braces))
    if passing := tuple({each.point.tobytes(): each.point for each in unbraced if not each.joined}.values()):
        text = tr("Crossings where the lines pass without a joint: {count}.")
        yield Finding(text.format(count=len(passing)), False, passing)
    for text, points in (
        (tr("Lines that lie on others, and are counted once: {count}."), wireframe.doubled),
        (tr("Lines without length, which are left out: {count}."), wireframe.vanished),
    ):
        if points:
            yield Finding(text.format(count=len(points)), False, points, is_remark=True)


def _parts(wireframe: Wireframe) -> list[tuple[list[str], set[str]]]:
    """The members and nodes of each connected part, the largest first."""
    if not wireframe.members:
        return []
    number = {name: k for k, name in enumerate(wireframe.nodes)}
    ends = np.array([(number[each.start], number[each.end]) for each in wireframe.members.values()])
    graph = coo_matrix((np.ones(len(ends)), ends.T), shape=(len(number),) * 2)
    count, part_of = connected_components(graph, directed=False)
    parts: list[tuple[list[str], set[str]]] = [([], set()) for _ in range(count)]
    for (name, member), part in zip(wireframe.members.items(), part_of[ends[:, 0]], strict=True):
        parts[part][0].append(name)
        parts[part][1].update((member.start, member.end))
    return sorted(parts, key=lambda part: -len(part[0]))


def _near_misses(wireframe: Wireframe, reach: float) -> Iterator[Finding]:
    """Nodes close to a member that neither they nor a neighbour close by are joined to."""
    nodes = list(wireframe.nodes)
    members = list(wireframe.members.items())
    close = {name: {name} for name in nodes}
    for _, member in members:
        if member.length <= reach:
            close[member.start].add(member.end)
            close[member.end].add(member.start)
    degree = Counter(end for _, member in members for end in (member.start, member.end))
    misses = [
        (degree[nodes[node]], gap, nodes[node], members[index][0])
        for node, index, _, gap in wireframe.segments.near(np.array(list(wireframe.nodes.values())), reach)
        if close[nodes[node]].isdisjoint((members[index][1].start, members[index][1].end))
    ]
    reported: list = []
    for _, gap, node, name in sorted(misses):
        point = wireframe.nodes[node]
        if not reported or np.linalg.norm(reported - point, axis=1).min() > 2 * reach:
            reported.append(point)
            text = tr("Node {node} misses member {member} by {gap:.3g} mm, and is not joined to it.")
            yield Finding(text.format(node=node, member=name, gap=gap), False, (point,), nodes=(node,))
