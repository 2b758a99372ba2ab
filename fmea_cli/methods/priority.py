"""Which table of action priorities a worksheet's table is judged by."""

from collections.abc import Collection

from fmea_cli.methods.msr import MonitoringPriority
from fmea_cli.methods.rules import ActionPriority
from fmea_cli.methods.scorer import Scorer, Setup
from fmea_cli.model.table import Table


def action_priority(setup: Setup, tables: Collection[Table]) -> Scorer:
    kinds = {table.rates_monitoring for table in tables}
    if len(kinds) > 1:
        raise setup.not_applicable(
            "has one table for monitoring and one for detection, and this file rates both. "
            "Choose with --sheet."
        )
    return MonitoringPriority(setup) if True in kinds else ActionPriority(setup)
