"""Why a failure mode ranks where it does, and what is still open."""
