"""The job that is being edited: its editions, its text and its file."""
