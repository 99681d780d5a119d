"""The sweep for revoked signatures, over a collection of many batches."""

import hashlib
import os
import shutil
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

from lxml import etree

from bench.measure import CORES, ndnp, run, running, seconds, watch
from bench.sections import Setup
from bench.table import Row, against, duration, memory
from ndnp.metadata.promise import read_promise
from ndnp.metadata.signed_copy import prepare_seal
from ndnp.trust.keyfiles import read_private_key
from ndnp.trust.signature import sign_document
from ndnp.xmlkit.names import NS
from ndnp.xmlkit.parse import parse_xml
from samples.model import LCCN

ISSUES = 100
PAGES_PER_ISSUE = 4


def sweep(setup: Setup) -> Iterator[Row]:
    many, folder = setup.batches, setup.data.work / f"collection{setup.batches}"
    if not (folder / "trust.json").exists():
        _write_collection(setup, folder)

    def command(path: Path, form: str) -> list[str | Path | int]:
        options = ("--trust", folder / "trust.json", "--format", form, "--output", os.devnull)
        return [*ndnp("verify", path, "--signatures-only", *options)]

    what = f"batches of {ISSUES} issues of {PAGES_PER_ISSUE} pages"
    run(command(folder / "batches/tenth0", "csv"))
    base = seconds(running(command(folder / "batches/tenth0", "csv")))
    whole, usage = watch(command(folder / "batches", "json"))
    yield duration(f"`verify --signatures-only`, {many // 10:,} {what}", base)
    yield against(f"`verify --signatures-only`, {many:,} {what}", whole, base, "the row above")
    yield memory(f"`verify --signatures-only`, {many:,} batches, as JSON", usage.peak_bytes)


def _write_collection(setup: Setup, folder: Path) -> None:
    """One batch is really signed. The others are it under other LCCNs, with links for pages."""
    print(f"Generating {folder}", file=sys.stderr)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    model, key = setup.data.tiny(ISSUES * PAGES_PER_ISSUE, PAGES_PER_ISSUE), folder / "key"
    run(ndnp("keys", "new", "--out", key))
    run(ndnp("sign", model, "--key", key))
    with ProcessPoolExecutor(CORES) as pool:
        list(pool.map(partial(_write_batch, model, folder), range(setup.batches)))
    run(ndnp("keys", "add", f"{key}.pub", "--trust", folder / "trust.json"))
    key.unlink()


def _write_batch(model: Path, folder: Path, number: int) -> None:
    key, lccn = read_private_key(folder / "key", None), f"sn98{number:06}"
    root = folder / f"batches/tenth{number % 10}/batch_sample_{number}"

    def renamed(data: bytes) -> bytes:
        return data.replace(LCCN.encode(), lccn.encode())

    sealed = {}
    for source in sorted(path for path in model.glob("*/**/*") if path.is_file()):
        path = source.relative_to(model).as_posix().replace(LCCN, lccn)
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        if source.stem == source.parent.name:
            (root / path).write_bytes(data := renamed(source.read_bytes()))
            mets = parse_xml(renamed(source.with_stem(f"{source.stem}_1").read_bytes()))
            mets.findall(".//check:run", NS)[0].set("sourceDigest", _sha256(data))
            slot = mets.findall(".//ds:Signature/..", NS)[0]
            etree.strip_elements(mets, f"{{{NS['ds']}}}Signature")
            signed = sign_document(mets, slot, key)
            (root / path).with_stem(f"{source.stem}_1").write_bytes(signed)
            sealed[path] = _sha256(signed)
        elif not source.stem.endswith("_1"):
            os.link(source, root / path)
    (root / "batch.xml").write_bytes(data := renamed((model / "batch.xml").read_bytes()))
    promise = read_promise(parse_xml((model / "batch_1.xml").read_bytes()), "batch_1.xml")
    seal = prepare_seal(data, sealed, replace(promise, source_digest=_sha256(data)))
    (root / "batch_1.xml").write_bytes(sign_document(seal, seal, key))


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
