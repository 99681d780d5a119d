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
from ndnp.xmlkit.xsd import check_schema

#: The word of a line that stands in for a run. No file can know it, and so none can mimic it.
_MARK = secrets.token_hex(8)
_STAND_IN = b'<TextLine %b><String CONTENT="%b" %b/>' % (routine.BOX, _MARK.encode(), routine.BOX)
_IDS = re.compile(rb'ID="([\w.-]+)"')
_REFERENCES = re.compile(rb'REFS="([\w. -]+)"')
#: If a larger share of the lines is left, the file may have shapes that are yet to be learnt.
_UNUSUAL = 0.03

#: A dialect, and the width and height of the page.
Setting = tuple[routine.Dialect, float, float]


def clean_properties(text: Text) -> dict[str, Any] | None:
    """The properties of a valid file; None if it may be otherwise, or has few routine lines."""
    head = peek_root(text.data[: max(text.data.find(b"<TextLine"), 0)])
    setting = None if head is None or text.doubt else _setting(head)
    if setting is None:
        return None
    cut = _Cut(text.data, setting)
    for _ in range(2):
        if len(cut.lines_left) > len(text.data) * _UNUSUAL and routine.learn(
            setting[0], cut.lines_left
        ):
            cut = _Cut(text.data, setting)
    if len(cut.lines_left) > len(cut.gone):
        return None
    try:
        cut.gone.decode()
        root = parse_text(Text(cut.rest, text.encoding))
    except (FaultError, UnicodeDecodeError):
        return None
    if _setting(root) != setting or not _is_sound(root, cut, setting[0]):
        return None
    properties = describe_page(root) | words.describe_words(root, *setting[1:])
    properties["words"] += cut.gone.count(b"<String") - cut.runs
    # A reference may lead to something that was cut out.
    return None if properties["broken_references"] else properties


class _Cut:
    def __init__(self, data: bytes, setting: Setting) -> None:
        self._gone: list[bytes] = []
        pattern = routine.runs_of_lines(*setting)
        self.rest, self.runs = pattern.subn(self._stand_in, data) if pattern else (data, 0)
        self.gone = b"".join(self._gone)
        lines = (part.partition(b"</TextLine>")[0] for part in self.rest.split(b"<TextLine")[1:])
        self.lines_left = b"".join(
            b"<TextLine" + line for line in lines if _MARK.encode() not in line
        )

    def _stand_in(self, match: re.Match[bytes]) -> bytes:
        """The halves of hyphenated words stay, for their partners may be outside the run."""
        run, kept, done = match[0], [_STAND_IN], 0
        while (half := run.find(b'SUBS_TYPE="HypPart', done)) >= 0:
            start, end = run.rindex(b"<", 0, half), run.index(b">", half)
            kept += [self._drop(run[done:start]), run[start:end].removesuffix(b"/"), b"/>"]
            done = end
        return b"".join([*kept, self._drop(run[done:]), b"</TextLine>"])

    def _drop(self, part: bytes) -> bytes:
        self._gone.append(part)
        return b"\n" * part.count(b"\n")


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
    return (
        len(outer.union(inner)) == len(outer) + len(inner)
        and all(outer.issuperset(value.split()) for value in set(_REFERENCES.findall(cut.gone)))
        and not check_schema(root)
        # That may have settled on another version than the one that the cut lines are valid in.
        and not violations(bundled.alto_schema(*dialect), root)
    )
