"""Work out the weights by which `--deep` tells which way round the letters stand.

    python tools/weigh_letters.py FOLDER

FOLDER holds upright real pages, a folder for each paper. Text that is set here in the Liberation
and DejaVu fonts is added. Each paper is first judged by weights that were made without it.
"""

import argparse
import json
import random
from collections import defaultdict
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

from ndnp.pixels.scan.excerpt import Excerpt
from ndnp.pixels.scan.letters import SCALE, WAYS, WEIGHTS, patterns
from ndnp.pixels.scan.lines import Lines, find_lines, straightened
from real_pages import real_pages
from samples.stories import STORIES

FONTS = (
    *(f"LiberationSerif-{style}" for style in ("Regular", "Bold", "Italic")),
    *(f"Liberation{face}-Regular" for face in ("Sans", "SansNarrow", "Mono")),
    *("DejaVuSerif", "DejaVuSans"),
)
#: Type is larger or smaller for the distance between its lines.
SIZES = (1, 0.85, 1.15)
#: The three ways in which a pattern's count can change sign as the page is turned.
SIGNS = ((1, -1, 1, -1), (1, -1, -1, 1), (1, 1, -1, -1))
#: Holds the weights small.
RIDGE = 3e-5


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    papers = defaultdict(list)
    for paper, _, image in real_pages(parser.parse_args().folder):
        papers[paper].append(counted(Excerpt.of(image).page))
    real = list(papers)
    for font in FONTS:
        papers["text"].append(counted(typeset(font, lambda text, _: text)))
        papers["tables"] += [counted(typeset(font, each)) for each in (capitals, figures)]
    sums = {paper: summed(pages) for paper, pages in papers.items()}
    for paper in real:
        weights = solved([each for name, each in sums.items() if name != paper])
        right = [share_upright(page[0], weights) for page in papers[paper]]
        print(f"{paper}, left out: {len(right)} pages, each at least {min(right):.0%} upright")
    rows = np.rint(solved(list(sums.values())) * SCALE).astype(int).tolist()
    WEIGHTS.write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n", newline="\n")


def capitals(text, _):
    return text.upper()


def figures(text, chance):
    forms = ("{:.0f}", "${:.2f}", "{:,.0f}", "....", "Lot")
    return " ".join(chance.choice(forms).format(10 ** chance.uniform(0, 4)) for _ in text.split())


def typeset(name, wording):
    chance = random.Random(name)
    size = chance.choice((26, 30, 34))
    font = ImageFont.truetype(f"{name}.ttf", size, layout_engine=ImageFont.Layout.BASIC)
    image = Image.new("L", (1000, 1000), 232)
    for top in range(0, image.height, round(size * chance.uniform(1, 1.3))):
        text = wording(chance.choice(STORIES)[1][chance.randrange(60) :][:130], chance)
        ImageDraw.Draw(image).text((0, top), text, 24, font)
    # Ink spreads.
    gain = chance.choice((1.2, 1.6, 2.2))
    return image.filter(ImageFilter.GaussianBlur(1.2)).point(lambda v: 232 - (232 - v) * gain)


def counted(page):
    lines = find_lines(page)
    return [
        patterns(straightened(page, Lines([p._replace(pitch=p.pitch * size) for p in found], 1)))
        for size in SIZES
        for found in [lines.patches]
    ]


def summed(pages):
    """For each of the `SIGNS`, the two sides of the normal equations. All papers weigh the same."""
    counts = np.concatenate([each for page in pages for each in page])
    sides = []
    for signs in SIGNS:
        odd = sum(sign * counts[:, :, way] for sign, way in zip(signs, WAYS, strict=True)) / 4
        odd = odd.reshape(len(odd), -1)
        sides.append((odd.T @ odd / len(odd), odd.mean(0)))
    return sides


def solved(papers):
    weights = 0
    for sides in zip(*papers, strict=True):
        left, right = (np.mean(each, 0) for each in zip(*sides, strict=True))
        weights += np.linalg.solve(left + RIDGE * np.eye(len(left)), right)
    return weights.reshape(-1, 512) / 4


def share_upright(counts, weights):
    scores = np.stack([(counts[:, :, way] * weights).sum((1, 2)) for way in WAYS])
    return (scores.argmax(0) == 0).mean()


if __name__ == "__main__":
    main()
