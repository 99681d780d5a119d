"""Checksum manifests, as sha256sum, md5sum, BSD's tools, OpenSSL and PowerShell write them."""

import codecs
import hashlib
import re
from pathlib import Path

from ndnp import limits
from ndnp.batch.tagfiles import Digests
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import FaultError

_GNU = re.compile(r"(?P<digest>[0-9A-Fa-f]{32,})(?: [ *]| |\t)(?P<path>[^\0]+)")
_BSD = re.compile(r"(?P<name>[\w-]+) ?\((?P<path>[^\0]+)\) ?= (?P<digest>[0-9A-Fa-f]+)\s*")
#: What PowerShell's Get-FileHash gives as a table and through Export-Csv, and the headings of both.
_TABLE = re.compile(r"(?P<name>MD5|SHA\d+) +(?P<digest>[0-9A-Fa-f]{32,}) +(?P<path>[^\0]+)")
_CSV = re.compile(r'"(?P<name>\w+)"[,;]"(?P<digest>[0-9A-Fa-f]+)"[,;]"(?P<path>[^\0]+)"\s*')
_HEADING = re.compile(r'"?Algorithm\W+Hash\W+Path"?\s*|[- ]+')
_BY_DIGITS = {32: "md5", 40: "sha1", 56: "sha224", 64: "sha256", 96: "sha384", 128: "sha512"}
_ESCAPES = {"n": "\n", "r": "\r", "\\": "\\"}


def read_manifest(path: Path) -> dict[str, Digests]:
    """The digests of each file, by its path as written."""
    entries: dict[str, Digests] = {}
    for number, line in enumerate(re.split(r"\r\n|\r|\n", _text(path)), 1):
        if not line.strip() or line.startswith(("#", ";")) or _HEADING.fullmatch(line):
            continue
        try:
            name, algorithm, digest = _entry(line)
            if entries.setdefault(name, {}).setdefault(algorithm, digest) != digest:
                raise ValueError(f"This gives {name} a second, different digest.")
        except ValueError as error:
            raise NdnpError(f"{path}, line {number}: {error}") from error
    if not entries:
        raise NdnpError(f"{path}: The manifest lists no file.")
    return entries


def _text(path: Path) -> str:
    try:
        data = read_file(path, limits.MANIFEST_BYTES)
    except FaultError as error:
        raise NdnpError(f"{path}: {error}") from error
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    # Names that are not UTF-8 then read as they do from the file system.
    return data.decode("utf-8-sig", "surrogateescape")


def _entry(line: str) -> tuple[str, str, str]:
    # GNU tools start a line with a backslash if they have escaped the name.
    plain = line.removeprefix("\\")
    match = _BSD.fullmatch(plain) or _GNU.fullmatch(plain.lstrip())
    match = match or _TABLE.fullmatch(plain) or _CSV.fullmatch(plain)
    if match is None:
        raise ValueError("This is neither “DIGEST  PATH” nor “SHA256 (PATH) = DIGEST”.")
    name, digest = match["path"], match["digest"].lower()
    if match.re is _TABLE and name.rstrip().endswith(("...", "…")):
        raise ValueError("PowerShell has cut the path short. Save the list with Export-Csv.")
    if plain != line:
        name = re.sub(r"\\([nr\\])", lambda escape: _ESCAPES[escape[1]], name)
    return name, _algorithm(match.groupdict().get("name"), len(digest)), digest


def _algorithm(named: str | None, digits: int) -> str:
    name = _BY_DIGITS.get(digits, "")
    if named:
        name = named.lower().replace("sha2-", "sha").replace("sha3-", "sha3_").replace("-", "")
    known = name in hashlib.algorithms_guaranteed
    if not known or 2 * hashlib.new(name, usedforsecurity=False).digest_size != digits:
        raise ValueError(f"No {named or 'known'} digest of {digits} digits can be checked.")
    return name
