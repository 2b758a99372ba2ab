"""One file per command: options in, library call, output out."""
