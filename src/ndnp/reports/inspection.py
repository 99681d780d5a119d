"""What `inspect` learnt: each file's properties, and the audit of them all."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ndnp.assess.levels import in_words
from ndnp.findings import InspectedFile, Report
from ndnp.metadata.mix20 import mix_pieces
from ndnp.metadata.premis3 import premis_pieces
from ndnp.reports.jhove import jhove_pieces
from ndnp.reports.plain import counted, visible
from ndnp.reports.properties import property_rows

_STATUSES = ("valid", "not-valid", "not-well-formed", "unchecked")
_CHECKSUMS = {"crc32": "CRC-32", "md5": "MD5", "sha1": "SHA-1"}
#: A CSV or an SVG is judged only as text or as XML.
_CHECKED_AS = {"text": "plain text", "xml": "XML"}
_GENERAL = ("text/plain", "application/xml", "text/xml")
#: In the text report; JSON has every value whole.
_LONGEST_VALUE = 160


def text(report: Report) -> str:
    parts = ["".join(f"{visible(line)}\n" for line in _file(file)) for file in report.files]
    if len(report.objects) > 1:
        parts += map(visible, _summary(report.summary))
    return "\n".join(parts)


def audit(report: Report) -> bytes:
    """One line for each file, then the totals."""
    files = {file.path: file for file in report.files}
    rows = [("SHA-256", "Status", "Integrity", "Level", "PUID", "Path")]
    for path in (each.path for each in report.objects):
        if file := files.get(path):
            level, puid = _level(file.ingest_level), file.puid or "-"
            rows.append((file.sha256 or "-", file.status, file.integrity, level, puid, path))
        else:
            rows.append(("-", "missing", "failed", "-", "-", path))
    lines = [*_table(rows), "", *_summary(report.summary), *report.notes]
    return "".join(f"{visible(line)}\n" for line in lines).encode()


def _whole(pieces: Callable[[Report], Iterable[bytes]], report: Report) -> bytes:
    return b"".join(pieces(report))


#: The forms that only `inspect` has, each piece by piece.
PIECES: dict[str, Callable[[Report], Iterable[bytes]]] = {
    "mix": lambda report: mix_pieces(report.files),
    "premis": premis_pieces,
    "audit": lambda report: [audit(report)],
    "jhove": jhove_pieces,
}
#: And each whole.
DESCRIPTIONS: dict[str, Callable[[Report], bytes]] = {
    name: partial(_whole, pieces) for name, pieces in PIECES.items()
}


def _file(file: InspectedFile) -> Iterator[str]:
    facts = {
        "Format": _format_name(file.format, file.version),
        "PUID": file.puid,
        "MIME type": file.mime,
        "Status": file.status,
        "Checked as": _CHECKED_AS.get(file.module or "") if file.mime not in _GENERAL else None,
        "Pixels": {True: "decoded", False: "not decoded", None: None}[file.decoded],
        "Size": None if file.size is None else counted(file.size, "byte"),
        **{name: (file.checksums or {}).get(key) for key, name in _CHECKSUMS.items()},
        "SHA-256": file.sha256,
        "Integrity": file.integrity,
        "Ingest level": in_words(file.ingest_level),
        "Policy": {True: "accepted", False: "rejected", None: None}[file.accepted],
    }
    yield file.path
    yield from (f"  {line}" for line in _table([(k, v) for k, v in facts.items() if v]))
    yield from (f"    {line}" for line in _table(list(_properties(file.properties))))


def _properties(values: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for name, shown in property_rows(values):
        yield name, shown[:_LONGEST_VALUE] + ("…" if len(shown) > _LONGEST_VALUE else "")


def _summary(summary: dict[str, Any]) -> list[str]:
    def row(name: str, puid: str | None, totals: dict[str, Any]) -> tuple[str, ...]:
        counts = (totals["files"], *(totals["status"].get(each, 0) for each in _STATUSES))
        return (
            *(f"{count:,}" for count in counts),
            _level(totals["ingest_level"]),
            puid or "",
            name,
        )

    rows: list[tuple[str, ...]] = [
        ("Files", "Valid", "Not valid", "Not well-formed", "Unchecked", "Level", "PUID", "Format")
    ]
    for each in summary["formats"]:
        rows.append(row(_format_name(each["format"], each["version"]), each["puid"], each))
    lines = [*_table([*rows, row(f"All, {counted(summary['bytes'], 'byte')}", None, summary)]), ""]
    for each in summary["paths"]:
        what = "the folder" if each["path"] == "." else each["path"]
        lines.append(f"Ingest level of {what}: {in_words(each['ingest_level'])}.")
    if "accepted" in summary:
        lines.append(f"The policy {'accepts' if summary['accepted'] else 'rejects'} this deposit.")
    return lines


def _format_name(name: str | None, version: str | None) -> str:
    return f"{name}, version {version}" if version else name or "unknown"


def _level(level: int | None) -> str:
    return "-" if level is None else str(level)


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join([*map(str.ljust, row[:-1], widths), row[-1]]) for row in rows]
