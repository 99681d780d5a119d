"""The changes to a page's own files."""

import io
import re
from dataclasses import dataclass

from ndnp.files.source import Source
from ndnp.findings import Fault, FaultError
from ndnp.formats import tiff
from ndnp.production.correcting.rewriting import Rewritten
from ndnp.production.embedded.rdf import Recaption, claim_of
from ndnp.production.languages import mend_languages
from ndnp.production.writers.rdf import Caption
from ndnp.production.writers.tiff import DOCUMENT_NAME, IMAGE_ID, retag
from ndnp.production.xmltext import XmlText

_TAGS = {DOCUMENT_NAME: "document_name", IMAGE_ID: "image_unique_id"}
#: Spares parsing the many files whose languages are all three small letters.
_ODD_LANGUAGE = re.compile(rb"""(?:language|LANG)\s*=\s*["'](?![a-z]{3}["'])|\A.?.?.?\0""")


@dataclass(frozen=True, slots=True)
class EmbeddedRdf:
    caption: Caption
    kind: str
    facts: frozenset[str]
    completes: bool

    def __call__(self, data: bytes, result: Rewritten) -> bytes:
        recaption = Recaption(self.caption, self.kind, self.facts, self.completes)
        new = recaption.image(data)
        result.changes, result.claim = recaption.changes, claim_of(recaption.found)
        return new


@dataclass(frozen=True, slots=True)
class MasterTags:
    """Each tag that repeats a value of the METS: its number, the old value and the new."""

    tags: tuple[tuple[int, str, str], ...]

    def __call__(self, data: bytes, result: Rewritten) -> bytes:
        found = tiff.examine(Source.of(data))
        if not found.well_formed or found.properties["version"] != "6.0":
            raise FaultError(Fault("file.wrong-format", "The file is not a sound TIFF."))
        wanted = {}
        for tag, old, new in self.tags:
            text = found.properties[_TAGS[tag]] or ""
            if old and _bare(text) == _bare(old) != _bare(new):
                wanted[tag] = new
                result.changes.append((f"TIFF tag {tag}", text, new))
        if not wanted or found.properties["main_image"] != 1:
            return data
        retag(file := io.BytesIO(data), wanted)
        return file.getvalue()


def ocr_languages(data: bytes, result: Rewritten) -> bytes:
    if not _ODD_LANGUAGE.search(data):
        return data
    xml = XmlText(data)
    result.changes += (("language", old, new) for old, new in mend_languages(xml).items())
    return xml.bytes()


def _bare(value: str) -> str:
    return "".join(value.lower().split()).lstrip("0")
