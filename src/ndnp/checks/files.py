"""The second half of validation: every file that a survey found."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ndnp.batch.agreement import identical_images
from ndnp.checks.fixity import Signed
from ndnp.checks.survey import Item, Survey
from ndnp.files.digests import Digests, take_digests
from ndnp.findings import Fault, Finding
from ndnp.validation.model import RECORDS, PageFiles, PageResult
from ndnp.validation.pages import check_page
from ndnp.validation.settings import Settings
from ndnp.work.runner import Crash, Flow, Runner, Task


@dataclass(frozen=True, slots=True)
class Earlier:
    """A signed copy whose word holds for pages that are unchanged."""

    signed: Signed
    #: If not, it holds only while every page is unchanged: one key never vouches on another's word.
    same_key: bool


#: Finds an item's earlier signed copy, if there is one to go by.
Recall = Callable[[Item], Flow[Earlier | None]]


def check_files(survey: Survey, runner: Runner, recall: Recall | None = None) -> Iterator[Item]:
    """Yield each item once its files are judged."""
    flows = (_check(survey, item, recall) for item in survey.items)
    yield from runner.drive(flows)
    if survey.top.kind == "batch":
        named = {(f.rule, f.path) for item in survey.items for f in item.findings}
        repeats = identical_images(i for item in survey.items for i in _images(item))
        survey.add(survey.top, (r for r in repeats if (r[1].rule, r[0]) not in named))


def size_of(survey: Survey) -> int:
    return sum(file.size for item in survey.items for unit in item.units for file in unit.files)


def _check(survey: Survey, item: Item, recall: Recall | None) -> Flow[Item]:
    earlier = (yield from recall(item)) if recall else None
    memory = _Memory(survey, earlier.signed if earlier else None)
    results = yield [_task(survey, unit, memory.digests(unit)) for unit in item.units]
    hashed = [index for index, result in enumerate(results) if isinstance(result, dict)]
    if earlier and not earlier.same_key and len(hashed) < len(results):
        again = yield [replace(_task(survey, item.units[i], None), weight=0) for i in hashed]
        for index, result in zip(hashed, again, strict=True):
            results[index] = result
    for unit, result in zip(item.units, results, strict=True):
        if isinstance(result, Crash):
            result = yield from _one_by_one(survey, item, unit, result)
        elif isinstance(result, dict):
            result = memory.recall(result)
            item.unchanged += 1
        _merge(item.checked, result)
    item.findings += item.checked.findings
    survey.add(item, identical_images(_images(item)))
    return item


def _task(survey: Survey, unit: PageFiles, signed: Mapping[str, str] | None) -> Task:
    arguments = (survey.settings, survey.target.root, unit)
    path, size = unit.files[0].path, sum(file.size for file in unit.files)
    if signed:
        return Task(check_changed, (*arguments, signed), path, size)
    return Task(check_page, arguments, path, size)


def _one_by_one(survey: Survey, item: Item, unit: PageFiles, crash: Crash) -> Flow[PageResult]:
    """Find the files that bring a worker down, and judge the rest of the page without them."""
    alone = [replace(unit, files=(file,)) for file in unit.files]
    results = yield [replace(_task(survey, one, None), weight=0) for one in alone]
    failed = {f.path: r for f, r in zip(unit.files, results, strict=True) if isinstance(r, Crash)}
    survey.add(item, ((path, result.fault) for path, result in failed.items()))
    if rest := tuple(file for file in unit.files if file.path not in failed):
        [result] = yield [replace(_task(survey, replace(unit, files=rest), None), weight=0)]
        if isinstance(result, PageResult):
            return result
        survey.add(item, [(rest[0].path, crash.fault)])
    return PageResult()


def _merge(total: PageResult, part: PageResult) -> None:
    total.findings += part.findings
    total.technical |= part.technical
    total.fingerprints |= part.fingerprints
    total.inline |= part.inline


def _images(item: Item) -> Iterator[tuple[str, str, str]]:
    for unit in item.units:
        # One scan of a calibration target may rightly serve several reels.
        if unit.facts.get("page.kind") == "page":
            for file in unit.files:
                if fingerprint := item.checked.fingerprints.get(file.path):
                    yield unit.files[0].path, file.path, fingerprint


class _Memory:
    """What a signed METS says of its files."""

    def __init__(self, survey: Survey, signed: Signed | None) -> None:
        promise = signed.promise if signed else None
        self._rules = survey.settings.profile.rules
        self._fingerprints = promise.fingerprints if promise else {}
        self._technical = {
            file.link.path: file.technical
            for file in (signed.files if signed else ())
            if file.technical and "sha256" in file.technical.digests
        }
        self._findings: dict[str, list[Finding]] = defaultdict(list)
        for found in promise.findings if promise else ():
            # Rules across files run again, and would else be reported twice.
            if not found.rule.startswith(("batch.", "file.")):
                self._findings[found.path].append(found)

    def digests(self, unit: PageFiles) -> dict[str, str] | None:
        # A title's records are read in any case, for the signed copy holds them.
        if any(f.path not in self._technical or f.kind in RECORDS for f in unit.files):
            return None
        return {file.path: self._technical[file.path].digests["sha256"] for file in unit.files}

    def recall(self, unchanged: Mapping[str, Digests]) -> PageResult:
        return PageResult(
            [
                replace(found, fix=self._rules[found.rule].fix)
                if found.rule in self._rules
                else found
                for path in unchanged
                for found in self._findings[path]
            ],
            {path: replace(self._technical[path], digests=new) for path, new in unchanged.items()},
            {path: self._fingerprints[path] for path in unchanged if path in self._fingerprints},
        )


def check_changed(
    settings: Settings, root: Path, unit: PageFiles, signed: Mapping[str, str]
) -> PageResult | dict[str, Digests]:
    """Only the digests, if each file still has the SHA-256 that was signed; else validate."""
    digests = {}
    for file in unit.files:
        [taken] = take_digests(root, [(file.disk, settings.algorithms)])
        if isinstance(taken, Fault) or taken[1]["sha256"] != signed[file.path]:
            return check_page(settings, root, unit)
        digests[file.path] = taken[1]
    return digests
