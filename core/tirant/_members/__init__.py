"""The member interface: members, their kinds, and their drafts as they were written."""
