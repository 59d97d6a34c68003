"""Least mass over groups of members, and the check of a design against its limits."""
