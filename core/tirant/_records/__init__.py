"""Records and their readers: one way to read a field, from Python, a file or a cell."""
