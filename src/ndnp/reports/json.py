"""The report for a script. `schemas/report.schema.json` describes it."""

import json
import math
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Any

from ndnp.findings import Report
from ndnp.reports.plain import encodable
from ndnp.version import VERSION

REPORT_VERSION = 1


def render_json(report: Report) -> str:
    return "".join(pieces(report))


def pieces(report: Report) -> Iterator[str]:
    """The text, a member of a list at a time: a sweep's report has 100,000 objects."""
    opening = "{"
    for name, value in _document(report).items():
        yield f"{opening}\n {json.dumps(name)}: "
        opening = ","
        if not isinstance(value, list) or not value:
            yield json.dumps(_plain(value), indent=1).replace("\n", "\n ")
            continue
        for number, item in enumerate(map(_plain, value)):
            if name == "objects":
                item = {key: each for key, each in item.items() if each is not None}
            yield f"{',' if number else '['}\n  {json.dumps(item)}"
        yield "\n ]"
    yield "\n}\n"


def _document(report: Report) -> dict[str, Any]:
    document: dict[str, Any] = {
        "report_version": REPORT_VERSION,
        "ok": report.ok,
        "partial": report.partial,
        "command": report.command,
        "version": VERSION,
        "profile": report.profile,
        "counts": report.counts,
        "notes": report.notes,
        "objects": report.objects,
        "findings": report.findings,
    }
    if report.command != "inspect":
        document["batches"] = report.batches
    if report.command == "verify":
        document["signatures_only"] = report.signatures_only
        document["changes"] = report.changes
        document["revalidate"] = report.revalidate
    if report.command == "inspect":
        document |= {"files": report.files, "summary": report.summary}
    return document


def _plain(value: Any) -> Any:
    """A value as strict JSON can hold it."""
    if isinstance(value, str):
        return encodable(value)
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {_plain(key): _plain(item) for key, item in value.items()}
    if is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    return value
