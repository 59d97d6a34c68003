"""The checks of members by a design code: their lengths, forces, critical loads and working."""
