"""Regular expressions that are compiled when first used, since a run needs few of them."""

import re
from typing import Any, AnyStr, cast


class _Lazy:
    def __init__(self, source: str | bytes, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> Any:
        found = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, found)
        return found


def regex(source: AnyStr, flags: int = 0) -> "re.Pattern[AnyStr]":
    return cast("re.Pattern[AnyStr]", _Lazy(source, flags))
