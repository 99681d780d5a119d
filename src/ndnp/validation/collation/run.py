"""The run of one title: its dates, its numbering, and its order on the film."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ndnp.batch.agreement import real_date
from ndnp.batch.model import Record
from ndnp.batch.read import whole_number
from ndnp.validation.collation.dating import absent_editions, misplaced, on_other_weekdays, stranded
from ndnp.validation.collation.numbering import numeral, odd_numbers, odd_volumes, series_of
from ndnp.validation.collation.oddity import Oddity
from ndnp.validation.collation.title_issue import Issue


def run_oddities(records: Iterable[Record]) -> Iterator[Oddity]:
    titles: dict[str, list[Issue]] = defaultdict(list)
    for record in records:
        if record.kind == "issue" and record.lccn and (date := real_date(record.date)):
            frames = [(p.reel, p.reel_sequence) for p in record.pages if p.reel and p.reel_sequence]
            numbers = numeral(record.volume), numeral(record.number)
            titles[record.lccn].append(Issue(record, date, min(frames, default=None), *numbers))
    for issues in titles.values():
        issues.sort(key=lambda each: (each.date, whole_number(each.record.edition) or 0))
        yield from misplaced(issues)
        yield from stranded(issues)
        sound = [each for each in issues if not each.is_misdated]
        yield from absent_editions(sound)
        days = list({each.date: each for each in reversed(sound)}.values())[::-1]
        yield from on_other_weekdays(days)
        days = [each for each in days if not each.is_misdated]
        for series in series_of(days):
            yield from odd_volumes(series)
            yield from odd_numbers(series, [each for each in issues if each.is_misdated])
