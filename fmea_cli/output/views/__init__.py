"""One file per kind of result. Each says what to show, and no view knows a file format."""
