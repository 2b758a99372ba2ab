"""Questions asked of rankings: diff, audit, gaps, lint and the gate."""
