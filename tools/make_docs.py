"""Write what comes from the rule catalogue: python tools/make_docs.py

That is three pages of docs/, and this version's digests in profiles/released.toml.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from ndnp.profile.grammar import known_properties
from ndnp.profile.load import BUNDLED, load_profile
from ndnp.profile.rule import Rule
from ndnp.resources import PROFILES
from ndnp.version import VERSION

DOCS = Path(__file__).resolve().parents[1] / "docs"
GENERATED = "<!-- Written by tools/make_docs.py from profiles/. -->"

#: The DVV's rule ids that no rule of ours covers, and why.
NO_RULE = {
    "TEST1": "A test entry of the DVV's, not a rule.",
    "TEST2": "A test entry of the DVV's, not a rule.",
    "reel_target_child_admid": "No reel that the DVV signed has that ADMID.",
}


def pages() -> dict[str, str]:
    made = {"rules.md": _rules(), "dvv-rules.md": _dvv(), "properties.md": _properties()}
    return {name: "\n".join([*lines, "", GENERATED, ""]) for name, lines in made.items()}


def _table(heading: Iterable[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    names = list(heading)
    yield ""
    for row in (names, ["---"] * len(names), *rows):
        cells = (cell.replace("|", "\\|").replace("<", "&lt;") for cell in row)
        yield f"| {' | '.join(cells)} |"


def _rules() -> Iterator[str]:
    yield """# Rules

`ndnp rules RULE` explains one rule, with how to mend a file that breaks it. A rule marked *fixed*
guards against damage or loss: no [profile or exemption](profiles.md) can change it. The source
*Convention* marks what is common practice, but confirmed by no specification. The `oni` rules apply
under the profile `open-oni` alone."""
    rules = load_profile("open-oni").rules | load_profile().rules
    for area, names in itertools.groupby(sorted(rules), key=lambda name: name.partition(".")[0]):
        yield from ("", f"## {area}")
        yield from _table(
            ("rule", "severity", "requires", "source"), (_row(rules[n]) for n in names)
        )


def _row(rule: Rule) -> tuple[str, ...]:
    severity = f"{rule.severity or 'off'}{', fixed' if rule.damage else ''}"
    return f"`{rule.id}`", severity, rule.summary, rule.source


def _dvv() -> Iterator[str]:
    yield """# The DVV's rules and ours

Each rule id of the Library of Congress's Digital Viewer and Validator, and the [rules](rules.md)
that cover it. `ndnp rules DVV_ID` looks one up."""
    ours = defaultdict(list)
    for rule in load_profile().rules.values():
        for name in rule.dvv:
            ours[name].append(f"`{rule.id}`")
    covered = {name: ", ".join(rules) for name, rules in ours.items()}
    rows = covered | {name: f"None. {reason}" for name, reason in NO_RULE.items()}
    yield from _table(("DVV", "ndnp"), ((f"`{name}`", rows[name]) for name in sorted(rows)))


def _properties() -> Iterator[str]:
    yield """# Properties

What a rule of [your own profile](profiles.md) can test. A page's rules see its `page`, `tiff`,
`jp2`, `pdf` and `alto` properties together."""
    known = known_properties()
    for group, names in itertools.groupby(known, key=lambda name: name.partition(".")[0]):
        yield from ("", f"## {group}")
        yield from _table(("property", "meaning"), ((f"`{name}`", known[name]) for name in names))


def record_digests() -> None:
    """This version's table is the last one. Those of earlier versions are left as they are."""
    path, heading = PROFILES / "released.toml", f'["{VERSION}"]'
    earlier = path.read_text(encoding="utf-8").partition(heading)[0].rstrip()
    digests = [f'{name} = "{load_profile(name).layers[-1]}"' for name in BUNDLED]
    path.write_text("\n".join([earlier, "", heading, *digests, ""]), "utf-8", newline="\n")


if __name__ == "__main__":
    record_digests()
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
