"""Template filters that put values into words."""

import re
from datetime import date, datetime

from markupsafe import Markup

from ndnp.reports.plain import visible
from ndnp.viewer.calendars import parse_date

FORMAT_NAMES = {"tiff": "TIFF", "jp2": "JP2", "pdf": "PDF", "alto": "OCR"}
#: The key that flags for each reason, wherever a page is shown.
REASON_KEYS = {"date": "d", "numbering": "v", "pages": "r", "image": "i", "ocr": "o"}


def long_date(value: str | date | None, weekday: bool = False) -> str:
    """As a masthead prints it. What is no date is shown as it is written."""
    day = value if isinstance(value, date) else parse_date(value)
    if day is None:
        return str(value or "No date")
    text = f"{day:%B} {day.day}, {day.year}"
    return f"{day:%A}, {text}" if weekday else text


def moment(value: str | datetime) -> str:
    """A date and time on this computer's clock."""
    try:
        when = (datetime.fromisoformat(value) if isinstance(value, str) else value).astimezone()
    except (ValueError, OverflowError, OSError):
        return str(value)
    clock = f"{when.hour % 12 or 12}:{when:%M} {'a.m.' if when.hour < 12 else 'p.m.'}"
    return f"{long_date(when.date())} at {clock}"


def spaced(fingerprint: str) -> str:
    """In fours, to be read aloud."""
    return " ".join(re.findall(".{1,4}", fingerprint))


def words_of(name: str) -> str:
    """`reductionRatio` or `x_resolution` as a label."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", name).capitalize()


def time_left(seconds: float) -> str:
    minutes = round(seconds / 60)
    if minutes >= 90:
        return f"about {minutes // 60} h {minutes % 60} min left"
    return f"about {minutes} min left" if minutes else "less than a minute left"


def commands_as_code(advice: str) -> Markup:
    """Advice sets a command between backticks."""
    parts = enumerate(visible(advice).split("`"))
    return Markup().join(Markup("<code>%s</code>") % text if n % 2 else text for n, text in parts)
