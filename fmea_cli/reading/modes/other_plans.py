"""Following the actions that a file keeps outside its analysis: in a list, or beside its second ratings."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from fmea_cli.model.diagnostics import Diagnostic
from fmea_cli.model.matching import name, name_of
from fmea_cli.model.plans import Plan, Plans
from fmea_cli.model.table import Subject, Table
from fmea_cli.model.text import fold
from fmea_cli.reading.formats.grid import Grid
from fmea_cli.reading.modes.body import text_of
from fmea_cli.reading.modes.plans import plans_in
from fmea_cli.reading.modes.second_ratings import cause_rows
from fmea_cli.reading.tables.action_lists import NAMING_A_MODE, ActionList, find_action_lists, has_date
from fmea_cli.reading.tables.references import sure_referents
from fmea_cli.reading.words.headers import Meaning, meaning
from fmea_cli.reading.words.lexicon import mentions

_NO_HEADER = (
    "this seems to list actions, but no header of actions and dates was found, so they cannot be followed. "
    "Head the columns Action and Due date, or leave the sheet out with --sheet."
)


def all_plans(
    ranked: Mapping[Table, Plans],
    modes: Sequence[Subject],
    second: Sequence[Table],
    grids: Mapping[Grid, Collection[int]],
) -> dict[Table, Plans]:
    """The plans of one file's ranked tables, with those of its other tables added.

    `second` are its tables of second ratings. Each grid comes with the header rows of both kinds of table.
    """
    first = next(iter(ranked))
    added: dict[Table, dict[int, list[Plan]]] = {table: {} for table in ranked}
    placed = {(plan.table, plan.cell) for plans in ranked.values() for plan in _flat(plans)} if second else ()
    unplaced = [
        plan
        for table in second
        for plan in _flat(table.read_plans())
        if (plan.table, plan.cell) not in placed
    ]
    doubts = [doubt for table in second for doubt in table.read_plans().diagnostics]
    for grid, headers in grids.items():
        lists = list(find_action_lists(first.file, grid, headers))
        if not lists and not headers and _is_titled_as_actions(grid):
            doubts.append(Diagnostic("warning", "unknown-date", _NO_HEADER, first.file, grid.sheet))
        for found in lists:
            plans = plans_in(found.table, [(role, column) for role, column in found.columns if role])
            doubts += plans.diagnostics
            left = dict(plans.by_row)
            for at, table, row, is_loose in _places(found, modes):
                moved = (plan._replace(is_for_whole_mode=is_loose) for plan in plans.by_row.get(at, ()))
                added[table].setdefault(row, []).extend(moved)
                left.pop(at, None)
            unplaced += _flat(Plans(left))
    joined = {table: plans.joined(added[table]) for table, plans in ranked.items()}
    if any(plan.state == "open" and plan.backing == "forecast" for plan in unplaced):
        joined = {table: _unproven(plans) for table, plans in joined.items()}
    diagnostics = (*joined[first].diagnostics, *doubts)
    return joined | {first: joined[first]._replace(diagnostics=diagnostics, unplaced=unplaced)}


def _unproven(plans: Plans) -> Plans:
    """An open action in a list that names no mode may be any of these, unless that says it is done."""

    def doubted(plan: Plan) -> Plan:
        is_implied = plan.backing == "result" and plan.state != "done"
        return plan._replace(backing="forecast") if is_implied else plan

    return plans._replace(by_row={row: list(map(doubted, in_row)) for row, in_row in plans.by_row.items()})


def _flat(plans: Plans) -> Iterator[Plan]:
    return (plan for in_row in plans.by_row.values() for plan in in_row)


def _is_titled_as_actions(grid: Grid) -> bool:
    titles = (grid.sheet or "", grid.heading)
    is_titled = any(meaning(title).has("action") or mentions(title, "action-lists") for title in titles)
    return is_titled and any(map(has_date, grid.rows))


def _texts(found: ActionList, wanted: Callable[[Meaning], object]) -> list[str]:
    """Those of the first column that says nothing of the action, and has such a header."""
    columns = [column for role, column in found.columns if not role and wanted(meaning(column.header))]
    return list(map(text_of, columns[0].cells)) if columns else [""] * len(found.table.row_numbers)


def _places(found: ActionList, modes: Sequence[Subject]) -> Iterator[tuple[int, Table, int, bool]]:
    """Each row that names a mode, with the table and row it is about, and whether it names no cause."""
    wordings = _texts(
        found, lambda sense: sense.has(*NAMING_A_MODE) and not sense.has("id", "number", "cause", "effect")
    )
    items = _texts(found, lambda sense: sense.concepts == ("item",))
    causes = _texts(found, lambda sense: sense.has("cause"))
    cited = _texts(found, lambda sense: sense.has("id", "number") and sense.has(*NAMING_A_MODE))
    # Under a bare "ID", a number is the list's own.
    codes = _texts(found, lambda sense: sense.concepts == ("id",))
    ids = [text or code * (not code.isdigit()) for text, code in zip(cited, codes, strict=True)]
    named = [
        (at, name("", items[at], wordings[at], code))
        for at, text in enumerate(ids)
        for code in text.split(",")
    ]
    referred = sure_referents([mention for _, mention in named], list(map(name_of, modes)))
    for (at, _), place in zip(named, referred, strict=True):
        if place is not None:
            part = modes[place].parts[0]
            rows = cause_rows(part, fold(causes[at]))
            yield at, part.table, (rows or part.rows)[0], not rows
