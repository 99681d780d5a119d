"""The task that validates a batch file or a METS."""

import posixpath
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.batch.agreement import normalised_lccn, real_date
from ndnp.batch.model import Listing, Page, Record
from ndnp.batch.read import read_listing, read_record, whole_number
from ndnp.files.digests import open_file
from ndnp.findings import Fault, FaultError, Finding, Kind
from ndnp.metadata.signed_copy import obstacle
from ndnp.validation.open_oni import is_for_loader
from ndnp.validation.open_oni.documents import with_loader_faults
from ndnp.validation.settings import Settings
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.xsd import check_schema

_DENSITY = re.compile("densityReading|averageDensity|dmin")


@dataclass(slots=True)
class Document:
    findings: list[Finding] = field(default_factory=list)
    #: The bytes that were judged, and their digests.
    data: bytes = b""
    digests: dict[str, str] = field(default_factory=dict)
    #: One of these is set if the document could be read.
    listing: Listing | None = None
    record: Record | None = None


def check_document(
    settings: Settings, root: Path, path: str, disk: str, kind: Kind, listed_reel: str | None
) -> Document:
    judge, document = settings.judge, Document()
    try:
        with open_file(root, disk, allow_empty=False) as source:
            document.data = source.read_all(limits.XML_BYTES)
            document.digests = source.digests(settings.algorithms)
        xml = parse_xml(document.data)
        if kind == "batch":
            document.listing = listing = read_listing(xml, path, root)
            facts, links = _batch_facts(listing), [entry.link for entry in listing.entries]
        else:
            document.record = record = read_record(xml, path, kind)
            facts, links = _record_facts(record, listed_reel), record.links
    except FaultError as error:
        document.findings = judge.weigh([(path, error.fault)])
        return document
    faults = [
        *check_schema(xml, settings.schemas),
        *judge.schematron_faults(xml, kind),
        *(link.fault for link in links if link.fault),
        *(fault for _, fault in judge.property_faults(facts, {kind: path})),
    ]
    if document.record:
        faults += _page_faults(settings, document.record)
    if is_for_loader(settings.profile):
        faults = with_loader_faults(faults, xml, document.record, judge)
    document.findings = judge.weigh((path, fault) for fault in faults)
    # What validation passes, signing must be able to sign.
    if not any(found.fails(strict=False) for found in document.findings):
        in_the_way = obstacle(xml, document.record)
        document.findings += judge.weigh([(path, in_the_way)] if in_the_way else [])
    return document


def page_facts(record: Record, page: Page) -> dict[str, Any]:
    """What the METS says of a page or target."""
    names = (posixpath.basename(link.path) for link in page.files if link.path)
    return {
        "page.kind": page.kind,
        "page.lccn": normalised_lccn(record.lccn),
        "page.date": record.date if real_date(record.date) else None,
        "page.edition": whole_number(record.edition) or None,
        "page.sequence": page.sequence,
        "page.label": page.label,
        "page.section": page.section,
        "page.form": page.form,
        "page.reel": page.reel,
        "page.reel_sequence": page.reel_sequence or None,
        "page.name": posixpath.splitext(next(names, ""))[0] or None,
    }


def _page_faults(settings: Settings, record: Record) -> list[Fault]:
    judge = settings.judge
    return [
        replace(fault, line=page.line)
        for page in record.pages
        for _, fault in judge.property_faults(page_facts(record, page), {"page": record.path})
    ]


def _batch_facts(listing: Listing) -> dict[str, Any]:
    return {
        "batch.name": listing.name,
        "batch.awardee": listing.awardee,
        "batch.award_year": listing.award_year,
    }


def _record_facts(record: Record, listed_reel: str | None) -> dict[str, Any]:
    if record.kind == "reel":
        densities = [
            v for name, each in record.film.items() for v in each if v and _DENSITY.match(name)
        ]
        return {
            "reel.number": record.reel or listed_reel,
            "reel.targets": len(record.pages),
            "reel.position": next(filter(None, record.film.get("position", ())), None),
            "reel.ratio": next(filter(None, record.film.get("reductionRatio", ())), None),
            "reel.densities": [each for each in map(_figure, densities) if each is not None],
        }
    date = real_date(record.date)
    return {
        "issue.lccn": record.lccn,
        "issue.date": record.date,
        "issue.year": date.year if date else None,
        "issue.edition": whole_number(record.edition),
        "issue.edition_label": record.edition_label,
        "issue.volume": record.volume,
        "issue.number": record.number,
        "issue.presence": record.presence,
        "issue.pages": len(record.pages),
    }


def _figure(text: str) -> float | None:
    """A number, with a point or a comma. Vendors write words where nothing was measured."""
    return float(text.replace(",", ".")) if re.fullmatch(r"-?[0-9]*[.,]?[0-9]+", text) else None
