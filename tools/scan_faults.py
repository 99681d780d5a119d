"""Faults to put into a scan, and the innocent changes nearest to them, for tests and measures."""

import random

from PIL import Image, ImageChops, ImageEnhance, ImageFilter, ImageOps
from PIL.Image import Resampling, Transpose

from ndnp.pixels.scan.excerpt import Excerpt
from ndnp.pixels.scan.lines import find_lines


def turned(how):
    return lambda image: image.transpose(how)


def skewed(degrees):
    return lambda image: image.rotate(degrees, Resampling.BICUBIC, fillcolor=225)


def blurred(share):
    """By a share of the distance between lines, so that it means the same at any resolution."""

    def blur(image):
        excerpt = Excerpt.of(image)
        pitch = find_lines(excerpt.page).pitch * excerpt.reduction
        return image.filter(ImageFilter.GaussianBlur(share * pitch))

    return blur


def exposed(black, white):
    return lambda image: image.point(lambda level: black + level * (white - black) // 255)


def cropped(left=0, top=0, right=0, bottom=0):
    def crop(image):
        width, height = image.size
        return image.crop((left * width, top * height, (1 - right) * width, (1 - bottom) * height))

    return crop


def enlarged(times, how):
    def enlarge(image):
        size = round(image.width / times), round(image.height / times)
        return image.resize(size, Resampling.LANCZOS).resize(image.size, how)

    return enlarge


def reduced(share):
    return lambda image: ImageOps.scale(image, share, Resampling.BICUBIC)


def bytes_lost(count, place):
    def lose(image):
        data = image.tobytes()
        at = int(place * len(data))
        return Image.frombytes("L", image.size, data[:at] + data[at + count :] + data[-count:])

    return lose


def rows_short(count):
    """As when the width is written wrongly."""
    return lambda image: Image.frombytes(
        "L", (image.width + count, image.height * 9 // 10), image.tobytes()
    )


def with_facing_page(image):
    """The outer lines of the next page, beyond this one's margin."""
    sliver = image.width // 25
    wider = ImageOps.expand(image, (2 * sliver, 0, 0, 0), 225)
    wider.paste(image.crop((4 * sliver, 0, 5 * sliver, image.height)))
    return wider


def refilmed(image, seed=0):
    """With another exposure, place, turn, size and grain."""
    chance = random.Random(seed)
    move = [chance.uniform(-0.02, 0.02) * side for side in image.size]
    frame = image.rotate(chance.uniform(-2, 2), Resampling.BILINEAR, translate=move, fillcolor=225)
    frame = ImageOps.expand(frame, round(chance.uniform(0, 0.02) * image.width), 225)
    gamma, white = chance.uniform(0.7, 1.4), chance.uniform(200, 255)
    frame = frame.point(lambda level: white * (level / 255) ** gamma)
    grain = Image.frombytes("L", frame.size, chance.randbytes(frame.width * frame.height))
    return ImageChops.subtract(frame, grain.point(lambda level: level // 24))


#: By name: the rule that should fire, or None, and the change.
CASES = {
    "as it is": (None, lambda image: image),
    "upside down": ("scan.upside-down", turned(Transpose.ROTATE_180)),
    "turned left": ("scan.sideways", turned(Transpose.ROTATE_90)),
    "turned right": ("scan.sideways", turned(Transpose.ROTATE_270)),
    "mirrored left to right": ("scan.mirrored", turned(Transpose.FLIP_LEFT_RIGHT)),
    "mirrored top to bottom": ("scan.mirrored", turned(Transpose.FLIP_TOP_BOTTOM)),
    "negative": ("scan.negative", ImageChops.invert),
    "skewed by 4 degrees": ("scan.skewed", skewed(4)),
    "skewed by 12 degrees": ("scan.skewed", skewed(-12)),
    "skewed by 2 degrees": (None, skewed(-2)),
    "blurred by a tenth of a line": ("scan.blurred", blurred(0.1)),
    "blurred by a fifth of a line": ("scan.blurred", blurred(0.2)),
    "blurred by a thirtieth of a line": (None, blurred(1 / 30)),
    "levels 180 to 255": ("scan.washed-out", exposed(180, 255)),
    "levels 0 to 70": ("scan.too-dark", exposed(0, 70)),
    "levels 70 to 200": (None, exposed(70, 200)),
    "12% cut from the left": ("scan.cut-off", cropped(left=0.12)),
    "12% cut from the right": ("scan.cut-off", cropped(right=0.12)),
    "15% cut from the bottom": ("scan.cut-off", cropped(bottom=0.15)),
    "a sliver of the facing page": (None, with_facing_page),
    "bitonal": ("scan.bitonal", lambda image: image.point(lambda level: 255 * (level > 140))),
    "contrast doubled": (None, lambda image: ImageEnhance.Contrast(image).enhance(2)),
    "enlarged 2 times, bicubic": ("scan.upsampled", enlarged(2, Resampling.BICUBIC)),
    "enlarged 2 times, Lanczos": ("scan.upsampled", enlarged(2, Resampling.LANCZOS)),
    "enlarged 2 times, pixels repeated": ("scan.upsampled", enlarged(2, Resampling.NEAREST)),
    "enlarged 1.5 times, bilinear": ("scan.upsampled", enlarged(1.5, Resampling.BILINEAR)),
    "enlarged 3 times, bicubic": ("scan.upsampled", enlarged(3, Resampling.BICUBIC)),
    "reduced to three quarters": (None, reduced(0.75)),
    "512 bytes lost": ("scan.sheared", bytes_lost(512, 0.4321)),
    "100 bytes lost": ("scan.sheared", bytes_lost(100, 0.7123)),
    "each row a byte short": ("scan.sheared", rows_short(1)),
}
