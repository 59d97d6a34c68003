"""What the user has chosen to see of a result."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class View:
    """Plain values only, so that a document can keep a view as JSON.

    `subject` is a key from `ResultFigures.subjects`, such as "deformed", "M" or "mechanism". Left
    empty, or naming something that the result lacks, it is the first of them.
    """

    subject: str = ""
    step: int | None = None
    """The step to show. None stands for the last of a path, or the first mode."""
    frame: int | None = None
    """The frame of a collapse's film. None stands for the first that shows the `step`, or else the answer."""
    phase: float = 1.0
    """How far the shape has swung, from -1 to 1."""
    magnification: float | None = None
    """Drawn displacement over true displacement. None chooses one that suits every step."""
    size: float = 1.0
    """The size of diagrams, modes and mechanisms, over the usual."""
    on_deformed: bool | None = None
    """Whether diagrams stand on the deformed shape or the undeformed. None is deformed along a path."""
    show_labels: bool = True
    show_hinges: bool = True
    all_hinges: bool = False
    """Whether every hinge is numbered, or only those of the mechanism."""
    profiles: bool = False
    """Whether members are drawn as their real profiles, with the zones that have yielded coloured."""
    members: Sequence[str] = ()
    """The only members that are shown, such as those of one of `parts.parts_of(result)`. Empty for all."""
    member: str | None = None
    """The member that is picked out."""
    hinge: int | None = None
    """The hinge that is picked out, by its place in the result's list."""
    dark: bool = False
    """Whether the background is dark."""
