"""The second half of validation: every file of an object, a page to a task."""

from collections.abc import Sequence
from dataclasses import replace

from ndnp.validation.across import check_within
from ndnp.validation.model import PageFiles, PageResult
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.pages import check_page
from ndnp.validation.settings import Settings
from ndnp.work.runner import Crash, Flow, Task

#: A page of fewer bytes takes only a few milliseconds.
_LIGHT = 500_000


def check_files(validation: Validation, owner: DigitalObject) -> Flow[None]:
    results = yield [page_task(validation, validation.settings, page) for page in owner.pages]
    yield from take_results(validation, validation.settings, owner, results)


def page_task(validation: Validation, settings: Settings, page: PageFiles) -> Task:
    size = sum(file.size for file in page.files)
    arguments = (settings, validation.target.root, page)
    is_light = size < _LIGHT and not settings.deep
    return Task(check_page, arguments, page.files[0].path, size, is_light)


def take_results(
    validation: Validation,
    settings: Settings,
    owner: DigitalObject,
    results: Sequence[PageResult | Crash],
) -> Flow[None]:
    """Add each page's result to its object, and then apply the rules across those pages."""
    total = owner.result
    for page, result in zip(owner.pages, results, strict=True):
        if isinstance(result, Crash):
            result = yield from _one_by_one(validation, settings, owner, page, result)
        total.findings += result.findings
        total.technical |= result.technical
        total.fingerprints |= result.fingerprints
        total.traits |= result.traits
        total.inline |= result.inline
        stated = (each.image.get("x_resolution") for each in result.technical.values())
        if (reel := page.facts.get("page.reel")) and page.facts["page.kind"] == "page":
            owner.resolutions |= {(reel, float(dpi)) for dpi in stated if dpi and float(dpi) > 0}
    owner.findings += total.findings
    check_within(validation, owner)


def _one_by_one(
    validation: Validation, settings: Settings, owner: DigitalObject, page: PageFiles, crash: Crash
) -> Flow[PageResult]:
    """Find the files that bring a worker down, and judge the rest of the page without them."""

    def again(part: PageFiles) -> Task:
        return replace(page_task(validation, settings, part), weight=0, is_light=False)

    results = yield [again(replace(page, files=(file,))) for file in page.files]
    failed = {f.path: r for f, r in zip(page.files, results, strict=True) if isinstance(r, Crash)}
    validation.add(owner, ((path, result.fault) for path, result in failed.items()))
    if rest := tuple(file for file in page.files if file.path not in failed):
        [result] = yield [again(replace(page, files=rest))]
        if isinstance(result, PageResult):
            return result
        validation.add(owner, [(rest[0].path, crash.fault)])
    return PageResult()
