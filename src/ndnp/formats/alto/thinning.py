"""Keeps a long ALTO file with a fault on every line from costing far more than a sound one.

libxml2 keeps every error, and walks all the lines before each to say where it is. So lines, and
then blocks, are first put to the schema a few at a time, and those that repeat a fault taken out.
"""

import copy
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from lxml import etree

from ndnp import limits
from ndnp.formats.alto import routine
from ndnp.xmlkit import bundled
from ndnp.xmlkit.parse import line_of
from ndnp.xmlkit.violations import violations
from ndnp.xmlkit.wording import rule_of

#: No real page has so many.
_MANY_LINES, _MANY_WORDS = 4_000, 25_000
_MANY_BLOCKS = 2_000
_AT_A_TIME = 100


def thin_out(root: etree._Element) -> bool:
    """True if any were taken out. Each version of the schema still finds each kind of fault."""
    namespace = bundled.split(root.tag)[0]
    block, line = (
        f"{{{namespace}}}{name}" if namespace else name for name in ("TextBlock", "TextLine")
    )
    blocks = list(root.iter(block))
    lines = [each for parent in blocks for each in parent.iterchildren(line)]
    is_long = len(lines) >= _MANY_LINES or sum(map(len, lines)) >= _MANY_WORDS
    is_thinned = is_long and _take_out(root, lines, "TextBlock")
    return (len(blocks) >= _MANY_BLOCKS and _take_out(root, blocks, "PrintSpace")) or is_thinned


def _take_out(root: etree._Element, parts: Sequence[etree._Element], holder: str) -> bool:
    spare = set(range(len(parts)))
    for version in bundled.alto_versions(root):
        dialect = bundled.split(root.tag)[0], version
        spare &= set(_repeating(parts, holder, dialect)) if spare else spare
    # The line numbers are taken while the tree is whole.
    line_of(root)
    for place in spare:
        if (parent := parts[place].getparent()) is not None:
            parent.remove(parts[place])
    return bool(spare)


def _repeating(
    parts: Sequence[etree._Element], holder: str, dialect: routine.Dialect
) -> Iterator[int]:
    """The places of the faulty parts whose faults are all of rules that have their fill."""
    schema, seen = bundled.alto_schema(*dialect), Counter[str]()
    for first in range(0, len(parts), _AT_A_TIME):
        trial = routine.trial_document(dialect, b"")
        parent = next(trial.iter(f"{{*}}{holder}"))
        parent[:] = list(map(copy.copy, parts[first : first + _AT_A_TIME]))
        # In the path of an error, the step after the holder's gives the part's place.
        depth = 1 + len([*parent.iterancestors()])
        in_path = re.compile(rf"(?:/[^/]+){{{depth}}}/[^/\[]+(?:\[(\d+)\])?")
        rules: dict[int, set[str]] = {}
        for each in violations(schema, trial):
            if place := in_path.match(each.path):
                rules.setdefault(first + int(place[1] or 1) - 1, set()).add(rule_of(each))
        for number, broken in rules.items():
            if all(seen[rule] >= limits.REPEATS for rule in broken):
                yield number
            seen.update(broken)
