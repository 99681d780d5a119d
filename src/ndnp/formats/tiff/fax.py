"""Following the fax codes of a TIFF (ITU-T T.4 and T.6). libtiff mends a broken row in silence."""

import re

_WHITE = """
00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 110101
101010 101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100
0011000 00000010 00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111
00101000 00101001 00101010 00101011 00101100 00101101 00000100 00000101 00001010 00001011 01010010
01010011 01010100 01010101 00100100 00100101 01011000 01011001 01011010 01011011 01001010 01001011
00110010 00110011 00110100
11011 10010 010111 0110111 00110110 00110111 01100100 01100101 01101000 01100111 011001100 011001101
011010010 011010011 011010100 011010101 011010110 011010111 011011000 011011001 011011010 011011011
010011000 010011001 010011010 011000 010011011
"""
_BLACK = """
0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 00000111
000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111
00000101000 00000010111 00000011000 000011001010 000011001011 000011001100 000011001101 000001101000
000001101001 000001101010 000001101011 000011010010 000011010011 000011010100 000011010101
000011010110 000011010111 000001101100 000001101101 000011011010 000011011011 000001010100
000001010101 000001010110 000001010111 000001100100 000001100101 000001010010 000001010011
000000100100 000000110111 000000111000 000000100111 000000101000 000001011000 000001011001
000000101011 000000101100 000001011010 000001100110 000001100111
0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101
0000001101100 0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 0000001110010
0000001110011 0000001110100 0000001110101 0000001110110 0000001110111 0000001010010 0000001010011
0000001010100 0000001010101 0000001011010 0000001011011 0000001100100 0000001100101
"""
_LONG = """
00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 000000010110
000000010111 000000011100 000000011101 000000011110 000000011111
"""
#: The codes above are for runs of 0 to 63 pixels, and then for each multiple of 64.
_SHORT = 64
_LENGTHS = [*range(_SHORT), *range(_SHORT, 2561, _SHORT)]
_RUNS: list[dict[str, int]] = [
    dict(zip((codes + _LONG).split(), _LENGTHS, strict=True)) for codes in (_WHITE, _BLACK)
]
_RUN_CODES = [re.compile("|".join(sorted(runs, key=len))) for runs in _RUNS]
_HORIZONTAL, _PASS = "001", "0001"
#: How far a change of color lies from the one in the row above.
_SHIFTS = {"1": 0, "011": 1, "010": -1, "000011": 2, "000010": -2, "0000011": 3, "0000010": -3}
_MODE = re.compile("|".join([*_SHIFTS, _HORIZONTAL, _PASS]))
_END_OF_LINE = re.compile("0{11,}1")
_REVERSED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))

HUFFMAN, GROUP_3, GROUP_4 = 2, 3, 4


class _BrokenRowError(Exception):
    """The codes do not add up to a row."""


def broken_row(
    data: bytes, width: int, rows: int, scheme: int, *, mixed: bool, backward: bool
) -> int | None:
    """The first row of a strip that cannot be decoded, counted from 0.

    `mixed` is for Group 3 with rows in two dimensions; `backward` for the lowest bit first.
    """
    codes, above = _Codes(data.translate(_REVERSED) if backward else data, width), list[int]()
    for row in range(rows):
        try:
            relative = scheme == GROUP_4 or (scheme == GROUP_3 and codes.start_line(mixed))
            above = codes.relative_row(above) if relative else codes.plain_row()
        except _BrokenRowError:
            return row
        codes.at += -codes.at % 8 if scheme == HUFFMAN else 0
    return None


class _Codes:
    """A row is the list of places where its color changes."""

    def __init__(self, data: bytes, width: int) -> None:
        self.bits, self.at, self.width = f"{int.from_bytes(data):0{8 * len(data)}b}", 0, width

    def start_line(self, mixed: bool) -> bool:
        """Pass the mark before a row, and say whether the row refers to the one above."""
        if mark := _END_OF_LINE.match(self.bits, self.at):
            self.at = mark.end() + mixed
        return bool(mark) and mixed and self.bits[self.at - 1 : self.at] == "0"

    def plain_row(self) -> list[int]:
        changes, place = list[int](), 0
        while place < self.width:
            place += self._run(len(changes) % 2)
            changes.append(place)
        if place > self.width:
            raise _BrokenRowError
        return changes

    def relative_row(self, above: list[int]) -> list[int]:
        width, bits, changes = self.width, self.bits, list[int]()
        above, place, index = [*above, *[width] * 4], -1, 0
        while place < width:
            if not (mode := _MODE.match(bits, self.at)):
                raise _BrokenRowError
            self.at, colour = mode.end(), len(changes) % 2
            # The first change above that lies to the right, and is to the other color.
            while index and above[index - 1] > place:
                index -= 1
            while above[index] <= place or index % 2 != colour:
                index += 1
            if mode[0] == _PASS:
                place = above[index + 1]
            elif mode[0] == _HORIZONTAL:
                changes.append(max(place, 0) + self._run(colour))
                changes.append(place := changes[-1] + self._run(1 - colour))
            elif (shifted := above[index] + _SHIFTS[mode[0]]) < max(place, 0):
                raise _BrokenRowError
            else:
                changes.append(place := shifted)
        if place > width:
            raise _BrokenRowError
        return changes

    def _run(self, colour: int) -> int:
        total = 0
        while code := _RUN_CODES[colour].match(self.bits, self.at):
            self.at, length = code.end(), _RUNS[colour][code[0]]
            total += length
            if length < _SHORT:
                return total
        raise _BrokenRowError
