"""Reading text as people and programs write it: its encoding, its numbers, and records in time."""
