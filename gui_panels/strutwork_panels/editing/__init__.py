"""The panels in which a structure is described. A field's key names the property that it edits."""
