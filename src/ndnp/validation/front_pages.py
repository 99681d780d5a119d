"""The part of a validation that a review needs: the records, and the OCR of each front page."""

from dataclasses import replace

from ndnp.batch.model import USES
from ndnp.collection.outcome import Outcome
from ndnp.collection.paths import Holding
from ndnp.collection.run import Expect
from ndnp.validation.collate import collate_files
from ndnp.validation.files import check_files
from ndnp.validation.model import RECORDS, PageFiles
from ndnp.validation.settings import Settings
from ndnp.validation.steps import settings_for
from ndnp.validation.structure import check_structure
from ndnp.work.runner import Flow


def collate_holding(
    settings: Settings, boxes: dict[str, tuple[float, ...]], holding: Holding, expect: Expect
) -> Flow[Outcome]:
    """`boxes` is told where on its page each masthead's date is, by the issue's path."""
    validation = yield from check_structure(holding.target, settings_for(holding, settings), USES)
    for each in validation.objects:
        each.pages = [part for page in each.pages if (part := _wanted(page)).files]
        each.document.data = b""
    expect(validation.size)
    yield [check_files(validation, each) for each in validation.objects]
    collate_files(validation)
    for each in validation.objects:
        if box := each.front_page.get("masthead_box"):
            boxes[holding.shown(each.path)] = tuple(map(float, box.split()))
    return Outcome([each.outcome() for each in validation.documents], validation.findings)


def _wanted(page: PageFiles) -> PageFiles:
    is_front = page.facts.get("page.kind") == "page" and page.facts.get("page.sequence") == 1
    kinds = ("alto",) if is_front else RECORDS
    return replace(page, files=tuple(file for file in page.files if file.kind in kinds))
