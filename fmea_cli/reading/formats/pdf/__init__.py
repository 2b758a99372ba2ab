"""PDF. It has no cells, only letters and lines in their places, so tables are inferred and proved."""
