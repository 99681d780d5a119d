"""The digests that the bundled profiles have had, so that old signatures stay acceptable."""

import hashlib
import tomllib
from collections.abc import Sequence
from functools import cache, reduce

from ndnp.resources import PROFILES

#: The profile that every other extends, and that a receiver accepts without being asked.
BASE = "ndnp"


@cache
def releases() -> dict[str, dict[str, str]]:
    """For each version of the validator, the digest of each bundled profile's own content."""
    return tomllib.loads((PROFILES / "released.toml").read_text(encoding="utf-8"))


def chain(layers: Sequence[str]) -> str:
    """The digest of a profile, from those of its own content and of each one that it extends."""
    return reduce(lambda base, own: hashlib.sha256(f"{base}{own}".encode()).hexdigest(), layers)


def bundled_digests() -> dict[str, str]:
    """The name of each bundled profile, by every digest that it has had."""
    return {
        chain([release[each] for each in dict.fromkeys((BASE, name))]): name
        for release in releases().values()
        for name in release
    }


def digests_over_time(layers: Sequence[str]) -> set[str]:
    """The digest of a profile today, and with the bundled ones as each release had them."""
    names = {digest: name for release in releases().values() for name, digest in release.items()}
    return {chain(layers)} | {
        chain([release.get(names.get(layer, ""), layer) for layer in layers])
        for release in releases().values()
    }
