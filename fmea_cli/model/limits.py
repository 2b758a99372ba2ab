"""The largest input accepted. All are far above real use, and keep time and memory bounded."""

from fmea_cli.model.diagnostics import FmeaError, refusal

MEGABYTE = 1 << 20

FILE_BYTES = 256 * MEGABYTE
UNPACKED_BYTES = 1024 * MEGABYTE
# The text of a Word document, which is parsed whole.
DOCUMENT_BYTES = 64 * MEGABYTE
PAGES = 1_000
ROWS = 1_048_576
COLUMNS = 16_384
CELLS = 50_000_000
CELL_CHARACTERS = MEGABYTE
RATING_CHARACTERS = 1_000
FACTORS = 8
MEMBERS = 250

YAML_BYTES = MEGABYTE
YAML_DEPTH = 20
YAML_VALUES = 200_000


def too_large(file: str, what: str, limit: str, fix: str = "Split it into smaller files.") -> FmeaError:
    return refusal("too-large", f"{what}; the limit is {limit}. {fix}", file)


def megabytes(size: int) -> str:
    return f"{size / MEGABYTE:,.0f} MB"
