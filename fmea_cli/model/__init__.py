"""Ratings, scales, trees and diagnostics. Nothing here reads or writes a file."""
