"""Checks of a design against its limits, with their working. Nothing here knows of derivatives."""
