"""From what the designer drew to members and nodes, whose names outlive edits to the drawing."""
