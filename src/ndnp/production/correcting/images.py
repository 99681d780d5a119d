"""Which of a page's own files a correction reaches, and how."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ndnp.batch.agreement import normalised_lccn, real_date
from ndnp.batch.model import Page, Record
from ndnp.production.correcting.draft import Draft
from ndnp.production.correcting.recipes import EmbeddedRdf, MasterTags, ocr_languages
from ndnp.production.correcting.revision import Revision
from ndnp.production.correcting.rewriting import Rewritten
from ndnp.production.embedded.rdf import FACTS
from ndnp.production.papers import Paper
from ndnp.production.writers.rdf import Caption
from ndnp.production.writers.tiff import DOCUMENT_NAME, IMAGE_ID

_IMAGES = {"service": "jp2", "derivative": "pdf"}


def plan_files(
    draft: Draft, revision: Revision, paper: Paper, institution: str, safe: bool, sure: bool
) -> None:
    """With `safe`, RDF is also supplied and refreshed, provided the METS is `sure` to be right."""
    old, new, scope = revision.old or revision.new, revision.new, draft.scope
    new = replace(
        new, lccn=normalised_lccn(new.lccn), date=new.date if real_date(new.date) else None
    )
    origins = range(len(new.pages)) if revision.origins is None else revision.origins
    for page, origin in zip(new.pages, origins, strict=True):
        if origin is None:
            continue
        was = old.pages[origin]
        facts = {*(revision.fields & FACTS), *["paper"] * bool(revision.paper)}
        facts |= {
            n for n in ("sequence", "label", "reel_sequence") if getattr(was, n) != getattr(page, n)
        }
        # One scan of a calibration target may rightly serve several reels.
        facts |= FACTS if safe and sure and page.kind != "technical target" else set()
        caption = Caption.of(new, page, institution, paper.title, paper.place)
        for use, kind in _IMAGES.items():
            if (facts or (safe and sure)) and (disk := scope.disk(page.path(use))):
                draft.recipes[disk] = EmbeddedRdf(caption, kind, frozenset(facts), safe and sure)
        if (tags := tuple(_tags(old, new, was, page))) and (
            disk := scope.disk(page.path("master"))
        ):
            draft.recipes[disk] = MasterTags(tags)
        if safe and (disk := scope.disk(page.path("ocr"))):
            draft.recipes[disk] = ocr_languages


def _tags(old: Record, new: Record, was: Page, page: Page) -> Iterator[tuple[int, str, str]]:
    """A master from paper is named for its LCCN, and one from film is numbered by its frame."""
    if not page.reel and old.lccn and new.lccn and old.lccn != new.lccn:
        yield DOCUMENT_NAME, old.lccn, new.lccn
    if was.reel_sequence and page.reel_sequence and was.reel_sequence != page.reel_sequence:
        yield IMAGE_ID, str(was.reel_sequence), str(page.reel_sequence)


def misplaced(draft: Draft, results: Mapping[str, Rewritten]) -> Iterator[tuple[str, str]]:
    """Each image whose RDF is that of another page of the batch, with that page.

    The file itself is then probably in the wrong place, and new RDF would bury the evidence.
    """
    scope = draft.scope
    pages: dict[tuple[str | None, str], list[tuple[Record, Page]]] = {}
    for issue in scope.issues:
        for page in issue.pages:
            for frame in {str(page.reel_sequence or ""), ""}:
                pages.setdefault((issue.date, frame), []).append((issue, page))
    for issue in (record for record in scope.chosen if record.kind == "issue"):
        for page in issue.pages:
            disks = (scope.disk(page.path(use)) for use in _IMAGES)
            found = {disk: results[disk] for disk in disks if disk and disk in results}
            for disk, result in found.items():
                recipe = draft.recipes[disk]
                if not (result.changes and isinstance(recipe, EmbeddedRdf) and recipe.completes):
                    continue
                date, frame, place = result.claim
                others = [
                    (other, each)
                    for other, each in pages.get((date, frame), ())
                    if place in (str(each.sequence), str(each.reel_sequence), each.label)
                    or (frame and not place)
                ]
                if not others or any(each is page for _, each in others):
                    continue
                # A vendor who counts frames in another way does so in both images.
                is_alone = any(not each.changes and not each.obstacle for each in found.values())
                if is_alone or (others[0][0] is not issue and frame):
                    yield disk, f"page {others[0][1].sequence} of {date}"
