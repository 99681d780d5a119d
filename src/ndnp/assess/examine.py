"""The task that identifies, validates and describes one file."""

import json
from dataclasses import dataclass, field, replace
from pathlib import Path

from ndnp.assess.identify import Identity, choose, identify
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, InspectedFile, Severity
from ndnp.formats.base import Examination
from ndnp.formats.registry import TEXT, Format


@dataclass(slots=True)
class Inspection:
    file: InspectedFile
    faults: list[Fault] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)


def unread(shown: str, fault: Fault) -> Inspection:
    return Inspection(InspectedFile(shown, None, None, None, "unchecked", None, {}), [fault])


def inspect_file(path: Path, shown: str, algorithms: frozenset[str]) -> Inspection:
    """Leaves the integrity and ingest level, which depend on other files, to the caller."""
    try:
        with Source.open(path) as source:
            identity = identify(path, source)
            module, found, failures = _examine(source, identity, path.suffix.lower())
            digests = source.digests(algorithms | {"sha256"})
    except FaultError as error:
        return unread(shown, error.fault)
    file = InspectedFile(
        shown,
        module.name if module else None,
        None,
        module.mime if module else None,
        found.status,
        None,
        found.properties,
        size=source.size,
        sha256=digests["sha256"],
    )
    if identity and module and identity.basis != "signature" and module is not TEXT:
        # That a broken PDF reads as text does not make it text.
        identity = None
    if identity:
        mime = identity.mime or file.mime
        file = replace(
            file, format=identity.name, version=identity.version, puid=identity.puid, mime=mime
        )
    elif module and module.puids and found.status == "valid":
        file = replace(file, puid=module.puids[0])
    faults = found.faults + failures + _remarks(file, identity, path.suffix)
    return Inspection(file, faults, digests)


def _examine(
    source: Source, identity: Identity | None, extension: str
) -> tuple[Format | None, Examination, list[Fault]]:
    """Last comes any failure of the check itself, which says nothing about the file."""
    module, unchecked = None, Examination(checked=False)
    try:
        module = choose(source, identity, extension)
        found = module.examine(source) if module else unchecked
        # A plug-in's values must travel between processes, and into every kind of report.
        found.properties = json.loads(json.dumps(found.properties, default=str))
    except FaultError as error:
        return module, unchecked, [error.fault]
    except Exception as error:
        what = f"the {module.name} module" if module else "a format plug-in"
        message = f"The file could not be checked: {what} failed ({type(error).__name__}: {error})."
        return module, unchecked, [Fault("file.check-failed", message)]
    # Only a file that claims by its name to be plain text is at fault for another encoding.
    excused = module is TEXT and extension not in TEXT.extensions and not found.well_formed
    return module, unchecked if excused else found, []


def _remarks(file: InspectedFile, identity: Identity | None, extension: str) -> list[Fault]:
    remarks = []
    if file.format is None:
        what = "is empty" if file.size == 0 else "matches no known signature"
        message = f"The file {what}, so its format is unknown."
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
