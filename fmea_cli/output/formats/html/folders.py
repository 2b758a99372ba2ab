"""Keeping the author's folders out of a report, which gets passed around."""

import os
import re
from collections.abc import Callable, Iterable
from pathlib import Path

from markupsafe import escape


def without_folders(files: Iterable[str]) -> Callable[[str], str]:
    """What takes absolute paths out of HTML. Below the folder that the files share, their paths stay."""
    parents = {Path(os.path.abspath(file)).parent for file in files}
    shared = {
        os.path.commonpath([parent for parent in parents if parent.anchor == anchor])
        for anchor in {parent.anchor for parent in parents}
    }
    starts = {
        Path(start)
        for folder in (*shared, os.curdir)
        for start in (os.path.abspath(folder), os.path.realpath(folder))
    }
    folders = {str(escape(folder)) for start in starts for folder in (start, *start.parents) if folder.name}
    if not folders:
        return str
    longest_first = "|".join(map(re.escape, sorted(folders, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![\w./\\<])(?:{longest_first})[/\\]")
    tops = [folder for folder in folders if not any(folder.startswith(other + os.sep) for other in folders)]
    return lambda html: pattern.sub("", html) if any(top in html for top in tops) else html
