"""Regular expressions that pass over megabytes. RE2 is several times quicker at that than `re`."""

from typing import Protocol

import re2


class Match(Protocol):
    def start(self) -> int: ...

    def end(self) -> int: ...


class Pattern(Protocol):
    def match(self, data: bytes, position: int, /) -> Match | None: ...

    def search(self, data: bytes, position: int, /) -> Match | None: ...


def compile_bytes(pattern: bytes) -> Pattern:
    """It takes the longest match, and has no look-ahead and no possessive repeats."""
    options = re2.Options()
    options.encoding = re2.Options.Encoding.LATIN1
    options.dot_nl = options.longest_match = options.never_capture = True
    compiled: Pattern = re2.compile(pattern, options)
    return compiled
