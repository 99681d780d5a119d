"""An inspection as PREMIS 3: an object for each file, the events that befell it, and the agent."""

import uuid
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import chain
from typing import Any
from urllib.parse import quote

from lxml import etree

from ndnp.errors import NdnpError
from ndnp.findings import Finding, InspectedFile, Report
from ndnp.metadata.elements import Element
from ndnp.metadata.mix20 import MIX, describe_image
from ndnp.metadata.outline import Outline, fill, serialise_in_pieces, slot
from ndnp.version import VERSION

PREMIS = "http://www.loc.gov/premis/v3"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_AGENT = f"ndnp-validator {VERSION}"


def premis_document(report: Report) -> bytes:
    return b"".join(premis_pieces(report))


def premis_pieces(report: Report) -> Iterator[bytes]:
    if not report.files:
        raise NdnpError("PREMIS describes files, and none of those listed is there.")
    findings = defaultdict(list)
    for found in report.findings:
        findings[found.path].append(found)
    now = datetime.now(UTC).isoformat(timespec="seconds")
    prefixes = {"premis": PREMIS, "mix": MIX, "xsi": _XSI}
    root = etree.Element(f"{{{PREMIS}}}premis", version="3.0", nsmap=prefixes)

    def part(name: str, outline: Outline, attributes: dict[str, str] | None = None) -> Element:
        return fill(etree.Element(f"{{{PREMIS}}}{name}", attributes, prefixes), outline)

    objects = (part("object", _object(f), {f"{{{_XSI}}}type": "premis:file"}) for f in report.files)
    events = (part("event", e) for f in report.files for e in _events(f, findings[f.path], now))
    slot(root)
    agent = {
        **_identifier("agent", "local", _AGENT),
        "agentName": "ndnp-validator",
        "agentType": "software",
        "agentVersion": VERSION,
    }
    return serialise_in_pieces(fill(root, {"agent": agent}), chain(objects, events))


def _identifier(of: str, kind: str, value: object) -> Outline:
    return {f"{of}Identifier": {f"{of}IdentifierType": kind, f"{of}IdentifierValue": value}}


def _file_identifier(of: str, file: InspectedFile) -> Outline:
    return _identifier(of, "relative URI", quote(file.path, errors="surrogateescape"))


def _object(file: InspectedFile) -> Outline:
    found = file.properties
    return {
        **_file_identifier("object", file),
        "significantProperties": list(_properties(found)),
        "objectCharacteristics": {
            "fixity": file.sha256
            and {"messageDigestAlgorithm": "SHA-256", "messageDigest": file.sha256},
            "size": file.size,
            "format": {
                "formatDesignation": {
                    "formatName": file.format or "unknown",
                    "formatVersion": file.version,
                },
                "formatRegistry": file.puid
                and {"formatRegistryName": "PRONOM", "formatRegistryKey": file.puid},
                "formatNote": file.mime,
            },
            "creatingApplication": {
                "creatingApplicationName": found.get("software") or found.get("producer"),
                "dateCreatedByApplication": found.get("date_time") or found.get("created"),
            },
            "inhibitors": found.get("restrictions")
            and {"inhibitorType": "password protection", "inhibitorTarget": found["restrictions"]},
            "objectCharacteristicsExtension": describe_image(file),
        },
        "originalName": file.path,
    }


def _properties(values: dict[str, Any], prefix: str = "") -> Iterator[Outline]:
    for name, value in values.items():
        if isinstance(value, dict):
            yield from _properties(value, f"{prefix}{name} ")
        elif value not in (None, "", []):
            text = ", ".join(map(str, value)) if isinstance(value, list) else value
            yield {"significantPropertiesType": prefix + name, "significantPropertiesValue": text}


def _events(file: InspectedFile, findings: Sequence[Finding], when: str) -> Iterator[Outline]:
    def event(kind: str, outcome: str | None, notes: Sequence[str] = ()) -> Outline:
        details = [{"eventOutcomeDetailNote": note} for note in notes]
        return {
            **_identifier("event", "UUID", uuid.uuid4()),
            "eventType": kind,
            "eventDateTime": when,
            "eventOutcomeInformation": {"eventOutcome": outcome, "eventOutcomeDetail": details},
            **_identifier("linkingAgent", "local", _AGENT),
            **_file_identifier("linkingObject", file),
        }

    if file.integrity != "not-checked":
        yield event("fixity check", file.integrity)
    yield event("format identification", file.puid or "unidentified")
    notes = [f"{found.severity} {found.rule}: {found.message}" for found in findings]
    yield event("validation", file.status, notes)
    decision = {True: "accepted", False: "rejected", None: None}[file.accepted]
    level = "none" if file.ingest_level is None else file.ingest_level
    yield event("appraisal", decision, [f"ingest level {level}"])
