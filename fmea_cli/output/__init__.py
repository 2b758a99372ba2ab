"""Results become views, and each format renders any view."""
