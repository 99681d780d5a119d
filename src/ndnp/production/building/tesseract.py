"""OCR by Tesseract, where the user has installed it."""

import io
import os
import re
import shutil
import subprocess
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from pathlib import Path

from PIL import Image

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.production.languages import for_tesseract, three_letters
from ndnp.production.writers.alto import Box, Group, Software, Word, alto

_HOW_TO_GET = (
    "On Windows, run the installer from https://github.com/UB-Mannheim/tesseract/wiki and tick "
    "your languages. On a Mac: brew install tesseract tesseract-lang. On Debian or Ubuntu: "
    "sudo apt install tesseract-ocr, and for German tesseract-ocr-deu, and so on."
)
_WORD_LEVEL = "5"
_UNWRITABLE = re.compile("[\x00-\x1f\ufffe\uffff]")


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
        table = _run(self.command, "stdin", "stdout", *options, "tsv", given=picture.getvalue())
        rows = (line.split("\t") for line in table.split("\n"))
        words = [row for row in rows if row[0] == _WORD_LEVEL and row[11:] and row[11].strip()]
        blocks = [
            _block([[_word(row) for row in line] for _, line in groupby(rows, lambda row: row[4])])
            for _, rows in groupby(words, lambda row: row[2:4])
        ]
        # Tesseract does not tell which of several languages a block is in.
        language = None if self.languages[1:] else three_letters(self.languages[0].split("_")[0])
        software = Software("The Tesseract OCR project", "Tesseract", self.version)
        return alto(name, image.size, dpi, blocks, software, language)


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


def _word(row: list[str]) -> Word:
    left, top, width, height = map(int, row[6:10])
    confidence = round(min(max(float(row[10].replace(",", ".")), 0), 100) / 100, 2)
    text = _UNWRITABLE.sub("", row[11]).strip()
    return Word(text, box=Box(left, top, left + width, top + height), confidence=confidence)


def _block(lines: list[list[Word]]) -> Group[Group[Word]]:
    """A word that is broken at the end of a line is marked, so that a search finds it whole."""
    for line, following in pairwise(lines):
        head, tail = line[-1], following[0]
        if re.search(r"[^\W\d]-$", head.text) and tail.text[:1].islower() and not head.half:
            whole = head.text[:-1] + tail.text
            line[-1] = replace(head, text=head.text[:-1], half=1, whole=whole)
            following[0] = replace(tail, half=2, whole=whole)
    return Group([Group(line) for line in lines])
