"""What the overview says of the whole batch before any run: counts, and the signatures' state.

That takes reading every METS, which for a large batch is longer than anyone should wait for a
page. So each call does a little more, and the overview asks again until all is done.
"""

import time
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from ndnp import limits
from ndnp.batch.locate import signed_copy
from ndnp.batch.model import Record
from ndnp.batch.names import original_name
from ndnp.batch.tree import Tree
from ndnp.errors import NdnpError
from ndnp.files.source import read_file
from ndnp.findings import Fault, FaultError, Signature
from ndnp.trust.lists import TrustList
from ndnp.trust.signature import check_signature
from ndnp.trust.store import load_trust
from ndnp.viewer.cache import Cache, stamp
from ndnp.viewer.contents import KEPT_DOCUMENTS, Contents

#: How long one call goes on reading.
SLICE_SECONDS = 0.4


@dataclass(slots=True)
class Survey:
    #: How many METS have been looked at, of how many.
    done: int
    total: int
    pages: int = 0
    targets: int = 0
    missing_issues: int = 0
    missing_pages: int = 0
    unreadable: list[tuple[str | None, Fault]] = field(default_factory=list)
    #: The signed METS by the status of their signature, and the keys of the good ones.
    signatures: Counter[str] = field(default_factory=Counter)
    keys: set[str] = field(default_factory=set)
    #: The signature of the batch file, if there is a batch file.
    seal: Signature | None = None
    #: Why no signature can be judged.
    trust_error: str | None = None


def is_missing(presence: str | None) -> bool:
    """Whether a note about reproduction declares that there is no image."""
    return "not digitized" in (presence or "").lower()


class Surveyor:
    def __init__(self, contents: Contents, trust: Path | None) -> None:
        self._contents, self._trust_file = contents, trust
        self._trust: TrustList | None = None
        self._signatures: Cache[Signature] = Cache(KEPT_DOCUMENTS)
        self._reached = 0

    def survey(self) -> Survey:
        entries, target = self._contents.index.entries, self._contents.target
        survey = Survey(0, len(entries))
        self._refresh_trust(survey)
        tree = Tree(target.root)
        if target.kind == "batch":
            survey.seal = self._signature(tree, target.name)
        # What earlier calls read is cached; it is counted again in case a file has changed.
        for entry in entries[: self._reached]:
            self._count(tree, entry.link.path, survey)
        deadline = time.monotonic() + SLICE_SECONDS
        for entry in entries[survey.done :]:
            self._count(tree, entry.link.path, survey)
            if time.monotonic() > deadline:
                break
        self._reached = survey.done
        return survey

    def _refresh_trust(self, survey: Survey) -> None:
        try:
            trust = load_trust(self._trust_file)
        except NdnpError as error:
            trust, survey.trust_error = None, str(error)
        if trust != self._trust:
            self._trust, self._signatures, self._reached = trust, Cache(KEPT_DOCUMENTS), 0

    def _count(self, tree: Tree, path: str | None, survey: Survey) -> None:
        survey.done += 1
        signature = self._signature(tree, path or "")
        survey.signatures[signature.status] += 1
        if signature.status == "good" and signature.key:
            survey.keys.add(signature.key)
        record = self._contents.record(path)
        if not isinstance(record, Record):
            survey.unreadable.append((path, record))
            return
        survey.missing_issues += is_missing(record.presence)
        for page in record.pages:
            if page.kind != "page":
                survey.targets += 1
            elif is_missing(page.presence):
                survey.missing_pages += 1
            else:
                survey.pages += 1

    def _signature(self, tree: Tree, path: str) -> Signature:
        trust = self._trust or TrustList()
        try:
            signed = signed_copy(tree, path) or path
            if original_name(signed) == signed:
                return Signature("unsigned")
            file = self._contents.file(signed)
            return self._signatures.get(
                (file, stamp(file)),
                lambda: check_signature(read_file(file, limits.XML_BYTES), trust).signature,
            )
        except FaultError:
            return Signature("unsigned")
