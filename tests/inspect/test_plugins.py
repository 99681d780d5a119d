"""Formats that another package adds, through a real entry point and real workers."""

import json
import os

from deposits import deposit, image
from support import run_ndnp

MODULE = b"""
from ndnp.formats.base import Examination
from ndnp.formats.registry import Format


def examine(source):
    found = Examination(properties={"signature": source.read_at(0, 6)})
    if source.read_at(source.size - 1, 1) != b";":
        found.malformed("gif.truncated", "The GIF has no trailer.", offset=source.size)
    return found


GIF = Format("GIF", examine, puids=("fmt/3", "fmt/4"), extensions=(".gif",))
FAILING = Format("Tally", lambda _: 1 / 0, recognises=lambda file: file.read_at(0, 3) == b"|||")
"""
ENTRY_POINTS = b"""[ndnp.formats]
gif = more_formats:GIF
tally = more_formats:FAILING
absent = no_such_module:FORMAT
mistaken = more_formats:examine
"""


def test_plug_ins_add_formats_and_their_failures_are_findings(tmp_path):
    site = deposit(
        tmp_path / "site",
        {
            "more_formats.py": MODULE,
            "more_formats-1.dist-info/METADATA": b"Name: more-formats\nVersion: 1\n",
            "more_formats-1.dist-info/entry_points.txt": ENTRY_POINTS,
        },
    )
    gif = image("GIF")
    files = {"a.gif": gif, "cut.gif": gif[:-9], "marks": b"||| ||", "z.txt": b"Text"}
    folder = deposit(tmp_path / "deposit", files)
    run = run_ndnp(
        "inspect", folder, "--format", "json", env=os.environ | {"PYTHONPATH": str(site)}
    )
    report = json.loads(run.stdout)
    statuses = [file["status"] for file in report["files"]]
    assert statuses == ["valid", "not-well-formed", "unchecked", "valid"]
    assert (report["files"][0]["puid"], report["files"][0]["ingest_level"]) == ("fmt/3", 4)
    assert [(finding["path"], finding["rule"]) for finding in report["findings"]] == [
        ("absent", "inspect.plug-in"),
        ("cut.gif", "gif.truncated"),
        ("marks", "file.check-failed"),
        ("mistaken", "inspect.plug-in"),
    ]
