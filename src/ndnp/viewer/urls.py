"""Addresses: any file name in a URL, and the present view with one setting changed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar
from urllib.parse import quote, unquote, urlencode

from flask import Response, request
from werkzeug.routing import PathConverter

Item = TypeVar("Item")


class FileConverter(PathConverter):
    """A path that may hold bytes which are not UTF-8, or line ends. They get a second escape."""

    def to_url(self, value: str) -> str:
        return quote(self.escaped(value))

    def to_python(self, value: str) -> str:
        return self.unescaped(value)

    @staticmethod
    def escaped(path: object) -> str:
        awkward = "[%\x00-\x1f\ud800-\udfff]"
        return re.sub(awkward, lambda char: quote(char[0], errors="surrogatepass"), str(path))

    @staticmethod
    def unescaped(text: str) -> str:
        try:
            return unquote(text, errors="surrogatepass")
        except UnicodeDecodeError:
            return text


def own_address(text: str | None) -> str | None:
    """What a form names as the place to go back to, provided that it is one of the viewer's."""
    return text if text and re.fullmatch(r"/(?![/\\])[!-~]*", text) else None


def here(**changes: object) -> str:
    """The address of the present view."""
    return quote(request.path) + view_query(**changes).rstrip("?")


def attachment(data: bytes, name: str, media_type: str) -> Response:
    """A file for the browser to save."""
    plain = re.sub(r"[^A-Za-z0-9._-]+", "_", name)[-150:]
    headers = {"Content-Disposition": f"attachment; filename={plain}"}
    return Response(data, mimetype=media_type, headers=headers)


def view_query(**changes: object) -> str:
    """The query of the present view, with some settings changed or, by None, taken away."""
    settings = {**request.args.to_dict(), "token": None, **changes}
    return "?" + urlencode({name: value for name, value in settings.items() if value})


@dataclass(frozen=True, slots=True)
class Portion(Generic[Item]):
    """The part of a long list that the request's `part` setting asks for."""

    items: Sequence[Item]
    #: The place of its first item in the list, from 0.
    start: int
    total: int
    number: int
    count: int


def portion(items: Sequence[Item], size: int, default: int = 1) -> Portion[Item]:
    count = max(len(range(0, len(items), size)), 1)
    number = min(max(request.args.get("part", default, type=int), 1), count)
    start = (number - 1) * size
    return Portion(items[start : start + size], start, len(items), number, count)
