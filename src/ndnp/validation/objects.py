"""A batch and its objects while they are validated."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from ndnp.batch.agreement import issue_key
from ndnp.batch.manifests import Manifests
from ndnp.batch.model import Target
from ndnp.batch.tree import Tree
from ndnp.batch.unlisted import Unlisted
from ndnp.collection.outcome import ObjectOutcome
from ndnp.files.digests import Digests
from ndnp.findings import Fault, Finding, Kind
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.documents import Document
from ndnp.validation.model import PageFile, PageFiles, PageResult, Traits
from ndnp.validation.settings import Settings


@dataclass(slots=True)
class DigitalObject:
    """An issue, reel, title or essay; or the batch file; or a lone file."""

    path: str
    kind: Kind
    disk: str | None = None
    document: Document = field(default_factory=Document)
    findings: list[Finding] = field(default_factory=list)
    pages: list[PageFiles] = field(default_factory=list)
    #: The files that were allowed to be absent, and are.
    absent: list[str] = field(default_factory=list)
    #: What checking all its pages gave.
    result: PageResult = field(default_factory=PageResult)
    #: Each reel that its pages are on, with each resolution that their masters have.
    resolutions: set[tuple[str, float]] = field(default_factory=set)

    @property
    def files(self) -> list[PageFile]:
        return [file for page in self.pages for file in page.files]

    @property
    def digests(self) -> dict[str, Digests]:
        """Of the document and of each file that could be read, by its place on disk."""
        technical = self.result.technical
        taken = {f.disk: technical[f.path].digests for f in self.files if f.path in technical}
        return taken | (
            {self.disk: self.document.digests} if self.disk and self.document.digests else {}
        )

    @property
    def front_page(self) -> Traits:
        """What was read in the masthead, if anything was."""
        return next((each for each in self.result.traits.values() if "masthead" in each), {})

    def outcome(self) -> ObjectOutcome:
        record, front = self.document.record, self.front_page
        return ObjectOutcome(
            self.path,
            self.kind,
            self.findings,
            issue=issue_key(record) if record else None,
            masthead=front.get("masthead", "not legible") if self.kind == "issue" else None,
            masthead_read=front.get("masthead_read"),
        )


@dataclass(slots=True)
class Validation:
    target: Target
    settings: Settings
    tree: Tree
    manifests: Manifests
    batch_file: DigitalObject | None
    #: The objects that have files.
    objects: list[DigitalObject]
    #: The files that no document leads to.
    unlisted: list[Unlisted] = field(default_factory=list)
    #: Those on the batch or folder as a whole.
    findings: list[Finding] = field(default_factory=list)
    #: Odd volume and issue numbers, which wait for what the mastheads say.
    numbering: list[Oddity] = field(default_factory=list)

    @property
    def documents(self) -> list[DigitalObject]:
        return [self.batch_file, *self.objects] if self.batch_file else self.objects

    @property
    def all_findings(self) -> list[Finding]:
        return [*self.findings, *(found for each in self.documents for found in each.findings)]

    @property
    def size(self) -> int:
        return sum(file.size for each in self.objects for file in each.files)

    def add(self, owner: DigitalObject | None, faults: Iterable[tuple[str, Fault]]) -> None:
        """Weigh faults under the profile, as findings of an object or of the whole."""
        judge, holder = self.settings.judge, owner or self
        holder.findings += filter(None, (judge.weigh_one(path, fault) for path, fault in faults))

    def counts(self) -> Counter[str]:
        pages = [page for each in self.objects for page in each.pages]
        documents = [each.disk for each in self.documents if each.disk]
        counts = Counter(
            pages=sum(page.facts.get("page.kind") == "page" for page in pages),
            files=len(documents) + sum(len(page.files) for page in pages),
            bytes=self.size + sum(map(self.tree.size, documents)),
        )
        if absent := sum(len(each.absent) for each in self.objects):
            counts["absent"] = absent
        return counts
