"""The panel in which an analysis is chosen and set up, and the one that shows it running."""
