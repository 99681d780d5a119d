"""What `ndnp` is timed against."""

import hashlib
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bench.measure import CORES, Action, Command, files_in, run, running

#: Importing XLink first keeps xmllint from fetching the copy that ALTO names.
OFFLINE_ALTO = """<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <import namespace="http://www.w3.org/1999/xlink" schemaLocation="{0}/xlink/xlink.xsd"/>
  <import namespace="http://www.loc.gov/standards/alto/ns-v2#"
          schemaLocation="{0}/alto/alto-2-0.xsd"/>
</schema>"""

bare_start = running([sys.executable, "-c", "import lxml.etree, typer"])


def floor(folder: Path, threads: int = CORES) -> Action:
    """Read and SHA-256 every file.

    It pays for no start-up and no listing, and takes large files first to keep every core busy.
    """
    files = sorted(files_in(folder), key=lambda path: path.stat().st_size, reverse=True)

    def digest(path: Path) -> bytes:
        with path.open("rb", buffering=0) as file:
            return hashlib.file_digest(file, "sha256").digest()

    def action() -> list[bytes]:
        with ThreadPoolExecutor(threads) as pool:
            return list(pool.map(digest, files))

    return action


def separate_tools(folder: Path, schemas: Path, scratch: Path) -> Action:
    """jpylyzer, qpdf --check, xmllint --schema and sha256sum, on all cores.

    A tool that takes many files is started once for each core.
    """
    schema = scratch / "alto.xsd"
    schema.write_text(OFFLINE_ALTO.format(schemas.resolve().as_uri()))
    xmllint: Command = ["xmllint", "--noout", "--nonet", "--schema", schema]
    files = files_in(folder)
    jp2s = [path for path in files if path.suffix == ".jp2"]
    many: list[tuple[Command, list[Path]]] = [
        (["sha256sum"], files),
        (xmllint, [p.with_suffix(".xml") for p in jp2s]),
        ([Path(sys.executable).with_name("jpylyzer")], jp2s),
    ]
    commands: list[Command] = []
    for tool, paths in many:
        by_size = sorted(paths, key=lambda path: path.stat().st_size)
        commands += [[*tool, *by_size[core::CORES]] for core in range(min(CORES, len(paths)))]
    commands += [["qpdf", "--check", "--warning-exit-0", p.with_suffix(".pdf")] for p in jp2s]

    def action() -> list[str]:
        with ThreadPoolExecutor(CORES) as pool:
            return list(pool.map(run, commands))

    return action
