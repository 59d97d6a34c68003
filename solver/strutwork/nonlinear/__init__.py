"""Stepping through large displacements: states, Newton's method, and following an equilibrium path."""
