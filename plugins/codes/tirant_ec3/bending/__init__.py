"""Axial force with bending and shear: the checks, and the search through the combinations."""
