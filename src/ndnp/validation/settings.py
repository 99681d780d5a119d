"""How a run validates, in a form that is cheap to send to a worker with every task."""

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from ndnp.errors import NdnpError
from ndnp.profile.exemptions import Exemption, load_exemptions
from ndnp.profile.judge import Judge
from ndnp.profile.load import Profile, load_profile

if TYPE_CHECKING:
    from ndnp.sheets.lookups import Lookups
    from ndnp.work.runner import Runner

#: The profiles that this process has loaded, by digest.
_loaded: dict[tuple[str, str], Profile] = {}


def _remember(profile: Profile) -> None:
    _loaded[profile.spec, profile.digest] = profile


@dataclass(frozen=True, slots=True)
class Settings:
    profile_spec: str
    profile_digest: str
    exemptions: tuple[Exemption, ...] = ()
    deep: bool = False
    #: A folder of official schemas to apply as well.
    schemas: Path | None = None
    #: The digests to take of every file, by hashlib name.
    algorithms: tuple[str, ...] = ("sha256",)
    #: The library's own sheets. Workers are not sent them.
    lookups: "Lookups | None" = None

    @classmethod
    def load(
        cls,
        profile: str | os.PathLike[str],
        exemptions: str | os.PathLike[str] | None = None,
        deep: bool = False,
        schemas: str | os.PathLike[str] | None = None,
    ) -> Self:
        loaded = load_profile(profile)
        _remember(loaded)
        if schemas is not None:
            from ndnp.xmlkit.xsd import check_folder

            check_folder(Path(schemas))
        return cls(
            loaded.spec,
            loaded.digest,
            () if exemptions is None else load_exemptions(Path(exemptions), loaded),
            deep,
            None if schemas is None else Path(schemas).resolve(),
        )

    @property
    def profile(self) -> Profile:
        key = (self.profile_spec, self.profile_digest)
        if key not in _loaded:
            profile = load_profile(self.profile_spec)
            if profile.digest != self.profile_digest:
                raise NdnpError(
                    f"A worker has another profile {self.profile_spec} than the one that this "
                    "run began with. Leave it unchanged in a run, and give every worker the same."
                )
            _loaded[key] = profile
        return _loaded[key]

    def hand_out(self, runner: "Runner") -> None:
        """Spare the local workers the reading of the profile."""
        # The copy lacks the rules that are made from its tables, which are quicker made than sent.
        runner.hand_out(_remember, replace(self.profile))

    @property
    def judge(self) -> Judge:
        return Judge(self.profile, self.exemptions)
