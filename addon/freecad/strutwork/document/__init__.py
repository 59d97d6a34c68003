"""What all objects of a document stand on: their properties, their tree, events and undo steps."""
