"""The task that validates the files of one page, each read once and all judged together."""

import importlib
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.checks.fixity import Digests, open_file, take_digests
from ndnp.checks.settings import Settings
from ndnp.errors import NdnpError
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Finding
from ndnp.formats.base import Examination
from ndnp.formats.sniff import NAMES, sniff
from ndnp.metadata.technical import Technical, describe
from ndnp.work.runner import Crash
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml

#: The XML records that a title refers to.
RECORDS = {"marc": "a MARCXML record", "mods": "a MODS record"}
_IMAGES = ("tiff", "jp2", "pdf")
_DERIVED = ("tiff", "jp2", "pdf", "rdf", "alto")


@dataclass(frozen=True, slots=True)
class File:
    #: "tiff", "jp2", "pdf", "alto", "marc" or "mods"; None where the METS gives no usable USE.
    kind: str | None
    #: As the batch names it, and as it is on disk.
    path: str
    disk: str
    size: int


@dataclass(frozen=True, slots=True)
class Unit:
    """Files that are judged together, with what the METS says of them."""

    files: tuple[File, ...]
    facts: Mapping[str, Any] = field(default_factory=dict)


@dataclass(slots=True)
class Checked:
    findings: list[Finding] = field(default_factory=list)
    technical: dict[str, Technical] = field(default_factory=dict)
    fingerprints: dict[str, str] = field(default_factory=dict)
    #: The content of MARCXML and MODS files, which a signed title holds.
    inline: dict[str, bytes] = field(default_factory=dict)


def check_changed(
    settings: Settings, root: Path, unit: Unit, signed: Mapping[str, str]
) -> Checked | dict[str, Digests]:
    """Only the digests, if each file still has the SHA-256 that was signed; else validate."""
    digests = {}
    for file in unit.files:
        [taken] = take_digests(root, [(file.disk, settings.algorithms)])
        if isinstance(taken, Fault) or taken[1]["sha256"] != signed[file.path]:
            return check_unit(settings, root, unit)
        digests[file.path] = taken[1]
    return digests


def check_unit(settings: Settings, root: Path, unit: Unit) -> Checked:
    checked, faults = Checked(), list[tuple[str, Fault]]()
    sound: dict[str, tuple[File, Source, Examination]] = {}
    with ExitStack() as opened:
        for file in unit.files:
            try:
                source = opened.enter_context(open_file(root, file.disk, allow_empty=False))
                examination = _examine(settings, file, source)
            except FaultError as error:
                faults.append((file.path, error.fault))
                continue
            faults += [(file.path, fault) for fault in examination.faults]
            if examination.well_formed:
                # A second file of one kind is a fault of the METS; here it is only hashed.
                name = file.kind if file.kind and file.kind not in sound else file.path
                sound[name] = (file, source, examination)
        if settings.deep:
            faults += _look(sound)
        for file, source, examination in sound.values():
            try:
                _record(checked, settings, file, source, examination)
            except FaultError as error:
                faults.append((file.path, error.fault))
    faults += settings.judge.property_faults(
        _facts(unit, sound), {kind: file.path for kind, (file, _, _) in sound.items()}
    )
    checked.findings = settings.judge.weigh(faults)
    return checked


def _examine(settings: Settings, file: File, source: Source) -> Examination:
    if file.kind is None:
        return Examination()
    wanted = file.kind if file.kind in _IMAGES else "xml"
    if wanted != "tiff":
        # In one piece, before the look at its head: joining pieces would copy it all again.
        source.read_all(limits.XML_BYTES if wanted == "xml" else limits.IN_MEMORY_BYTES)
    found = sniff(source.read_at(0, 2048))
    if found not in (wanted, None):
        raise _wrong_format(NAMES[wanted], NAMES[found or ""])
    try:
        if file.kind in RECORDS:
            examination = _examine_record(settings, file.kind, source)
        elif file.kind == "alto":
            from ndnp.formats import alto

            has_rules = any("alto" in kinds for _, kinds in settings.profile.schematron)
            examination = alto.examine(source, settings.schemas, keep_tree=has_rules)
        else:
            examination = importlib.import_module(f"ndnp.formats.{file.kind}").examine(source)
        if wanted == "xml" and examination.content is not None:
            for fault in settings.judge.schematron_faults(examination.content, file.kind):
                examination.add(fault)
    except (FaultError, NdnpError):
        raise
    except Exception as error:
        raise FaultError(Crash.of(error).fault) from error
    return examination


def _examine_record(settings: Settings, kind: str, source: Source) -> Examination:
    from ndnp.xmlkit.xsd import check_schema

    root = parse_xml(source.read_all(limits.XML_BYTES))
    namespace, _, name = str(root.tag).lstrip("{").rpartition("}")
    if namespace != NS[kind]:
        found = f"XML with <{name}> in {namespace or 'no namespace'}"
        raise _wrong_format(f"{RECORDS[kind]} in {NS[kind]}", found)
    return Examination(faults=check_schema(root, settings.schemas), content=root)


def _wrong_format(wanted: str, found: str) -> FaultError:
    message = f"The file is {found}, not {wanted}."
    return FaultError(Fault("file.wrong-format", message, expected=wanted, found=found))


def _look(sound: Mapping[str, tuple[File, Source, Examination]]) -> list[tuple[str, Fault]]:
    from ndnp.pixels.compare import look

    images = {kind: sound[kind][1:] for kind in _IMAGES if kind in sound}
    return [(sound[kind][0].path, fault) for kind, fault in look(images)]


def _record(
    checked: Checked, settings: Settings, file: File, source: Source, examination: Examination
) -> None:
    digests, properties = source.digests(settings.algorithms), examination.properties
    checked.technical[file.path] = describe(file.kind or "", properties, source.size, digests)
    if fingerprint := source.fingerprint or properties.get("image_fingerprint"):
        checked.fingerprints[file.path] = fingerprint
    if file.kind in RECORDS:
        checked.inline[file.path] = source.read_all(limits.XML_BYTES)


def _facts(unit: Unit, sound: Mapping[str, tuple[File, Source, Examination]]) -> dict[str, Any]:
    facts = dict(unit.facts)
    for kind, (_, source, examination) in sound.items():
        facts[f"{kind}.file_size"] = source.size
        facts |= {f"{kind}.{name}": value for name, value in examination.properties.items()}
    for name in _DERIVED:
        importlib.import_module(f"ndnp.profile.facts.{name}").derive(facts)
    return facts
