"""The server: its guards, its routes and its page."""
