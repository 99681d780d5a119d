"""What `inspect` takes for files near its limits."""

import gzip
import io
import struct
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from PIL import Image

from bench.measure import ndnp, watch
from bench.sections import Setup
from bench.table import Row

MB = 1_000_000


def _tiff(side: int) -> bytes:
    Image.linear_gradient("L").resize((side, side)).save(buffer := io.BytesIO(), "TIFF")
    return buffer.getvalue()


def _crowded_zip(path: Path) -> None:
    data = _tiff(4)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(50_000):
            archive.writestr(f"reel/{number:05}.tif", data)


def _masters(path: Path) -> None:
    data = _tiff(5500)
    with gzip.open(path, "wb", 1) as packed, tarfile.open(fileobj=packed, mode="w|") as archive:
        for number in range(30):
            entry = tarfile.TarInfo(f"{number:04}.tif")
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))


def _recording(path: Path) -> None:
    size = 1000 * MB
    fields = (b"RIFF", 36 + size, b"WAVEfmt ", 16, 1, 2, 48000, 192000, 4, 16, b"data", size)
    with path.open("wb") as file:
        file.write(struct.pack("<4sI8sIHHIIHH4sI", *fields))
        file.truncate(44 + size)


def _page(path: Path) -> None:
    path.write_text("<!DOCTYPE html><title>A</title>" + '<p class="a">Some words.\n' * 149_000)


def _picture(path: Path) -> None:
    Image.linear_gradient("L").resize((7000, 7000)).convert("RGB").save(path, compress_level=1)


FILES: dict[str, tuple[str, Callable[[Path], None]]] = {
    "crowded.zip": ("a ZIP of 50,000 TIFFs", _crowded_zip),
    "masters.tar.gz": ("a .tar.gz of 30 TIFFs of 30 MB", _masters),
    "long.wav": ("a WAVE of 1 GB", _recording),
    "long.html": ("a page of 149,000 tags", _page),
    "large.png": ("a color PNG of 49 megapixels", _picture),
}


def inspection(setup: Setup) -> Iterator[Row]:
    folder = setup.data.work / "inspect"
    folder.mkdir(parents=True, exist_ok=True)
    for name, (what, make) in FILES.items():
        if not (folder / name).exists():
            make(folder / f"new-{name}")
            (folder / f"new-{name}").rename(folder / name)
        _, usage = watch(ndnp("inspect", folder / name, "--deep", "--format", "json"))
        cost = f"{sum(usage.cpu_seconds.values()):.1f} core-seconds, {usage.peak_bytes / MB:.0f} MB"
        yield Row(f"`inspect --deep`, {what}", cost)
