"""From scores to ranks and places."""
