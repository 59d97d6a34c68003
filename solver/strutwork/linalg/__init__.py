"""Sparse symmetric matrices: their ordering and their factorisation."""
