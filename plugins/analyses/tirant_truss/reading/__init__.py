"""From a `[[truss]]` table to a checked model, with every fault reported at once."""
