"""Judges an ALTO file at a fraction of the cost, by leaving its routine lines out of the tree.

Each run of routine lines is replaced by one short line, or by two if it passes from block to block,
with the line breaks kept. What is left is parsed, validated and described as any file is. Nothing
here reports a fault of the XML or the schema: at the least doubt, the file goes the long way.
"""

import re
import secrets
from bisect import bisect_left
from collections.abc import Iterator
from typing import Any, NamedTuple

from lxml import etree

from ndnp import limits
from ndnp.findings import FaultError
from ndnp.formats.alto import routine, words
from ndnp.formats.alto.page import describe_page, number
from ndnp.formats.alto.thinning import thin_out
from ndnp.formats.patterns import count, find
from ndnp.xmlkit import bundled
from ndnp.xmlkit.encoding import Text
from ndnp.xmlkit.parse import parse_text
from ndnp.xmlkit.peek import peek_root
from ndnp.xmlkit.violations import violations
from ndnp.xmlkit.xsd import crowded_elements

#: The word of a line that stands in for a run. No file can know it, and so none can mimic it.
_MARK = secrets.token_hex(8)
_STAND_IN = b'<TextLine %b><String CONTENT="%b" %b/>' % (routine.BOX, _MARK.encode(), routine.BOX)
_NEXT_BLOCK = b'</TextLine></TextBlock><TextBlock ID="_%b%%d" %b>' % (_MARK.encode(), routine.BOX)
#: A word may end in ID=, but what follows its closing quotation mark is never a name.
_IDS = re.compile(rb'ID="(?=[A-Za-z_])([^"]*+)')
_STYLES_KNOWN = 12
#: With more bytes than this left for the tree, the shortcut is none.
_MOST_LEFT = 6_000_000
_HALF = b'SUBS_TYPE="HypPart'
_PAIRS = re.compile(rb"12|(.)")
#: If a larger share of the lines is left, the file may have shapes that are yet to be learnt.
_UNUSUAL = 0.03


class Setting(NamedTuple):
    dialect: routine.Dialect
    width: float
    height: float
    #: The language of the first block, which stays in the tree and so speaks for others like it.
    spoken: routine.Spoken | None


def clean_properties(text: Text) -> dict[str, Any] | None:
    """The properties of a valid file; None if it may be otherwise, or has few routine lines."""
    before = text.data[: max(text.data.find(b"<TextLine", 0, _MOST_LEFT), 0)]
    head = peek_root(before)
    setting = None if head is None or text.doubt else _setting(head)
    if setting is None or count(text.data, b"<") > limits.ALTO_TAGS:
        return None
    routine.learn(setting.dialect, before[before.rfind(b"<") :])
    cut = _Cut(text.data, setting)
    for _ in range(2):
        is_unusual = len(cut.lines_left) > len(text.data) * _UNUSUAL
        if is_unusual and routine.learn(setting.dialect, cut.lines_left):
            cut = _Cut(text.data, setting)
    properties = _describe(text, cut, setting)
    if properties and properties["unpaired_halves"]:
        # Which half it is that lacks a partner can depend on the pairs around it.
        return _describe(text, _Cut(text.data, setting, keep_pairs=True), setting)
    return properties


class _Cut:
    def __init__(self, data: bytes, setting: Setting, keep_pairs: bool = False) -> None:
        self._data, self._keep_pairs = data, keep_pairs
        self._kept: list[bytes] = []
        self._gone: list[memoryview] = []
        self._halves = list(_places(_HALF, data))
        left, self.stand_ins, done, start = [], 0, 0, 0
        pattern = routine.runs_of_lines(*setting)
        while (start := data.find(b"<TextLine", start)) >= 0:
            if run := pattern and pattern.match(data, start):
                self._kept.append(data[done:start])
                self._stand_in(start, done := run.end())
                start = done
            else:
                end = data.find(b"TextLine", start + len(b"<TextLine"))
                left.append(data[start : end if end >= 0 else None])
                start += len(b"<TextLine")
        self.rest = b"".join([*self._kept, data[done:]])
        self.gone, self.lines_left = b"".join(self._gone), b"".join(left)

    def _stand_in(self, done: int, end: int) -> None:
        """The halves of hyphenated words stay if their partners may be outside the run."""
        data, every = self._data, self._halves
        self._kept.append(_STAND_IN)
        self.stand_ins += 1
        if find(data, b"</TextBlock>", done, end) >= 0:
            # So the parser and the schema still judge one block's end, and another's start.
            self._kept += (_NEXT_BLOCK % self.stand_ins, _STAND_IN)
            self.stand_ins += 1
        halves = every[bisect_left(every, done) : bisect_left(every, end)]
        if not self._keep_pairs:
            order = bytes([data[at + len(_HALF)] for at in halves])
            halves = [halves[each.start()] for each in _PAIRS.finditer(order) if each[1]]
        for at in halves:
            first, last = data.rindex(b"<", 0, at), data.index(b">", at)
            self._drop(done, first)
            self._kept += (data[first:last].removesuffix(b"/"), b"/>")
            done = last
        self._drop(done, end)
        self._kept.append(b"</TextLine>")

    def _drop(self, start: int, end: int) -> None:
        self._gone.append(memoryview(self._data)[start:end])
        self._kept.append(b"\n" * count(self._data, b"\n", start, end))


def _places(text: bytes, data: bytes) -> Iterator[int]:
    at = -1
    while (at := find(data, text, at + 1)) >= 0:
        yield at


def _describe(text: Text, cut: _Cut, setting: Setting) -> dict[str, Any] | None:
    if len(cut.lines_left) > len(cut.gone) or len(cut.rest) > _MOST_LEFT:
        return None
    try:
        root = parse_text(Text(cut.rest, text.encoding))
    except FaultError:
        return None
    if _setting(root) != setting:
        return None
    word = etree.QName(setting.dialect[0] or None, "String").text
    contents = [each.get("CONTENT") for each in root.iter(word)]
    # Had a run been in a comment, or in another namespace, its stand-in would be no word.
    if contents.count(_MARK) != cut.stand_ins or not _is_sound(root, cut, setting.dialect):
        return None
    left = len(contents) - cut.stand_ins
    oddities = words.odd_words(root, setting.width, setting.height) if left else {}
    return describe_page(root) | words.summary(left + count(cut.gone, b"<String"), oddities)


def _setting(root: etree._Element) -> Setting | None:
    if not bundled.is_alto(root):
        return None
    page = root.find("{*}Layout/{*}Page")
    sides = [] if page is None else [number(page.get(side)) for side in ("WIDTH", "HEIGHT")]
    match [side for side in sides if side and 100 <= side < 1e9]:
        case [width, height]:
            dialect = bundled.split(root.tag)[0], bundled.alto_versions(root)[0]
            return Setting(dialect, width, height, _spoken(root))
    return None


def _spoken(root: etree._Element) -> routine.Spoken | None:
    block = next(root.iter("{*}TextBlock"), None)
    given = [] if block is None else [(name, block.get(name)) for name in routine.LANGUAGE]
    stated = [(name, value.encode()) for name, value in given if value is not None]
    return stated[0] if len(stated) == 1 else None


def _is_sound(root: etree._Element, cut: _Cut, dialect: routine.Dialect) -> bool:
    known, inner = words.identifiers(root), _IDS.findall(cut.gone)
    outer = set(map(str.encode, known))
    foreign = root.xpath("descendant::*/@xml:id", smart_strings=False)
    styles = sorted(outer & {each.get("ID", "").encode() for each in root.iter("{*}TextStyle")})
    others = _other_references(cut.gone, styles[:_STYLES_KNOWN])
    # A block may name the next, which was cut out.
    is_broken = any(words.broken_references(root, known)) and any(
        words.broken_references(root, [*known, *map(bytes.decode, inner)])
    )
    return (
        len(outer.union(inner)) == len(outer) + len(inner)
        and all(outer.issuperset(value.split()) for value in others)
        and not (is_broken or foreign)
        and not (crowded_elements(root) or thin_out(root))
        # In the likeliest version, which is the one that the cut lines are valid in.
        and not violations(bundled.alto_schema(*dialect), root)
    )


def _other_references(lines: bytes, styles: list[bytes]) -> set[bytes]:
    """Nearly every word refers to one of a few styles, which need only be counted."""
    left = count(lines, b'REFS="')
    for style in styles:
        left -= count(lines, b'REFS="%b"' % style) if left else 0
    usual = b"|".join(map(re.escape, styles))
    return set(re.findall(rb'REFS="(?!(?:%b)")([^"]*+)' % usual, lines)) if left else set()
