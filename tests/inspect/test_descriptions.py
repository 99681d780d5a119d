"""An inspection as text, JSON, MIX, PREMIS and an audit."""

import hashlib
import json

import jsonschema
import pikepdf
import pytest
from lxml import etree

from deposits import deposit, image, pdf, sample
from ndnp import NdnpError
from ndnp.metadata.mix20 import MIX
from ndnp.metadata.premis3 import PREMIS
from ndnp.reports.inspection import DESCRIPTIONS
from ndnp.reports.render import render
from ndnp.resources import SCHEMAS
from ndnp.xmlkit.names import NS
from official_schemas import oracle
from support import run_ndnp

PREFIXES = {"mix": MIX, "premis": PREMIS}
TIFF = image("TIFF", "RGB", dpi=(300, 150.5), software="Scan\x01 <&>", compression="tiff_lzw")


@pytest.fixture
def folder(tmp_path):
    locked = pdf(encryption=pikepdf.Encryption(owner="a", user="b"))
    files = {"a #1.tif": TIFF, "b.jp2": sample("jp2"), "c.jpg": image("JPEG"), "d.pdf": locked}
    return deposit(tmp_path, files | {"sub/empty.tif": b"", "sub/e.bmp": image("BMP")})


@pytest.fixture(scope="module")
def official(shared):
    """The official MIX, PREMIS and METS schemas together, so that wrapped MIX is checked too."""
    places = {
        MIX: "mix/mix20.xsd",
        PREMIS: "premis/3.0/premis-v3-0.xsd",
        NS["mets"]: "mets/1.12.1/mets.xsd",
    }
    imports = (f'<import namespace="{name}" schemaLocation="{at}"/>' for name, at in places.items())
    return oracle(shared, "urn:test", "".join(imports))


def described(report, format):
    return etree.fromstring(DESCRIPTIONS[format](report))


def texts(root, path):
    return root.xpath(f"{path}/text()", namespaces=PREFIXES)


def test_one_image_is_one_mix_record(folder, inspect, official):
    mix = described(inspect(folder / "a #1.tif"), "mix")
    official.assertValid(mix)
    assert mix.tag == f"{{{MIX}}}mix"
    for path, values in {
        "imageWidth": ["48"],
        "imageHeight": ["32"],
        "colorSpace": ["RGB"],
        "compressionScheme": ["LZW"],
        "bitsPerSampleValue": ["8", "8", "8"],
        "ySamplingFrequency/*": ["301", "2"],
        "messageDigest": [hashlib.sha256(TIFF).hexdigest()],
    }.items():
        assert texts(mix, f"//mix:{path}") == values


def test_several_images_are_gathered_in_mets(folder, inspect, official):
    mets = described(inspect(folder), "mix")
    official.assertValid(mets)
    assert texts(mets, "//mix:objectIdentifierValue") == ["a #1.tif", "b.jp2", "c.jpg"]
    assert texts(mets, "//mix:qualityLayers") == ["25"]


def test_there_is_no_mix_without_an_image(folder, inspect):
    with pytest.raises(NdnpError, match="MIX describes images"):
        described(inspect(folder / "d.pdf"), "mix")


def test_premis_holds_every_file_with_its_verdict(folder, inspect, official):
    report = inspect(folder)
    premis = described(report, "premis")
    official.assertValid(premis)
    assert texts(premis, "//premis:originalName") == [file.path for file in report.files]
    assert texts(premis, "//premis:messageDigest") == [file.sha256 for file in report.files]
    outcomes = texts(premis, "*[premis:eventType = 'validation']//premis:eventOutcome")
    assert outcomes == ["valid"] * 3 + ["unchecked"] * 2 + ["not-well-formed"]
    assert texts(premis, "//premis:inhibitorTarget") == ["open"]
    assert len(texts(premis, "//mix:imageWidth")) == 3


@pytest.mark.parametrize("format", ["mix", "premis"])
def test_the_public_corpus_is_described_validly(shared, inspect, official, format):
    folders = (shared / "formats" / name for name in ("tiff", "jpeg2000", "jpeg", "utf8"))
    more = (shared / "more-formats" / name for name in ("gif", "png", "jpeg2000"))
    official.assertValid(described(inspect(*folders, *more), format))


def test_json_follows_the_published_schema(folder, inspect):
    document = json.loads(render(inspect(folder), "json"))
    jsonschema.validate(document, json.loads((SCHEMAS / "report.schema.json").read_bytes()))
    assert document["files"][0]["properties"]["width"] == 48
    assert document["summary"]["status"] == {"not-well-formed": 1, "unchecked": 2, "valid": 3}


def test_text_gives_properties_then_totals_then_findings(folder, inspect):
    text = " ".join(render(inspect(folder), "text").decode().split())
    parts = ("PUID fmt/353", "width 48", "6 3 0 1 2 0 All", "the folder: 0", "tiff.not-tiff")
    places = [text.index(part) for part in parts]
    assert places == sorted(places)


def test_the_audit_has_a_line_for_each_file(folder):
    run = run_ndnp("inspect", folder, "--format", "audit")
    first = [hashlib.sha256(TIFF).hexdigest(), "valid", "not-checked", "4", "fmt/353", "a #1.tif"]
    assert run.stdout.splitlines()[1].split(maxsplit=5) == first
    assert run.stdout.splitlines()[6].endswith(" sub/empty.tif")
    assert run.returncode == 1
