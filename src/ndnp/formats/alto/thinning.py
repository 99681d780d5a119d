"""Keeps a long ALTO file with a fault on every line from costing far more than a sound one.

libxml2 keeps every error, and walks all the lines before each to say where it is. So the lines are
first put to the schema a few at a time, and those that only repeat a fault are taken out.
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
_AT_A_TIME = 100
#: In the path of an error, the place of a line in the one block of a trial document.
_LINE = re.compile(r"(?:/[^/]+){5}/[^/\[]+(?:\[(\d+)\])?")


def thin_out(root: etree._Element) -> bool:
    """True if lines were taken out. Each version of the schema still finds each kind of fault."""
    namespace = bundled.split(root.tag)[0]
    block, line = (
        f"{{{namespace}}}{name}" if namespace else name for name in ("TextBlock", "TextLine")
    )
    lines = [each for parent in root.iter(block) for each in parent.iterchildren(line)]
    if len(lines) < _MANY_LINES and sum(map(len, lines)) < _MANY_WORDS:
        return False
    spare = set(range(len(lines)))
    for version in bundled.alto_versions(root):
        spare &= set(_repeating(lines, (namespace, version))) if spare else spare
    # The line numbers are taken while the tree is whole.
    line_of(root)
    for place in spare:
        if (parent := lines[place].getparent()) is not None:
            parent.remove(lines[place])
    return bool(spare)


def _repeating(lines: Sequence[etree._Element], dialect: routine.Dialect) -> Iterator[int]:
    """The places of the faulty lines whose faults are all of rules that have their fill."""
    schema, seen = bundled.alto_schema(*dialect), Counter[str]()
    for first in range(0, len(lines), _AT_A_TIME):
        trial = routine.trial_document(dialect, b"")
        next(trial.iter("{*}TextBlock")).extend(map(copy.copy, lines[first : first + _AT_A_TIME]))
        rules: dict[int, set[str]] = {}
        for each in violations(schema, trial):
            if place := _LINE.match(each.path):
                rules.setdefault(first + int(place[1] or 1) - 1, set()).add(rule_of(each))
        for number, broken in rules.items():
            if all(seen[rule] >= limits.REPEATS for rule in broken):
                yield number
            seen.update(broken)
