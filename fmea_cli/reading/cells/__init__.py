"""A cell → a rating, a score or a date."""
