"""A sheet of paper that remembers where each word was printed on it."""

import re
from collections import deque
from dataclasses import replace
from functools import cache

from PIL import Image, ImageDraw, ImageFont

from ndnp.production.writers.alto import Box, Group, Word

PAPER, INK = 232, 24
LEADING = 1.15
#: Between two consonants that each have a vowel beside them, as in "win-ter".
SYLLABLE_BREAK = re.compile(r"(?<=[a-z][aeiou][bcdfglmnprst])(?=[bcdfgmnptv][aeiou][a-z])")

Font = ImageFont.FreeTypeFont


@cache
def serif(size: int, style: str = "Regular") -> Font:
    # The basic engine is in every build of Pillow, so lines break alike everywhere.
    name = f"LiberationSerif-{style}.ttf"
    return ImageFont.truetype(name, size, layout_engine=ImageFont.Layout.BASIC)


class Sheet:
    def __init__(self, size: tuple[int, int]) -> None:
        self.image = Image.new("L", size, PAPER)
        self.draw = ImageDraw.Draw(self.image)
        self.box = Box(0, 0, *size)
        self.blocks: list[Group[Group[Word]]] = []

    @property
    def words(self) -> list[Word]:
        return [word for block in self.blocks for line in block.parts for word in line.parts]

    def display(self, text: str, box: Box, style: str = "Bold", ink: int = INK) -> None:
        """One centred line, as large as fits the box."""
        size = min(box.height, int(100 * 0.96 * box.width / serif(100, style).getlength(text)))
        font = serif(size, style)
        left = box.left + (box.width - font.getlength(text)) / 2
        baseline = box.top + (box.height + size * 2 // 3) // 2
        words = [Word(part) for part in text.split()]
        line = self._print(words, font, (left, baseline), font.getlength(" "), ink)
        self.blocks.append(Group([line]))

    def paragraph(self, text: str, box: Box, size: int) -> int:
        """Justified text, cut short if the box is full. Returns where the next may start."""
        font, step = serif(size), round(size * LEADING)
        waiting = deque(Word(part) for part in text.split())
        lines: list[Group[Word]] = []
        top = box.top
        while waiting and top + step <= box.bottom:
            indent = 0 if lines else size
            room = box.width - indent
            words = _take_line(waiting, font, room, may_break=top + 2 * step <= box.bottom)
            gap = font.getlength(" ")
            if waiting and len(words) > 1:
                gap = (room - sum(font.getlength(w.printed) for w in words)) / (len(words) - 1)
            lines.append(self._print(words, font, (box.left + indent, top + size), gap, INK))
            top += step
        if lines:
            self.blocks.append(Group(lines))
        return top

    def _print(
        self, words: list[Word], font: Font, start: tuple[float, int], gap: float, ink: int
    ) -> Group[Word]:
        x, baseline = start
        placed = []
        for word in words:
            origin = round(x), baseline
            self.draw.text(origin, word.printed, ink, font, anchor="ls")
            box = _ink_box(word.text, font, origin)
            placed.append(replace(word, box=box, size=int(font.size), confidence=0.98))
            x += font.getlength(word.printed) + gap
        return Group(placed)


def _ink_box(text: str, font: Font, origin: tuple[int, int]) -> Box:
    """Tighter than the font's own box, which takes in the baseline and the side bearings."""
    mask, offset = font.getmask2(text, "L", anchor="ls")
    x, y = origin[0] + offset[0], origin[1] + offset[1]
    left, top, right, bottom = mask.getbbox()
    return Box(x + left, y + top, x + right, y + bottom)


def _take_line(waiting: deque[Word], font: Font, room: float, may_break: bool) -> list[Word]:
    """Take from `waiting` the words that fit, and the start of the next if it can be broken."""
    line: list[Word] = []
    while waiting and (not line or font.getlength(waiting[0].text) <= room):
        line.append(waiting.popleft())
        room -= font.getlength(line[-1].text + " ")
    if waiting and may_break and (cut := SYLLABLE_BREAK.search(whole := waiting[0].text)):
        head = Word(whole[: cut.start()], 1, whole)
        if font.getlength(head.printed) <= room:
            line.append(head)
            waiting[0] = Word(whole[cut.start() :], 2, whole)
    return line
