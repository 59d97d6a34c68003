"""What is wrong or doubtful about a structure, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from freecad.strutwork.document.stubs import DocumentObject
from strutwork.arrays import Array
from strutwork.errors import StrutworkError
from strutwork_panels.qt import tr

_LISTED = 6


@dataclass(frozen=True, eq=False)
class Finding:
    """One row of the model check. `blocks` says that nothing runs until it is mended.

    A remark tells of tidying that changes no result.
    """

    text: str
    blocks: bool = True
    points: tuple[Array, ...] = ()
    members: tuple[str, ...] = ()
    nodes: tuple[str, ...] = ()
    objects: tuple[DocumentObject, ...] = ()
    is_remark: bool = False


class NotReady(StrutworkError):
    """The structure cannot be analysed as it stands."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__("\n".join(finding.text for finding in self.findings))


def listed(names: Iterable[str]) -> str:
    every = list(names)
    if len(every) <= _LISTED:
        return ", ".join(every)
    return tr("{names} and {count} more").format(names=", ".join(every[:_LISTED]), count=len(every) - _LISTED)
