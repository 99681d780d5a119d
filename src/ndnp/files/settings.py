"""Text files that users write by hand, in whatever encoding their editor chose."""

import codecs
import os
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import FaultError


def home() -> Path:
    """The folder of the user's keys, trust list and notes."""
    if chosen := os.environ.get("NDNP_HOME"):
        return Path(chosen)
    from platformdirs import user_data_path

    return user_data_path("ndnp", appauthor=False)


def read_text(path: Path, limit: int = limits.SETTINGS_BYTES) -> str:
    try:
        data = read_file(path, limit)
    except FaultError as error:
        raise NdnpError(f"{path}: {error}") from error
    utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise NdnpError(f"{path}, line {line}: The text is not UTF-8. Save it as UTF-8.") from error


def read_toml(path: Path) -> dict[str, Any]:
    import tomllib

    try:
        return tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise NdnpError(f"{path}: This is not valid TOML: {error}.") from error
    except RecursionError as error:
        raise NdnpError(f"{path}: The values are nested too deeply.") from error
