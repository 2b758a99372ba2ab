"""What a worksheet says of itself above its table."""

from fmea_cli.reading.survey import Survey
from fmea_cli.reading.tables.found import ANALYSIS


def title_block(found: Survey) -> dict[str, str]:
    titles = (table.block.title for file in found.files for table in file.tables(ANALYSIS))
    return {"title": title} if (title := next(filter(None, titles), "")) else {}
