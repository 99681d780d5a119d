"""The report for a script. `schemas/report.schema.json` describes it."""

import json
import math
from dataclasses import fields, is_dataclass
from typing import Any

from ndnp.findings import Report
from ndnp.reports.plain import encodable
from ndnp.version import VERSION

REPORT_VERSION = 1


def render_json(report: Report) -> str:
    objects = [
        {name: value for name, value in item.items() if value is not None}
        for item in _plain(report.objects)
    ]
    document = {
        "report_version": REPORT_VERSION,
        "ok": report.ok,
        "partial": report.partial,
        "command": report.command,
        "version": VERSION,
        "profile": _plain(report.profile),
        "counts": report.counts,
        "notes": _plain(report.notes),
        "objects": objects,
        "findings": _plain(report.findings),
    }
    if report.command != "inspect":
        document["batches"] = _plain(report.batches)
    if report.command == "verify":
        document["signatures_only"] = report.signatures_only
        document["changes"] = _plain(report.changes)
        document["revalidate"] = _plain(report.revalidate)
    if report.command == "inspect":
        document |= {"files": _plain(report.files), "summary": _plain(report.summary)}
    return json.dumps(document, indent=1) + "\n"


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
