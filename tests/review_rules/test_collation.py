"""The run of a title, an issue, the batch and the reel, as a reviewer collates them."""

import datetime
import os
import re
from dataclasses import replace

import pytest

from samples.batches import write_records
from samples.model import Issue, make_issue
from support import ISSUE, PAGE, REEL, SECTIONED_ISSUE, edit_xml, replace_in, rules

START = datetime.date(1901, 1, 5)


def days(count, step=7, start=START):
    return [start + datetime.timedelta(step * n) for n in range(count)]


def numbered(dates):
    """Each issue's date, volume and number, in the order of the film."""
    return [[date, 12, number] for number, date in enumerate(dates, 1)]


def changed(run, place, date=None, volume=None, number=None):
    run[place] = [new or old for new, old in zip((date, volume, number), run[place], strict=True)]
    return run


def swapped(run, one, other):
    run[one], run[other] = run[other], run[one]
    return run


@pytest.fixture
def collate(tmp_path, oddities):
    def collate(run, reel="00299000017", missing=(), **options):
        issues = [
            Issue(str(date), reel=reel) if n in missing else make_issue(str(date), n + 3, 1, reel)
            for n, (date, _, _) in enumerate(run)
        ]
        write_records(root := tmp_path / "batch_sample_run", issues)
        for issue, (_, *numbers) in zip(issues, run, strict=True):
            text = (root / issue.path).read_text("utf-8")
            for kind, value in zip(("volume", "issue"), numbers, strict=True):
                text = re.sub(rf'(type="{kind}">\s*<mods:number>)\w+', rf"\g<1>{value}", text)
            (root / issue.path).write_text(text, "utf-8")
        return [(found.rule, found.path[-14:-6]) for found in oddities(root, **options)]

    return collate


def weekly():
    return numbered(days(12))


def daily():
    return numbered(day for day in days(16, 1) if day.weekday() != 6)


def without(run, *places):
    return [each for place, each in enumerate(run) if place not in places]


RUNS = {
    "a day off": ("run.weekday", "19010208", changed(weekly(), 5, datetime.date(1901, 2, 8))),
    "a year on": ("run.year", "19020209", changed(weekly(), 5, datetime.date(1902, 2, 9))),
    "ten years on": ("run.year", "19110105", changed(weekly(), 0, datetime.date(1911, 1, 5))),
    "a year back": ("run.year", "19000323", changed(weekly(), 11, datetime.date(1900, 3, 23))),
    "out of order": ("run.reel-order", "19010302", (r := weekly())[:3] + r[8:9] + r[3:8] + r[9:]),
    "number twice": ("run.number", "19010209", changed(weekly(), 5, number=5)),
    "number back": ("run.number", "19010209", changed(weekly(), 5, number=2)),
    "number far off": ("run.number", "19010209", changed(weekly(), 5, number=66)),
    "first number": ("run.number", "19010105", changed(weekly(), 0, number=41)),
    "last number": ("run.number", "19010323", changed(weekly(), 11, number=120)),
    "volume back": ("run.volume", "19010209", changed(weekly(), 5, volume=11)),
    "volume on": ("run.volume", "19010209", changed(weekly(), 5, volume=13)),
    "volume far off": ("run.volume", "19010323", changed(weekly(), 11, volume="XXI")),
    "absent": ("run.issues-absent", "19010223", without(weekly(), 5, 6)),
    "absent from four": ("run.issues-absent", "19010126", without(weekly()[:4], 2)),
    "absent from a new volume": (
        "run.issues-absent",
        "19010302",
        [[d, 12, 47 + n] for n, d in enumerate(days(6))]
        + [[d, 13, n] for n, d in enumerate(days(12)[8:], 3)],
    ),
    "a day off among four": (
        "run.weekday",
        "19010118",
        changed(weekly()[:4], 2, datetime.date(1901, 1, 18)),
    ),
    "the last number is 1": ("run.number", "19010323", changed(weekly(), 11, number=1)),
    "absent from a daily": ("run.issues-absent", "19010111", without(daily(), 4)),
}


@pytest.mark.parametrize(("rule", "issue", "run"), RUNS.values(), ids=RUNS)
def test_one_fault_in_a_run(collate, rule, issue, run):
    assert collate(run) == [(rule, issue)]


def test_two_issues_that_change_places_are_one_fault(collate):
    assert [rule for rule, _ in collate(swapped(weekly(), 5, 6))] == ["run.reel-order"]


def test_two_issues_that_are_a_day_off(collate):
    run = changed(changed(weekly(), 3, datetime.date(1901, 1, 27)), 8, datetime.date(1901, 3, 3))
    assert collate(run) == [("run.weekday", "19010127"), ("run.weekday", "19010303")]


def test_a_wrong_year_among_issues_from_print(collate):
    run = changed(weekly(), 5, datetime.date(1910, 2, 9))
    assert collate(run, reel=None) == [("run.year", "19100209")]


ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]
INNOCENT_RUNS = {
    "a weekly": weekly(),
    "a daily that skips Sundays": daily(),
    "twice a week": numbered(sorted(days(7) + days(7, start=datetime.date(1901, 1, 9)))),
    "a monthly": numbered(datetime.date(1901, month, 1) for month in range(1, 13)),
    "a change of day": numbered(days(6) + days(6, start=datetime.date(1901, 2, 14))),
    "a day early for Christmas": numbered(
        day - datetime.timedelta(day.day == 25 and day.month == 12)
        for day in days(12, start=datetime.date(1902, 11, 13))
    ),
    "a day early for Thanksgiving": numbered(
        day - datetime.timedelta(day.day == 28)
        for day in days(9, start=datetime.date(1901, 10, 24))
    ),
    "a Sunday paper with its own numbers": [
        [day, 3, n // 7 + 1] if day.weekday() == 6 else [day, 12, 100 + n - (n + 5) // 7]
        for n, day in enumerate(days(17, 1))
    ],
    "a new volume": [[d, 12 + n // 6, 47 + n if n < 6 else n - 5] for n, d in enumerate(days(12))],
    "Roman numerals": [[day, "XII", n] for day, n in zip(days(12), ROMAN, strict=True)],
    "commas": [[day, 12, f"{995 + n:,}"] for n, day in enumerate(days(12))],
    "a week with no paper": numbered(without(days(12), 5)),
    "a year with no paper": numbered(days(6) + days(6, start=datetime.date(1902, 3, 1))),
    "filmed from the end": weekly()[::-1],
}


@pytest.mark.parametrize("run", INNOCENT_RUNS.values(), ids=INNOCENT_RUNS)
def test_what_papers_do(collate, run):
    assert collate(run) == []


def test_absent_issues_that_have_records(collate):
    assert collate(weekly(), missing=(5, 6)) == []


def test_a_profile_allows_some_absent_issues(collate, tmp_path):
    profile = tmp_path / "house.toml"
    profile.write_text('name = "house"\nextends = "ndnp"\n[rules."run.issues-absent"]\nmax = 2\n')
    assert collate(without(weekly(), 5, 6), profile=profile) == []


def test_a_number_that_the_paper_misprinted(shared, oddities):
    """The Omaha Daily Bee printed number 258 on two days, and its METS say so."""
    found = oddities(shared / "real/batch_nbu_manyissues_ver01")
    assert "run.number" not in {each.rule for each in found}


def in_file(path, old, new, count=1):
    return lambda batch: replace_in(batch / path, old, new, count)


def set_text(path, xpath, text):
    return lambda batch: edit_xml(batch / path, xpath, lambda found: setattr(found, "text", text))


def last_page_first(batch):
    xpath = "//mets:div[@TYPE='np:page'][3]"
    edit_xml(batch / ISSUE, xpath, lambda page: page.getparent().insert(0, page))


def second_edition(batch):
    set_text(ISSUE, "//mods:detail[@type='edition']/mods:number", "2")(batch)
    replace_in(batch / "batch.xml", 'editionOrder="01"', 'editionOrder="02"')


def marc_years(years):
    def change(field):
        field.text = field.text[:7] + years + field.text[15:]

    xpath = "//marc:controlfield[@tag='008']"
    return lambda batch: edit_xml(batch / "sn99123456/marc_bib.xml", xpath, change)


AGENCY = "(//mods:note[@type='agencyResponsibleForReproduction'])[2]"
PAGE_NUMBER = "(//mods:detail[@type='page number']/mods:number)[%d]"
FAULTS = [
    ("issue.label-date", ISSUE, in_file(ISSUE, "courier, 1901-01-05", "courier, 1901-01-12")),
    ("issue.label-date", ISSUE, in_file(ISSUE, "courier, 1901-01-05", "courier, Jan. 12, 1901")),
    ("issue.label-date", ISSUE, in_file(ISSUE, "courier, 1901-01-05", "courier, 19010112")),
    ("issue.agency", SECTIONED_ISSUE, set_text(SECTIONED_ISSUE, AGENCY, "other")),
    ("issue.label-title", ISSUE, in_file(ISSUE, "The Marrow Creek courier,", "The Omaha bee,")),
    ("issue.page-number-twice", ISSUE, set_text(ISSUE, PAGE_NUMBER % 3, "2")),
    ("issue.page-order", ISSUE, last_page_first),
    ("issue.needless-date", SECTIONED_ISSUE, in_file(SECTIONED_ISSUE, "1900-01-12", "1901-01-12")),
    ("issue.agency", ISSUE, set_text(ISSUE, AGENCY, "other")),
    ("mets.created", ISSUE, in_file(ISSUE, 'CREATEDATE="2024', 'CREATEDATE="2204')),
    ("run.edition", ISSUE, second_edition),
    ("batch.names", "batch.xml", in_file("batch.xml", 'awardee="sample"', 'awardee="other"')),
    ("batch.names", "batch.xml", in_file("batch.xml", "sample_valid", "sample_birch")),
    ("batch.award-year", "batch.xml", in_file("batch.xml", '"2024"', '"banana"')),
    ("reel.ratio", REEL, in_file(REEL, ">18x<", ">banana<")),
    ("reel.ratio", REEL, in_file(REEL, ">18x<", ">180x<")),
    ("issue.label-date", ISSUE, in_file(ISSUE, "courier, 1901-01-05", "courier, 1/12/1901")),
    ("reel.position", REEL, in_file(REEL, ">2b<", ">9z<")),
    ("reel.density", REEL, in_file(REEL, ">0.98<", ">98<")),
    ("reel.resolution", REEL, in_file(REEL, ">300<", ">72<")),
]


@pytest.fixture
def records(batch):
    """The sample with one master and none of its other page files, which makes it quick."""
    for path in batch.rglob("000?.*"):
        if path != batch / f"{PAGE}.tif":
            path.unlink()
    return batch


@pytest.mark.parametrize(("rule", "path", "change"), FAULTS, ids=[row[0] for row in FAULTS])
def test_one_fault_in_the_records(records, oddities, rule, path, change):
    change(records)
    assert [(f.rule, f.path, f.severity) for f in oddities(records)] == [(rule, path, "warning")]


INNOCENT = {
    "a label with no date": in_file(ISSUE, "courier, 1901-01-05", "courier"),
    "a label with the year last": in_file(ISSUE, "courier, 1901-01-05", "courier, 1/5/1901"),
    "a label in words": in_file(ISSUE, "courier, 1901-01-05", "courier, Saturday, January 5, 1901"),
    "a label with the misprint": in_file(SECTIONED_ISSUE, ", 1901-01-12", ", 1900-01-12"),
    "a label with the place": in_file(ISSUE, "courier, 1901", "Courier (Marrow Creek, Neb.), 1901"),
    "a page number in each section": set_text(SECTIONED_ISSUE, PAGE_NUMBER % 2, "1"),
    "a page with another number": set_text(ISSUE, PAGE_NUMBER % 2, "7"),
    "made today": in_file(ISSUE, "2024-03-14", str(datetime.date.today())),
    "the title's first year": marc_years("19011901"),
    "a title of unknown years": marc_years("1uuu19uu"),
    "an awardee in capitals": in_file("batch.xml", 'awardee="sample"', 'awardee="Sample"'),
    "the first award": in_file("batch.xml", '"2024"', '"2005"'),
    "another ratio": in_file(REEL, ">18x<", ">1:14<"),
    "another position": in_file(REEL, ">2b<", ">IIA<"),
    "a high density": in_file(REEL, ">0.98<", ">1.98<"),
    "nearly the resolution": in_file(REEL, ">300<", ">299.5<"),
}


@pytest.mark.parametrize("change", INNOCENT.values(), ids=INNOCENT)
def test_what_records_may_say(records, oddities, change):
    change(records)
    assert oddities(records) == []


def test_a_second_edition_beside_the_first(records, oddities):
    second = records / ISSUE.replace("0501", "0502")
    second.parent.mkdir()
    second.write_bytes((records / ISSUE).read_bytes())
    set_text(second, "//mods:detail[@type='edition']/mods:number", "2")(records)
    entry = re.search(".*1901010501.*", (records / "batch.xml").read_text("utf-8"))[0]
    added = entry.replace("0501", "0502").replace('"01"', '"02"')
    replace_in(records / "batch.xml", entry, entry + added)
    assert oddities(records) == []


def test_issues_outside_the_years_of_their_title(records, oddities):
    marc_years("18901900")(records)
    assert [found.rule for found in oddities(records)] == ["run.outside-title"] * 4


@pytest.mark.parametrize(
    ("folder", "expected"),
    [
        ("batch_sample_valid_ver01", []),
        ("sample_valid_ver02", []),
        ("from the vendor", []),
        ("batch_sample_birch_ver01", ["batch.names"]),
        ("batch_sample_valid_ver1", ["batch.names"]),
    ],
)
def test_the_name_of_the_folder(records, oddities, folder, expected):
    assert [f.rule for f in oddities(records.rename(records.with_name(folder)))] == expected


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")
def test_a_file_that_only_its_owner_can_read(batch, oddities):
    (batch / f"{PAGE}.jp2").chmod(0o600)
    assert [(f.rule, f.path) for f in oddities(batch)] == [("file.private", f"{PAGE}.jp2")]
    for path in batch.rglob("*.*"):
        path.chmod(0o600)
    assert oddities(batch) == []


def test_a_second_sign_says_it_all_again(batch, sign):
    for change in (FAULTS[0][2], FAULTS[-1][2], FAULTS[13][2], marc_years("18901900")):
        change(batch)
    set_text(SECTIONED_ISSUE, "//mods:detail[@type='issue']/mods:number", "40")(batch)
    first, second = sign(batch), sign(batch)
    assert set(rules(first)) == {
        *("issue.label-date", "reel.resolution", "batch.award-year"),
        *("run.outside-title", "run.number"),
    }
    assert first.ok and second.findings == first.findings and "signed" not in second.counts
    assert not replace(second, strict=True).ok
