"""The tasks of a receiver: read a signed document, and take digests. No format is parsed."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from ndnp import limits
from ndnp.batch.model import Listing, Record
from ndnp.batch.read import read_listing, read_record
from ndnp.files.digests import Digests, open_file
from ndnp.findings import Fault, FaultError, Kind, Signature
from ndnp.metadata.promise import Promise, read_promise
from ndnp.metadata.signed_copy import Recorded, recorded_files
from ndnp.trust.lists import TrustList
from ndnp.xmlkit.names import NS


@dataclass(slots=True)
class Signed:
    """A `_1` file. Unless `faults` is empty, what it says is only a claim."""

    signature: Signature = field(default_factory=lambda: Signature("unsigned"))
    faults: list[Fault] = field(default_factory=list)
    digests: Digests = field(default_factory=dict)
    #: Whether ndnp wrote it, whatever has happened to it since.
    ours: bool = False
    promise: Promise | None = None
    listing: Listing | None = None
    record: Record | None = None
    files: list[Recorded] = field(default_factory=list)


def is_ours(data: bytes) -> bool:
    """Whether ndnp wrote a signed copy. Either mark will do, as damage may have hit the other."""
    return NS["check"].encode() in data or b"KeyName>ndnp-py." in data


def read_signed(
    root: Path,
    path: str,
    disk: str,
    kind: Kind,
    trust: TrustList,
    legacy: bool,
    algorithms: Collection[str],
) -> Signed:
    from ndnp.trust.signature import check_signature

    signed = Signed()
    try:
        with open_file(root, disk) as source:
            data = source.read_all(limits.XML_BYTES)
            signed.digests = source.digests({"sha256", *algorithms})
    except FaultError as error:
        return Signed(faults=[error.fault])
    check = check_signature(data, trust, legacy)
    signed.signature, xml = check.signature, check.document
    signed.ours = is_ours(data) and not signed.signature.legacy
    signed.faults = [check.fault] if check.fault else []
    if xml is None:
        return signed
    try:
        if kind == "batch":
            signed.listing = read_listing(xml, path)
        else:
            signed.record = read_record(xml, path, kind)
            signed.files = recorded_files(xml, signed.record)
        if not (signed.faults or signed.signature.legacy):
            _believe(signed, read_promise(xml, path))
        elif signed.ours:
            with suppress(FaultError):
                signed.promise = read_promise(xml, path)
    except FaultError as error:
        signed.faults = signed.faults or [error.fault]
    if signed.signature.legacy:
        waived = sorted({code for file in signed.files for code in file.exempt})
        signed.signature = replace(signed.signature, exemptions=tuple(waived))
    return signed


def _believe(signed: Signed, promise: Promise) -> None:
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
