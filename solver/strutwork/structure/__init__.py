"""The Model as arrays: elements in batches, numbered freedoms, and a sparsity pattern built once."""

from strutwork.structure.loading import Loading
from strutwork.structure.mesh import Mesh
from strutwork.structure.structure import Structure

__all__ = ["Loading", "Mesh", "Structure"]
