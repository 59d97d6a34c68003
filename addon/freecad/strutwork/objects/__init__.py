"""The document objects. Saved documents name these modules and classes, so they never move."""
