"""Edits of the sample batch's METS files: those that break one rule, and those that break none."""

from copy import deepcopy

from lxml import etree

from ndnp.xmlkit.names import NS
from support import ESSAY, ISSUE, MISSING_ISSUE, PRINT_ISSUE, REEL, SECTIONED_ISSUE, TITLE, remove

KINDS = {REEL: "reel", TITLE: "title", ESSAY: "essay"}
_PREFIXES = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NS.items())


def each(xpath, change):
    """An edit that calls `change` on every node that the XPath selects."""

    def edit(root):
        nodes = root.xpath(xpath, namespaces=NS)
        if not nodes:
            raise LookupError(xpath)
        for node in nodes:
            change(node)

    return edit


def put(xpath, value):
    """Give a new value to elements or attributes; `{}` stands for the old one."""

    def change(node):
        if isinstance(node, str):
            node.getparent().set(node.attrname, value.format(node))
        else:
            node.text = value.format(node.text)

    return each(xpath, change)


def drop(xpath):
    def change(node):
        if isinstance(node, str):
            del node.getparent().attrib[node.attrname]
        else:
            remove(node)

    return each(xpath, change)


def twice(xpath):
    return each(xpath, lambda node: node.addnext(deepcopy(node)))


def add(xpath, xml):
    return each(xpath, lambda node: node.extend(etree.fromstring(f"<a {_PREFIXES}>{xml}</a>")))


def mark(xpath, name, value):
    return each(xpath, lambda node: node.set(name, value))


def to_front(xpath):
    return each(xpath, lambda node: node.getparent().insert(0, node))


def edited(folder, path, edits):
    root = etree.parse(folder / path).getroot()
    for edit in edits:
        edit(root)
    return etree.tostring(root)


def described(label, position=1):
    return f"(//mets:mdWrap[@LABEL='{label} metadata'])[{position}]"


HEAD = described("Issue")
ONE, TWO, THREE = (described("Page", position) for position in (1, 2, 3))
TARGET, TECHNICAL = described("Target"), described("Tech Target")
DIV_ONE, DIV_TWO = "(//mets:div[@TYPE='np:page'])[1]", "(//mets:div[@TYPE='np:page'])[2]"
MISSING_DIV = "//mets:div[@TYPE='np:page'][not(*)]"
TOP = "//mets:structMap/mets:div"
GROUP = "//mets:div[@TYPE='np:techtargetreel']"
PRESENCE = "//mods:note[@type='noteAboutReproduction']"
AGENCY = "//mods:note[@type='agencyResponsibleForReproduction']"
REEL_NUMBER = "//mods:identifier[@type='reel number']"
FRAME = "//mods:identifier[@type='reel sequence number']"
LCCN = "//mods:identifier[@type='lccn']"
EDITION = "//mods:detail[@type='edition']"
MISPRINT = "//mods:dateIssued[@qualifier]"
FILE = "(//mets:file)[1]"


def technical(xml):
    wrap = f'<mets:mdWrap MDTYPE="OTHER"><mets:xmlData>{xml}</mets:xmlData></mets:mdWrap>'
    section = f'<mets:amdSec {_PREFIXES}><mets:techMD ID="own">{wrap}</mets:techMD></mets:amdSec>'
    return each("//mets:fileSec", lambda node: node.addprevious(etree.fromstring(section)))


NOTE = technical('<note xmlns="urn:vendor">Scanned twice</note>')
DEEP_MIX = technical(
    "<mix:mix><mix:ImagingPerformanceAssessment><mix:Energetics>"
    "<mix:BitsPerSample>16</mix:BitsPerSample>"
    "</mix:Energetics></mix:ImagingPerformanceAssessment></mix:mix>"
)

#: The rule, the file, and the edits that make it the only finding.
FAULTS = [
    ("mets.type", ISSUE, put("/*/@TYPE", "newspaper")),
    ("mets.type", REEL, drop("/*/@TYPE")),
    ("mets.profile", ISSUE, put("/*/@PROFILE", "{}.1")),
    ("mets.profile", TITLE, drop("/*/@PROFILE")),
    ("mets.header", ESSAY, drop("//mets:metsHdr")),
    ("mets.header", ISSUE, drop("//@CREATEDATE")),
    ("mets.header", REEL, put("//mets:agent/@ROLE", "EDITOR")),
    ("mets.behavior", ISSUE, add("/*", "<mets:behaviorSec/>")),
    ("mets.mix-bits", ISSUE, DEEP_MIX, mark(FILE, "ADMID", "own")),
    ("mets.reference", ISSUE, put(f"{DIV_TWO}/@DMDID", "nowhere")),
    ("mets.reference", ISSUE, put(f"{DIV_TWO}/@DMDID", "masterFile1")),
    ("mets.reference", ISSUE, put(f"{DIV_ONE}/mets:fptr[1]/@FILEID", "pageModsBib1")),
    ("mets.reference", ISSUE, NOTE, mark(FILE, "ADMID", "own issueModsBib")),
    ("mets.reference", REEL, put(f"{TOP}/@ADMID", "nowhere")),
    ("mets.reference", TITLE, put(f"{TOP}/@DMDID", "nowhere modsBib")),
    ("mets.unused-section", ISSUE, drop(DIV_TWO)),
    ("mets.unused-section", ISSUE, NOTE),
    ("mets.unused-section", TITLE, drop(f"{TOP}/@ADMID")),
    (
        "mets.unused-file",
        ISSUE,
        drop(f"{DIV_TWO}/mets:fptr"),
        put(TWO + PRESENCE, "Not digitized, published"),
    ),
    ("mets.location", ISSUE, put(f"{FILE}/*/@LOCTYPE", "URL")),
    ("mets.location", ISSUE, twice(f"{FILE}/*")),
    ("mets.location", TITLE, drop("(//@OTHERLOCTYPE)[1]")),
    ("mets.file-use", ISSUE, put(f"{FILE}/@USE", "archival")),
    ("mets.file-shared", ISSUE, twice(f"{DIV_TWO}/mets:fptr[4]")),
    ("mets.four-files", ISSUE, drop(f"{DIV_TWO}/mets:fptr[3]")),
    ("mets.four-files", REEL, drop(f"{GROUP}//mets:fptr[4]")),
    (
        "mets.file-group",
        ISSUE,
        each(FILE, lambda file: file.getparent().getnext().append(file)),
    ),
    ("mets.description", ISSUE, drop(f"{DIV_TWO}/@DMDID")),
    ("mets.description", SECTIONED_ISSUE, twice(MISSING_DIV)),
    ("mets.description", ISSUE, drop(TWO)),
    ("mets.description", ESSAY, put("//@MDTYPE", "DC")),
    ("mets.label", ISSUE, put(f"{TWO}/@LABEL", "Page")),
    ("mets.label", ISSUE, put(f"{DIV_TWO}/@DMDID", "issueModsBib")),
    ("mets.label", SECTIONED_ISSUE, drop(f"{described('Section')}/@LABEL")),
    ("mets.label", REEL, put(f"{TECHNICAL}/@LABEL", "Target metadata")),
    ("mets.label", REEL, put("//mets:techMD/*/@LABEL", "Film")),
    ("mods.lccn", ISSUE, put(LCCN, "SN99123456")),
    ("mods.lccn", ESSAY, put(f"({LCCN})[1]", "sn 99-123456")),
    ("mods.original", ISSUE, drop(f"{ONE}//mods:relatedItem")),
    ("mods.original", ISSUE, twice(f"{ONE}//mods:relatedItem")),
    ("mods.form", ISSUE, put(f"{TWO}//mods:form/@type", "Microfilm")),
    ("mods.form", REEL, drop("//mods:physicalDescription")),
    ("mods.location", ISSUE, drop(f"{TWO}//mods:location")),
    ("mods.location", ISSUE, drop(f"{THREE}//mods:physicalLocation/@displayLabel")),
    ("mods.location", REEL, put("//mods:physicalLocation", " ")),
    ("mods.reel-number", ISSUE, drop(THREE + REEL_NUMBER)),
    ("mods.reel-number", ISSUE, twice(THREE + REEL_NUMBER)),
    ("mods.reel-sequence", ISSUE, put(THREE + FRAME, "0")),
    ("mods.reel-sequence", ISSUE, put(THREE + FRAME, "5.0")),
    ("mods.reel-sequence", ISSUE, twice(THREE + FRAME)),
    ("mods.reel-sequence", REEL, drop(FRAME)),
    ("mods.agency", ISSUE, drop(ONE + AGENCY)),
    ("mods.agency", ISSUE, put(TWO + AGENCY, "")),
    ("mods.agency", REEL, drop(f"{TECHNICAL}{AGENCY}/@displayLabel")),
    ("mods.extra", ISSUE, add(f"{ONE}//mods:mods", "<mods:note>Torn</mods:note>")),
    ("mods.extra", REEL, add(f"{TARGET}//mods:mods", "<mods:genre>target</mods:genre>")),
    ("mods.extra", ESSAY, add("//mods:relatedItem", "<mods:identifier>1</mods:identifier>")),
    ("issue.structure", ISSUE, put(f"{TOP}/@TYPE", "issue")),
    ("issue.structure", ISSUE, put(f"{DIV_TWO}/@TYPE", "np:Page")),
    ("issue.structure", ISSUE, add(DIV_ONE, '<mets:div TYPE="article"/>')),
    ("issue.pages", ISSUE, put(HEAD + PRESENCE, "Not digitized, not published")),
    ("issue.pages", MISSING_ISSUE, put(PRESENCE, "Present")),
    ("issue.presence", ISSUE, drop(HEAD + PRESENCE)),
    ("issue.presence", ISSUE, put(ONE + PRESENCE, "present")),
    ("issue.presence", ISSUE, twice(ONE + PRESENCE)),
    ("issue.presence-wording", MISSING_ISSUE, put(PRESENCE, "Published, not digitized")),
    ("issue.host", MISSING_ISSUE, drop("//mods:relatedItem")),
    ("issue.lccn", ISSUE, drop(LCCN)),
    ("issue.edition", ISSUE, drop(EDITION)),
    ("issue.edition", ISSUE, put(f"{EDITION}/mods:number", "Evening")),
    ("issue.date", ISSUE, twice("//mods:dateIssued")),
    ("issue.date", ISSUE, mark("//mods:dateIssued", "qualifier", "questionable")),
    ("issue.date", ISSUE, put("//mods:dateIssued", "1901-02-29")),
    ("issue.date", ISSUE, put("//mods:dateIssued", "19010105")),
    ("issue.date", ISSUE, put("//mods:dateIssued/@encoding", "marc")),
    ("issue.date-order", SECTIONED_ISSUE, to_front(MISPRINT)),
    ("issue.questionable-date", SECTIONED_ISSUE, put(MISPRINT, "1901-01-32")),
    ("issue.questionable-date", SECTIONED_ISSUE, put(f"{MISPRINT}/@qualifier", "inferred")),
    ("issue.page-start", ISSUE, drop(f"{TWO}//mods:extent")),
    ("issue.page-start", ISSUE, put(f"{TWO}//mods:start", "ii")),
    ("issue.page-sequence", SECTIONED_ISSUE, put(f"{THREE}//mods:start", "01")),
    ("issue.page-sequence", SECTIONED_ISSUE, put(f"{THREE}//mods:start", "4")),
    ("issue.page-number", SECTIONED_ISSUE, put(f"{ONE}//mods:detail/mods:number", "")),
    ("issue.not-microfilm", SECTIONED_ISSUE, put(f"{THREE}//mods:form/@type", "print")),
    ("issue.missing-page-files", ISSUE, put(TWO + PRESENCE, "Not digitized, published")),
    ("issue.missing-page-source", SECTIONED_ISSUE, drop(f"{THREE}//mods:relatedItem")),
    ("reel.structure", REEL, put(f"{TOP}/@TYPE", "reel")),
    ("reel.structure", REEL, add(f"{GROUP}/*", '<mets:div TYPE="np:target"/>')),
    ("reel.technical-targets", REEL, drop(GROUP)),
    ("reel.technical-targets", REEL, drop(f"{GROUP}/*")),
    ("reel.film-data", REEL, drop(f"{TOP}/@ADMID")),
    ("reel.film-data", REEL, put("//mets:techMD/*/@MDTYPE", "TEXTMD")),
    ("reel.film-fields", REEL, drop("//ndnp:position | //ndnp:titles")),
    ("reel.date", REEL, put("//ndnp:startDate", "5 January 1901")),
    ("reel.date-order", REEL, put("//ndnp:endDate", "1900-01-01")),
    ("reel.target-title", REEL, drop("//mods:titleInfo")),
    ("reel.target-title", REEL, put("//mods:title", "Target")),
    ("reel.target-form", REEL, put("//mods:form/@type", "print")),
    ("title.structure", TITLE, add(TOP, "<mets:div/>")),
    ("title.bibliographic", TITLE, put(f"{TOP}/@DMDID", "modsBib")),
    ("title.record", TITLE, put("//mets:sourceMD/*/@MDTYPE", "DC")),
    ("title.record", TITLE, drop("//mets:dmdSec[2]/*")),
    ("essay.structure", ESSAY, put(f"{TOP}/@TYPE", "np:essay")),
    ("essay.structure", ESSAY, drop("//mets:fptr")),
    ("essay.file", ESSAY, drop("//mets:FContent")),
    ("essay.file", ESSAY, add("//mets:fileSec", "<mets:fileGrp/>")),
    ("essay.text", ESSAY, put("//xhtml:title", "")),
    ("essay.text", ESSAY, drop("//xhtml:p")),
    ("essay.author", ESSAY, put("//mods:name/@type", "personal")),
    ("essay.lccn", ESSAY, drop("//mods:relatedItem")),
]

#: Ways in which producers differ.
VARIETY = {
    "white space round values": (ISSUE, put("//mods:*[not(*)][text()]", "\n  {}\n  ")),
    "white space round IDs": (ISSUE, put("//@ID | //@DMDID | //@FILEID", " {} ")),
    "other IDs": (REEL, put("//@ID | //@DMDID | //@FILEID | //@ADMID", "x.{}")),
    "leading zeros": (ISSUE, put(f"//mods:start | {FRAME} | {EDITION}/mods:number", "00{}")),
    "MODS in another order": (ISSUE, to_front("//mods:mods/* | //mods:relatedItem/*")),
    "divs in another order": (REEL, to_front("//mets:div/*")),
    "a vendor's own section": (ISSUE, NOTE, mark(FILE, "ADMID", "own")),
    "more about the issue": (ISSUE, add(f"{HEAD}//mods:mods", "<mods:note>Torn</mods:note>")),
    "no volume": (ISSUE, drop("//mods:detail[@type='volume']")),
    "a volume in words": (ISSUE, put("//mods:detail[@type='volume']/*", "1,887 (new series)")),
    "paper for print": (PRINT_ISSUE, put("//mods:form/@type", "paper")),
    "a section with no metadata": (
        SECTIONED_ISSUE,
        drop(f"{described('Section')}/.. | (//mets:div[@TYPE='np:section'])[1]/@DMDID"),
    ),
}
