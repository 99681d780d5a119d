"""The description of a page or target that goes inside its JP2 and its PDF."""

from dataclasses import dataclass
from typing import Self

from ndnp.batch.model import Page, Record
from ndnp.batch.read import whole_number
from ndnp.production.writers.templating import render

MEDIA_TYPES = {"jp2": "image/jp2", "pdf": "application/pdf"}
SUBJECT = "urn:library-of-congress:ndnp:mets:newspaper:"


@dataclass(frozen=True, slots=True)
class Caption:
    is_page: bool
    institution: str
    title: str = ""
    place: str = ""
    lccn: str = ""
    date: str = ""
    edition: int = 0
    sequence: int = 0
    label: str = ""
    reel: str = ""
    reel_sequence: int = 0

    @classmethod
    def of(cls, record: Record, page: Page, institution: str, title: str, place: str) -> Self:
        return cls(
            page.kind == "page",
            institution,
            title,
            place,
            record.lccn or "",
            record.date or "",
            whole_number(record.edition) or 0,
            page.sequence or 0,
            page.label or "",
            page.reel or record.reel or (record.kind == "reel" and record.label) or "",
            page.reel_sequence or 0,
        )

    @property
    def about(self) -> str:
        if self.is_page:
            return f"{SUBJECT}page://{self.lccn}/{self.date}/{self.edition}/{self.sequence}"
        return f"{SUBJECT}target://{self.reel}/{self.reel_sequence}"

    @property
    def paper(self) -> str:
        return f"{self.title.removesuffix('.')}." + (f"({self.place})" if self.place else "")

    @property
    def heading(self) -> str:
        return f"{self.paper} {self.date} [p {self.label}]."

    @property
    def description(self) -> str:
        what = (
            f"Page from {self.title} (newspaper). [See LCCN: {self.lccn} for catalog record.]"
            if self.is_page
            else f"Target from microfilm reel {self.reel}"
        )
        return f"{what}. Prepared on behalf of {self.institution.removesuffix('.')}."

    @property
    def identifier(self) -> str:
        return f"Reel number {self.reel}. Sequence number {self.reel_sequence}."

    def rdf(self, kind: str) -> bytes:
        """For a "jp2" or a "pdf"."""
        return render("rdf.xml", caption=self, media_type=MEDIA_TYPES[kind])
