"""Small files of many formats, to make a deposit of."""

import io

import pikepdf
from PIL import Image

from support import PAGE, SAMPLE


def image(kind, mode="L", **options):
    buffer = io.BytesIO()
    Image.linear_gradient("L").resize((48, 32)).convert(mode).save(buffer, kind, **options)
    return buffer.getvalue()


def pdf(**options):
    buffer = io.BytesIO()
    with pikepdf.new() as document:
        document.add_blank_page()
        document.save(buffer, min_version="1.7", **options)
    return buffer.getvalue()


def sample(extension):
    return (SAMPLE / f"{PAGE}.{extension}").read_bytes()


def deposit(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def found(report):
    return [(finding.path, finding.rule) for finding in report.findings]


def levels(report):
    return {file.path: file.ingest_level for file in report.files}
