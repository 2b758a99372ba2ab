"""One file per output format, listed in `table.py`."""
