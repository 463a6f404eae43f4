"""Many members at once: the same checks, run on NumPy columns. Imported on first use."""
