"""Checks that follow the edits, and what the page shows of them."""
