"""Formulas written once, for numbers, columns and the printed working."""
