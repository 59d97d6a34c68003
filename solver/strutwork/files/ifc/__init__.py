"""The structural analysis view of IFC: versions 4 and 2x3 are read, and version 4 is written."""
