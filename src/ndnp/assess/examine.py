"""The task that identifies, validates and describes one file, and all that it holds."""

import hashlib
import json
import posixpath
import sys
import zlib
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath
from typing import Any

from ndnp import limits
from ndnp.assess.archives import INSIDE, Contents
from ndnp.assess.identify import (
    Identity,
    choose,
    identify,
    identify_unaided,
    is_packaging,
    is_usual,
)
from ndnp.assess.puids import own_puid
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, InspectedFile, Severity
from ndnp.formats import text
from ndnp.formats.base import Examination
from ndnp.formats.context import Allowance, Context, beyond_limit
from ndnp.formats.registry import GZIP, TAR, TEXT, ZIP, Format, module_named
from ndnp.formats.shelf import Shelf, folder_reader

CHECKSUMS = ("crc32", "md5", "sha1", "sha256")


@dataclass(frozen=True, slots=True)
class Options:
    deep: bool = False
    #: The module for every file on disk, whatever it holds.
    module: str | None = None
    schemas: Path | None = None
    checksums: bool = False


@dataclass(slots=True)
class Inspection:
    file: InspectedFile
    faults: list[Fault] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)
    #: What an archive holds, however deep. A member of a bag has its integrity set.
    members: list["Inspection"] = field(default_factory=list)
    #: By path, what is wrong with the files that a bag in the archive lacks.
    absent: dict[str, list[Fault]] = field(default_factory=dict)


def as_declared(inspection: Inspection) -> Inspection:
    """A tag file is rightly in the encoding that its bag declares, which the module cannot know."""
    others = [fault for fault in inspection.faults if fault.rule != "text.encoding"]
    if others == inspection.faults:
        return inspection
    return replace(inspection, file=replace(inspection.file, status="unchecked"), faults=others)


def unread(shown: str, fault: Fault) -> Inspection:
    return Inspection(InspectedFile(shown, None, None, None, "unchecked", None, {}), [fault])


def inspect_file(
    path: Path, shown: str, algorithms: frozenset[str], options: Options | None = None
) -> Inspection:
    """Leaves the integrity and ingest level, which depend on other files, to the caller."""
    options = options or Options()
    try:
        with Source.open(path) as source:
            shelf = Shelf(folder_reader(path.parent), options.schemas)
            inspector = _Inspector(options, Context(Allowance(source.size), shelf))
            result = inspector.inspect(source, identify(path, source), shown, algorithms)
    except FaultError as error:
        return unread(shown, error.fault)
    with suppress(OSError, ValueError, OverflowError):
        modified = datetime.fromtimestamp(path.stat().st_mtime, UTC)
        result.file = replace(result.file, modified=modified.isoformat(timespec="seconds"))
    return result


@dataclass(frozen=True, slots=True)
class _Inspector:
    options: Options
    context: Context
    #: How many archives the file is in.
    depth: int = 0

    def inspect(
        self, source: Source, identity: Identity | None, shown: str, algorithms: frozenset[str]
    ) -> Inspection:
        extension = PurePosixPath(shown).suffix
        module, found, failures = self._examine(source, identity, extension.lower())
        decoded = self._decode(module, source, found)
        if identity and module and is_usual(extension, module, identity):
            identity = replace(identity, wrong_extension=False)
        listed = CHECKSUMS if self.options.checksums else ()
        digests = _digests(source, {*algorithms, *listed, "sha256"})
        file = replace(
            _describe(shown, module, identity, found),
            size=source.size,
            sha256=digests["sha256"],
            checksums={name: digests[name] for name in listed} or None,
            decoded=decoded,
        )
        faults = found.faults + failures + _remarks(file, identity, extension, self.depth)
        result = Inspection(file, faults, digests)
        if module in (ZIP, TAR, GZIP) and found.content:
            try:
                self._inspect_members(Contents(shown, found.content), result)
            except FaultError as error:
                result.faults.append(error.fault)
                if self.depth and self.context.allowance.is_spent:
                    raise
                result.file = replace(file, status="unchecked") if file.status == "valid" else file
        return result

    def _examine(
        self, source: Source, identity: Identity | None, extension: str
    ) -> tuple[Format | None, Examination, list[Fault]]:
        """Last comes any failure of the check itself, which says nothing about the file."""
        module, unchecked = None, Examination(checked=False)
        forced = None if self.depth else self.options.module
        try:
            module = module_named(forced, source) if forced else choose(source, identity, extension)
            context = [self.context] if module and module.contextual else []
            found = module.examine(source, *context) if module else unchecked
            # Only a file that claims by its name to be plain text is at fault for an old encoding.
            if module is TEXT and not (found.well_formed or forced or extension == ".txt"):
                found = text.examine_legacy(source)
            # A plug-in's values must travel between processes, and into every kind of report.
            written = json.dumps(found.properties, default=str)
            found.properties = json.loads(written, object_pairs_hook=_with_shared_names)
        except FaultError as error:
            if self.depth and self.context.allowance.is_spent:
                raise
            return module, unchecked, [error.fault]
        except Exception as error:
            what = f"the {module.name} module" if module else "a format plug-in"
            cause = f"{what} failed ({type(error).__name__}: {error})"
            failure = Fault("file.check-failed", f"The file could not be checked: {cause}.")
            return module, unchecked, [failure]
        if module is ZIP and not forced and is_packaging(identity, extension):
            # Sound wrapping says nothing of the document in it, but broken wrapping does.
            found.content = None
            return (None, unchecked, []) if found.well_formed else (module, found, [])
        return module, found, []

    def _decode(self, module: Format | None, source: Source, found: Examination) -> bool | None:
        is_image = module and (module.mime or "").startswith("image/")
        if not (module and (is_image or found.properties.get("image_count")) and found.well_formed):
            return None
        if not (self.options.deep and found.properties):
            return False
        from ndnp.assess.decoding import decode

        return decode(module.key, source, found)

    def _inspect_members(self, contents: Contents, archive: Inspection) -> None:
        if self.depth >= limits.ARCHIVE_DEPTH:
            raise beyond_limit(f"lies inside {limits.ARCHIVE_DEPTH} others")
        allowance, above = self.context.allowance, f"{archive.file.path}{INSIDE}"
        archive.absent |= {above + name: faults for name, faults in contents.absent().items()}
        for name, member in contents.members.items():
            shelf = Shelf(contents.reader(posixpath.dirname(name)), self.options.schemas)
            inner = _Inspector(self.options, Context(allowance, shelf), self.depth + 1)
            if member.fault:
                result = unread(above + name, member.fault)
            else:
                with member.open() as source:
                    identity = identify_unaided(source, PurePosixPath(name).suffix)
                    result = inner.inspect(
                        source, identity, above + name, contents.algorithms(name)
                    )
            result = as_declared(result) if name in contents.otherwise_encoded else result
            integrity, faults = contents.check(name, result.digests)
            file = replace(result.file, integrity=integrity, archive=archive.file.path)
            archive.members += [Inspection(file, faults + result.faults), *result.members]
            archive.absent |= result.absent
            allowance.describe(len(repr((file.path, file.properties, result.faults))))


def _with_shared_names(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Thousands of files have the same properties."""
    return {sys.intern(name): value for name, value in pairs}


def _digests(source: Source, names: set[str]) -> dict[str, str]:
    if "crc32" not in names:
        return source.digests(names)
    hashes, crc = {name: hashlib.new(name, usedforsecurity=False) for name in names - {"crc32"}}, 0
    for piece in source.stream():
        crc = zlib.crc32(piece, crc)
        for each in hashes.values():
            each.update(piece)
    return {"crc32": f"{crc:08x}"} | {name: each.hexdigest() for name, each in hashes.items()}


def _describe(
    shown: str, module: Format | None, identity: Identity | None, found: Examination
) -> InspectedFile:
    name, mime, key = (module.name, module.mime, module.key) if module else (None, None, None)
    file = InspectedFile(shown, name, None, mime, found.status, None, found.properties, module=key)
    # That a broken PDF reads as text does not make it text.
    if identity and (identity.basis == "signature" or mime in (None, TEXT.mime)):
        mime = identity.mime or mime
        return replace(
            file, format=identity.name, version=identity.version, puid=identity.puid, mime=mime
        )
    if module and found.status in ("valid", "not-valid"):
        puid = own_puid(module.key, found.properties) or next(iter(module.puids), None)
        return replace(file, puid=puid)
    return file


def _remarks(
    file: InspectedFile, identity: Identity | None, extension: str, depth: int
) -> list[Fault]:
    remarks = []
    if file.format is None:
        what = "is of no format that ndnp validates" if depth else "matches no known signature"
        message = f"The file {what if file.size else 'is empty'}, so its format is unknown."
        remarks.append(Fault("inspect.unidentified", message, severity=Severity.WARNING))
    if identity and identity.wrong_extension:
        message = (
            f"The content is {identity.name} ({identity.puid}), but the name ends in {extension}."
        )
        remarks.append(
            Fault("inspect.extension", message, found=extension, severity=Severity.WARNING)
        )
    if restrictions := file.properties.get("restrictions"):
        found = ", ".join(map(str, restrictions))
        message = f"Without a password, the file does not allow one to: {found}."
        remarks.append(Fault("inspect.restricted", message, found=found, severity=Severity.WARNING))
    return remarks
