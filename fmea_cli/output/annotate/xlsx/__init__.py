"""Editing a workbook's XML in place. A library that loads and saves it would drop what it does not know."""
