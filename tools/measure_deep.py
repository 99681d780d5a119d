"""Measure how well `--deep` tells pages apart and judges scans, and what it costs.

    python tools/measure_deep.py FOLDER

FOLDER holds real JP2 and PDF files; those with the same name are of the same page. Each
newspaper is in a folder of its own, and all its pages are sound.
"""

import argparse
import random
import time
from collections import Counter, defaultdict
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
from ndnp.pixels.scan.excerpt import Excerpt
from ndnp.pixels.scan.landmarks import alike, landmarks_of
from ndnp.pixels.scan.measure import measure
from ndnp.validation.settings import Settings
from real_pages import real_pages
from scan_faults import CASES, refilmed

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
    parser.add_argument("--only", choices=("images", "scans"), help="measure one of the two")
    parser.add_argument("--pages", type=int, help="put faults into only so many of each paper")
    options = parser.parse_args()
    if options.only != "scans":
        measure_images(options.folder)
    if options.only != "images":
        measure_scans(options.folder, options.pages)


def measure_images(folder):
    files = [
        path
        for path in sorted(folder.rglob("*"))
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


def measure_scans(folder, most):
    judge = Settings.load("ndnp").judge
    outcomes, untouched, frames, again = defaultdict(Counter), defaultdict(list), [], {}
    tried = Counter()
    for number, (paper, _, image) in enumerate(real_pages(folder)):
        tried[paper] += 1
        is_changed = most is None or tried[paper] <= most
        for name in CASES if is_changed else ["as it is"]:
            rule, change = CASES[name]
            found = measure(Excerpt.of(change(image)))
            facts = {f"scan.{key}": value for key, value in found.items()}
            fired = [each.rule for each in judge.weigh(judge.property_faults(facts, {"scan": ""}))]
            outcomes[name]["right" if fired == [rule] * bool(rule) else str(fired)] += 1
            for key, value in found.items() if name == "as it is" else ():
                untouched[key] += [value] * isinstance(value, int | float)
        frames.append(landmarks_of(Excerpt.of(image).page))
        if is_changed:
            again[number] = landmarks_of(Excerpt.of(refilmed(image, number)).page)
    for name, counts in outcomes.items():
        total = counts.total()
        print(f"{name}: {counts.pop('right', 0)} of {total} right", dict(counts) or "")
    for key, values in untouched.items():
        if values:
            print(f"scan.{key} of the untouched pages: {min(values)} to {max(values)}")
    pairs, originals = list(alike([*frames, *again.values()])), [None] * len(frames) + list(again)
    twice = [score for later, earlier, score in pairs if originals[later] == earlier]
    print(f"filmed twice: {len(twice)} of {len(again)} paired, lowest likeness {min(twice):.0%}")
    print(f"other pages that were compared: {len(pairs) - len(twice)}")


if __name__ == "__main__":
    main()
