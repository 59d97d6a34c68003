"""Elements in batches: stateless functions of whole arrays."""
