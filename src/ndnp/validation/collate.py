"""Where the collation checks join a validation."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ndnp.batch.agreement import real_date
from ndnp.validation.collation import judged
from ndnp.validation.collation.batch import (
    name_oddities,
    resolution_oddities,
    year_oddities,
    years_published,
)
from ndnp.validation.collation.issue import issue_oddities, label_oddities
from ndnp.validation.collation.numbering import numeral
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.collation.run import run_oddities
from ndnp.validation.masthead import CONFIRMED
from ndnp.validation.objects import DigitalObject, Validation

_ABOUT_DATES = ("issue.year", "batch.outside-reel-dates")
#: Papers misprint these, and the METS is to give them as printed.
_NUMBERING = {"volumes_off": "volume", "numbers_off": "number"}


def collate_records(validation: Validation) -> None:
    """What the XML alone shows. Each finding is its own object's, and comes before its signing."""
    owners = {each.path: each for each in validation.documents}
    # A record with an error has that to be mended first, and must not mislead about the others.
    said = {f.path for f in validation.all_findings if f.fails(False) or f.rule in _ABOUT_DATES}
    oddities = [each for each in _oddities(validation) if each.path not in said]
    validation.numbering = [each for each in oddities if each.measure in _NUMBERING]
    rest = (each for each in oddities if each.measure not in _NUMBERING)
    for path, fault in judged(rest, validation.settings.judge):
        validation.add(owners.get(path), [(path, fault)])


def _oddities(validation: Validation) -> Iterator[Oddity]:
    records = [each.document.record for each in validation.objects if each.document.record]
    for record in records:
        yield from issue_oddities(record)
    if validation.batch_file and (listing := validation.batch_file.document.listing):
        yield from name_oddities(validation.target, listing)
    yield from label_oddities(records)
    # An issue that cannot be read, or is not listed, would look like a gap in the run.
    is_whole = len(records) == len(validation.objects) and not any(
        found.rule == "batch.unlisted-object" for found in validation.findings
    )
    is_whole &= all(each.lccn and real_date(each.date) for each in records if each.kind == "issue")
    yield from (o for o in run_oddities(records) if is_whole or o.measure != "issues_absent")
    tree = validation.tree
    # On a drive without permissions every file looks so, and that is nobody's mistake.
    if 2 * len(tree.private) < tree.measured:
        for path in sorted(tree.private):
            yield Oddity(path, "files_private", 1, "Only its owner can read this file.")


def collate_files(validation: Validation) -> None:
    """What takes the files too: a title's MARC record, the masters' resolution, the mastheads."""
    records = [each.document.record for each in validation.objects if each.document.record]
    years, scanned = {}, defaultdict(set)
    for each in validation.objects:
        record = each.document.record
        if record and record.lccn and (span := years_published(each.result.inline.values())):
            years[record.lccn] = span
        for reel, dpi in each.resolutions:
            scanned[reel].add(dpi)
    dated = {f.path for f in validation.all_findings if f.rule in (*_ABOUT_DATES, "run.year")}
    oddities = [o for o in year_oddities(records, years) if o.path not in dated]
    oddities += resolution_oddities(records, scanned)
    owners = {each.path: each for each in validation.objects}
    oddities += (o for o in validation.numbering if not _is_as_printed(o, owners[o.path]))
    validation.add(None, judged(oddities, validation.settings.judge))


def _is_as_printed(oddity: Oddity, issue: DigitalObject) -> bool:
    front = issue.front_page
    printed = set(map(numeral, re.findall(r"\w[\w,]*", front.get("masthead_beside", ""))))
    stated = numeral(getattr(issue.document.record, _NUMBERING[oddity.measure]))
    return front.get("masthead") == CONFIRMED and stated in printed
