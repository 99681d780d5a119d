"""The PRONOM entries of the formats that we validate, for files that Siegfried did not see."""

import re
from typing import Any

#: The highest numbers in PRONOM's signature file 125. Only the series fmt still grows.
_LAST_OLD, LAST_KNOWN, _IMPLAUSIBLE = 455, 2118, 3000
_PUID = re.compile(r"(x-)?fmt/([1-9][0-9]{0,8})")
_PDF_VERSIONS: dict[str | None, str] = {f"1.{minor}": f"fmt/{14 + minor}" for minor in range(7)}
#: For each module, the PUID of each version or profile, and under None that of any other.
_PUIDS: dict[str, dict[str | None, str]] = {
    "tiff": {"BigTIFF": "fmt/1917", None: "fmt/353"},
    "jpx": {None: "fmt/151"},
    "jph": {None: "fmt/1964"},
    "j2c": {None: "fmt/1794"},
    "jhc": {None: "fmt/1794"},
    "jpeg": {"1.00": "fmt/42", "1.01": "fmt/43", "1.02": "fmt/44", None: "fmt/41"},
    "gif": {"87a": "fmt/3", "89a": "fmt/4"},
    "png": {"1.0": "fmt/11", "1.1": "fmt/12", "1.2": "fmt/13"},
    "wave": {
        "RF64": "fmt/712",
        "BWF 0": "fmt/703",
        "BWF 1": "fmt/704",
        "BWF 2": "fmt/705",
        "WAVEFORMATEXTENSIBLE": "fmt/143",
        "WAVEFORMATEX": "fmt/142",
        "PCMWAVEFORMAT": "fmt/141",
        None: "fmt/6",
    },
    "aiff": {"AIFF-C": "x-fmt/136", None: "fmt/414"},
    "icc": {"2": "fmt/1975", "4": "fmt/1976"},
    "gzip": {None: "x-fmt/266"},
    "pdf": {**_PDF_VERSIONS, "1.7": "fmt/276", "2.0": "fmt/1129"},
    "html": {
        "HTML 2.0": "fmt/97",
        "HTML 3.2": "fmt/98",
        "HTML 4.0": "fmt/99",
        "HTML 4.01": "fmt/100",
        "HTML 5": "fmt/471",
        None: "fmt/96",
    },
    "xhtml": {"XHTML 1.0": "fmt/102", "XHTML 1.1": "fmt/103"},
}


def own_puid(module: str, properties: dict[str, Any]) -> str | None:
    marks = [properties.get("version"), *(properties.get("profiles") or ()), None]
    if module == "icc":
        marks.append(properties.get("version", "")[:1])
    elif "BWF" in marks and "bwf" in properties:
        marks.append(f"BWF {properties['bwf']['version']}")
    return next((puid for mark, puid in _PUIDS.get(module, {}).items() if mark in marks), None)


def can_exist(puid: str) -> bool:
    match = _PUID.fullmatch(puid)
    return bool(match and int(match[2]) <= (_LAST_OLD if match[1] else _IMPLAUSIBLE))


def is_known(puid: str) -> bool:
    """Of a PUID that can exist: whether PRONOM had come so far when this was written."""
    return int(puid.partition("/")[2]) <= LAST_KNOWN
