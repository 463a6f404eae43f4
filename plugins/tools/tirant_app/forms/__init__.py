"""Forms, made from the fields that kinds and analyses declare."""
