"""What the ratings mean: the scale that headers, cells and legends state."""
