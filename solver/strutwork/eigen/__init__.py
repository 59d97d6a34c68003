"""Eigenproblems of the whole structure: buckling and vibration."""
