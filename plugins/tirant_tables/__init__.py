"""Member tables and force exports, in and out."""
