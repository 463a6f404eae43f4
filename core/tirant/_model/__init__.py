"""The member and loading interfaces, and how their fields are read."""
