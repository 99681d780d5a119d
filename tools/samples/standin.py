"""Stand-ins for the TIFFs of a real issue, built from what its signed METS records of them."""

import shutil
from fractions import Fraction
from pathlib import Path

from lxml import etree
from PIL import Image

from samples.tiff import Tags, write_tiff

HREF = "{http://www.w3.org/1999/xlink}href"


def complete_issue(real_issue_folder: Path, destination: Path, decode: bool = False) -> Path:
    """Copy an issue's folder, add the TIFFs it lacks, and return the copy's unsigned METS.

    The TIFFs hold noise, or with `decode` (a second or two a page) the pixels of the JP2s.
    Their digests are not the signed ones.
    """
    destination.mkdir(parents=True, exist_ok=True)
    for file in real_issue_folder.iterdir():
        shutil.copyfile(file, destination / file.name)
    (signed,) = destination.glob("*_1.xml")
    mets = etree.parse(signed).getroot()
    by_id = {element.get("ID"): element for element in mets.iterfind(".//*[@ID]")}
    for page in mets.iterfind(".//{*}div[@TYPE='np:page']"):
        for pointer in page:
            master = by_id.get(pointer.get("FILEID"))
            if master is not None and master.get("USE") == "master":
                ids = f"{page.get('DMDID')} {master.get('ADMID')}".split()
                facts = _facts([mets.find(".//{*}mods"), *(by_id[name] for name in ids)])
                _write_standin(destination / master[0].attrib[HREF], facts, decode)
    return signed.with_name(signed.name.replace("_1.xml", ".xml"))


def _facts(sections: list[etree._Element | None]) -> dict[str, str]:
    """The text of each element, by its `type` or else its name."""
    return {
        element.get("type") or etree.QName(element).localname: (element.text or "").strip()
        for section in sections
        if section is not None
        for element in section.iter("{*}*")
    }


def _write_standin(path: Path, facts: dict[str, str], decode: bool) -> None:
    tags: Tags = {
        262: int(facts["ColorSpace"]),
        269: facts.get("reel number", facts["lccn"]),
        271: facts["ScannerManufacturer"],
        272: facts["ScannerModelName"],
        274: 1,
        282: Fraction(facts["XSamplingFrequency"]),
        283: Fraction(facts["YSamplingFrequency"]),
        296: int(facts["SamplingFrequencyUnit"]),
        305: facts["creatingApplicationName"],
        306: facts["dateCreatedByApplication"][:19].replace("-", ":").replace("T", " "),
        315: facts["ImageProducer"],
        41728: facts["SourceType"],
        42016: facts.get("reel sequence number", path.stem),
    }
    if decode:
        with Image.open(path.with_suffix(".jp2")) as image:
            write_tiff(path, image, tags)
    else:
        write_tiff(path, (int(facts["ImageWidth"]), int(facts["ImageLength"])), tags)
