"""IFC: analysis models and buildings of versions 4 and 2x3 are read, and analysis models of 4 written."""
