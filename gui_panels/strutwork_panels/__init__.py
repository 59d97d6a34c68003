"""Qt widgets of the workbench: plain values in, plain values out, and no FreeCAD."""
