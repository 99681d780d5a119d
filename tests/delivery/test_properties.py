"""What must hold after any sequence of changes. The seeds are fixed; NDNP_EXAMPLES runs more."""

import os
import random
import re
import shutil

import bagit
import pytest
from lxml import etree

from ndnp.errors import NdnpError
from small_batch import FIRST, FIRST_DIR, MASTER, OCR, SECOND, SECOND_DIR, THIRD, drop_entry, mend
from support import flip_bit

MORE = int(os.environ.get("NDNP_EXAMPLES", "0"))
TRIED = ("batch_1.xml", "BATCH_1.xml", "batchfile_1.xml", "batch_2.xml", "BATCH_2.xml", "batch.xml")
LITTER = ("Thumbs.db", ".DS_Store", "._batch_1.xml", "desktop.ini")


def loaded(folder):
    """What a loader reads, and each file that one which ignores case could read for it."""
    root = folder / "data" if any((folder / "data" / name).exists() for name in TRIED) else folder
    on_disk = {p.relative_to(root).as_posix(): p for p in root.rglob("*") if p.is_file()}
    read = {}

    def take(path):
        path = os.path.normpath(path).replace(os.sep, "/")
        read[path] = {n: f.read_bytes() for n, f in on_disk.items() if n.lower() == path.lower()}
        try:
            return etree.fromstring(read[path][path]) if path.endswith(".xml") else None
        except (KeyError, etree.XMLSyntaxError):
            return None

    listing = take(next((name for name in TRIED if name in on_disk), "batch.xml"))
    for entry in () if listing is None else listing.iterchildren("{*}issue", "{*}reel"):
        mets = take(entry.text or "")
        for place in () if mets is None else mets.iter("{*}FLocat"):
            take(f"{entry.text}/../{place.get('{http://www.w3.org/1999/xlink}href')}")
    return read


def new_name(rng, folder, like):
    stem, end = like.stem, like.suffix
    name = rng.choice(
        [
            *(f"{stem}{copy}{end}" for copy in ("_1", "_2", " - Copy")),
            *(like.name.upper(), stem.upper() + end, stem.removesuffix("_1") + end),
            *(rng.choice(TRIED), rng.choice(LITTER), "notes.txt", like.name),
        ]
    )
    folders = [folder, *(path for path in sorted(folder.rglob("*")) if path.is_dir())]
    return rng.choice([like.parent] * 4 + [rng.choice(folders), like.parent / "data"]) / name


def tamper(rng, folder):
    files = [path for path in sorted(folder.rglob("*")) if path.is_file()]
    documents = [path for path in files if not re.match(r"000.\.", path.name)]
    file = rng.choice(
        rng.choice([files, documents, [p for p in files if "batch" in p.name] or files])
    )
    action = rng.choice(["add", "copy", "hide", "rename", "edit", "drop", "remove", "folder"])
    to, data = new_name(rng, folder, file), file.read_bytes()
    if to.is_dir() or to.parent.is_file():
        return "nothing"
    to.parent.mkdir(exist_ok=True)
    if action in ("add", "copy", "hide"):
        to.write_bytes(b"junk" if action == "add" else data)
    if action in ("edit", "hide"):
        file.write_bytes(data.replace(b"1901", b"1902", 1) if b"1901" in data else data + b"\n")
    elif action == "drop":
        file.write_bytes(re.sub(rb"<issue .*?</issue>", b"", data, count=1))
    elif action == "rename":
        file.replace(to)
    elif action == "remove":
        file.unlink()
    elif action == "folder" and file.parent != folder and file.parent.name != "1901020201":
        shutil.copytree(file.parent, file.parent.with_name("1901020201"), dirs_exist_ok=True)
    return f"{action} {file.relative_to(folder)} {to.relative_to(folder)}"


@pytest.mark.parametrize("form", ["sealed", "bag", "detached", "detached beside a seal"])
def test_verify_fails_unless_all_that_a_loader_reads_is_as_signed(
    templates, tmp_path, sign, verify, form
):
    original = shutil.copytree(templates[form != "detached"], tmp_path / "original")
    options = {"detached": tmp_path / "signature"} if "detached" in form else {}
    assert sign(original, **options).ok
    if form == "bag":
        bagit.make_bag(str(original), checksums=["md5"])
    as_signed, passed = loaded(original), set()
    for seed in range(MORE or 40):
        rng, folder = random.Random(f"{form}{seed}"), shutil.copytree(original, tmp_path / "copy")
        done = [tamper(rng, folder) for _ in range(rng.choice([1, 1, 2, 3, 5]))]
        try:
            is_ok = verify(folder, **options).ok
        except NdnpError:
            is_ok = False
        assert not is_ok or loaded(folder) == as_signed, (seed, done)
        if form != "bag" and all(
            re.fullmatch(rf"add .* (.*/)?({'|'.join(LITTER)})", d) for d in done
        ):
            assert is_ok, (seed, done)
        passed.add(is_ok)
        shutil.rmtree(folder)
    assert passed == {True, False}


def swap(path, one, other):
    """Make a fault, or mend it if it is there."""
    data = path.read_bytes()
    path.write_bytes(data.replace(one, other) if one in data else data.replace(other, one))


def hide(path):
    """Take a file away, or put it back."""
    hidden = path.with_name("hidden.bin")
    path.replace(hidden) if path.exists() else hidden.replace(path)


def unlist(batch):
    if b"1901011901" in (batch / "batch.xml").read_bytes():
        drop_entry(batch / "batch.xml", "1901011901")


EDITS = [
    lambda batch: swap(batch / OCR, b">inch1200<", b">pixel<"),
    lambda batch: swap(batch / SECOND, b">Present<", b">Scanned<"),
    lambda batch: swap(batch / "batch.xml", b'"1901-01-12"', b'"1901-01-13"'),
    lambda batch: swap(batch / THIRD, b"<mets xmlns:v='v' ", b"<mets "),
    lambda batch: hide(batch / SECOND_DIR / "0004.pdf"),
    lambda batch: shutil.copy(batch / SECOND_DIR / "0004.tif", batch / MASTER),
    lambda batch: (batch / FIRST_DIR / "notes.txt").write_text("Look again."),
    lambda batch: (batch / FIRST_DIR / "1901010501_1.xml").unlink(missing_ok=True),
    lambda batch: flip_bit(batch / MASTER),
    lambda batch: mend(batch / FIRST),
    unlist,
]
SETTINGS = {
    "exemptions": [
        '[[exemption]]\nrules = "alto.unit"\npaths = "*"\nreason = "All"',
        '[[exemption]]\nrules = "alto.unit"\npaths = ["0003.*", "*.pdf"]\nreason = "From here"',
        '[[exemption]]\nrules = ["file.stray", "batch.entry-mismatch"]\npaths = "*"\nreason = "So"',
    ],
    "profile": [
        '[rules."file.big"]\nseverity = "warning"\nproperty = "tiff.file_size"\nmax = 9',
        '[rules."batch.identical-images"]\nseverity = "error"',
        '[rules."alto.unit"]\nseverity = "warning"',
    ],
}


def options_for(rng, folder):
    options = {"strict": rng.random() < 0.3, "deep": rng.random() < 0.1}
    for name, texts in SETTINGS.items():
        if rng.random() < 0.4:
            options[name] = folder / f"{name}.toml"
            options[name].write_text(rng.choice(texts))
    return options


def verdict(report):
    statuses = {each.path.replace("_1.xml", ".xml"): each.status for each in report.objects}
    said = [found for found in report.findings if found.rule != "sign.changed"]
    return report.ok, statuses, said


@pytest.mark.parametrize("seed", range(MORE or 8))
def test_validate_a_first_sign_and_a_repeated_sign_agree(
    plain, tmp_path, validate, sign, verify, seed
):
    rng = random.Random(seed)
    detached = {"detached": tmp_path / "signature"} if seed % 4 == 3 else {}
    options = options_for(rng, tmp_path)
    for _ in range(4):
        for edit in rng.sample(EDITS, rng.choice([0, 1, 1, 2])):
            edit(plain)
        options = options_for(rng, tmp_path) if rng.random() < 0.4 else options
        if rng.random() < 0.4:
            sign(plain / rng.choice([FIRST, SECOND_DIR, "sn99123456"]), **options)
        fresh = shutil.copytree(
            plain, tmp_path / "fresh" / plain.name, ignore=shutil.ignore_patterns("*_1.xml")
        )
        expected = verdict(validate(plain, **options))
        assert verdict(sign(fresh, **options))[:2] == expected[:2]
        by = rng.choice(["awardee", "awardee", "aggregator"])
        assert verdict(sign(plain, by=by, **options, **detached)) == expected
        if expected[0]:
            accepted = [options["profile"]] if "profile" in options else []
            assert verify(plain, accept_profiles=accepted, **detached).ok
        shutil.rmtree(fresh)
