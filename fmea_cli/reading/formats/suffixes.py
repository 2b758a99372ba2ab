"""The usual endings of each format's names. They count only where the content leaves doubt."""

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
MARKDOWN_SUFFIXES = (".md", ".markdown")
DELIMITED_SUFFIXES = (".csv", ".tsv")
DOCUMENT_SUFFIXES = (".pdf", ".docx")
PAGE_SUFFIXES = (".html", ".htm", ".xhtml")
