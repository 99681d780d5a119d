"""Collation: whether the records of a batch, taken together, make sense as a run of a newspaper.

Each check measures something and says it in words. A rule of the profile judges the measure.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ndnp.findings import Fault
from ndnp.profile.judge import Judge
from ndnp.validation.collation.oddity import Oddity


def judged(oddities: Iterable[Oddity], judge: Judge) -> Iterator[tuple[str, Fault]]:
    for each in oddities:
        facts = {f"collation.{each.measure}": each.value, "collation.words": each.words}
        for path, fault in judge.property_faults(facts, {"collation": each.path}):
            yield path, replace(fault, line=each.line, expected=None, found=None)
