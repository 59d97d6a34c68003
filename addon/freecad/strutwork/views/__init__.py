"""How the document's objects appear: in the tree by their view providers, and in the 3D view by a scene."""
