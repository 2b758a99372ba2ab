"""One file per file format. Each turns bytes into grids."""
