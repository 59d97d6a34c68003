"""Rules taken from design codes: load combinations, and the resistance of steel members."""
