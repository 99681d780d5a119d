"""Sign a small batch for tests/data/, which later releases must verify. The key is not kept."""

import os
import shutil
import tempfile
from pathlib import Path

import ndnp
from ndnp.trust import editing, keyfiles
from ndnp.trust.keys import SigningKey
from samples.batches import write_files, write_records
from samples.jp2 import encode_jp2
from samples.layouts import compose
from samples.model import make_issue
from samples.tiff import frame_tags, write_tiff

KEPT = Path(__file__).resolve().parents[1] / "tests" / "data" / f"signed-{ndnp.__version__}"
EXEMPTIONS = """[[exemption]]
rules = ["tiff.software"]
paths = ["*.tif"]
reason = "The scanner did not record it"
"""


def write_batch(root: Path) -> None:
    issue = make_issue("1901-01-26", 1, 1, reel=None)
    write_records(root, [issue], title=True)
    [frame], folder = issue.pages, (root / issue.path).parent
    sheet = compose(frame, size=(440, 600), type_size=10)
    write_files(folder, frame, sheet, encode_jp2(sheet.image))
    write_tiff(folder / f"{frame.name}.tif", sheet.image, {**frame_tags(frame), 305: None})


def main() -> None:
    shutil.rmtree(KEPT, ignore_errors=True)
    KEPT.mkdir(parents=True)
    write_batch(KEPT / "batch")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["NDNP_HOME"] = scratch
        # A key of the first release, which vouches for this version's.
        key = SigningKey.generate("Sample State Library", version="0.1.0")
        private = Path(scratch, "key")
        keyfiles.create_key_files(private, key, None)
        exemptions = Path(scratch, "exemptions.toml")
        exemptions.write_text(EXEMPTIONS, encoding="utf-8")
        shutil.copy(keyfiles.public_path(private), KEPT)
        for detached in (None, KEPT / "batch.ndnp-signature"):
            report = ndnp.sign(
                KEPT / "batch", key=private, exemptions=exemptions, detached=detached
            )
            if not report.ok:
                raise SystemExit(f"The batch is not valid: {report.findings}")
        for name in ("trust.json", "revoked.json"):
            editing.enrol(key.public, KEPT / name)
        editing.revoke_key(key.name, "Kept to test revocation", KEPT / "revoked.json")
    for lock in KEPT.glob(".*.lock"):
        lock.unlink()


if __name__ == "__main__":
    main()
