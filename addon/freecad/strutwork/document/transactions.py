"""Undo steps, and bookkeeping that stays out of them."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD

from freecad.strutwork.document.stubs import Document, DocumentObject


@contextmanager
def untouched(obj: DocumentObject) -> Iterator[None]:
    """A context for bookkeeping on `obj` that must not ask for a recompute."""
    was_touched = "Touched" in obj.State
    yield
    if not was_touched:
        obj.purgeTouched()


@contextmanager
def transaction(document: Document, text: str) -> Iterator[None]:
    """One undo step, taken back if the block fails. Inside another, it is a part of that one."""
    if document.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    document.openTransaction(text)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


@contextmanager
def undo_step(name: str) -> Iterator[None]:
    """Makes one undo step of all that happens inside, or nothing at all if that fails."""
    FreeCAD.setActiveTransaction(name, True)
    try:
        yield
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.closeActiveTransaction()
