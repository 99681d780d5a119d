"""Keys and their names. `cryptography` is imported only where a key is put to use."""

import hashlib
import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Self

from ndnp.errors import NdnpError
from ndnp.version import VERSION

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric import ec

#: How the name of each kind of key begins.
VALIDATOR, AUTHORITY, DVV = "ndnp-py.", "ndnp-authority.", "NDNP."
#: How many hex digits of its fingerprint end a key's name.
PREFIX_DIGITS = 16
VERSION_PATTERN = re.compile(r"[0-9]+\.[0-9][0-9A-Za-z.+]{0,40}")

_VALIDATOR_NAME = re.compile(
    rf"{re.escape(VALIDATOR)}({VERSION_PATTERN.pattern})\.[0-9a-f]{{{PREFIX_DIGITS}}}"
)
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def validator_version(name: str) -> str | None:
    """The version in the name of one of our signing keys; None for any other name."""
    match = _VALIDATOR_NAME.fullmatch(name)
    return match[1] if match else None


def is_later(version: str | None, than: str = VERSION) -> bool:
    return version is not None and version_order(version) > version_order(than)


def version_order(version: str) -> list[int]:
    return [int(number) for number in re.findall("[0-9]+", version)[:3]]


def name_prefix(name: str) -> str:
    """The start of the fingerprint, with which the name of one of our keys ends."""
    return name.rpartition(".")[2]


def one_line(text: str, what: str) -> str:
    """A holder or a reason, fit for a key file, for XML and for a terminal."""
    text = " ".join(text.split())
    if _UNWRITABLE.search(text):
        raise NdnpError(f"The {what} holds a control character. Give it as plain text.")
    return text


@dataclass(frozen=True, slots=True)
class PublicKey:
    name: str
    #: The SubjectPublicKeyInfo, in DER.
    der: bytes = field(repr=False)
    holder: str | None = None

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.der).hexdigest()

    @property
    def is_legacy(self) -> bool:
        return self.name.startswith(DVV)

    @property
    def is_authority(self) -> bool:
        return self.name == AUTHORITY + self.fingerprint[:PREFIX_DIGITS]

    @property
    def is_validator(self) -> bool:
        bound = name_prefix(self.name) == self.fingerprint[:PREFIX_DIGITS]
        return bound and validator_version(self.name) is not None

    def load(self) -> "ec.EllipticCurvePublicKey":
        """The key as `cryptography` takes it. ValueError unless it is a P-256 key."""
        from cryptography.hazmat.primitives.asymmetric import ec

        if not self.der.startswith(_P256_HEADER):
            raise ValueError("it is not an ECDSA P-256 key")
        point = self.der.removeprefix(_P256_HEADER)
        return ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), point)

    def signed(self, message: bytes, signature: bytes) -> bool:
        """Whether this key made a signature with `SigningKey.sign`."""
        from cryptography.exceptions import InvalidSignature
        from cryptography.hazmat.primitives import hashes
        from cryptography.hazmat.primitives.asymmetric import ec

        try:
            self.load().verify(signature, message, ec.ECDSA(hashes.SHA256()))
        except (InvalidSignature, ValueError):
            return False
        return True


#: What comes before the point in the SubjectPublicKeyInfo of every P-256 key.
_P256_HEADER = bytes.fromhex("3059301306072a8648ce3d020106082a8648ce3d030107034200")


def public_der(private: "ec.EllipticCurvePrivateKey") -> bytes:
    from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

    return private.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)


@dataclass(frozen=True, slots=True)
class Voucher:
    """An enrolled key's signed word for the key of a version."""

    #: The name of the enrolled key.
    by: str
    proof: bytes = field(repr=False)


@dataclass(frozen=True, slots=True)
class SigningKey:
    """A private ECDSA P-256 key. It cannot be pickled, so it never reaches a worker."""

    public: PublicKey
    private: "ec.EllipticCurvePrivateKey" = field(repr=False)
    #: None if this is itself the key that its holder enrolled.
    voucher: Voucher | None = None

    @classmethod
    def generate(
        cls, holder: str | None = None, *, version: str = VERSION, authority: bool = False
    ) -> Self:
        from cryptography.hazmat.primitives.asymmetric import ec

        private = ec.generate_private_key(ec.SECP256R1())
        return cls.of(private, holder, version=version, authority=authority)

    @classmethod
    def of(
        cls,
        private: "ec.EllipticCurvePrivateKey",
        holder: str | None,
        *,
        version: str,
        authority: bool = False,
    ) -> Self:
        der = public_der(private)
        stem = AUTHORITY if authority else f"{VALIDATOR}{version}."
        name = stem + hashlib.sha256(der).hexdigest()[:PREFIX_DIGITS]
        return cls(PublicKey(name, der, one_line(holder or "", "holder") or None), private)

    @property
    def name(self) -> str:
        return self.public.name

    @property
    def enrolled_name(self) -> str:
        return self.voucher.by if self.voucher else self.name

    @property
    def version(self) -> str | None:
        """None for an authority key."""
        return validator_version(self.name)

    @property
    def holder(self) -> str | None:
        return self.public.holder

    def sign(self, message: bytes) -> bytes:
        from cryptography.hazmat.primitives import hashes
        from cryptography.hazmat.primitives.asymmetric import ec

        return self.private.sign(message, ec.ECDSA(hashes.SHA256()))
