"""Find the reader's rules that no worksheet needs, and the worksheets that a change reads differently.

    python tools/ablate.py FOLDER... --rules reading.modes    switch each rule there off in turn
    python tools/ablate.py FOLDER... --save before.json       record how each worksheet is read
    python tools/ablate.py FOLDER... --against before.json    list those that are now read differently

A rule is a clue, a function that yields, or a function that answers yes or no. Switched off, it weighs
nothing, yields nothing or says no. A rule that no worksheet needs may still serve a flag or an error.
"""

import argparse
import ast
import gc
import importlib
import inspect
import json
import pkgutil
import sys
from contextlib import contextmanager
from functools import _lru_cache_wrapper, cache
from pathlib import Path
from types import FunctionType

import fmea_cli
from fmea_cli.config.options import resolve_settings
from fmea_cli.reading import loader, weights
from fmea_cli.reading.survey import survey

SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv", ".md", ".html", ".pdf", ".docx")
SETTINGS = resolve_settings(None, {})


@cache
def opened(file):
    return loader.open_files([file], SETTINGS)


def reading(file):
    """All that a user would notice of how a worksheet is read."""
    try:
        grids, notes = opened(file)
        worksheet = loader.worksheet_of(survey(grids, SETTINGS), notes)
        found = {
            "scale": worksheet.settings.scale.description,
            "modes": [(mode.id, mode.item, mode.mode, mode.row_numbers) for mode in worksheet.modes],
            "tables": [table_reading(table) for table in worksheet.tables],
            "warnings": sorted({note.code for note in worksheet.diagnostics if note.level != "note"}),
        }
    except fmea_cli.FmeaError as error:
        found = {"refused": sorted({fault.code for fault in error.diagnostics})}
    except Exception as error:
        found = {"crashed": repr(error)}
    return json.loads(json.dumps(found, default=str))


def table_reading(table):
    branches = {**table.branches, **{f"after {factor}": branch for factor, branch in table.after.items()}}
    return {
        "sheet": table.sheet,
        "roles": {role: column.letter for role, column in table.typed.items()},
        "texts": {factor: [text.letter for text in branch.texts] for factor, branch in branches.items()},
        "ratings": {factor: list(map(str, branch.ratings)) for factor, branch in branches.items()},
        "actions": [
            (row, plan.action, plan.owner, plan.due, plan.state)
            for row, plans in table.read_plans().by_row.items()
            for plan in plans
        ],
    }


def first_difference(old, new, path=""):
    if isinstance(old, dict) and isinstance(new, dict):
        pairs = [(key, old.get(key), new.get(key)) for key in {**old, **new}]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        pairs = [(at, *pair) for at, pair in enumerate(zip(old, new, strict=True))]
    elif isinstance(old, list) and isinstance(new, list):
        gone, added = [x for x in old if x not in new], [x for x in new if x not in old]
        return f"{path}: {len(old)} -> {len(new)}, without {gone!s:.100}, with {added!s:.100}"
    else:
        return f"{path}: {old!s:.100} -> {new!s:.100}"
    return next(first_difference(a, b, f"{path}/{key}") for key, a, b in pairs if a != b)


def modules_under(prefix):
    names = (module.name for module in pkgutil.walk_packages(fmea_cli.__path__, "fmea_cli."))
    # Each file is opened only once, so the rules of its format cannot be tried.
    wanted = (name for name in names if name.startswith(f"fmea_cli.{prefix}") and ".formats." not in name)
    return list(map(importlib.import_module, wanted))


def rule_functions(modules):
    files = {module.__file__ for module in modules}
    return [
        function
        for function in gc.get_objects()
        if isinstance(function, FunctionType)
        and function.__code__.co_filename in files
        and (inspect.isgeneratorfunction(function) or function.__annotations__.get("return") is bool)
    ]


def clue_names(modules):
    nodes = (node for module in modules for node in ast.walk(ast.parse(inspect.getsource(module))))
    return sorted({node.value for node in nodes if isinstance(node, ast.Constant)} & weights.WEIGHTS.keys())


@contextmanager
def without_function(function):
    code = function.__code__
    free = ", ".join(code.co_freevars)
    answer = "iter(())" if inspect.isgeneratorfunction(function) else "False"
    # The stand-in must close over the same names.
    scope = {}
    exec(f"def outer({free}):\n    return lambda *_, **__: ([{free}], {answer})[1]", scope)
    function.__code__ = scope["outer"](*code.co_freevars).__code__
    yield
    function.__code__ = code


@contextmanager
def without_clue(name):
    weight, words = weights.WEIGHTS[name]
    weights.WEIGHTS[name] = 0, words
    yield
    weights.WEIGHTS[name] = weight, words


def fired_rules(file):
    """The code of each function that said yes or yielded, and the name of each clue that was weighed."""
    fired = set()

    def watch(frame, event, result):
        if event == "return" and result is not None and result is not False:
            fired.add(frame.f_code)
            if frame.f_code.co_qualname == "Clue.weight":
                fired.add(frame.f_locals["self"].name)

    sys.setprofile(watch)
    try:
        reading(file)
    finally:
        sys.setprofile(None)
    return fired


def ablate(prefix, readings):
    modules = modules_under(prefix)
    caches = [
        memo
        for memo in gc.get_objects()
        if isinstance(memo, _lru_cache_wrapper)
        and memo.__module__.startswith("fmea_cli.reading")
        and memo.cache_parameters()["maxsize"]
    ]

    def afresh(read, file):
        for memo in caches:
            memo.cache_clear()
        return read(file)

    fired = {file: afresh(fired_rules, file) for file in readings}
    rules = [
        (
            f"{rule.__module__.removeprefix('fmea_cli.')}.{rule.__qualname__}",
            rule.__code__,
            without_function(rule),
        )
        for rule in rule_functions(modules)
    ]
    rules += [(f"clue {name}", name, without_clue(name)) for name in clue_names(modules)]
    for name, key, switched_off in sorted(rules, key=lambda rule: rule[0]):
        files, needing = [file for file in readings if key in fired[file]], []
        with switched_off:
            for file in files:
                needing += [Path(file).name] * (afresh(reading, file) != readings[file])
                if len(needing) == 3:
                    break
        verdict = (
            f"needed by {', '.join(needing)}" if needing else "CHANGES NOTHING" if files else "NEVER FIRES"
        )
        print(f"{name}: {verdict}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--rules", metavar="MODULE")
    parser.add_argument("--save", type=Path)
    parser.add_argument("--against", type=Path)
    arguments = parser.parse_args()
    paths = (path for folder in arguments.folders for path in folder.rglob("*") if path.suffix in SUFFIXES)
    readings = {str(path): reading(str(path)) for path in sorted(paths)}
    if arguments.against:
        earlier = json.loads(arguments.against.read_text("utf-8"))
        changed = [file for file in readings if earlier.get(file, readings[file]) != readings[file]]
        for file in changed:
            print(Path(file).name, first_difference(earlier[file], readings[file]))
        print(f"{len(changed)} of {len(readings)} worksheets are read differently.")
    if arguments.save:
        arguments.save.write_text(json.dumps(readings), "utf-8")
    if arguments.rules:
        ablate(arguments.rules, readings)


if __name__ == "__main__":
    main()
