"""How the document's objects appear: in the tree by their view providers, and in the 3D view on a stage."""

from typing import Any

from freecad.strutwork.views import director, providers


def attach(obj: Any) -> None:
    """Gives `obj` its view provider, unless it has one."""
    director.install()
    shown = obj.ViewObject
    if shown is not None and not isinstance(shown.Proxy, providers.Provider):
        providers.BY_ROLE.get(obj.Role, providers.Provider).create(shown)
    director.redraw_soon(obj.Document)
