"""Dimensions, units and wording: the two ends of the data flow."""
