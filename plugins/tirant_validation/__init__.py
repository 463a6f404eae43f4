"""The worked cases that `tirant test` runs."""
