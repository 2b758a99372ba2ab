"""PDF. It has no cells, only letters and lines in their places, so its tables are inferred and then proved."""
