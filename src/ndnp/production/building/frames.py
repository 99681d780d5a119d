"""The task that makes the four files of a page or target."""

import hashlib
import os
import shutil
import warnings
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from PIL import Image, ImageOps

from ndnp import limits
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.files.windows import cause_of, reachable
from ndnp.files.writing import UNFINISHED, replace_file, write_atomic
from ndnp.findings import FaultError
from ndnp.production.building.alto import conformed, hidden_words
from ndnp.production.building.scans import Scan
from ndnp.production.building.tesseract import Tesseract
from ndnp.production.embedded.jp2 import with_rdf
from ndnp.production.embedded.rdf import FACTS, WORDS, Recaption
from ndnp.production.writers import jp2, tiff
from ndnp.production.writers.alto import alto
from ndnp.production.writers.pdf import pdf
from ndnp.production.writers.rdf import Caption
from ndnp.production.writers.records import EXTENSIONS
from ndnp.version import VERSION

#: The tags that go along when a master's pixels have to be stored anew.
_CARRIED_TEXTS = {270: "description", 316: "host_computer", 33432: "copyright"}
_ICC_PROFILE = 34675


@dataclass(frozen=True, slots=True)
class Frame:
    #: Where its files go in the batch, less their extensions.
    stem: str
    scan: Scan
    tags: tiff.Tags
    dpi: tuple[float, float]
    caption: Caption
    #: For a frame that has no ALTO beside it.
    ocr: Tesseract | None = None

    @property
    def paths(self) -> list[str]:
        return [self.stem + extension for extension in EXTENSIONS.values()]

    @property
    def recipe(self) -> str:
        """The same for as long as all that its files are made from is."""
        ocr = self.ocr and self.ocr.languages
        facts = VERSION, self.scan.master.name, self.scan.stamps, self.tags, self.caption, ocr
        return hashlib.sha256(ascii(facts).encode()).hexdigest()[:32]


def make_frame(root: Path, frame: Frame, encoder: str | None) -> str | None:
    """Why the frame could not be made, if its own files are the cause."""
    stem, maker = root / frame.stem, _Maker(frame)
    try:
        reachable(stem.parent).mkdir(parents=True, exist_ok=True)
        words = maker.alto()
        for extension, data in (
            (".xml", words),
            (".pdf", maker.pdf(words)),
            (".jp2", maker.jp2(encoder)),
        ):
            write_atomic(root / f"{frame.stem}{extension}", data)
        maker.copy_master(root / f"{frame.stem}.tif")
    except FaultError as error:
        return f"{maker.reading}: {error}"
    except _Undecodable as error:
        return f"{frame.scan.master}: Its pixels cannot be read: {error}."
    except OSError as error:
        raise NdnpError(f"Cannot write {stem}.tif or its other files: {cause_of(error)}") from error
    return None


class _Undecodable(Exception):
    pass


def _gray(image: Image.Image, scan: Scan) -> Image.Image:
    """In 8 bits, and without the color profile, which no longer fits."""
    if image.mode.startswith("I;16"):
        # Pillow would clip such values, and it ignores a tag that says that white is zero.
        high_bytes = "L;16B" if image.mode == "I;16B" else "L;16"
        gray = Image.frombytes("L", image.size, image.tobytes(), "raw", high_bytes)
        return ImageOps.invert(gray) if scan.properties["photometric"] == 0 else gray
    gray = image.convert("L")
    gray.info = {}
    return gray


class _Maker:
    def __init__(self, frame: Frame) -> None:
        self._frame, self._scan = frame, frame.scan
        self._name = frame.stem.rpartition("/")[2]
        #: The source that was read last.
        self.reading = frame.scan.master

    @cached_property
    def image(self) -> Image.Image:
        try:
            with (
                warnings.catch_warnings(action="ignore"),
                reachable(self._scan.master).open("rb") as file,
            ):
                # Pillow turns it upright as it loads it.
                image = Image.open(file, formats=["TIFF"])
                image.seek(self._scan.properties["main_image"] - 1)
                image.load()
                return _gray(image, self._scan) if self._scan.is_converted else image
        except (OSError, SyntaxError, ValueError, EOFError) as error:
            raise _Undecodable(error) from error

    def alto(self) -> bytes:
        frame = self._frame
        if data := self._beside("alto"):
            return conformed(data, self._name, self._scan.size, frame.dpi)
        if frame.ocr:
            return frame.ocr.read(self.image, self._name, frame.dpi)
        return alto(self._name, self._scan.size, frame.dpi)

    def pdf(self, words: bytes) -> bytes:
        frame = self._frame
        if data := self._beside("pdf"):
            return self._recaptioned(data, "pdf")
        hidden = hidden_words(words, self._scan.size, frame.dpi)
        return pdf(self.image, frame.dpi, hidden, frame.caption.rdf("pdf"), f"ndnp {VERSION}")

    def jp2(self, encoder: str | None) -> bytes:
        if data := self._beside("jp2"):
            return self._recaptioned(data, "jp2")
        return with_rdf(jp2.encode(self.image, encoder), self._frame.caption.rdf("jp2"))

    def copy_master(self, path: Path) -> None:
        unfinished, scan = reachable(path.with_name(f".{path.name}{UNFINISHED}")), self._scan
        if scan.is_plain:
            shutil.copyfile(reachable(scan.master), unfinished)
        with unfinished.open("r+b" if scan.is_plain else "wb") as file:
            if scan.is_plain:
                tiff.retag(file, self._frame.tags)
            else:
                carried = {
                    tag: scan.properties[name] or None for tag, name in _CARRIED_TEXTS.items()
                }
                carried[_ICC_PROFILE] = self.image.info.get("icc_profile")
                strips = tiff.strips_of(self.image)
                tiff.write_tiff(file, scan.size, strips, {**carried, **self._frame.tags})
            file.flush()
            os.fsync(file.fileno())
        replace_file(unfinished, path)

    def _beside(self, kind: str) -> bytes | None:
        if kind not in self._scan.beside:
            return None
        self.reading = self._scan.beside[kind]
        return read_file(self.reading, limits.IN_MEMORY_BYTES)

    def _recaptioned(self, data: bytes, kind: str) -> bytes:
        return Recaption(
            self._frame.caption, kind, FACTS | WORDS, completes=True, replaces=True
        ).image(data)
