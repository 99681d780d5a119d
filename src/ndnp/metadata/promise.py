"""What a signature promises, as a PREMIS event inside the signed content."""

import uuid
from dataclasses import dataclass, field, replace

from ndnp.batch.paths import beside, seen_from
from ndnp.findings import Fault, FaultError, Finding, Severity, Signature
from ndnp.metadata.elements import Element, add, put, start
from ndnp.xmlkit.names import NS

FORMAT = "1"
_TEXTS = {
    "version": "version",
    "key": "key",
    "signed_at": "date",
    "profile": "profile",
    "profile_digest": "profileDigest",
    "source_digest": "sourceDigest",
}
_WORDS = ("expected", "found", "exemption")


@dataclass(frozen=True, slots=True)
class Promise:
    """Version V, holding key K, found these bytes valid under profile P, with these exemptions.

    Paths are relative to the root here, and to the signed document in XML.
    """

    version: str
    key: str
    signed_at: str
    profile: str
    profile_digest: str
    #: The unsigned document, and its SHA-256.
    source: str
    source_digest: str
    deep: bool = False
    #: Of the exemptions that reach the object's files.
    exemptions_digest: str | None = None
    #: Warnings and exempted findings, which a later run repeats for a file that is unchanged.
    findings: tuple[Finding, ...] = ()
    #: A hash of each file's image data, by which a later run finds repeated pages.
    fingerprints: dict[str, str] = field(default_factory=dict)
    #: Files that the profile let be absent.
    absent: tuple[str, ...] = ()
    #: Signed METS files that lay in a batch, unlisted, when it was sealed.
    unlisted: tuple[str, ...] = ()

    def stated_in(self, signature: Signature) -> Signature:
        return replace(
            signature,
            signed_at=self.signed_at,
            profile=self.profile,
            profile_digest=self.profile_digest,
            deep=self.deep,
            exemptions=tuple(sorted({found.rule for found in self.findings if found.exemption})),
        )


def write_promise(parent: Element, promise: Promise) -> None:
    event = start(parent, "premis:event")
    depth = ", with its images decoded," if promise.deep else ""
    for path, text in {
        "eventIdentifier/eventIdentifierType": "UUID",
        "eventIdentifier/eventIdentifierValue": uuid.uuid4(),
        "eventType": "validation",
        "eventDateTime": promise.signed_at,
        "eventDetail": f"ndnp-py {promise.version} validated the object{depth} "
        f"under the profile {promise.profile}.",
        "eventOutcomeInformation/eventOutcome": "valid",
    }.items():
        put(event, "premis", path, text)
    _write_detail(add(event[-1], "premis:eventOutcomeDetail"), promise)
    put(event, "premis", "linkingAgentIdentifier/linkingAgentIdentifierType", "key name")
    put(event, "premis", "linkingAgentIdentifier/linkingAgentIdentifierValue", promise.key)


def _write_detail(parent: Element, promise: Promise) -> None:
    def relative(path: str) -> str:
        return seen_from(promise.source, path)

    detail = start(parent, "check:validation")
    detail.set("format", FORMAT)
    add(
        detail,
        "check:run",
        source=relative(promise.source),
        deep=str(promise.deep).lower(),
        exemptionsDigest=promise.exemptions_digest,
        **{name: getattr(promise, key) for key, name in _TEXTS.items()},
    )
    for found in promise.findings:
        add(
            detail,
            "check:finding",
            found.message,
            rule=found.rule,
            severity=found.severity,
            originalSeverity=found.original_severity,
            path=relative(found.path),
            line=found.line,
            offset=found.offset,
            **{name: getattr(found, name) for name in _WORDS},
        )
    for path, fingerprint in promise.fingerprints.items():
        add(detail, "check:image", path=relative(path), fingerprint=fingerprint)
    for name, paths in (("check:absent", promise.absent), ("check:unlisted", promise.unlisted)):
        for path in paths:
            add(detail, name, path=relative(path))


def read_promise(root: Element, path: str) -> Promise:
    """The promise of the signed document at `path`."""
    holder = "mets:amdSec/mets:digiprovMD[@ID='validation']" if _is_mets(root) else "check:seal"
    details = root.findall(f"{holder}//check:validation", NS)
    if len(details) != 1:
        raise _unreadable("The signed content holds no validation event, or several.")
    if (written := details[0].get("format")) != FORMAT:
        raise _unreadable(f"The validation event has format {written}, of a later release.")
    try:
        return _read_detail(details[0], path)
    except (KeyError, ValueError) as error:
        raise _unreadable("The validation event is incomplete.") from error


def _read_detail(detail: Element, holder: str) -> Promise:
    def each(name: str) -> list[tuple[str, Element]]:
        elements = detail.iterfind(f"check:{name}", NS)
        return [(beside(holder, element.attrib["path"]), element) for element in elements]

    [run] = detail.findall("check:run", NS)
    texts = {key: run.attrib[name] for key, name in _TEXTS.items()}
    return Promise(
        **texts,
        source=beside(holder, run.attrib["source"]),
        deep=run.get("deep") == "true",
        exemptions_digest=run.get("exemptionsDigest"),
        findings=tuple(_read_finding(path, element) for path, element in each("finding")),
        fingerprints={path: element.attrib["fingerprint"] for path, element in each("image")},
        absent=tuple(path for path, _ in each("absent")),
        unlisted=tuple(path for path, _ in each("unlisted")),
    )


def _read_finding(path: str, element: Element) -> Finding:
    line, offset, original = map(element.get, ("line", "offset", "originalSeverity"))
    return Finding(
        element.attrib["rule"],
        Severity(element.attrib["severity"]),
        path,
        element.text or "",
        int(line) if line else None,
        int(offset) if offset else None,
        original_severity=Severity(original) if original else None,
        **{name: element.get(name) for name in _WORDS},
    )


def _is_mets(root: Element) -> bool:
    return str(root.tag).endswith("}mets")


def _unreadable(message: str) -> FaultError:
    return FaultError(Fault("promise.unreadable", message))
