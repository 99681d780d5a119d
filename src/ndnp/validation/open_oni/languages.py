"""The language under which the loader stores a block of text."""

from functools import lru_cache

ENGLISH = "eng"
#: The languages that a new site knows. After a colon is the other name that one is found by, if
#: that is not its code; a dash means that it has none.
_KNOWN = """
alb:sq amh:am ara:ar arm:hy baq:eu bel:be ben:bn bos:bs bul:bg bur:my ceb che:ce chi:gan cho chr
cpf cre:cr crp:- cze:cs dak dan:da dut:nl eng:en epo:eo esk est:et fin:fi fre:fr gem:- ger:de
gle:ga gre:el guj:gu haw heb:he hin:hi hmn hrv hun:hu ilo ind:id ipk:ik ira ita:it jpn:ja khm:km
kor:ko kur:ku lad lav:lv lit:lt mac:mk mal:ml map:- mar:mr moh mul:- mus nav:nv nch neg nor:no
pan:pa per:fa pol:pl por:pt psa rum:ro rus:ru sam scc:sr scr:hr slo:sk slv:sl smo:sm spa:es srp
swe:sv syr tam:ta tgk:tg tgl:tl tha:th tur:tr ukr:uk urd:ur uzb:uz vie:vi wel:cy wen:- yid:yi ypk
zxx:-
"""
_NAMES = {word[:3]: word[4:] or word for word in _KNOWN.split()}
#: Other codes of known languages, which the loader does not connect with them.
_OTHER_CODES = """
sqi:alb hye:arm eus:baq mya:bur zho:chi zh:chi ces:cze nld:dut fra:fre deu:ger ell:gre mkd:mac
fas:per ron:rum slk:slo cym:wel nob:nor nno:nor nb:nor nn:nor hr:hrv
"""
_MEANT = {name: code for code, name in _NAMES.items() if name != "-"} | dict(
    word.split(":") for word in _OTHER_CODES.split()
)
#: Codes that name no language, so that nothing is lost when the text is filed as English.
_UNSTATED = ("und", "mis")


@lru_cache(maxsize=256)
def found_by(given: str) -> tuple[str, ...]:
    """The loader looks for the code, or for any name that merely ends in it."""
    given = given.lower()
    return tuple(
        code
        for code, name in _NAMES.items()
        if code == given.rstrip(" ") or (name != "-" and f"/{name}".endswith(given))
    )


def meant_by(given: str) -> str | None:
    """The known language that a person would take a code for, as ger for deu or for de-AT."""
    word = given.strip().lower().replace("_", "-").partition("-")[0]
    if word in (*_UNSTATED, "english"):
        return ENGLISH
    return word if word in _NAMES else _MEANT.get(word)
