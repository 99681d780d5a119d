"""A newspaper's title and place, which a batch gives only inside its labels."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from ndnp.batch.model import Record
from ndnp.batch.tree import Tree
from ndnp.findings import FaultError
from ndnp.production.embedded import read_rdf

#: The date at the end of a LABEL, or of an embedded title, and all after it.
DATED = re.compile(r"[,;:]? *\[?(?:\d{4}-\d\d-\d\d|[A-Z][a-z]+\.? \d\d?, \d{4})(?!.*\d{4}-\d\d).*")
_PLACE = re.compile(r"(.*?) ?\(((?:[^()]|\([^()]*\))*)\)[.,]?")
#: How many images are opened in search of a place.
_TRIED = 4


@dataclass(frozen=True, slots=True)
class Paper:
    title: str = ""
    place: str = ""

    def __str__(self) -> str:
        return f"{self.title} ({self.place})" if self.place else self.title


def paper_in(label: str | None) -> Paper:
    name = DATED.sub("", (label or "")[:1000]).strip()
    return Paper(*match.groups()) if (match := _PLACE.fullmatch(name)) else Paper(name)


class Papers:
    """Each issue's paper, as its LABEL names it. A place that it lacks is taken from the RDF."""

    def __init__(self, tree: Tree, records: Iterable[Record]) -> None:
        self._tree = tree
        self._embedded: dict[str | None, Paper] = {}
        self._images: dict[str | None, list[tuple[str, str]]] = {}
        for record in records:
            for page in record.pages[:1]:
                paths = (("jp2", page.path("service")), ("pdf", page.path("derivative")))
                self._images.setdefault(record.lccn, []).extend((k, p) for k, p in paths if p)

    def of(self, record: Record) -> Paper:
        paper = paper_in(record.label)
        if paper.title and paper.place:
            return paper
        if record.lccn not in self._embedded:
            self._embedded[record.lccn] = self._read(record.lccn)
        embedded = self._embedded[record.lccn]
        return Paper(paper.title or embedded.title, embedded.place)

    def _read(self, lccn: str | None) -> Paper:
        found = ((kind, self._tree.find(path).disk) for kind, path in self._images.get(lccn, ()))
        for kind, disk in [(kind, disk) for kind, disk in found if disk][:_TRIED]:
            with suppress(FaultError):
                if titles := (read_rdf(self._tree.root / disk, kind) or {}).get("dc:title"):
                    return paper_in(titles[0])
        return Paper()
