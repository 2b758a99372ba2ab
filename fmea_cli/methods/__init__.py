"""One file per scoring method, listed in `table.py`."""
