"""Loads mutated inputs, and reports and saves each that raises anything but FmeaError. Needs Unix."""

import argparse
import io
import multiprocessing
import os
import re
import resource
import signal
import sys
import tempfile
import traceback
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from pathlib import Path
from random import Random
from zipfile import ZipFile

from fuzz_seeds import Files, seeds, zipped

import fmea_cli
from fmea_cli.reading.formats.detect import read_grids

_SECONDS, _MEMORY = 30, 3 << 30
_TOKEN = re.compile(rb"[0-9]+|[A-Za-z]+|<[^<>]*>|.", re.DOTALL)
_NUMBERS = b"0 -1 1 2 7 11 60 255 1e999 nan 0.5 16384 1048577 4294967296 99999999999999999999".split()
_WORDS = [
    *(mark.encode() for mark in "\"',;|\t\n\r\0\\#*&[]{}:-=%~²٣é失\u2028\ufeff"),
    *b'"" ,, ", ," <!-- --> ``` ** ~~ |---| <br> <table> </table> <tr> <td>'.split(),
    *b"&#0; &a *a !!set null ? #REF! XFD".split(),
    *(b"\xff", b"\x8e", b"sep=;\n", b"<td rowspan=0 colspan=9>", b' t="e"', b"<f/>", b"\n- ", b"\n\n"),
    *(b"Severity", b"Failure mode", b"RPN", b"Member", b"Revised O", b"High", b"7: 20%", b"4-May", b"(1-5)"),
]


def mutated(data: bytes, chance: Random) -> bytes:
    """A few changes. Most of those to an archive are to its parts, or its checksums would catch them all."""
    if data.startswith(b"PK") and chance.random() < 0.95:
        with ZipFile(io.BytesIO(data)) as archive:
            parts = {name: archive.read(name) for name in archive.namelist() if "theme" not in name}
        [name] = chance.choices(
            list(parts), [1 + 8 * bool(re.search("sheet1|content", name)) for name in parts]
        )
        parts[name] = _changed(parts[name], chance)
        if chance.random() < 0.03:
            del parts[name]
        return zipped(parts)
    return _changed(data, chance)


def _changed(data: bytes, chance: Random) -> bytes:
    change = _overwrite if b"\0" in data else _edit
    for _ in range(chance.choice((1, 1, 2, 3, 8))):
        data = change(data, chance) or b" "
    return data


def _overwrite(data: bytes, chance: Random) -> bytes:
    """Binary records keep their places, so that the reader gets past the first."""
    at = chance.randrange(len(data))
    # Padding is most of a small file.
    while not any(data[max(at - 4, 0) : at + 4]) and chance.random() < 0.9:
        at = chance.randrange(len(data))
    new = chance.choice((chance.randbytes(1), bytes([chance.randrange(12)]), b"\xff", b"\xff\xff\xff\x7f"))
    return data[:at] if chance.random() < 0.02 else data[:at] + new + data[at + len(new) :]


def _edit(data: bytes, chance: Random) -> bytes:
    pieces = data.splitlines(keepends=True) if chance.random() < 0.2 else _TOKEN.findall(data)
    at = chance.randrange(len(pieces))
    match chance.randrange(7):
        case 0:
            del pieces[at : at + chance.choice((1, 1, 2, 6, 1000))]
        case 1:
            pieces.insert(at, chance.choice(pieces) * chance.choice((1, 1, 2, 40)))
        case 2:
            pieces[at] = chance.choice(pieces)
        case 3:
            pieces[at] = chance.choice(_WORDS)
        case 4:
            pieces.insert(at, chance.choice(_WORDS))
        case _:
            numbers = [place for place, piece in enumerate(pieces) if piece.isdigit()]
            pieces[chance.choice(numbers or [at])] = chance.choice(_NUMBERS)
    return b"".join(pieces)


def case(seed: int, number: int) -> Files:
    chance = Random(f"{seed} {number}")
    files = dict(chance.choice(seeds()[chance.choice([*seeds(), "csv", "csv", "xlsx"])]))
    first = next(iter(files))
    files[first] = mutated(files[first], chance)
    return files


def write(files: Files, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return next(folder / name for name in files if name.startswith("sheet."))


def failure(seed: int, number: int, scratch: Path) -> str | None:
    """What this case raises and where, unless it is loaded or refused."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        sheet = write(case(seed, number), Path(folder))
        try:
            # Marks are found only when asked for.
            for grid in read_grids(str(sheet), None)[0]:
                list(map(list, grid.marks))
            fmea_cli.load(sheet)
        except fmea_cli.FmeaError:
            pass
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            frame = [frame for frame in frames if "fmea_cli" in frame.filename][-1]
            return f"{type(error).__name__} in {frame.name}, {Path(frame.filename).name}:{frame.lineno}"
    return None


def _work(seed: int, numbers: range, scratch: Path, results: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    # A panic in the fast reader prints, though it is caught.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
    for number in numbers:
        signal.alarm(_SECONDS)
        results.send(failure(seed, number, scratch))


def _failures(seed: int, numbers: range, scratch: Path) -> Iterator[tuple[int, str]]:
    """In a process of its own, which is started again if a case hangs or kills it."""
    context = multiprocessing.get_context("spawn")
    while numbers:
        results, sender = context.Pipe(duplex=False)
        worker = context.Process(target=_work, args=(seed, numbers, scratch, sender))
        worker.start()
        sender.close()
        for number in numbers:
            numbers = numbers[1:]
            try:
                if found := results.recv():
                    yield number, found
            except EOFError:
                worker.join()
                has_hung = worker.exitcode == -signal.SIGALRM
                yield (
                    number,
                    f"no answer in {_SECONDS} s" if has_hung else f"the process died ({worker.exitcode})",
                )
                break
        worker.join()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=200_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    parser.add_argument(
        "--save", type=Path, default=Path("fuzz-failures"), help="the folder for failing inputs"
    )
    options = parser.parse_args()
    failures = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(options.jobs) as pool:
        shares = (range(job, options.count, options.jobs) for job in range(options.jobs))
        for found in pool.map(lambda share: list(_failures(options.seed, share, Path(scratch))), shares):
            for number, what in found:
                failures[what].append(
                    write(case(options.seed, number), options.save / f"{options.seed}-{number}")
                )
    for what, sheets in failures.items():
        print(f"{len(sheets)} × {what}, such as {sheets[0]}")
    print(f"{options.count:,} inputs, {sum(map(len, failures.values())):,} failures")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main())
