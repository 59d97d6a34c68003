"""The members and nodes of what the designer drew, whose names outlive edits to the drawing."""
