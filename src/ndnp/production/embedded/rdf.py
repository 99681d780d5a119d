"""Bringing embedded RDF into line with its page. The producer's own wording stays where it can."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from ndnp.findings import Fault, FaultError
from ndnp.formats.xmp import RDF, read_xmp
from ndnp.production.embedded import dublin_core, jp2
from ndnp.production.papers import DATED
from ndnp.production.writers.rdf import MEDIA_TYPES, SUBJECT, Caption
from ndnp.production.xmltext import Element, XmlText, fitted
from ndnp.profile.facts.rdf import derive

#: The facts of a page that its RDF repeats. "paper" is the title and place.
FACTS = frozenset({"lccn", "date", "edition", "sequence", "reel", "reel_sequence"})
WORDS = frozenset({"label", "paper"})

_DC = "http://purl.org/dc/elements/1.1/"
_NAMESPACES = {"dc": _DC, "rdf": RDF[1:-1]}
_PROPERTIES = ["format", "description", "title", "date", "type", "identifier"]
_DATE = re.compile(r"\b\d{4}-\d\d-\d\d(?!\d)(?!.*\d{4}-\d\d-\d\d)", re.DOTALL)
_LCCN = re.compile(r"(?i)(LCCN\W*)([a-z]{0,3} ?\d(?:[\d -]*\d)?)")
_REEL = re.compile(r"(?i)(reel(?:\s*number)?\W*)(?!sequence)(\w+)")
_FRAME = re.compile(r"(?i)(Sequence\s*number\W*)(\d+)")
_LABEL = re.compile(r"(\[p\.? ?)([^\]]*)(?=\])")
_TITLE = re.compile(r"(?is)(Page\s*from\s*)(.*)(?=\s\(newspaper\))")


@dataclass(slots=True)
class Recaption:
    caption: Caption
    #: "jp2" or "pdf".
    kind: str
    #: Which of FACTS and WORDS to set.
    facts: frozenset[str]
    #: Whether to supply what is absent or malformed, too.
    completes: bool = False
    #: Whether to write all NDNP's properties anew, whatever they say.
    replaces: bool = False
    #: Each as what changed, its old value and its new one.
    changes: list[tuple[str, str | None, str | None]] = field(default_factory=list)
    #: The Dublin Core that the file had.
    found: dict[str, Any] | None = None

    def image(self, data: bytes) -> bytes:
        """Raises `FaultError` if the file is damaged."""
        if self.kind == "pdf":
            from ndnp.production.embedded import pdf

            return pdf.revised(data, lambda old: self._packet(old, pdf.xmp), self._info)
        in_a_box = False

        def revise(old: bytes, is_xml_box: bool) -> bytes:
            nonlocal in_a_box
            is_ours = dublin_core(old) or (b"rdf" in old.lower() and read_xmp(old)[1])
            new = self._packet(old, jp2.declared) if is_ours else old
            in_a_box |= bool(is_xml_box and is_ours)
            return new

        data = jp2.revised(data, revise)
        return jp2.with_rdf(data, self._fresh()) if self.completes and not in_a_box else data

    def _packet(self, old: bytes, wrap: Callable[[bytes], bytes]) -> bytes:
        properties, _ = read_xmp(old) if old else (None, [])
        if properties is None:
            return wrap(self._fresh()) if self.completes else old
        self.found = self.found or dublin_core(old)
        before, body, after = _without_padding(old)
        xml = XmlText(body)
        for element, attribute, name in _values(xml):
            was = (element.get(attribute) if attribute else element.text) or ""
            if (text := self._text(name, was)) != was:
                self._note(f"embedded {name}", was, text)
                if attribute:
                    xml.set_attribute(element, attribute, text)
                else:
                    xml.set_text(element, text)
        if self.completes:
            self._complete(xml)
        return before + xml.bytes() + after

    def _info(self, name: str, old: str) -> str:
        if (new := self._text(name, old)) != old:
            self._note(f"embedded {name}", old, new)
        return new

    def _text(self, name: str, text: str) -> str:
        caption, facts = self.caption, self.facts
        if name == "about":
            return self._about(text)
        if name == "date" and "date" in facts and caption.date:
            return text if text.strip().partition("T")[0] == caption.date else caption.date
        if name == "title" and caption.is_page:
            if "paper" in facts and caption.title and (dated := DATED.search(text)):
                text = f"{caption.paper} {text[dated.start() :].lstrip(',;: ')}"
            if "date" in facts and caption.date:
                text = _DATE.sub(caption.date, text)
            if "label" in facts:
                text = _LABEL.sub(lambda match: match[1] + caption.label, text)
        if name == "description" and caption.is_page:
            text = _put(_TITLE, caption.title if "paper" in facts else "", text)
            return _put(_LCCN, caption.lccn if "lccn" in facts else "", text)
        if name in ("description", "identifier"):
            text = _put(_REEL, caption.reel if "reel" in facts else "", text)
            frame = str(caption.reel_sequence or "") if "reel_sequence" in facts else ""
            return _put(_FRAME, frame, text)
        return text

    def _about(self, text: str) -> str:
        """Producers number a page within its issue, or within its reel."""
        caption, (start, _, path) = self.caption, text.partition("://")
        own_start, _, own_path = caption.about.partition("://")
        parts, wanted = path.strip("/ ").split("/"), own_path.split("/")
        if start.strip("# ") != own_start or len(parts) != len(wanted):
            is_wrong = self.completes and text.strip() and (self.kind == "jp2" or SUBJECT in text)
            return caption.about if is_wrong else text
        names = ("lccn", "date", "edition", "sequence") if caption.is_page else ("reel", "")
        for place, name in enumerate(names):
            is_last = place == len(names) - 1
            options = {_bare(wanted[place]), *([_bare(str(caption.reel_sequence))] * is_last)} - {
                ""
            }
            is_due = name in self.facts or (is_last and "reel_sequence" in self.facts)
            if is_due and _bare(wanted[place]) and _bare(parts[place]) not in options:
                is_padded = parts[place].startswith("0") and name in ("edition", "sequence", "")
                parts[place] = wanted[place].zfill(len(parts[place]) * is_padded)
        return text.replace(path.strip("/ "), "/".join(parts))

    def _complete(self, xml: XmlText) -> None:
        """Write anew each property that is absent, or is not in NDNP's wording."""
        xml.settle()
        had = read_xmp(xml.bytes())[0] or {}
        if not (names := _PROPERTIES if self.replaces else self._wanting(had)):
            return
        model = XmlText(self._fresh(is_noted=False))
        for description in list(_descriptions(xml)):
            for name in names:
                xml.set_attribute(description, f"{{{_DC}}}{name}", None)
                for element in description.findall(f"{{{_DC}}}{name}"):
                    xml.remove(element)
        xml.settle()
        graph = next(xml.root.iter(f"{RDF}RDF"))
        if not len(graph):
            xml.append(graph, fitted("<rdf:Description/>", graph, _NAMESPACES))
            xml.settle()
        parent = max(_descriptions(xml), key=lambda each: _DC in each.nsmap.values())
        added = []
        for element in model.root[0]:
            if (name := etree.QName(element).localname) in names:
                new = ", ".join(filter(None, map(str.strip, element.itertext())))
                self._note(f"embedded {name}", ", ".join(had.get(f"dc:{name}", ())) or None, new)
                markup = model.source(element).replace("\n    ", "\n")
                added.append(fitted(markup, parent, _NAMESPACES))
        xml.append(parent, "\n".join(added))

    def _wanting(self, had: dict[str, Any]) -> list[str]:
        caption = self.caption
        target = "target" if caption.reel_sequence else "technical target"
        facts: dict[str, Any] = {
            "pdf.xmp": had | {"dc:": []},
            "page.kind": "page" if caption.is_page else target,
            "page.form": "microfilm" if caption.reel and caption.is_page else None,
        }
        derive(facts)
        names = [name.removeprefix("dc:") for name in facts["pdf.rdf_missing"]]
        names += (name for name in ("description", "identifier") if facts[f"pdf.rdf_odd_{name}"])
        names += ["format"] * (facts["pdf.rdf_format"] != [MEDIA_TYPES[self.kind]])
        is_typed = {"text", "newspaper"} <= set(facts["pdf.rdf_types"] or ())
        names += ["type"] * (caption.is_page and not is_typed)
        return [name for name in dict.fromkeys(names) if name != "identifier" or caption.reel]

    def _fresh(self, is_noted: bool = True) -> bytes:
        caption = self.caption
        known = (caption.title, caption.lccn, caption.date) if caption.is_page else (caption.reel,)
        if not (all(known) and caption.institution):
            message = "Its RDF cannot be written, as the METS does not say what it is of."
            raise FaultError(Fault("jp2.rdf-missing", message))
        if is_noted:
            self._note("embedded RDF", None, caption.heading if caption.is_page else caption.about)
        return caption.rdf(self.kind)

    def _note(self, what: str, old: str | None, new: str) -> None:
        change = what, old and " ".join(old.split()), " ".join(new.split())
        self.changes += [change] * (change not in self.changes)


def claim_of(properties: dict[str, Any] | None) -> tuple[str, str, str]:
    """The date, the frame and the place in its issue that RDF gives a page. Each may be empty."""
    date, frame, title = ((properties or {}).get(f"dc:{n}") or [""] for n in _CLAIMED)
    number = _FRAME.search(frame[0])
    about, label = (properties or {}).get("about") or "", _LABEL.search(title[0])
    place = about.rpartition("/")[2] if SUBJECT in about else label[2].strip() if label else ""
    return date[0][:10], _bare(number[2]) if number else "", _bare(place)


_CLAIMED = ("date", "identifier", "title")


def _without_padding(packet: bytes) -> tuple[bytes, bytes, bytes]:
    """Writers pad a packet, so that it can be edited in place."""
    try:
        XmlText(packet)
    except FaultError:
        trailer = re.search(rb"<\?xpacket\s+end\s*=[^>]*>", packet)
        start = len(packet) - len(packet.lstrip(b"\0 \t\r\n"))
        end = trailer.end() if trailer else len(packet.rstrip(b"\0 \t\r\n"))
        return packet[:start], packet[start:end], packet[end:]
    return b"", packet, b""


def _descriptions(xml: XmlText) -> Iterator[Element]:
    return (node for graph in xml.root.iter(f"{RDF}RDF") for node in graph.iterchildren("*"))


def _values(xml: XmlText) -> Iterator[tuple[Element, str | None, str]]:
    """Each place where a property has text: an element or its attribute, and the property."""
    for description in _descriptions(xml):
        for attribute in map(str, description.keys()):
            if attribute in (f"{RDF}about", "about") or attribute.startswith(f"{{{_DC}}}"):
                yield description, attribute, attribute.rpartition("}")[2]
        for element in description.iterchildren(f"{{{_DC}}}*"):
            name = etree.QName(element).localname
            for item in list(element.iter(f"{RDF}li")) or [element]:
                holder = next(item.iter(f"{RDF}value"), item)
                held_in = next((a for a in (f"{RDF}resource", f"{RDF}value") if item.get(a)), None)
                if held_in or (not len(holder) and (holder.text or "").strip()):
                    yield item if held_in else holder, held_in, name


def _put(pattern: re.Pattern[str], value: str, text: str) -> str:
    """Set the pattern's second group, unless it is that value in another spelling."""

    def replaced(match: re.Match[str]) -> str:
        if _bare(match[2]) in (_bare(value), ""):
            return match[0]
        is_padded = pattern is _FRAME and match[2].startswith("0")
        return match[1] + value.zfill(len(match[2]) * is_padded)

    return pattern.sub(replaced, text, count=1) if value else text


def _bare(value: str) -> str:
    return "".join(value.lower().split()).lstrip("0")
