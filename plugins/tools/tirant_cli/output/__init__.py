"""What the commands print or write: terminal text, JUnit and JSON."""
