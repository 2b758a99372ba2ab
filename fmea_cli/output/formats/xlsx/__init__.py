"""Writing xlsx workbooks."""
