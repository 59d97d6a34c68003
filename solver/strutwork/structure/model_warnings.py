"""What is valid in a model, and is probably not what its author meant."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from strutwork.messages import listing, message
from strutwork.model import Model
from strutwork.model.options.dynamic import Dynamic
from strutwork.model.options.functions import Tabulated
from strutwork.structure.footings import Footings
from strutwork.structure.framing import physical_members
from strutwork.structure.framing.connectivity import Connectivity
from strutwork.structure.mesh import Mesh
from strutwork.units import LENGTH

# A node lies on a member if it is nearer than this share of the member's length.
_TOUCHING = 1e-4


@dataclass(frozen=True)
class ModelWarning:
    """A warning, and the names of what it is about."""

    text: str
    members: Sequence[str]
    nodes: Sequence[str] = ()


def model_warnings(model: Model) -> list[ModelWarning]:
    """Warnings that hold whatever the analysis."""
    frame = Connectivity(model)
    return [
        *_outside_records(model),
        *_misplaced_supports(model, Footings(frame)),
        *_unjoined_nodes(model, frame.mesh),
        *_stubby_members(model, frame.mesh),
    ]


def _outside_records(model: Model) -> Iterator[ModelWarning]:
    dynamic = [each for each in model.analyses.values() if isinstance(each, Dynamic)]
    functions = [each.function for options in dynamic for each in options.loads]
    functions += [each.function for options in dynamic for each in options.grounds]
    for file in dict.fromkeys(each.read_from for each in functions if isinstance(each, Tabulated)):
        if file:
            text = message(
                "A record was read from '{file}', outside the model's folder. Its numbers are now part of "
                "the model and of its results.",
                file=file,
            )
            yield ModelWarning(text, ())


def _misplaced_supports(model: Model, footings: Footings) -> Iterator[ModelWarning]:
    nodes = np.array(list(model.nodes), object)
    members = np.array(list(model.members), object)
    if feet := footings.hanging_feet():
        columns = members[footings.columns_at(feet)].tolist()
        names = nodes[feet].tolist()
        text = message(
            "A column hangs in the air: there is no support under {members}, at {nodes}.",
            members=listing("member", columns),
            nodes=listing("node", names),
        )
        yield ModelWarning(text, columns, names)
    if names := nodes[footings.supports_aloft()].tolist():
        text = message(
            "A support is up in the structure, at {nodes}. It takes load off the columns: remove it, unless "
            "a wall or the ground is there.",
            nodes=listing("node", names),
        )
        yield ModelWarning(text, (), names)
    if names := nodes[footings.supports_left_behind()].tolist():
        text = message(
            "A support holds only the end of a brace, at {nodes}, beside the foot of a column. If the column "
            "has moved, move the brace's end to it.",
            nodes=listing("node", names),
        )
        yield ModelWarning(text, (), names)


def _unjoined_nodes(model: Model, mesh: Mesh) -> Iterator[ModelWarning]:
    ends = mesh.points[mesh.ends]
    length = mesh.member_length
    tree = KDTree(mesh.points)
    middles = ends.mean(axis=1)
    reach = length * (0.5 - _TOUCHING)
    (suspects,) = (tree.query(middles, distance_upper_bound=reach.max())[0] <= reach).nonzero()
    near = tree.query_ball_point(middles[suspects], reach[suspects], return_sorted=False)
    member = np.repeat(suspects, np.array([len(nodes) for nodes in near], int))
    node = np.array([each for nodes in near for each in nodes], dtype=int)
    offsets = mesh.points[node] - ends[member, 0]
    along = (ends[member, 1] - ends[member, 0]) / length[member, None]
    distance = np.linalg.norm(offsets - along * (offsets * along).sum(axis=1, keepdims=True), axis=1)
    touching = distance < _TOUCHING * length[member]
    if touching.any():
        nodes, members = (
            np.array(list(names))[np.unique(found[touching])].tolist()
            for names, found in ((model.nodes, node), (model.members, member))
        )
        text = message(
            "There is no joint between {nodes} and {members}, though they touch. To join them, split the "
            "member at the node.",
            nodes=listing("node", nodes),
            members=listing("member", members),
        )
        yield ModelWarning(text, members, nodes)


def _stubby_members(model: Model, mesh: Mesh) -> Iterator[ModelWarning]:
    metre = model.units.si(LENGTH)
    depths = {
        name: each.profile.constants.depth / metre for name, each in model.sections.items() if each.profile
    }
    if mesh.member_length.min() >= max(depths.values(), default=0.0):
        return
    depth = np.array([depths.get(member.section, 0.0) for member in model.members.values()])
    names = list(model.members)
    pieces = physical_members(model)
    short = [
        names[each] for piece in pieces if piece.length < depth[piece.members[0]] for each in piece.members
    ]
    if short:
        text = message(
            "The section is deeper than the length of {members}. "
            "Check the units: lengths are read in {unit}.",
            members=listing("member", short),
            unit=model.units.length,
        )
        yield ModelWarning(text, short)
