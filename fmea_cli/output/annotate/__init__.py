"""A copy of the user's own file, with the results beside its rows."""
