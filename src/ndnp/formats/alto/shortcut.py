"""Judges an ALTO file at a fraction of the cost, by leaving its routine lines out of the tree.

Each run of routine lines is replaced by one short line, with the line breaks kept. What is left is
parsed, validated and described as any file is. Nothing here reports a fault of the XML or the
schema: at the least doubt, the file goes the long way.
"""

import re
import secrets
from typing import Any

from lxml import etree

from ndnp.findings import FaultError
from ndnp.formats.alto import routine, words
from ndnp.formats.alto.page import describe_page, number
from ndnp.xmlkit import bundled
from ndnp.xmlkit.encoding import Text
from ndnp.xmlkit.parse import parse_text
from ndnp.xmlkit.peek import peek_root
from ndnp.xmlkit.violations import violations
from ndnp.xmlkit.xsd import crowded_elements

#: The word of a line that stands in for a run. No file can know it, and so none can mimic it.
_MARK = secrets.token_hex(8)
_STAND_IN = b'<TextLine %b><String CONTENT="%b" %b/>' % (routine.BOX, _MARK.encode(), routine.BOX)
_IDS = re.compile(rb'ID="([^"]*+)')
_STYLES_KNOWN = 12
#: With more bytes than this left for the tree, the shortcut is none.
_MOST_LEFT = 6_000_000
_HALVES = re.compile(rb'SUBS_TYPE="HypPart([12])"')
#: If a larger share of the lines is left, the file may have shapes that are yet to be learnt.
_UNUSUAL = 0.03

#: A dialect, and the width and height of the page.
Setting = tuple[routine.Dialect, float, float]


def clean_properties(text: Text) -> dict[str, Any] | None:
    """The properties of a valid file; None if it may be otherwise, or has few routine lines."""
    head = peek_root(text.data[: max(text.data.find(b"<TextLine", 0, _MOST_LEFT), 0)])
    setting = None if head is None or text.doubt else _setting(head)
    if setting is None:
        return None
    cut = _Cut(text.data, setting)
    for _ in range(2):
        if len(cut.lines_left) > len(text.data) * _UNUSUAL and routine.learn(
            setting[0], cut.lines_left
        ):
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
        left, self.runs, done, start = [], 0, 0, 0
        pattern = routine.runs_of_lines(*setting)
        while (start := data.find(b"<TextLine", start)) >= 0:
            if run := pattern and pattern.match(data, start):
                self._kept += (data[done:start], _STAND_IN)
                self._stand_in(start, done := run.end())
                start, self.runs = done, self.runs + 1
            else:
                end = data.find(b"TextLine", start + len(b"<TextLine"))
                left.append(data[start : end if end >= 0 else None])
                start += len(b"<TextLine")
        self.rest = b"".join([*self._kept, data[done:]])
        self.gone, self.lines_left = b"".join(self._gone), b"".join(left)

    def _stand_in(self, done: int, end: int) -> None:
        """The halves of hyphenated words stay if their partners may be outside the run."""
        data, halves = self._data, _HALVES.findall(self._data, done, end)
        if self._keep_pairs or b"".join(halves) != b"12" * (len(halves) // 2):
            for half in _HALVES.finditer(data, done, end):
                first, last = data.rindex(b"<", 0, half.start()), data.index(b">", half.start())
                self._drop(done, first)
                self._kept += (data[first:last].removesuffix(b"/"), b"/>")
                done = last
        self._drop(done, end)
        self._kept.append(b"</TextLine>")

    def _drop(self, start: int, end: int) -> None:
        self._gone.append(memoryview(self._data)[start:end])
        self._kept.append(b"\n" * self._data.count(b"\n", start, end))


def _describe(text: Text, cut: _Cut, setting: Setting) -> dict[str, Any] | None:
    if len(cut.lines_left) > len(cut.gone) or len(cut.rest) > _MOST_LEFT:
        return None
    try:
        root = parse_text(Text(cut.rest, text.encoding))
    except FaultError:
        return None
    if _setting(root) != setting or not _is_sound(root, cut, setting[0]):
        return None
    properties = describe_page(root) | words.describe_words(root, *setting[1:])
    properties["words"] += cut.gone.count(b"<String") - cut.runs
    # A reference may lead to something that was cut out.
    return None if properties["broken_references"] else properties


def _setting(root: etree._Element) -> Setting | None:
    if not bundled.is_alto(root):
        return None
    page = root.find("{*}Layout/{*}Page")
    sides = [] if page is None else [number(page.get(side)) for side in ("WIDTH", "HEIGHT")]
    match [side for side in sides if side and 100 <= side < 1e9]:
        case [width, height]:
            return (bundled.split(root.tag)[0], bundled.alto_versions(root)[0]), width, height
    return None


def _is_sound(root: etree._Element, cut: _Cut, dialect: routine.Dialect) -> bool:
    # Had a run been in a comment, or in another namespace, its stand-in would be no word.
    test = "descendant::*[@CONTENT = $mark and namespace-uri() = $namespace]"
    if root.xpath(f"count({test})", mark=_MARK, namespace=dialect[0]) != cut.runs:
        return False
    outer = {name.encode() for name in words.identifiers(root)}
    inner = _IDS.findall(cut.gone)
    # Nearly every word refers to one of a few styles, which need not be looked at each time.
    styles = sorted(outer & {each.get("ID", "").encode() for each in root.iter("{*}TextStyle")})
    known = b"|".join(map(re.escape, styles[:_STYLES_KNOWN]))
    others = set(re.findall(rb'REFS="(?!(?:%b)")([^"]*+)' % known, cut.gone))
    return (
        len(outer.union(inner)) == len(outer) + len(inner)
        and all(outer.issuperset(value.split()) for value in others)
        # In the likeliest version, which is the one that the cut lines are valid in.
        and not crowded_elements(root)
        and not violations(bundled.alto_schema(*dialect), root)
    )
