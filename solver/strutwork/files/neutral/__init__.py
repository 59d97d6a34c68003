"""What SAF and IFC have in common. A reader fills a `Frame` and a writer empties one.

file → Frame → `to_model` → Model        Model → `from_model` → Frame → file
"""
