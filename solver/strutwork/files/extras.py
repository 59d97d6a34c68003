"""The optional packages that other programs' formats need."""

import importlib
from types import ModuleType

from strutwork.errors import InputError
from strutwork.messages import message

# Version 0.9 reads and writes as well, but breaks the IFC support of FreeCAD 1.1.3 itself.
_REQUIREMENTS = {"ifcopenshell": "ifcopenshell==0.8.5"}


def extra(package: str, kind: str) -> ModuleType:
    """The package that files of this `kind` need. Raises InputError, which says how to get it."""
    try:
        return importlib.import_module(package)
    except ImportError:
        raise InputError(
            message(
                "{kind} files need the Python package {package}. Install it into the Python that runs "
                "Strutwork, which in FreeCAD is FreeCAD's own: python -m pip install {requirement}",
                kind=kind,
                package=package,
                requirement=_REQUIREMENTS.get(package, package),
            )
        ) from None
