"""Markdown, HTML and Word. The other two use the reader of HTML."""
