"""The HTML parser's complaints as rules and plain sentences."""

import re
from collections import defaultdict

#: What the current standard allows, though the parser objects.
_ALLOWED = re.compile(
    "expected-named-entity|unknown-doctype|deprecated-tag|.*-in-comment|.*-tag-in-select"
    "|rp-or-rt-tag-not-in-ruby-scope|unexpected-table-(start|end)-tag-in-caption"
)
#: What SGML allowed, and so every version before HTML 5.
_ONCE_ALLOWED = re.compile(
    ".*-entity-without-semicolon|expected-tag-name.*|expected-closing-tag-but-got-.*"
    "|expected-dashes-or-doctype|unexpected-character-after-(attribute-value|solidus-in-tag)"
    "|non-void-element-with-trailing-solidus|expected-numeric-entity|.*-in-doctype"
    "|illegal-codepoint-for-numeric-entity|eof-in-comment-end.*"
)
#: The first pattern that matches a complaint gives its rule and sentence.
# fmt: off
_COMPLAINTS = [
    ("expected-doctype-but-got.*", "html.doctype", "The page does not begin with a DOCTYPE."),
    ("unexpected-doctype", "html.doctype", "A DOCTYPE stands in the middle of the page."),
    ("foreign-doctype", "html.doctype", "The DOCTYPE is that of <{name}>, not of HTML."),
    (".*doctype(-name.*)?", "html.doctype", "The DOCTYPE is damaged."),
    ("expected-(named-)?closing-tag-but-got-eof|eof-in-(table|select|frameset|head.*)",
     "html.nesting", "The file ends while an element is still open."),
    (".*eof.*-(char|start-tag|end-tag)|.*-after-(body|frameset)", "html.nesting",
     "Something follows the end of the page."),
    (".*eof.*", "html.syntax", "The file ends in the middle of a tag, comment or script."),
    ("unknown-reference", "html.character", "HTML has no character named &{name};."),
    (".*entity.*", "html.character", "A character reference is incomplete, or names no character."),
    ("invalid-codepoint", "html.character", "There is a control character at or after this line."),
    ("expected-tag-name.*", "html.character", "A “<” begins no tag, and must be written &lt;."),
    ("duplicate-attribute", "html.element", "A tag has the same attribute twice."),
    ("non-void-element.*", "html.element", "<{name}> cannot be closed with “/>”."),
    (".*attribute.*|.*solidus.*|self-closing.*|expected-closing-tag.*", "html.syntax",
     "A tag is miswritten, as by a stray or missing quotation mark."),
    (".*comment|expected-dashes.*", "html.syntax", "A comment is miswritten."),
    ("expected-one-end-tag.*", "html.nesting",
     "<{gotName}> is still open where </{expectedName}> is."),
    ("end-tag-too-early.*|adoption-agency-1.[34]", "html.nesting",
     "An element is closed while one inside it is still open."),
    (".*end-tag(?!.*start)(?<!implies-end-tag).*|adoption.*", "html.nesting",
     "The end tag </{name}> closes nothing that is open there."),
    (".*char.*", "html.nesting", "There is text where only elements are allowed."),
    (".*", "html.nesting", "The element <{name}> is not allowed where it stands."),
]
# fmt: on


def fault_of(code: str, values: dict[str, str], version: str | None) -> tuple[str, str] | None:
    """The rule and the message, or None if the page's version of HTML allows it."""
    is_cut = code == "eof-in-comment" or code.endswith("but-got-eof")
    allowed = _ALLOWED.fullmatch(code) or (version != "HTML 5" and _ONCE_ALLOWED.fullmatch(code))
    if allowed and not is_cut:
        return None
    rule, sentence = next(each[1:] for each in _COMPLAINTS if re.fullmatch(each[0], code))
    name = values.get("name") or values.get("startName") or values.get("originalName") or "…"
    return rule, sentence.format_map(defaultdict(lambda: "…", values, name=name))
