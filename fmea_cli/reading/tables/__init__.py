"""A grid → its tables, legends and notes."""
