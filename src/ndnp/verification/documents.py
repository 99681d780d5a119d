"""Reading a signed METS or batch file. Only what its signature covers is believed."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from ndnp import limits
from ndnp.batch.model import Listing, Record
from ndnp.batch.read import kind_of, read_listing, read_record
from ndnp.files.digests import Digests, open_file
from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError, Kind, Signature
from ndnp.metadata.promise import Promise, read_promise
from ndnp.metadata.signed_copy import Recorded, recorded_files
from ndnp.trust.lists import TrustList
from ndnp.xmlkit.names import NS, tag


@dataclass(slots=True)
class SignedDocument:
    """A `_1` file. While it has a `fault`, what it says is only a claim."""

    signature: Signature = field(default_factory=lambda: Signature("unsigned"))
    fault: Fault | None = None
    digests: Digests = field(default_factory=dict)
    size: int = 0
    #: Whether ndnp wrote it, whatever has happened to it since.
    ours: bool = False
    #: What it says that it is, whatever the batch file calls it.
    kind: Kind | None = None
    promise: Promise | None = None
    listing: Listing | None = None
    record: Record | None = None
    files: list[Recorded] = field(default_factory=list)

    @property
    def is_good(self) -> bool:
        return self.fault is None


def is_ours(data: bytes) -> bool:
    """Whether ndnp wrote a signed copy. Either mark will do, as damage may have hit the other."""
    return NS["check"].encode() in data or b"KeyName>ndnp-py." in data


def read_signed(
    root: Path,
    path: str,
    place: str | bytes,
    kind: Kind,
    trust: TrustList,
    legacy: bool = True,
    algorithms: Collection[str] = (),
    brief: bool = False,
    fixity_only: bool = False,
) -> SignedDocument:
    """A worker's task. `place` is the file on disk, or its content from a detached signature.

    If `brief`, a METS's files are only named: neither its pages nor their digests are read. With
    `fixity_only`, the rest of their technical metadata is not.
    """
    from ndnp.trust.signature import check_signature

    try:
        with Source.of(place) if isinstance(place, bytes) else open_file(root, place) as source:
            data = source.read_all(limits.XML_BYTES)
            digests = source.digests({"sha256", *algorithms})
    except FaultError as error:
        return SignedDocument(fault=error.fault)
    check = check_signature(data, trust, legacy)
    signed = SignedDocument(check.signature, check.fault, digests, len(data))
    signed.ours = is_ours(data) and not check.signature.legacy
    if (xml := check.document) is None:
        return signed
    signed.kind = kind_of(xml)
    try:
        if kind == "batch":
            signed.listing = read_listing(xml, path, root)
        else:
            signed.record = read_record(xml, path, kind, brief)
            signed.files = recorded_files(xml, signed.record, brief, fixity_only)
        if signed.is_good and not signed.signature.legacy:
            _believe(signed, read_promise(xml, path))
        elif signed.ours:
            with suppress(FaultError):
                signed.promise = read_promise(xml, path)
    except FaultError as error:
        signed.fault = signed.fault or error.fault
    if signed.signature.legacy:
        waived = sorted({(code.text or "").strip() for code in xml.iter(tag("ndnp:code"))})
        signed.signature = replace(signed.signature, exemptions=tuple(waived))
    return signed


def _believe(signed: SignedDocument, promise: Promise) -> None:
    signature = signed.signature
    # The KeyName is outside the signed content, so the event must bear it out.
    if (promise.key, promise.version) != (signature.key, signature.version):
        signed.signature = replace(signature, status="altered")
        message = (
            f"The signature names the key {signature.key}, but the signed event names "
            f"{promise.key} and version {promise.version}."
        )
        raise FaultError(Fault("promise.other-key", message, expected=promise.key))
    signed.promise = promise
    signed.signature = promise.stated_in(signature)
