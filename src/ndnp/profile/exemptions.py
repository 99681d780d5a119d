"""Exemptions: rules that are waived for some files, for a stated reason."""

import fnmatch
import hashlib
import json
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from ndnp.files.settings import read_toml
from ndnp.profile.grammar import TABLES, TEXT, TEXTS, Place, suggestion
from ndnp.profile.load import Profile
from ndnp.profile.rule import as_list

_KEYS = {"rules": TEXTS, "paths": TEXTS, "reason": TEXT}


@dataclass(frozen=True, slots=True)
class Exemption:
    rules: tuple[str, ...]
    #: Files, folders or patterns with `*`, relative to the batch file's folder.
    paths: tuple[str, ...]
    reason: str

    def reaches(self, path: str) -> bool:
        # A report on a bag puts data/ before every path, and users copy paths from reports.
        return any(
            name == pattern
            or name.startswith(f"{pattern}/")
            or fnmatch.fnmatchcase(name, pattern)
            or fnmatch.fnmatchcase(name, f"{pattern}/*")
            or fnmatch.fnmatchcase(name, pattern.replace("**/", ""))
            for pattern in self.paths
            for name in (path, f"data/{path}")
        )


def load_exemptions(path: Path, profile: Profile) -> tuple[Exemption, ...]:
    document, place = read_toml(path), Place(path)
    place.check_keys(document, {"exemption": TABLES})
    exemptions = []
    for table in document.get("exemption", []):
        place = place.at("[[exemption]]")
        place.check_keys(table, _KEYS, required=_KEYS)
        rules = tuple(as_list(table["rules"]))
        for rule in rules:
            if rule not in profile.rules:
                hint = suggestion(rule, profile.rules)
                raise place.at(rule).error(f"There is no rule “{rule}”.{hint}")
            if profile.rules[rule].damage:
                message = f"{rule} cannot be exempted: a damaged or missing file must be mended."
                raise place.at(rule).error(message)
        patterns = (text.replace("\\", "/") for text in as_list(table["paths"]))
        paths = tuple(pattern.removeprefix("./").rstrip("/") for pattern in patterns)
        exemptions.append(Exemption(rules, paths, " ".join(table["reason"].split())))
    return tuple(exemptions)


def digest_for(exemptions: Iterable[Exemption], paths: Collection[str]) -> str | None:
    """A digest of the exemptions that reach some files; None if none does."""
    reaching = [[e.rules, e.paths, e.reason] for e in exemptions if any(map(e.reaches, paths))]
    return hashlib.sha256(json.dumps(reaching).encode()).hexdigest() if reaching else None
