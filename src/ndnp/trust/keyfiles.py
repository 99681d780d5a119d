"""Key files: a few labels, signed by the key itself, and then ordinary PEM."""

import os
import re
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from ndnp.errors import NdnpError
from ndnp.files.privacy import is_open_to_all
from ndnp.files.settings import read_text
from ndnp.files.writing import write_atomic
from ndnp.trust.keys import DVV, PublicKey, SigningKey, one_line, public_der

FORMAT = "ndnp-key 1"
PASSPHRASE_VARIABLE = "NDNP_PASSPHRASE"

#: A passphrase, or a function that asks for it and is called only if the key has one.
Passphrase = str | Callable[[], str] | None

_LABEL = re.compile(r"^(Format|Name|Holder|Proof):(.*)$", re.MULTILINE)
_PEM = re.compile(r"-----BEGIN ([A-Z ]+)-----([A-Za-z0-9+/=\s]*)-----END \1-----")


def public_path(path: Path) -> Path:
    return path.with_name(f"{path.name}.pub")


def stated_passphrase(passphrase: Passphrase) -> str | None:
    """The passphrase that can be had without asking."""
    given = passphrase if isinstance(passphrase, str) else None
    return given or os.environ.get(PASSPHRASE_VARIABLE) or None


def create_key_files(path: Path, key: SigningKey, passphrase: str | None) -> None:
    """Write a key and its public half, unless a file has either name."""
    claimed: list[Path] = []
    try:
        for target in (path, public_path(path)):
            _claim(target)
            claimed.append(target)
        write_key_files(path, key, passphrase)
    except BaseException:
        for target in claimed:
            with suppress(OSError):
                target.unlink()
        raise


def write_key_files(path: Path, key: SigningKey, passphrase: str | None) -> None:
    from cryptography.hazmat.primitives import serialization as forms

    proof = b64encode(key.sign(_statement(key.public))).decode()
    holder = f"Holder: {key.holder}\n" if key.holder else ""
    labels = f"Format: {FORMAT}\nName: {key.name}\n{holder}Proof: {proof}\n".encode()
    cipher = forms.BestAvailableEncryption(_bytes(passphrase)) if passphrase else None
    public = key.private.public_key().public_bytes(
        forms.Encoding.PEM, forms.PublicFormat.SubjectPublicKeyInfo
    )
    private = key.private.private_bytes(
        forms.Encoding.PEM, forms.PrivateFormat.PKCS8, cipher or forms.NoEncryption()
    )
    write_atomic(public_path(path), labels + public)
    write_atomic(path, labels + private, mode=0o600)


def exposure(path: Path) -> list[str]:
    """A warning, if a private key has no passphrase and others can read it."""
    if not is_open_to_all(path) or "ENCRYPTED" in read_text(path):
        return []
    return [
        f"Warning: others can read the private key {path}, and sign with it. A drive formatted as "
        "exFAT or FAT cannot keep a file private. Keep the key in your own folder, readable by you "
        "alone, or make one with --passphrase."
    ]


def read_public_key(path: Path) -> PublicKey:
    text = read_text(path)
    if "PRIVATE KEY-----" in text:
        raise NdnpError(
            f"{path}: This is a private key, which only its holder should have. "
            f"Give its public half, {public_path(path).name}."
        )
    labels, _, der = _parse(path, text)
    return _labelled(path, labels, der)


def read_public_keys(paths: Iterable[Path]) -> dict[Path, PublicKey]:
    """A folder stands for its .pub files."""
    keys: dict[Path, PublicKey] = {}
    for path in paths:
        files = sorted(path.glob("*.pub")) if path.is_dir() else [path]
        if not files:
            raise NdnpError(f"{path}: There is no .pub file in this folder.")
        keys |= {file: read_public_key(file) for file in files}
    return keys


def read_private_key(path: Path, passphrase: Passphrase) -> SigningKey:
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric.ec import EllipticCurvePrivateKey
    from cryptography.hazmat.primitives.serialization import load_der_private_key

    labels, kind, der = _parse(path, read_text(path))
    if "PRIVATE" not in kind:
        raise NdnpError(f"{path}: This is a public key. Give the private one, without '.pub'.")
    secret = _secret(path, passphrase) if kind.startswith("ENCRYPTED") else None
    try:
        private = load_der_private_key(der, secret)
    except (ValueError, TypeError, UnsupportedAlgorithm) as error:
        cause = "The passphrase is wrong" if secret else "The key is damaged"
        raise NdnpError(f"{path}: {cause}.") from error
    if not isinstance(private, EllipticCurvePrivateKey):
        raise NdnpError(f"{path}: This is not an ECDSA P-256 key.")
    return SigningKey(_labelled(path, labels, public_der(private)), private)


def _claim(path: Path) -> None:
    try:
        path.touch(mode=0o600, exist_ok=False)
    except FileExistsError:
        raise NdnpError(f"{path} exists already, and a key is never overwritten.") from None
    except OSError as error:
        raise NdnpError(f"Cannot write {path}: {error.strerror or error}.") from error


def _bytes(passphrase: str) -> bytes:
    return passphrase.encode(errors="surrogateescape")


def _secret(path: Path, passphrase: Passphrase) -> bytes:
    secret = stated_passphrase(passphrase) or (passphrase() if callable(passphrase) else None)
    if not secret:
        raise NdnpError(
            f"{path}: The key has a passphrase. Set {PASSPHRASE_VARIABLE}, or use a terminal."
        )
    return _bytes(secret)


def _statement(key: PublicKey) -> bytes:
    return f"{FORMAT}\n{key.name}\n{key.holder or ''}\n".encode()


def _parse(path: Path, text: str) -> tuple[dict[str, str], str, bytes]:
    """The labels, the kind of PEM block, and its content."""
    labels = {name: value.strip() for name, value in _LABEL.findall(text)}
    if "Format" not in labels:
        raise NdnpError(f"{path}: This is not an ndnp key. Make one with `ndnp keys new`.")
    if labels["Format"] != FORMAT:
        raise NdnpError(f"{path}: The key's format is {labels['Format']!r}. Upgrade ndnp.")
    if labels.get("Name", "").upper().startswith(DVV):
        raise NdnpError(f"{path}: Names that begin with {DVV!r} belong to the Library's DVV.")
    if block := _PEM.search(text):
        with suppress(ValueError):
            return labels, block[1], b64decode(block[2])
    raise NdnpError(f"{path}: The key is damaged or cut short.")


def _labelled(path: Path, labels: dict[str, str], der: bytes) -> PublicKey:
    """The key under its labels, if they are the ones that it was made with."""
    holder = one_line(labels.get("Holder", ""), f"holder in {path}")
    key = PublicKey(labels.get("Name", ""), der, holder or None)
    with suppress(ValueError):
        proof = b64decode(labels.get("Proof", ""))
        if (key.is_validator or key.is_authority) and key.signed(_statement(key), proof):
            return key
    raise NdnpError(
        f"{path}: The key's name or holder is not the one it was made with, so the file has "
        "been edited or damaged. Get it again, or make a new key with `ndnp keys new`."
    )
