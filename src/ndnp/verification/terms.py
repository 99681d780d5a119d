"""What a receiver accepts."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from ndnp.profile.released import BASE, chain, digests_over_time, releases
from ndnp.trust.lists import TrustList


@dataclass(frozen=True, slots=True)
class Terms:
    trust: TrustList
    #: What loads each acceptable profile, by its digest.
    profiles: Mapping[str, str]
    #: Whether the DVV's signatures count.
    legacy: bool = True
    #: Whether an object may have been signed with a rule waived.
    exemptions: bool = True
    #: The uses whose files may be absent.
    without: Collection[str] = ()
    #: If set, no page file is looked at.
    signatures_only: bool = False
    #: Digests to take of every file that is read, whatever its signature records.
    algorithms: tuple[str, ...] = ()


def acceptable_profiles(named: Iterable[str | os.PathLike[str]]) -> dict[str, str]:
    """The bundled `ndnp` as each release has had it, and the profiles that the receiver names."""
    acceptable = {chain([release[BASE]]): BASE for release in releases().values()}
    for spec in named:
        from ndnp.profile.load import load_profile

        profile = load_profile(spec)
        for layers in (profile.layers, profile.first_layers):
            acceptable |= dict.fromkeys(digests_over_time(layers), profile.spec)
    return acceptable
