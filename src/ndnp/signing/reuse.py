"""When an earlier signature's word still holds, so that a page need only be hashed."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ndnp.files.digests import Digests, take_digests
from ndnp.findings import Fault, Finding
from ndnp.metadata.promise import Promise
from ndnp.metadata.technical import Technical
from ndnp.profile.exemptions import digest_for
from ndnp.signing.signer import Signer
from ndnp.validation import files
from ndnp.validation.model import RECORDS, PageFiles, PageResult
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.pages import check_page
from ndnp.validation.settings import Settings
from ndnp.verification.documents import SignedDocument
from ndnp.version import VERSION
from ndnp.work.runner import Flow, Task


def exemptions_digest(validation: Validation, source: DigitalObject) -> str | None:
    paths = [source.path, *(file.path for file in source.files)]
    if source.kind == "batch":
        paths += (each.path for each in validation.unlisted)
        paths += (each.path for each in validation.objects)
    return digest_for(validation.settings.exemptions, paths)


def still_holds(
    validation: Validation, signer: Signer, source: DigitalObject, signed: SignedDocument | None
) -> Promise | None:
    """Its promise, if this very version made it of this source, on the terms of this run."""
    settings, promise = validation.settings, signed.promise if signed and signed.is_good else None
    holds = (
        signed is not None
        and promise is not None
        and not signer.revalidate
        and promise.version == VERSION
        and (signed.signature.enrolled_key or promise.key) != signer.trial_key
        and promise.source == source.path
        and promise.source_digest == source.document.digests.get("sha256")
        and promise.profile_digest == settings.profile_digest
        and promise.exemptions_digest == exemptions_digest(validation, source)
        and list(promise.absent) == source.absent
        and promise.deep >= settings.deep
        # Official schemas are the user's own files, and no signature names them.
        and settings.schemas is None
    )
    return promise if holds else None


def check_what_changed(
    validation: Validation,
    settings: Settings,
    source: DigitalObject,
    signed: SignedDocument | None,
    same_key: bool,
) -> Flow[int]:
    """Judge an object's files, and return how many pages `signed` spared the validating."""
    record = _EarlierResults(settings, signed)
    tasks = [files.page_task(validation, settings, page) for page in source.pages]
    results = yield [
        replace(task, fn=_check_unless_unchanged, args=(*task.args, digests))
        if (digests := record.digests(page))
        else task
        for task, page in zip(tasks, source.pages, strict=True)
    ]
    hashed = [index for index, result in enumerate(results) if isinstance(result, dict)]
    if len(hashed) < len(results) and not same_key:
        # The object will be signed anew, and one key never vouches on the word of another.
        again: list[Task] = [replace(tasks[index], weight=0) for index in hashed]
        for index, result in zip(hashed, (yield again), strict=True):
            results[index] = result
        hashed = []
    for index in hashed:
        results[index] = record.result(results[index])
    yield from files.take_results(validation, settings, source, results)
    return len(hashed)


def _check_unless_unchanged(
    settings: Settings, root: Path, page: PageFiles, signed: Mapping[str, str]
) -> PageResult | dict[str, Digests]:
    """A worker's task: only the digests, if each file still has the SHA-256 that was signed."""
    digests = {}
    for file in page.files:
        [taken] = take_digests(root, [(file.disk, settings.algorithms)])
        if isinstance(taken, Fault) or taken[1]["sha256"] != signed[file.path]:
            return check_page(settings, root, page)
        digests[file.path] = taken[1]
    return digests


class _EarlierResults:
    """What a signed METS says of its files."""

    def __init__(self, settings: Settings, signed: SignedDocument | None) -> None:
        self._promise = promise = signed.promise if signed else None
        self._technical: dict[str | None, Technical] = {
            file.link.path: file.technical
            for file in (signed.files if signed else ())
            if file.technical and "sha256" in file.technical.digests
        }
        self._findings: dict[str, list[Finding]] = defaultdict(list)
        for found in promise.findings if promise else ():
            if promise is None or found not in promise.page_findings:
                continue
            fault = Fault(
                found.rule,
                found.message,
                found.line,
                found.offset,
                found.expected,
                found.found,
                found.severity,
            )
            again = settings.judge.weigh_one(found.path, fault)
            # An exemption may reach other files from another folder; and a run that decodes no
            # image must not repeat what only decoding showed.
            if again and again.exemption == found.exemption and promise.deep == settings.deep:
                self._findings[found.path].append(replace(again, fix=found.fix or again.fix))
            else:
                self._technical.pop(found.path, None)

    def digests(self, page: PageFiles) -> dict[str, str] | None:
        # A title's records are read in any case, for the signed copy holds them.
        if any(f.path not in self._technical or f.kind in RECORDS for f in page.files):
            return None
        return {file.path: self._technical[file.path].digests["sha256"] for file in page.files}

    def result(self, unchanged: Mapping[str, Digests]) -> PageResult:
        fingerprints = self._promise.fingerprints if self._promise else {}
        traits = self._promise.traits if self._promise else {}
        return PageResult(
            [found for path in unchanged for found in self._findings[path]],
            {path: replace(self._technical[path], digests=new) for path, new in unchanged.items()},
            {path: fingerprints[path] for path in unchanged if path in fingerprints},
            {path: traits[path] for path in unchanged if path in traits},
        )
