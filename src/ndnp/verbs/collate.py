"""Find what a reviewer should look at, without opening an image."""

from functools import partial
from typing import Unpack

from ndnp.collection.paths import PathLike, gather
from ndnp.collection.report import make_report
from ndnp.collection.run import check_each
from ndnp.profile.released import BASE
from ndnp.review.oddities import Collation, Masthead, oddity_rules
from ndnp.validation.front_pages import collate_holding
from ndnp.validation.settings import Settings
from ndnp.work.runner import Runner, RunOptions


def collate(
    path: PathLike,
    *,
    profile: PathLike = BASE,
    exemptions: PathLike | None = None,
    **run: Unpack[RunOptions],
) -> Collation:
    """The oddities of collation below a path, and what each front page's OCR says of its date.

    Only the METS files and the front pages' OCR are read, so this is no verdict on the batch.
    """
    collection, boxes = gather("collate", [path]), dict[str, tuple[float, ...]]()
    with Runner(**run) as runner:
        settings = Settings.load(profile, exemptions)
        outcomes = check_each(collection, runner, partial(collate_holding, settings, boxes))
        report = make_report("collate", collection, outcomes, False, (), settings.judge.weigh_one)
    return Collation(
        [found for found in report.findings if found.rule in oddity_rules()],
        {
            each.path: Masthead(each.masthead, each.masthead_read, boxes.get(each.path))
            for each in report.objects
            if each.masthead
        },
    )
