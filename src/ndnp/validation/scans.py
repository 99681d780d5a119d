"""What `--deep` does with a page: compare its images and, if they agree, judge the scan."""

import re
from collections.abc import Iterable, Mapping

from ndnp.findings import Fault
from ndnp.formats.alto.text import OcrText
from ndnp.pixels.compare import look_over
from ndnp.pixels.scan.landmarks import landmarks_of
from ndnp.pixels.scan.measure import measure
from ndnp.validation.model import Examined
from ndnp.validation.settings import Settings

#: After these, nobody knows which of the images shows the scan.
_DISAGREEMENTS = {"pixels.other-page", "pixels.turned", "pixels.inverted", "pixels.damaged-area"}
#: From Greek to Cherokee, and the scripts of East Asia.
_OTHER_SCRIPT = re.compile("[\u0370-\u1cff\u2e80-\ud7af]")


def look_at(
    page: Mapping[str, Examined], kinds: Iterable[str], settings: Settings, is_target: bool
) -> list[tuple[str, Fault]]:
    """Each fault with the kind of the file to mend."""
    images = {kind: (page[kind].source, page[kind].examination) for kind in kinds if kind in page}
    faults, best = look_over(images, closely=not is_target)
    fired = {fault.rule for _, fault in faults}
    if not best or not (excerpt := best[1].excerpt) or fired & _DISAGREEMENTS:
        return faults
    kind, seen = best
    found = measure(excerpt, full_size=seen.full_size, roman=_is_roman(page))
    facts = {f"scan.{name}": value for name, value in found.items()}
    flaws = list(settings.judge.property_faults(facts, {"scan": kind}))
    if "pixels.blank" in fired:
        # A page that has lines of print only looks blank, and the finding should say why.
        causes = [each for each in flaws if each[1].rule in ("scan.washed-out", "scan.too-dark")]
        if not causes or found.get("contrast") is None:
            return faults
        return [each for each in faults if each[1].rule != "pixels.blank"] + causes
    if landmarks := landmarks_of(excerpt.page):
        page[kind].traits["landmarks"] = landmarks
    return faults + flaws


def _is_roman(page: Mapping[str, Examined]) -> bool:
    text = page["alto"].examination.text if "alto" in page else None
    words = text.words[::10] if isinstance(text, OcrText) else []
    return 4 * sum(bool(_OTHER_SCRIPT.search(word)) for word in words) <= len(words)
