"""Rankings and methods, held against the principles of ranking."""
