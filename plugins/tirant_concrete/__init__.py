"""The reinforced-concrete tie, shared by BAEL and Eurocode 2."""
