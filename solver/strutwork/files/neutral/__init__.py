"""What SAF and IFC have in common. A reader fills a `NeutralFrame` and a writer empties one.

file → NeutralFrame → `to_model` → Model        Model → `from_model` → NeutralFrame → file
"""
