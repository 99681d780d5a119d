"""What was found in a folder, such as the last report, kept for the next time that it is open."""

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import fields, is_dataclass
from datetime import datetime
from enum import Enum
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.settings import home, read_text
from ndnp.files.writing import write_atomic
from ndnp.version import VERSION

Result = TypeVar("Result")


def save(path: Path, contents: str, result: object, ended: datetime) -> None:
    """`contents` tells what is at the path from whatever may be there later."""
    kept = {"version": VERSION, "contents": contents, "ended": ended.isoformat(), "result": result}
    file = _file(path)
    try:
        home().mkdir(mode=0o700, parents=True, exist_ok=True)
        file.parent.mkdir(exist_ok=True)
        write_atomic(file, json.dumps(kept, default=_plain).encode(), 0o600)
    except (OSError, NdnpError):
        # The verdict before this one must not come back in its place.
        discard(path)


def discard(path: Path) -> None:
    with suppress(OSError):
        _file(path).unlink()


def load(kind: type[Result], path: Path, contents: str) -> tuple[Result, datetime] | None:
    """A verdict speaks only for the copy that it was reached on, so it does not follow a move."""
    with suppress(NdnpError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        kept = json.loads(read_text(_file(path), limits.KEPT_REPORT_BYTES))
        if (kept["version"], kept["contents"]) == (VERSION, contents):
            return _revive(kind, kept["result"]), datetime.fromisoformat(kept["ended"])
    return None


def _file(path: Path) -> Path:
    return home() / "runs" / f"{hashlib.sha256(os.fsencode(path)).hexdigest()[:24]}.json"


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in fields(value)}
    return sorted(value) if isinstance(value, set | frozenset) else str(value)


_hints = cache(get_type_hints)


def _revive(kind: Any, value: Any) -> Any:
    """A value of JSON as the type that it was made from."""
    if value is None or kind in (str, int, bool):
        return value
    origin, inner = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return _revive(next(one for one in inner if one is not NoneType), value)
    if origin in (list, tuple, set, frozenset):
        return origin(_revive(inner[0], item) for item in value)
    if origin is dict:
        return {name: _revive(inner[1], item) for name, item in value.items()}
    if not isinstance(kind, type):
        return value
    if is_dataclass(kind):
        return kind(**{name: _revive(_hints(kind)[name], item) for name, item in value.items()})
    return kind(value) if issubclass(kind, Enum | Path) else value
