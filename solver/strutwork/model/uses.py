"""What a floor or a roof may be used for, and what a load case may be."""

FLOOR_USES = ("home", "office", "assembly", "shop", "storage", "parking")
USES = (*FLOOR_USES, "roof")
"""A "roof" is walked on only for upkeep."""

CASE_KINDS = ("dead", "live", *USES, "snow", "wind")
"""A "live" load case is combined as an office's is."""
