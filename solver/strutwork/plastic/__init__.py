"""Plastic hinges and yielding bars: yield conditions, the hinge-by-hinge method and limit analysis."""
