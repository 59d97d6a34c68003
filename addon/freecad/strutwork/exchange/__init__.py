"""Between a structure in a document and a model of the solver, both ways."""
