"""The task that validates the files of one page, each read once and all judged together."""

import importlib
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.digests import open_file
from ndnp.files.source import Source
from ndnp.files.turns import Pace, reader
from ndnp.findings import Fault, FaultError
from ndnp.formats.base import Examination
from ndnp.formats.sniff import NAMES, sniff
from ndnp.metadata.technical import describe
from ndnp.validation.damage import lost_from_master, watch_master
from ndnp.validation.images import check_images
from ndnp.validation.masthead import read_masthead
from ndnp.validation.model import IMAGES, RECORDS, Examined, PageFile, PageFiles, PageResult
from ndnp.validation.ocr import measure_text
from ndnp.validation.open_oni import is_for_loader
from ndnp.validation.open_oni.ocr import ocr_faults
from ndnp.validation.settings import Settings
from ndnp.work.runner import Crash
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml

_DERIVED = ("tiff", "jp2", "pdf", "rdf", "alto")
_LARGE = 50 * limits.MB


def check_page(settings: Settings, root: Path, page: PageFiles) -> PageResult:
    result, faults = PageResult(), list[tuple[str, Fault]]()
    sound: dict[str, Examined] = {}
    is_target = page.facts.get("page.kind", "page") != "page"
    with ExitStack() as opened:
        for file, source in _open_all(opened, root, page, faults):
            source.algorithms = settings.algorithms
            try:
                examination = _examine(settings, file, source)
                if file.kind == "alto" and is_for_loader(settings.profile) and not is_target:
                    _check_for_loader(examination, source)
            except FaultError as error:
                faults.append((file.path, error.fault))
                continue
            faults += [(file.path, fault) for fault in examination.faults]
            if examination.well_formed:
                # A second file of one kind is a fault of the METS; here it is only hashed.
                name = file.kind if file.kind and file.kind not in sound else file.path
                sound[name] = Examined(file, source, examination)
        finder = watch_master(sound)
        faults += check_images(sound, settings, is_target)
        for examined in sound.values():
            try:
                _record(result, settings, examined)
            except FaultError as error:
                faults.append((examined.file.path, error.fault))
    faults += lost_from_master(sound, finder, is_target) if finder else ()
    read_masthead(sound, page.facts)
    paths = {kind: examined.file.path for kind, examined in sound.items()}
    faults += settings.judge.property_faults(
        _facts(page, sound) | measure_text(sound, is_target), paths
    )
    result.findings = settings.judge.weigh(faults)
    result.traits = {each.file.path: each.traits for each in sound.values() if each.traits}
    return result


def _open_all(
    opened: ExitStack, root: Path, page: PageFiles, faults: list[tuple[str, Fault]]
) -> list[tuple[PageFile, Source]]:
    """All that is held in memory is read first, so that the drive is free during the checks."""
    sources = []
    with reader().keeping_the_turn():
        for file in sorted(page.files, key=lambda file: file.kind == "tiff"):
            try:
                source = opened.enter_context(open_file(root, file.disk, allow_empty=False))
                if file.kind not in (None, "tiff") and not _waits(file):
                    source.read_all(
                        limits.IN_MEMORY_BYTES if file.kind in IMAGES else limits.XML_BYTES
                    )
                elif reader().pace is Pace.ONE_STREAM and source.size <= limits.KEPT_TIFF_BYTES:
                    source.read_ahead()
                sources.append((file, source))
            except FaultError as error:
                faults.append((file.path, error.fault))
    return sorted(sources, key=lambda each: (_waits(each[0]), page.files.index(each[0])))


def _waits(file: PageFile) -> bool:
    """A JP2 of a map's size is read last, when checking the PDF has given its memory back."""
    return file.kind == "jp2" and file.size > _LARGE


def _examine(settings: Settings, file: PageFile, source: Source) -> Examination:
    if file.kind is None:
        return Examination()
    wanted = file.kind if file.kind in IMAGES else "xml"
    head = source.read_all(limits.IN_MEMORY_BYTES) if _waits(file) else source.read_at(0, 2048)
    found = sniff(head[:2048])
    if found not in (wanted, None):
        raise _wrong_format(NAMES[wanted], NAMES[found or ""])
    try:
        if file.kind in RECORDS:
            examination = _examine_record(settings, file.kind, source)
        elif file.kind == "alto":
            from ndnp.formats import alto

            has_rules = any("alto" in kinds for _, kinds in settings.profile.schematron)
            for_loader = is_for_loader(settings.profile)
            examination = alto.examine(source, settings.schemas, keep_tree=has_rules or for_loader)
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


def _check_for_loader(examination: Examination, source: Source) -> None:
    if examination.content is not None:
        for fault in ocr_faults(source.read_all(limits.XML_BYTES), examination.content):
            examination.add(fault)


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


def _record(result: PageResult, settings: Settings, examined: Examined) -> None:
    file, source, properties = examined.file, examined.source, examined.examination.properties
    digests = source.digests(settings.algorithms)
    result.technical[file.path] = describe(file.kind or "", properties, source.size, digests)
    if fingerprint := source.fingerprint or properties.get("image_fingerprint"):
        result.fingerprints[file.path] = fingerprint
    if file.kind in RECORDS:
        result.inline[file.path] = source.read_all(limits.XML_BYTES)


def _facts(page: PageFiles, sound: Mapping[str, Examined]) -> dict[str, Any]:
    facts = dict(page.facts)
    for kind, examined in sound.items():
        facts[f"{kind}.file_size"] = examined.source.size
        properties = examined.examination.properties
        facts |= {f"{kind}.{name}": value for name, value in properties.items()}
    for name in _DERIVED:
        importlib.import_module(f"ndnp.profile.facts.{name}").derive(facts)
    return facts
