"""A table's rows → trees."""
