"""OCR by Tesseract, where the user has installed it."""

import io
import os
import re
import shutil
import subprocess
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from PIL import Image

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.findings import FaultError
from ndnp.production.building.common_words import is_listed, told_by_words
from ndnp.production.languages import for_tesseract, of_tesseract
from ndnp.production.writers.alto import Box, Group, Software, Word, alto
from ndnp.production.xmltext import Element
from ndnp.xmlkit.parse import parse_xml

_HOW_TO_GET = (
    "On Windows, run the installer from https://github.com/UB-Mannheim/tesseract/wiki and tick "
    "your languages. On a Mac: brew install tesseract tesseract-lang. On Debian or Ubuntu: "
    "sudo apt install tesseract-ocr, and for German tesseract-ocr-deu, and so on."
)
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Tesseract:
    command: str
    version: str
    #: By its own names.
    languages: tuple[str, ...]

    def read(self, image: Image.Image, name: str, dpi: tuple[float, float]) -> bytes:
        """The ALTO of a page."""
        image.save(picture := io.BytesIO(), "PPM")
        options = ["-l", "+".join(self.languages), "--dpi", str(round(dpi[1]))]
        # Of its formats, only hOCR says which language each word was read in.
        options += ["-c", "tessedit_create_hocr=1"]
        hocr = _run(self.command, "stdin", "stdout", *options, given=picture.getvalue())
        software = Software("The Tesseract OCR project", "Tesseract", self.version)
        return alto(name, image.size, dpi, blocks_of(hocr, self.languages), software)


def find_tesseract(languages: str) -> Tesseract:
    """`languages` has + or commas between codes such as eng, ger or de."""
    usual = (os.environ.get("PROGRAMFILES"), Path(os.environ.get("LOCALAPPDATA", ""), "Programs"))
    folders = [Path(each, "Tesseract-OCR") for each in usual if each and Path(each).is_absolute()]
    places = (None, *map(str, folders))
    command = next(filter(None, (shutil.which("tesseract", path=each) for each in places)), None)
    if command is None:
        raise NdnpError(f"--ocr needs Tesseract, which is not installed. {_HOW_TO_GET}")
    installed = [line.strip() for line in _run(command, "--list-langs").splitlines()[1:]]
    wanted = [
        code if code in installed else for_tesseract(code)
        for code in re.findall(r"[^\s,+]+", languages) or [languages]
    ]
    if lacking := [code for code in wanted if code not in installed]:
        raise NdnpError(
            f"Tesseract does not have the language “{lacking[0]}”; it has "
            f"{', '.join(code for code in installed if code != 'osd')}. {_HOW_TO_GET}"
        )
    version = re.search(r"[0-9][\w.-]*", _run(command, "--version"))
    return Tesseract(command, version[0] if version else "unknown", tuple(dict.fromkeys(wanted)))


def _run(*command: str, given: bytes = b"") -> str:
    # Each core has a page of its own, so Tesseract's threads would only get in the way.
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    try:
        done = subprocess.run(
            command,
            input=given,
            capture_output=True,
            env=environment,
            timeout=limits.TASK_SECONDS - 60,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise NdnpError(f"Tesseract could not be run to its end: {error}") from error
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().splitlines()[-1:]
        raise NdnpError(f"Tesseract failed: {''.join(said) or done.returncode}")
    return done.stdout.decode(errors="replace")


def blocks_of(hocr: str, languages: Sequence[str]) -> list[Group[Group[Word]]]:
    """A block for each paragraph. One that does not show its language takes that of its page.

    Tesseract's own verdict tells alphabets apart, but not English from German.
    """
    told, sizes = [], Counter(languages[:1])
    for lines, read_as in _paragraphs(hocr):
        texts = [word.text for line in lines for word in line]
        language = told_by_words(texts, languages) or (None if is_listed(read_as) else read_as)
        told.append((lines, language))
        sizes.update({language: len(texts)} if language else {})
    [(usual, _)] = sizes.most_common(1)
    return [Group(list(map(Group, lines)), of_tesseract(own or usual)) for lines, own in told]


def _paragraphs(hocr: str) -> Iterator[tuple[list[list[Word]], str]]:
    """The lines of each, and the language that most of its letters were read in."""
    try:
        root = parse_xml(_UNWRITABLE.sub("", hocr[max(hocr.find("<html"), 0) :]).encode())
    except FaultError as error:
        raise NdnpError(f"What Tesseract wrote cannot be read: {error}") from error
    for paragraph in root.iterfind(".//*[@class='ocr_par']"):
        lines, letters = [], Counter[str]()
        for line in paragraph:
            words = []
            for span in line.iterfind("*[@class='ocrx_word']"):
                if (word := _word(span)).text:
                    words.append(word)
                    letters[span.get("lang") or paragraph.get("lang") or ""] += len(word.text)
            lines += [words] if words else []
        if lines:
            _mark_broken_words(lines)
            yield lines, letters.most_common(1)[0][0]


def _word(span: Element) -> Word:
    facts = {name: rest for name, *rest in map(str.split, span.get("title", "").split(";"))}
    confidence = min(max(int(facts["x_wconf"][0]), 0), 100) / 100
    text = "".join(map(str, span.itertext())).strip()
    return Word(text, box=Box(*map(int, facts["bbox"])), confidence=confidence)


def _mark_broken_words(lines: list[list[Word]]) -> None:
    """So that a search finds a word whole that is broken at the end of a line."""
    for line, following in pairwise(lines):
        head, tail = line[-1], following[0]
        if re.search(r"[^\W\d]-$", head.text) and tail.text[:1].islower() and not head.half:
            whole = head.text[:-1] + tail.text
            line[-1] = replace(head, text=head.text[:-1], half=1, whole=whole)
            following[0] = replace(tail, half=2, whole=whole)
