"""How a note looks: one module for each file format, and one for its equations."""
