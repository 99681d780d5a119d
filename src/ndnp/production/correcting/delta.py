"""What it takes to get a file's earlier bytes back from its present ones."""

import re
import struct
import zlib

#: A piece of the present file by its offset and length, then so many bytes that follow.
_STEP = struct.Struct(">QQQ")
#: Cut before each tag, XML falls into the same pieces wherever they stand. So does binary data.
_PIECE = re.compile(rb"[^<]+|<[^<]*")
_BLOCK = 1 << 16
_WORTH_A_STEP = 32


def delta(present: bytes, earlier: bytes) -> bytes:
    same = _same_start(present, earlier, 0)
    # A TIFF's new directory changes its first bytes and its last, and nothing between.
    head = 8 if same < 8 and _same_start(present, earlier, 8) > _BLOCK else 0
    same = _same_start(present, earlier, head)
    places = {m[0]: m.start() for m in _PIECE.finditer(present, same) if len(m[0]) >= _WORTH_A_STEP}
    steps = [(0, 0, bytearray(earlier[:head])), (head, same - head, bytearray())]
    for piece in _PIECE.findall(earlier, same):
        start, length, literal = steps[-1]
        if not literal and present.startswith(piece, start + length):
            steps[-1] = start, length + len(piece), literal
        elif piece in places:
            steps.append((places[piece], len(piece), bytearray()))
        else:
            literal += piece
    return zlib.compress(b"".join(_STEP.pack(s, n, len(text)) + text for s, n, text in steps))


def restored(present: bytes, difference: bytes) -> bytes:
    steps, parts, at = zlib.decompress(difference), [], 0
    while at < len(steps):
        start, length, literal = _STEP.unpack_from(steps, at)
        at += _STEP.size + literal
        parts += [memoryview(present)[start : start + length], memoryview(steps)[at - literal : at]]
    return b"".join(parts)


def _same_start(one: bytes, other: bytes, at: int) -> int:
    """To the block, how far two files agree from an offset on."""
    while len(block := one[at : at + _BLOCK]) == _BLOCK and other.startswith(block, at):
        at += _BLOCK
    return at
