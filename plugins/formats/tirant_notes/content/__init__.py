"""What a note says: a report turned into the blocks of a document."""
