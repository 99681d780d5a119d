"""Exemptions: rules that are waived for some files, for a stated reason."""

import fnmatch
import hashlib
import json
import re
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from ndnp.files.settings import read_toml
from ndnp.profile.grammar import TABLES, TEXT, TEXTS, Place, suggestion
from ndnp.profile.load import Profile
from ndnp.profile.rule import as_list

_KEYS = {"rules": TEXTS, "paths": TEXTS, "reason": TEXT}
_WILD = re.compile(r"[*?\[]")


@dataclass(frozen=True, slots=True)
class Exemption:
    rules: tuple[str, ...]
    #: Files, folders or patterns with `*`, relative to the batch file's folder.
    paths: tuple[str, ...]
    reason: str

    def reaches(self, path: str) -> bool:
        return any(_reaches(pattern, path) for pattern in self.paths)


def load_exemptions(path: Path, profile: Profile) -> tuple[Exemption, ...]:
    document, place = read_toml(path), Place(path)
    place.check_keys(document, {"exemption": TABLES})
    exemptions = []
    for number, table in enumerate(document.get("exemption", []), 1):
        place = Place(path, "[[exemption]]", occurrence=number)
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
    return Exemptions(exemptions)


def digest_for(exemptions: Iterable[Exemption], paths: Collection[str]) -> str | None:
    """A digest of the exemptions that reach some files; None if none does."""
    listed = indexed(exemptions)
    reaching = [[e.rules, e.paths, e.reason] for e in listed.reaching(*paths)]
    return hashlib.sha256(json.dumps(reaching).encode()).hexdigest() if reaching else None


class Exemptions(tuple[Exemption, ...]):
    """In the user's order, with an index: a file may well hold one for each of 10,000 files."""

    def reaching(self, *paths: str) -> list[Exemption]:
        numbers = {
            number
            for path in (paths if self else ())
            for name in ("", "data", *path.split("/"))
            for number, pattern in self._by_name.get(name, ())
            if _reaches(pattern, path)
        }
        return [self[number] for number in sorted(numbers)]

    @cached_property
    def _by_name(self) -> dict[str, list[tuple[int, str]]]:
        """Each pattern under the rarest name that any path it reaches must hold, or under ""."""
        patterns = [(n, pattern) for n, each in enumerate(self) for pattern in each.paths]
        counts = Counter(name for _, pattern in patterns for name in _whole_names(pattern))
        index: dict[str, list[tuple[int, str]]] = {}
        for each in patterns:
            index.setdefault(
                min(_whole_names(each[1]), key=counts.__getitem__, default=""), []
            ).append(each)
        return index

    def __reduce__(self) -> tuple[Any, ...]:
        # They go to a worker with every task, which must not take them apart each time.
        return _from_json, (self._as_json,)

    @cached_property
    def _as_json(self) -> str:
        return json.dumps([(each.rules, each.paths, each.reason) for each in self])


@lru_cache(maxsize=8)
def _from_json(text: str) -> Exemptions:
    return Exemptions(Exemption(tuple(a), tuple(b), reason) for a, b, reason in json.loads(text))


def indexed(exemptions: Iterable[Exemption]) -> Exemptions:
    return exemptions if isinstance(exemptions, Exemptions) else Exemptions(exemptions)


def _whole_names(pattern: str) -> list[str]:
    # Brackets may hold a slash, and a/b**/c also stands for a/bc.
    plain = "" if "[" in pattern else re.sub(r"(?<=[^/])\*\*/", "*", pattern)
    return [name for name in plain.split("/") if name and not {"*", "?"} & set(name)]


def _reaches(pattern: str, path: str) -> bool:
    # A report on a bag puts data/ before every path, and users copy paths from reports.
    names = (path, f"data/{path}")
    if any(name == pattern or name.startswith(f"{pattern}/") for name in names):
        return True
    forms = (pattern, f"{pattern}/*", pattern.replace("**/", "")) if _WILD.search(pattern) else ()
    return any(fnmatch.fnmatchcase(name, form) for form in forms for name in names)
