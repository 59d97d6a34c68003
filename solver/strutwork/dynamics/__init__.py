"""Motion in time, on the elements and the Newton loop of the static path."""
