"""The same page filmed twice, known by the landmarks that `--deep` keeps of each scan."""

from collections.abc import Iterator, Sequence

from ndnp.findings import Fault
from ndnp.validation.model import IMAGES, CheckedPage
from ndnp.validation.settings import Settings


def filmed_twice(pages: Sequence[CheckedPage], settings: Settings) -> Iterator[tuple[str, Fault]]:
    paths, landmarks, seen = [], [], set[str]()
    for page in pages if settings.deep else ():
        # The very same scan, or file, a second time is another rule's finding.
        marks = {*page.fingerprints.values(), *(page.paths.get(kind, "") for kind in IMAGES)} - {""}
        is_copy = not seen.isdisjoint(marks)
        seen |= marks
        for kind, traits in page.traits.items():
            if "landmarks" in traits and not is_copy:
                paths.append(page.paths[kind])
                landmarks.append(traits["landmarks"])
    if len(paths) < 2:
        return
    from ndnp.pixels.scan.landmarks import alike

    for later, earlier, likeness in alike(landmarks):
        facts = {"scan.likeness": round(100 * likeness), "scan.like": paths[earlier]}
        yield from settings.judge.property_faults(facts, {"scan": paths[later]})
