"""Why an item ranks where it does, and what is still open."""
