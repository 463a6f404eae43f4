"""The working of a truss, as an engineer would set it out by hand."""
