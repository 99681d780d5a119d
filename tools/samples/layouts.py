"""Make-up: what goes where on a page or a target."""

import random
from datetime import date
from itertools import cycle, groupby

from samples.model import LIBRARY, PLACE, TITLE, Frame, numbering
from samples.sheet import INK, PAPER, Box, Sheet
from samples.stories import ADVERTS, HEADLINES, STORIES

SIZE = (1100, 1500)

#: A page as a grid: Headline, Picture, Advert, Reversed advert; dots are columns of news.
PLANS = (
    "..AA ..AA .... .... RR.. RR..",
    "HHH P.. P.. ... .AA .AA",
    "R... R... .... .PPP .PPP ....",
    "HHHH .PP. .PP. .... ...A ...A",
    "..R ..R ... ... AA. AA.",
    "PP.. PP.. .... HHHH ..RR ..RR",
    "...A ...A HHH. .... PPP. PPP.",
    "HH. ... .RR .RR A.. A..",
)


def compose(
    frame: Frame, size: tuple[int, int] = SIZE, type_size: int = 19, plan: str | None = None
) -> Sheet:
    """Print a frame, its news in type `type_size` pixels high. A frame always comes out alike."""
    sheet = Sheet(size)
    area = sheet.box.inset(size[0] // 28)
    if frame.kind == "page":
        _page(sheet, frame, area, type_size, plan or PLANS[frame.number % len(PLANS)])
    else:
        _target(sheet, frame, area)
    return sheet


def _rows(box: Box, *shares: int) -> list[Box]:
    """Cut a box into strips, with heights in these proportions."""
    edges = [box.top + box.height * sum(shares[:n]) // sum(shares) for n in range(len(shares) + 1)]
    return [box._replace(top=edges[n], bottom=edges[n + 1]) for n in range(len(shares))]


def _rule(sheet: Sheet, box: Box, weight: int = 2) -> None:
    sheet.draw.line((box.left, box.bottom, box.right, box.bottom), INK, weight)


def _page(sheet: Sheet, frame: Frame, area: Box, type_size: int, plan: str) -> None:
    grid = plan.split()
    body = _masthead(sheet, frame, area)
    rows = _rows(body, *[1] * len(grid))
    width = body.width // len(grid[0])

    def span(cells: list[tuple[int, int]]) -> Box:
        (x0, y0), (x1, y1) = min(cells), max(cells)
        left, right = body.left + x0 * width, body.left + (x1 + 1) * width
        return Box(left, rows[y0].top, right, rows[y1].bottom).inset(type_size // 2)

    cells = {(x, y): row[x] for x in range(len(grid[0])) for y, row in enumerate(grid)}
    for letter in sorted(set(cells.values()) - {"."}):
        _panel(sheet, letter, span([c for c in cells if cells[c] == letter]), frame.number)
    shuffled = random.Random(frame.number).sample(STORIES, len(STORIES))
    stories = cycle(shuffled)
    for (x, letter), run in groupby(cells, key=lambda cell: (cell[0], cells[cell])):
        if letter != ".":
            continue
        column = span(list(run))
        if x:
            edge = body.left + x * width
            sheet.draw.line((edge, column.top, edge, column.bottom), INK)
        while column.height > 4 * type_size:
            column = _story(sheet, next(stories), column, type_size)


def _masthead(sheet: Sheet, frame: Frame, area: Box) -> Box:
    """Print the head of the page and return the room below it."""
    day = date.fromisoformat(frame.date)
    when = f"{day:%A, %B} {day.day}, {day.year}".upper()
    if frame.sequence == 1:
        name, dateline, body = _rows(area, 8, 3, 89)
        sheet.display(f"{TITLE.title()}.", name)
        _rule(sheet, name)
        volume, number = numbering(frame.date)
        text = f"VOL. {volume}. \N{EM DASH} {PLACE.upper()}, {when}. \N{EM DASH} NO. {number}."
    else:
        dateline, body = _rows(area, 3, 97)
        text = f"{TITLE.upper()}, {when}. \N{EM DASH} PAGE {frame.sequence}."
    sheet.display(text, dateline.inset(dateline.height // 5), "Regular")
    _rule(sheet, dateline, 5)
    return body


def _story(sheet: Sheet, story: tuple[str, str], column: Box, type_size: int) -> Box:
    """Print a story at the top of a column and return what is left of the column."""
    heading, text = story
    head = column._replace(bottom=column.top + type_size * 5 // 4)
    sheet.display(heading, head)
    end = sheet.paragraph(text, column._replace(top=head.bottom), type_size) + type_size // 2
    if end < column.bottom:
        third = column.width // 3
        _rule(sheet, Box(column.left + third, end, column.right - third, end), 1)
    return column._replace(top=end + type_size // 2)


def _panel(sheet: Sheet, letter: str, box: Box, seed: int) -> None:
    if letter == "H":
        headline, deck = HEADLINES[(seed - 3) % len(HEADLINES)]
        upper, lower, _ = _rows(box, 6, 3, 1)
        sheet.display(headline, upper)
        sheet.display(deck, lower, "Italic")
        _rule(sheet, box)
    elif letter == "P":
        picture, caption = _rows(box, 15, 1)
        _engraving(sheet, picture, random.Random(seed))
        sheet.display("MAIN STREET, LOOKING NORTH.", caption, "Italic")
    else:
        ground, ink = (INK, PAPER) if letter == "R" else (PAPER, INK)
        sheet.draw.rectangle(box, ground, INK, 6)
        sheet.draw.rectangle(box.inset(11), outline=ink, width=2)
        lines = ADVERTS[(seed + ord(letter)) % len(ADVERTS)]
        strips = _rows(box.inset(box.width // 12), 5, 2, 4, 2)
        for text, strip, style in zip(lines, strips, cycle(("Bold", "Italic"))):
            sheet.display(text, strip, style, ink)


def _engraving(sheet: Sheet, box: Box, chance: random.Random) -> None:
    """A row of shop fronts under a ruled sky."""
    for y in range(box.top, box.bottom, 5):
        sheet.draw.line((box.left, y, box.right, y), INK, 1 + 2 * (y > box.bottom - box.height / 7))
    shops, street = 6, box.bottom - box.height // 7
    width = box.width // shops
    pane = width // 7
    for left in range(box.left, box.left + shops * width, width):
        top = street - int(box.height * chance.uniform(0.25, 0.7))
        sheet.draw.rectangle((left, top, left + width, street), chance.choice((60, 100, 150)), INK)
        for y in range(top + pane, street - 2 * pane, 3 * pane):
            for x in range(left + pane, left + 6 * pane, 2 * pane):
                sheet.draw.rectangle((x, y, x + pane, y + 2 * pane), PAPER, INK)
    sheet.draw.rectangle(box, outline=INK, width=3)


def _target(sheet: Sheet, frame: Frame, area: Box) -> None:
    sheet.draw.rectangle(area, outline=INK, width=8)
    area = area.inset(area.width // 14)
    if frame.kind == "target":
        lines = ("START", TITLE.title(), PLACE, f"Reel {frame.reel}", f"Filmed for {LIBRARY}")
        for text, strip in zip(lines, _rows(area, 3, 2, 1, 1, 1), strict=True):
            sheet.display(text, strip.inset(strip.height // 5))
        return
    heading, wedge, *charts = _rows(area, 1, 2, 1, 1, 1, 1, 1, 1)
    sheet.display("SCANNER TEST TARGET", heading)
    step = wedge.width // 12
    for n in range(12):
        left = wedge.left + n * step
        sheet.draw.rectangle((left, wedge.top, left + step, wedge.bottom), n * 23)
    for bar, chart in zip((21, 13, 8, 5, 3, 2), charts, strict=True):
        for x in range(chart.left, chart.right - bar, 2 * bar):
            sheet.draw.rectangle((x, chart.top + chart.height // 5, x + bar - 1, chart.bottom), INK)
