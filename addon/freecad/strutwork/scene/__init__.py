"""Draws figures in FreeCAD's 3D view, as Coin nodes. Points here are the document's, in millimetres."""
