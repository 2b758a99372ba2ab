"""A table → a role for each column, with the evidence."""
