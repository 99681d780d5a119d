"""A report of ndnp's that was saved inside a batch, known by its content."""

import os
import re
from pathlib import Path

from ndnp.files.windows import reachable

_BEGINNING = re.compile(
    rb'\{\n "report_version": '
    rb'|\xef\xbb\xbf"(severity","rule","path|batch","state","keys)",'
    rb'|<\?xml [^>]*>\n<testsuites name="ndnp '
    rb'|\s*<!doctype html>.*<meta name="generator" content="ndnp ',
    re.DOTALL,
)
_VERDICT = re.compile(
    rb"\n(Valid|Signed|Verified|Passed|Failed|Not[a-z ]+)( \(partial check\))?: "
    rb"(no errors|[0-9,]+ errors?)[^\n]*\.\n\Z"
)
_ENOUGH = 256


def is_report(path: Path) -> bool:
    try:
        if not reachable(path).is_file():
            return False
        with reachable(path).open("rb") as file:
            head = file.read(_ENOUGH)
            file.seek(max(len(head), file.seek(0, os.SEEK_END) - _ENOUGH))
            return reads_as_report(head + file.read(_ENOUGH))
    except OSError:
        return False


def reads_as_report(data: bytes) -> bool:
    """Only the start and the end are looked at."""
    return bool(_BEGINNING.match(data[:_ENOUGH]) or _VERDICT.search(data[-_ENOUGH:]))
