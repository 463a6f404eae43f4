"""Files: decoding, parsing, and the place of each key."""
