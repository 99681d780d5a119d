"""Running jpylyzer on bytes in memory, and finding the part that each failed test is about."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from jpylyzer.boxvalidator import BoxValidator

from ndnp.findings import Fault, FaultError
from ndnp.formats.jp2.structure import SIZ, SOC, SUPERBOXES, Outline, Part

# With `verboseFlag` the tests that pass are listed too, so every part has its place in the tree.
_OPTIONS = {
    "verboseFlag": True,
    "nullxmlFlag": False,
    "packetmarkersFlag": False,
}
_NAMES: dict[bytes, str] = BoxValidator.typeMap
#: The parts that count their entries, with the place of that count.
_COUNTED = {b"pclr": 0, b"cdef": 0, b"ulst": 0, SIZ: 34}
_LONGEST_SEGMENT = 0xFFFF
_STAND_IN = b"\0\0\0\x0cxml <a/>"


class Failure(NamedTuple):
    test: str
    #: jpylyzer's name for the box or marker; "tests" for the file as a whole.
    place: str
    offset: int


class _Uncopied:
    """Bytes for jpylyzer to cut up, which would else make a copy of the whole codestream."""

    def __init__(self, data: bytes | memoryview) -> None:
        self._view = memoryview(data)

    def __len__(self) -> int:
        return len(self._view)

    def __getitem__(self, span: slice) -> "bytes | _Uncopied":
        part = self._view[span]
        is_codestream = len(part) > _LONGEST_SEGMENT and part[:4] == SOC + SIZ
        return _Uncopied(part) if is_codestream else part.tobytes()


def judge(outline: Outline, kind: str = "jp2") -> tuple[Any, list[Failure]]:
    """jpylyzer's tree of properties, and the tests that fail for a jp2, jph, j2c or jhc."""
    _check_counts(outline)
    data = _without_zero_divisors(outline)
    if outline.trailer or any(_is_foreign(part) for part in outline.parts):
        data = _without_foreign(data, outline.boxes)
    top = "JP2" if outline.boxes else "contiguousCodestreamBox"
    options = _OPTIONS | {"validationFormat": kind}
    try:
        validator = BoxValidator(options, top, _Uncopied(data)).validate()
    except Exception as error:
        # It divides by, and indexes with, whatever the file says.
        message = "A header holds values so far out of range that the image cannot be read."
        raise FaultError(Fault("jp2.header", message)) from error
    offsets = defaultdict(list)
    for part in reversed(outline.parts):
        offsets["xmlBox" if _is_foreign(part) else _NAMES.get(part.type)].append(part.offset)
    return validator.characteristics, list(_failures(validator.tests, 0, offsets))


def _check_counts(outline: Outline) -> None:
    """jpylyzer makes as many entries as a part claims to have, even millions from a few bytes."""
    for part in outline.parts:
        if part.type in _COUNTED:
            at = part.start + _COUNTED[part.type]
            count = int.from_bytes(outline.data[at : at + 2])
            columns = int.from_bytes(outline.data[at + 2 : at + 3]) if part.type == b"pclr" else 1
            if count * columns > part.end - part.start:
                message = f"A header claims {count:,} entries, more than it has room for."
                raise FaultError(Fault("jp2.header", message, offset=part.offset))


def _without_zero_divisors(outline: Outline) -> bytes:
    """A resolution of 1/0 would stop jpylyzer, while it reports one of 0/1."""
    data = outline.data
    for box in outline.find(b"resc")[:1] + outline.find(b"resd")[:1]:
        for at in (box.start, box.start + 4):
            if data[at + 2 : at + 4] == bytes(2) and at + 4 <= box.end:
                data = data[:at] + b"\0\0\0\1" + data[at + 4 :]
    return data


def _is_foreign(part: Part) -> bool:
    """True for a box that is allowed, but that jpylyzer would print a warning about."""
    return len(part.type) == 4 and (part.type not in _NAMES or part.type == b"jp2i")


def _without_foreign(data: bytes, boxes: list[Part]) -> bytes:
    """The boxes, with a harmless one in the place of each foreign one, as their order counts."""
    pieces = []
    for box in boxes:
        if _is_foreign(box):
            pieces.append(_STAND_IN)
        elif box.type in SUPERBOXES:
            inner = _without_foreign(data, box.children)
            pieces.append((len(inner) + 8).to_bytes(4) + box.type + inner)
        else:
            pieces.append(data[box.offset : box.end])
    return b"".join(pieces)


def _failures(node: Any, offset: int, offsets: dict[Any, list[int]]) -> Iterator[Failure]:
    for child in node:
        if len(child):
            places = offsets.get(child.tag)
            yield from _failures(child, places.pop() if places else offset, offsets)
        elif child.text is False:
            yield Failure(child.tag, node.tag, offset)
