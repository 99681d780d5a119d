"""Trust lists as JSON files. A published list is the same file with an authority's signature."""

import json
from base64 import b64decode, b64encode
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from ndnp.errors import NdnpError
from ndnp.files.settings import read_text
from ndnp.trust.keys import VERSION_PATTERN, PublicKey
from ndnp.trust.lists import Revocation, TrustList

FORMAT, FORMAT_VERSION = "ndnp-trust-list", 1

T = TypeVar("T")
_TYPE_NAMES = {str: "text", int: "a whole number", list: "a list", dict: "an object"}


@dataclass(frozen=True, slots=True)
class Handover:
    """An authority key's signed word that another key takes its place."""

    old: PublicKey
    #: The fingerprint of the new key.
    new: str
    signature: bytes


@dataclass(frozen=True, slots=True)
class ListFile:
    trust: TrustList = field(default_factory=TrustList)
    #: The number, date and signer of the latest publication.
    serial: int = 0
    published: str | None = None
    authority: PublicKey | None = None
    handovers: tuple[Handover, ...] = ()
    #: Only in the copy that is handed out.
    signature: bytes | None = None

    def signed_bytes(self) -> bytes:
        """What the authority signs: the content, however the file is laid out."""
        return _canonical(self._content())

    def to_bytes(self) -> bytes:
        document = self._content()
        if self.signature:
            document["signature"] = _base64(self.signature)
        return (json.dumps(document, indent=2, ensure_ascii=False) + "\n").encode()

    def _content(self) -> dict[str, Any]:
        content: dict[str, Any] = {"format": FORMAT, "format_version": FORMAT_VERSION}
        if self.authority:
            content["serial"] = self.serial
            content["published"] = self.published
            content["authority"] = _key_json(self.authority)
            content["handovers"] = [
                {"old": _key_json(step.old), "new": step.new, "signature": _base64(step.signature)}
                for step in self.handovers
            ]
        content["keys"] = [_key_json(key) for key in self.trust.keys.values()]
        content["revocations"] = [
            {entry.scope: entry.subject, "reason": entry.reason, "date": entry.date}
            for entry in self.trust.revocations
        ]
        return content


def read_list(path: Path) -> ListFile:
    """A trust list. If it is signed, the signature is good; whose it is, is not judged here."""
    try:
        document = json.loads(read_text(path), object_pairs_hook=_without_repeats)
        listed = _list_file(document)
        content = _canonical({key: value for key, value in document.items() if key != "signature"})
    except json.JSONDecodeError as error:
        message = f"{path}, line {error.lineno}: This is not a trust list in JSON: {error.msg}."
        raise NdnpError(message) from error
    except (ValueError, RecursionError) as error:
        raise NdnpError(f"{path}: This is not a usable trust list: {error}.") from error
    if listed.signature is not None and not (
        listed.authority and listed.authority.signed(content, listed.signature)
    ):
        raise NdnpError(f"{path}: The list was edited after it was published. Get it again.")
    return listed


def _canonical(content: dict[str, Any]) -> bytes:
    return json.dumps(content, sort_keys=True, separators=(",", ":")).encode()


def _base64(data: bytes) -> str:
    return b64encode(data).decode()


def _key_json(key: PublicKey) -> dict[str, str | None]:
    return {"name": key.name, "holder": key.holder, "public_key": _base64(key.der)}


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A second "revocations" must not quietly take the place of the first."""
    entry: dict[str, Any] = {}
    for name, value in pairs:
        if name in entry:
            raise ValueError(f"{name!r} is given twice")
        entry[name] = value
    return entry


def _field(entry: Any, name: str, kind: type[T]) -> T:
    value = entry.get(name) if isinstance(entry, dict) else None
    if not isinstance(value, kind):
        raise ValueError(f"{name!r} is missing, or is not {_TYPE_NAMES[kind]}")
    if isinstance(value, str):
        value.encode()  # JSON can spell half a surrogate pair, which nothing can write out.
    return value


def _optional(entry: dict[str, Any], name: str) -> str | None:
    return None if entry.get(name) is None else _field(entry, name, str)


def _binary(entry: Any, name: str) -> bytes:
    text = _field(entry, name, str)
    try:
        return b64decode(text, validate=True)
    except ValueError:
        raise ValueError(f"{name!r} is not base64") from None


def _list_file(document: Any) -> ListFile:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise ValueError(f"its 'format' is not {FORMAT!r}")
    if (version := _field(document, "format_version", int)) != FORMAT_VERSION:
        raise ValueError(f"its format has version {version}, which needs a newer ndnp")
    trust = TrustList.of(
        map(_signer, _field(document, "keys", list)),
        map(_revocation, _field(document, "revocations", list)),
    )
    signature = _binary(document, "signature") if "signature" in document else None
    if "authority" not in document:
        return ListFile(trust, signature=signature)
    return ListFile(
        trust,
        _field(document, "serial", int),
        _field(document, "published", str),
        _authority(document["authority"]),
        tuple(map(_handover, _field(document, "handovers", list))),
        signature,
    )


def _key(entry: Any) -> PublicKey:
    name = _field(entry, "name", str)
    return PublicKey(name, _binary(entry, "public_key"), _optional(entry, "holder"))


def _signer(entry: Any) -> PublicKey:
    key = _key(entry)
    if not (key.is_legacy or key.is_validator):
        raise ValueError(f"the name {key.name!r} does not belong to the key beside it")
    return key


def _authority(entry: Any) -> PublicKey:
    key = _key(entry)
    if not key.is_authority:
        raise ValueError(f"the name {key.name!r} does not belong to the authority key beside it")
    return key


def _handover(entry: Any) -> Handover:
    old = _authority(_field(entry, "old", dict))
    return Handover(old, _field(entry, "new", str), _binary(entry, "signature"))


def _revocation(entry: Any) -> Revocation:
    reason, date = _field(entry, "reason", str), _optional(entry, "date")
    if ("key" in entry) == ("version" in entry):
        raise ValueError("a revocation must have either 'key' or 'version'")
    if "key" in entry:
        return Revocation("key", _field(entry, "key", str), reason, date)
    if not VERSION_PATTERN.fullmatch(version := _field(entry, "version", str)):
        raise ValueError(f"{version!r} is not a version")
    return Revocation("version", version, reason, date)
