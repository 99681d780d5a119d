"""Text from users' files, made harmless."""

import re

_HIDDEN = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_UNDECODED = re.compile("[\ud800-\udfff]")


def visible(text: str) -> str:
    """Write as escapes what could steer a terminal, forge a line or break an encoder."""
    return _HIDDEN.sub(_escape, text)


def encodable(text: str) -> str:
    """Write as escapes only the bytes of a file name that are not UTF-8."""
    return _UNDECODED.sub(_escape, text)


def counted(number: int, noun: str) -> str:
    plural = f"{noun}es" if noun.endswith("ch") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"


def _escape(match: re.Match[str]) -> str:
    code = ord(match[0])
    # Python holds a byte that it could not decode as U+DC00 plus that byte.
    code = code - 0xDC00 if 0xDC80 <= code <= 0xDCFF else code
    return f"\\x{code:02x}" if code < 0x100 else f"\\u{code:04x}"
