"""Limits, lint and baselines, over one worksheet or many."""
