"""Floors, roofs and walls: flat polygons that hand their loads to the beams that lie in them."""
