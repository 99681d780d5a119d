"""Language codes, as NDNP's ALTO wants them and as Tesseract names them."""

import re
from contextlib import suppress

import langcodes

from ndnp.production.xmltext import XmlText
from ndnp.profile.facts.alto import is_language

_ATTRIBUTE = re.compile(r"[A-Za-z]{2,3}(?:[-_][A-Za-z]{2})?")


def three_letters(code: str) -> str | None:
    """The ISO 639-2 code that `en`, `EN`, `en-US` or `ENG` stands for; None if it is not plain."""
    if is_language(code):
        return code
    if not _ATTRIBUTE.fullmatch(code.strip()):
        return None
    bare = re.split("[-_]", code.strip().lower())[0]
    with suppress(LookupError, ValueError):
        if not is_language(bare):
            bare = langcodes.Language.get(bare, normalize=False).to_alpha3("B")
    return bare if is_language(bare) else None


def for_tesseract(code: str) -> str:
    with suppress(LookupError, ValueError):
        return langcodes.Language.get(code).to_alpha3("T")
    return code


def of_tesseract(name: str) -> str | None:
    """The code of one of its languages, such as chi_sim. Its frk is German in Fraktur."""
    return "ger" if name == "frk" else three_letters(name.split("_")[0])


def mend_languages(alto: XmlText) -> dict[str, str]:
    """Give each block its three-letter code, and return the codes that changed."""
    changed = {}
    for block in alto.root.iter("{*}TextBlock"):
        for name in ("language", "LANG"):
            if (old := block.get(name)) and (new := three_letters(old)) and new != old:
                alto.set_attribute(block, name, new)
                changed[old] = new
    return changed
