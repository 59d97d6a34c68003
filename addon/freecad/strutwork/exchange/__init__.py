"""The conversion of a structure in a document to a model of the solver, and back."""
