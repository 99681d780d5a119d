"""Measure how well `--deep` tells pages apart, and what it costs.

    python tools/measure_deep.py FOLDER

FOLDER holds real JP2 and PDF files; those with the same name are of the same page.
"""

import argparse
import random
import time
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from statistics import median

from PIL import Image, ImageEnhance

from ndnp.files.source import Source
from ndnp.findings import FaultError
from ndnp.formats import jp2, pdf
from ndnp.pixels.compare import compare
from ndnp.pixels.decode import decode
from ndnp.pixels.likeness import relate
from ndnp.pixels.picture import SIDE, Picture

MODULES = {"jp2": jp2, "pdf": pdf}
#: What a careful producer may do to a derivative.
HARMLESS = {
    "as delivered": lambda image: image,
    "contrast doubled": lambda image: ImageEnhance.Contrast(image).enhance(2),
    "1% cropped from each edge": lambda image: image.crop((5, 5, SIDE - 5, SIDE - 5)),
    "2% cropped from each edge": lambda image: image.crop((10, 10, SIDE - 10, SIDE - 10)),
    "straightened by 1 degree": lambda image: image.rotate(1, Image.Resampling.BICUBIC),
}
#: Each gives the bytes to write over the middle of a JP2 or of a PDF's JPEG.
DAMAGE = {
    "4,096 zeros": lambda _: bytes(4096),
    "512 zeros": lambda _: bytes(512),
    "4,096 random bytes": lambda rng: rng.randbytes(4096),
    "16 random bytes": lambda rng: rng.randbytes(16),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    files = [
        path
        for path in sorted(parser.parse_args().folder.rglob("*"))
        if path.suffix[1:] in MODULES and see(path.suffix[1:], path.read_bytes(), decoded=False)
    ]
    pages = measure_cost(files)
    pairs = {page: both for page, both in pages.items() if len(both) == 2}
    pictures = [next(iter(page.values())) for page in pages.values()]
    measure_harmless(pairs.values())
    measure_wrong(pairs.values(), pictures)
    measure_damage(pairs)
    inks = [picture.ink for page in pages.values() for picture in page.values()]
    print(f"ink: least {min(inks):.2%}, median {median(inks):.0%}, in {len(inks)} images")


def see(kind, data, decoded=True):
    source = Source.of(data)
    examination = MODULES[kind].examine(source)
    return examination.well_formed and (not decoded or decode(kind, source, examination))


def measure_cost(files):
    pages, seconds = defaultdict(dict), defaultdict(list)
    for path in files:
        kind, source = path.suffix[1:], Source.of(path.read_bytes())
        examination = MODULES[kind].examine(source)
        start = time.process_time()
        pages[path.with_suffix("")][kind] = decode(kind, source, examination)
        seconds[kind].append(time.process_time() - start)
    for kind, times in seconds.items():
        print(
            f"{kind}: {len(times)} decoded, median {median(times):.2f} s, most {max(times):.2f} s"
        )
    return pages


def measure_harmless(pairs):
    for name, change in HARMLESS.items():
        changed = [{**pair, "pdf": Picture(change(pair["pdf"].square))} for pair in pairs]
        passed = sum(not list(compare(pair)) for pair in changed)
        lowest = min(relate(*pair.values()).score for pair in changed)
        print(f"same page, {name}: {passed} of {len(changed)} pass, lowest score {lowest:.2f}")


def measure_wrong(pairs, pictures):
    relations = [relate(one, other) for one, other in combinations(pictures, 2)]
    caught = sum(not relation.matches for relation in relations)
    highest = max(relation.score for relation in relations)
    print(f"different pages: {caught} of {len(relations)} caught, highest score {highest:.2f}")
    turned = [
        relate(pair["jp2"], pair["pdf"].turned(turn)).turn == turn
        for pair in pairs
        for turn in Image.Transpose
    ]
    print(f"turned or mirrored: {sum(turned)} of {len(turned)} named")
    inverted = [relate(pair["jp2"], pair["pdf"].inverted()).inverted for pair in pairs]
    print(f"inverted: {sum(inverted)} of {len(inverted)} named")


def measure_damage(pairs):
    rng = random.Random(0)
    for kind in MODULES:
        for name, patch in DAMAGE.items():
            caught = [is_caught(page, kind, patch(rng), pairs[page]) for page in pairs]
            print(f"{kind} with {name}: {sum(caught)} of {len(caught)} caught")


def is_caught(page, kind, patch, sound):
    data = bytearray(page.with_suffix(f".{kind}").read_bytes())
    image = data if kind == "jp2" else pdf.examine(Source.of(bytes(data))).content
    middle = data.find(image) + len(image) // 2
    data[middle : middle + len(patch)] = patch
    try:
        picture = see(kind, bytes(data))
    except FaultError:
        return True
    return not picture or bool(list(compare({**sound, kind: picture})))


if __name__ == "__main__":
    main()
