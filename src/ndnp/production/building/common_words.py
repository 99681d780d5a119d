"""Which of a few languages a paragraph is in, by its commonest words."""

import re
from collections.abc import Collection, Iterable

#: By Tesseract's names, the languages of American newspapers that share the Latin alphabet.
_WORDS = {
    "eng": "the of and to in is was for that with on at by it he be from this are will have not",
    "deu": "der die das und den dem des ist in von zu mit nicht sich ein eine auf für im wurde er",
    "fra": "le la les de des du et est un une que qui dans pour pas sur au il ne se avec en",
    "spa": "el la los las de del y en que un una por con para es se al su no lo como más",
    "ita": "il la le di del della e che in un una per con non è si al gli dei sono da",
    "por": "o os as de do da dos das e que em um uma para com não no na por se ao foi",
    "nld": "de het een en van in is dat op te met voor niet zijn die aan er werd ook hij",
    "swe": "och att det som en ett är af av på för med till den han inte icke har de var",
    "dan": "og at det som en et er af på paa for med til den han ikke har de var blev efter",
    "nor": "og at det som en et er av på paa for med til den han ikke har de var ble etter",
    "fin": "ja on ei että se hän oli ovat mutta kun niin joka myös kuin ole sen tämä sekä",
    "pol": "w na z się nie do że jest to o po przez od dla jak ale za oraz był już",
    "ces": "se na v je že s z do o to jest pro ve by jak ale za byl jsou který také",
    "slk": "sa na v je že s z do o to pre vo by ako ale za bol sú ktorý aj",
    "slv": "in je se na v da za so z ki pa ne bo tudi od po bil kot iz ali",
    "hrv": "je se na u da za su od koji ne će sa kao iz ali što bio ili po te",
    "hun": "az és hogy nem is egy van meg de volt csak már még mint ez el ki vagy",
    "ron": "și şi de la în cu că pe nu din un o este care să pentru au mai se",
    "lit": "ir kad yra su į iš bet tai buvo ne kaip jis apie savo dar ant nuo prie",
}
_SETS = {language: frozenset(words.split()) for language, words in _WORDS.items()}
#: In running text they are a quarter or more of the words. Fewer than this may be chance.
_LEAST_SHARE = 0.1


def is_listed(language: str) -> bool:
    return bool(_words_of(language))


def told_by_words(texts: Iterable[str], languages: Collection[str]) -> str | None:
    """None for a name, a heading or a table, and where two of the languages fit as well."""
    words = re.findall(r"\w+", " ".join(texts).replace("\u017f", "s").lower())
    hits = {each: sum(map(_words_of(each).__contains__, words)) for each in languages}
    best = [each for each in languages if hits[each] == max(hits.values())]
    is_plain = len(set(map(_words_of, best))) == 1 and hits[best[0]] > _LEAST_SHARE * len(words)
    return best[0] if is_plain else None


def _words_of(language: str) -> frozenset[str]:
    return _SETS.get("deu" if language == "frk" else language.split("_")[0], frozenset())
