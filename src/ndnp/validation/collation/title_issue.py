"""An issue as the checks of its title's run see it."""

import datetime
from dataclasses import dataclass

from ndnp.batch.model import Record

#: How many issues on either side show the rhythm.
NEIGHBORS = 12
#: Issues that are further apart than this many days say nothing of what lies between them.
NEAR = 62


@dataclass(slots=True)
class Issue:
    record: Record
    date: datetime.date
    #: Its reel and its first frame.
    film: tuple[str, int] | None
    volume: int | None
    number: int | None
    #: Its date has been objected to, so the other checks leave it out.
    is_misdated: bool = False
