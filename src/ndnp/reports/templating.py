"""What the HTML report and the viewer's templates have in common."""

import re

from jinja2 import Environment
from markupsafe import Markup

from ndnp.reports.plain import counted, visible


def prepare(templates: Environment) -> None:
    templates.autoescape = templates.trim_blocks = templates.lstrip_blocks = True
    templates.finalize = _printable
    templates.filters.update(counted=counted, visible=visible, grouped="{:,}".format)


def _printable(value: object) -> object:
    """Control characters made visible, and nothing for None. Escaping comes after this."""
    if isinstance(value, Markup | int):
        return value
    text = "" if value is None else str(value)
    return text if text.isprintable() else re.sub(r"[^\n\t]+", lambda run: visible(run[0]), text)
