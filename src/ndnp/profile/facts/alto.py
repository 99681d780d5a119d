"""What NDNP asks of a page's OCR beyond the format: its languages, size and image."""

import re
from typing import Any

#: ISO 639-2, in both its bibliographic and terminology forms, with the retired mol, scc and scr.
_ISO_639_2 = """
aar abk ace ach ada ady afa afh afr ain aka akk alb ale alg alt amh ang anp apa ara arc arg arm
arn arp art arw asm ast ath aus ava ave awa aym aze bad bai bak bal bam ban baq bas bat bej bel
bem ben ber bho bih bik bin bis bla bnt bod bos bra bre btk bua bug bul bur byn cad cai car cat
cau ceb cel ces cha chb che chg chi chk chm chn cho chp chr chu chv chy cmc cnr cop cor cos cpe
cpf cpp cre crh crp csb cus cym cze dak dan dar day del den deu dgr din div doi dra dsb dua dum
dut dyu dzo efi egy eka ell elx eng enm epo est eus ewe ewo fan fao fas fat fij fil fin fiu fon
fra fre frm fro frr frs fry ful fur gaa gay gba gem geo ger gez gil gla gle glg glv gmh goh gon
gor got grb grc gre grn gsw guj gwi hai hat hau haw heb her hil him hin hit hmn hmo hrv hsb hun
hup hye iba ibo ice ido iii ijo iku ile ilo ina inc ind ine inh ipk ira iro isl ita jav jbo jpn
jpr jrb kaa kab kac kal kam kan kar kas kat kau kaw kaz kbd kha khi khm kho kik kin kir kmb kok
kom kon kor kos kpe krc krl kro kru kua kum kur kut lad lah lam lao lat lav lez lim lin lit lol
loz ltz lua lub lug lui lun luo lus mac mad mag mah mai mak mal man mao map mar mas may mdf mdr
men mga mic min mis mkd mkh mlg mlt mnc mni mno moh mol mon mos mri msa mul mun mus mwl mwr mya
myn myv nah nai nap nau nav nbl nde ndo nds nep new nia nic niu nld nno nob nog non nor nqo nso
nub nwc nya nym nyn nyo nzi oci oji ori orm osa oss ota oto paa pag pal pam pan pap pau peo per
phi phn pli pol pon por pra pro pus que raj rap rar roa roh rom ron rum run rup rus sad sag sah
sai sal sam san sas sat scc scn sco scr sel sem sga sgn shn sid sin sio sit sla slk slo slv sma
sme smi smj smn smo sms sna snd snk sog som son sot spa sqi srd srn srp srr ssa ssw suk sun sus
sux swa swe syc syr tah tai tam tat tel tem ter tet tgk tgl tha tib tig tir tiv tkl tlh tli tmh
tog ton tpi tsi tsn tso tuk tum tup tur tut tvl twi tyv udm uga uig ukr umb und urd uzb vai ven
vie vol vot wak wal war was wel wen wln wol xal xho yao yap yid yor ypk zap zbl zen zgh zha zho
znd zul zun zxx zza
"""
_LANGUAGES = frozenset(_ISO_639_2.split())
_FOR_LOCAL_USE = re.compile("q[a-t][a-z]")
#: What ALTO's schema takes for a language. The schema reports anything else.
_LANGUAGE_TAG = re.compile("[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")
_UNITS_PER_INCH = 1200
_TIFF_INCHES = 2


def derive(facts: dict[str, Any]) -> None:
    if "alto.version" not in facts:
        return
    _judge_languages(facts)
    _compare_size(facts)
    facts["alto.names_other_image"] = _names_other_image(facts)


def is_language(code: str) -> bool:
    return code in _LANGUAGES or _FOR_LOCAL_USE.fullmatch(code) is not None


def _judge_languages(facts: dict[str, Any]) -> None:
    lines = facts["alto.language_lines"]
    odd = [code for code in lines if _LANGUAGE_TAG.fullmatch(code) and not is_language(code)]
    for name, codes in (
        ("alto.two_letter_languages", [code for code in odd if len(code) == 2]),
        ("alto.unknown_languages", [code for code in odd if len(code) != 2]),
    ):
        facts[name] = codes
        facts[f"{name}_line"] = lines[codes[0]] if codes else None


def _compare_size(facts: dict[str, Any]) -> None:
    facts["alto.image_width"] = _true_length(facts, "tiff.width", "tiff.x_resolution")
    facts["alto.image_height"] = _true_length(facts, "tiff.height", "tiff.y_resolution")
    sides = [
        (facts[f"alto.page_{side}"], facts[f"alto.image_{side}"]) for side in ("width", "height")
    ]
    errors = [abs(page / image - 1) for page, image in sides if page is not None and image]
    facts["alto.size_error"] = round(100 * max(errors), 1) if len(errors) == 2 else None


def _true_length(facts: dict[str, Any], pixels: str, resolution: str) -> int | None:
    if facts.get("tiff.resolution_unit") == _TIFF_INCHES and facts.get(pixels):
        return (
            round(facts[pixels] * _UNITS_PER_INCH / dpi) if (dpi := facts.get(resolution)) else None
        )
    return None


def _names_other_image(facts: dict[str, Any]) -> bool | None:
    written, name = facts["alto.file_name"], facts.get("page.name")
    if not written or not name:
        return None
    *folders, file = re.split(r"[/\\]", written)
    # An absolute path is the vendor's working copy, numbered as the vendor likes, unless it
    # plainly leads into the batch.
    if re.match(r"[/\\]|[A-Za-z]+:", written) and facts.get("page.lccn") not in folders[-3:-2]:
        return None
    return _image_key(file.rpartition(".")[0] or file) != _image_key(name)


def _image_key(stem: str) -> str:
    """The last number in a name, so that Img0003 and 3 both mean 0003; or else the whole name."""
    numbers = re.findall("[0-9]+", stem)
    return numbers[-1].lstrip("0") if numbers else stem.casefold()
