"""What a signature promises, as a PREMIS event inside the signed content."""

import uuid
from dataclasses import dataclass, field, replace
from urllib.parse import quote, unquote

from ndnp.batch.paths import beside, seen_from
from ndnp.findings import Change, Fault, FaultError, Finding, Severity, Signature
from ndnp.metadata.elements import Element, add, put, start
from ndnp.xmlkit.names import NS

FORMAT = "2"
#: In format 1 a seal does not say what else lay in the batch, and no change is on record.
_FORMATS = ("1", FORMAT)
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
    #: In format 1, the `_1` files that lay in a batch, unlisted, when it was sealed.
    unlisted: tuple[str, ...] = ()
    format: str = FORMAT
    #: Those of `findings` that come from the files of one page alone.
    page_findings: frozenset[Finding] = frozenset()
    #: For each file, what the rules across a batch need to know of it.
    traits: dict[str, dict[str, str]] = field(default_factory=dict)
    #: The SHA-256 of every other file that lay in the batch, litter aside.
    others: dict[str, str] = field(default_factory=dict)
    #: Every change that this signing, or one before it, found.
    changes: tuple[Change, ...] = ()
    #: Digests of the earlier signed copies that this one took the place of.
    replaces: tuple[str, ...] = ()
    #: If it was signed as part of a batch, the source's path from the batch file.
    listed_as: str | None = None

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
    detail.set("format", promise.format)
    add(
        detail,
        "check:run",
        source=relative(promise.source),
        deep=str(promise.deep).lower(),
        listedAs=promise.listed_as,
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
            fix=found.fix if found in promise.page_findings else None,
            page="true" if found in promise.page_findings else None,
            **{name: getattr(found, name) for name in _WORDS},
        )
    for path, fingerprint in promise.fingerprints.items():
        add(detail, "check:image", path=relative(path), fingerprint=fingerprint)
    for name, paths in (("check:absent", promise.absent), ("check:unlisted", promise.unlisted)):
        for path in paths:
            add(detail, name, path=relative(path))
    for path, traits in promise.traits.items():
        for name, value in traits.items():
            add(detail, "check:trait", value, path=relative(path), name=name)
    for path, digest in promise.others.items():
        add(detail, "check:other", href=_quoted(relative(path)), sha256=digest)
    for change in promise.changes:
        add(
            detail,
            "check:change",
            href=_quoted(relative(change.path)),
            recordedIn=change.recorded_in,
            accepted=str(change.accepted).lower(),
            **{name: getattr(change, name) for name in ("algorithm", "old", "new", "date")},
        )
    for digest in promise.replaces:
        add(detail, "check:replaces", digest=digest)


def read_promise(root: Element, path: str) -> Promise:
    """The promise of the signed document at `path`."""
    holder = "mets:amdSec/mets:digiprovMD[@ID='validation']" if _is_mets(root) else "check:seal"
    details = root.findall(f"{holder}//check:validation", NS)
    if len(details) != 1:
        raise _unreadable("The signed content holds no validation event, or several.")
    if (written := details[0].get("format")) not in _FORMATS:
        raise _unreadable(f"The validation event has format {written}, of a later release.")
    try:
        return _read_detail(details[0], path)
    except (KeyError, ValueError) as error:
        raise _unreadable("The validation event is incomplete.") from error


def _read_detail(detail: Element, holder: str) -> Promise:
    def each(name: str) -> list[tuple[str, Element]]:
        elements = detail.iterfind(f"check:{name}", NS)
        return [(beside(holder, element.attrib["path"]), element) for element in elements]

    def linked(name: str) -> list[tuple[str, Element]]:
        return [
            (beside(holder, unquote(element.attrib["href"], errors="surrogateescape")), element)
            for element in detail.iterfind(f"check:{name}", NS)
        ]

    findings = [(_read_finding(path, element), element) for path, element in each("finding")]
    traits: dict[str, dict[str, str]] = {}
    for path, element in each("trait"):
        traits.setdefault(path, {})[element.attrib["name"]] = element.text or ""
    [run] = detail.findall("check:run", NS)
    texts = {key: run.attrib[name] for key, name in _TEXTS.items()}
    return Promise(
        **texts,
        source=beside(holder, run.attrib["source"]),
        deep=run.get("deep") == "true",
        exemptions_digest=run.get("exemptionsDigest"),
        findings=tuple(found for found, _ in findings),
        fingerprints={path: element.attrib["fingerprint"] for path, element in each("image")},
        absent=tuple(path for path, _ in each("absent")),
        unlisted=tuple(path for path, _ in each("unlisted")),
        listed_as=run.get("listedAs"),
        format=detail.attrib["format"],
        page_findings=frozenset(found for found, element in findings if element.get("page")),
        traits=traits,
        others={path: element.attrib["sha256"] for path, element in linked("other")},
        changes=tuple(_read_change(path, element) for path, element in linked("change")),
        replaces=tuple(each.attrib["digest"] for each in detail.iterfind("check:replaces", NS)),
    )


def _quoted(path: str) -> str:
    """As in a URL, for a file that no document names may have a name that XML cannot hold."""
    return quote(path, errors="surrogateescape")


def _read_change(path: str, element: Element) -> Change:
    given = element.attrib
    return Change(
        path,
        given["algorithm"],
        given["old"],
        element.get("new"),
        given["recordedIn"],
        given["date"],
        given["accepted"] == "true",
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
        fix=element.get("fix"),
        original_severity=Severity(original) if original else None,
        **{name: element.get(name) for name in _WORDS},
    )


def _is_mets(root: Element) -> bool:
    return str(root.tag).endswith("}mets")


def _unreadable(message: str) -> FaultError:
    return FaultError(Fault("promise.unreadable", message))
