"""Fingerprints as people read them out and write them down."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.trust.keys import PublicKey


def digits_of(typed: str) -> str:
    digits = re.sub(r"[\s:]", "", typed).lower()
    if not re.fullmatch("[0-9a-f]{64}", digits):
        raise NdnpError("A fingerprint is 64 hex digits. Give the whole of it.")
    return digits


def require(keys: Mapping[Path, PublicKey], given: Iterable[str]) -> None:
    """Refuse unless each key has one of the given fingerprints, or one in a given text file."""
    texts = list(map(_written, given))
    for path, key in keys.items():
        if not any(key.fingerprint in text for text in texts):
            raise NdnpError(
                f"{path}: Its fingerprint, {key.fingerprint}, is not one that you gave. "
                "No key was added."
            )


def _written(given: str) -> str:
    if os.path.isfile(given):  # noqa: PTH113 (it never raises)
        return re.sub(r"[ \t:]", "", read_text(Path(given))).lower()
    return digits_of(given)
