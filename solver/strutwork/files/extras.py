"""The optional packages that other programs' formats need."""

import importlib
from types import ModuleType

from strutwork.errors import InputError
from strutwork.messages import message


def extra(package: str, kind: str) -> ModuleType:
    """The package that files of this `kind` need. Raises InputError, which says how to get it."""
    try:
        return importlib.import_module(package)
    except ImportError:
        raise InputError(
            message(
                "{kind} files need the Python package {package}. Install it into the Python that runs "
                "Strutwork, which in FreeCAD is FreeCAD's own: python -m pip install {package}",
                kind=kind,
                package=package,
            )
        ) from None
