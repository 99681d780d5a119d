"""Searches that pass over megabytes, at which these libraries are several times Python's speed."""

from typing import Protocol

import stringzilla


class Match(Protocol):
    def start(self) -> int: ...

    def end(self) -> int: ...


class Pattern(Protocol):
    def match(self, data: bytes, position: int, /) -> Match | None: ...

    def search(self, data: bytes, position: int, /) -> Match | None: ...


def compile_bytes(pattern: bytes) -> Pattern:
    """It takes the longest match, and has no look-ahead and no possessive repeats."""
    import re2

    options = re2.Options()
    options.encoding = re2.Options.Encoding.LATIN1
    options.dot_nl = options.longest_match = options.never_capture = True
    compiled: Pattern = re2.compile(pattern, options)
    return compiled


def count(data: bytes, text: bytes, start: int = 0, end: int | None = None) -> int:
    return int(stringzilla.count(data, text, start, len(data) if end is None else end))


def find(data: bytes, text: bytes, start: int = 0, end: int | None = None) -> int:
    return int(stringzilla.find(data, text, start, len(data) if end is None else end))
