"""What the viewer remembers between starts: recent batches, and the choices last made."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from ndnp.errors import NdnpError
from ndnp.files.settings import home, read_text
from ndnp.files.writing import write_atomic

_RECENT = 12


@dataclass(frozen=True, slots=True)
class Recent:
    name: str
    path: str
    opened: str


def preference(name: str) -> str:
    value = _read().get(name)
    return value if isinstance(value, str) else ""


def prefer(name: str, value: object) -> None:
    """A home that cannot be written costs only the convenience."""
    with suppress(OSError, NdnpError):
        home().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomic(_file(), json.dumps(_read() | {name: value}, indent=1).encode(), 0o600)


def recent() -> list[Recent]:
    try:
        return [Recent(*(str(one[name]) for name in Recent.__slots__)) for one in _read()["recent"]]
    except (KeyError, TypeError):
        return []


def remember(name: str, path: Path) -> None:
    latest = Recent(name, str(path), datetime.now().isoformat(timespec="seconds"))
    others = [one for one in recent() if one.path != latest.path]
    prefer("recent", [asdict(one) for one in (latest, *others)][:_RECENT])


def forget(path: str) -> None:
    prefer("recent", [asdict(one) for one in recent() if one.path != path])


def _file() -> Path:
    return home() / "viewer.json"


def _read() -> dict[str, Any]:
    try:
        kept = json.loads(read_text(_file()))
    except (NdnpError, ValueError, RecursionError):
        return {}
    return kept if isinstance(kept, dict) else {}
