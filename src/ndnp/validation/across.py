"""Rules that take many pages together. They open no file, and run anew at every signing."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from ndnp.batch.agreement import identical_images
from ndnp.findings import Fault
from ndnp.validation.collate import collate_files
from ndnp.validation.lookups import check_lookups
from ndnp.validation.masthead import contradicted
from ndnp.validation.model import CheckedPage
from ndnp.validation.objects import DigitalObject, Validation
from ndnp.validation.ocr import no_text, repeated_text
from ndnp.validation.refilmed import filmed_twice
from ndnp.validation.settings import Settings

#: Takes pages in the batch's order, and gives each fault with the file to mend.
Rule = Callable[[Sequence[CheckedPage], Settings], Iterable[tuple[str, Fault]]]


def _identical_images(pages: Sequence[CheckedPage], _: Settings) -> Iterator[tuple[str, Fault]]:
    return identical_images(
        (next(iter(page.paths.values())), path, page.fingerprints[kind])
        for page in pages
        # One scan of a calibration target may rightly serve several reels.
        if page.facts.get("page.kind") == "page"
        for kind, path in page.paths.items()
        if kind in page.fingerprints
    )


#: On the pages of one issue or reel, before it is signed.
WITHIN_AN_OBJECT: tuple[Rule, ...] = (_identical_images, repeated_text, contradicted, filmed_twice)
#: On all the pages of a batch or folder, before it is sealed. What is said already is not repeated.
ACROSS_A_BATCH: tuple[Rule, ...] = (_identical_images, repeated_text, no_text, filmed_twice)


def check_within(validation: Validation, owner: DigitalObject) -> None:
    pages = list(_checked_pages(owner))
    for rule in WITHIN_AN_OBJECT:
        validation.add(owner, rule(pages, validation.settings))


def check_across(validation: Validation) -> None:
    check_lookups(validation)
    if validation.target.kind not in ("batch", "folder"):
        return
    collate_files(validation)
    pages = [page for owner in validation.objects for page in _checked_pages(owner)]
    said = {(found.rule, found.path) for found in validation.all_findings}
    for rule in ACROSS_A_BATCH:
        faults = rule(pages, validation.settings)
        validation.add(None, ((path, f) for path, f in faults if (f.rule, path) not in said))


def _checked_pages(owner: DigitalObject) -> Iterator[CheckedPage]:
    record, result = owner.document.record, owner.result
    for page in owner.pages if record else ():
        paths = {file.kind: file.path for file in page.files if file.kind}
        if record and page.facts and paths:
            yield CheckedPage(
                record,
                page.facts,
                paths,
                {kind: result.traits[p] for kind, p in paths.items() if p in result.traits},
                {k: result.fingerprints[p] for k, p in paths.items() if p in result.fingerprints},
            )
