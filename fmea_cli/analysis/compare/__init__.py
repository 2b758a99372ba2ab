"""Rankings side by side: by method, by revision, and around the actions."""
