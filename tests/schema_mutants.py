"""Documents for comparing two schemas: grown at random from one, and then damaged at random."""

import copy

from lxml import etree

XS = "{http://www.w3.org/2001/XMLSchema}"
XLINK = "{http://www.w3.org/1999/xlink}"
XML = "{http://www.w3.org/XML/1998/namespace}"

VALUES = [
    *("", " ", "x", "two words", "é", "0", "1", "-1", "1.5", "0.5", "1e3", "99999999999", "NaN"),
    *("true", "eng", "en_US", "2013", "2013-01-22", "2013-01-22T09:30:00", "2013-02-30T09:30:00"),
    *("%zz", "a:b", "FF00", "001", "010", "0aA", "|", "@", "bold italics", "simple"),
]
_SAMPLES = {
    **dict.fromkeys(("int", "integer", "long", "positiveInteger", "float", "boolean"), "1"),
    "dateTime": "2013-01-22T09:30:00",
    "dateTimeType": "2013",
    "hexBinary": "00",
    "base64Binary": "AAAA",
}


class Vocabulary:
    """The names and values that a schema file mentions, and random documents that follow it."""

    def __init__(self, path, namespace):
        schema = etree.parse(path).getroot()
        self.namespace = namespace
        self.parts = {(part.tag, part.get("name")): part for part in schema}
        self.elements = sorted({e.get("name") for e in schema.iterfind(f".//{XS}element[@name]")})
        self.attributes = sorted(
            {a.get("name") for a in schema.iterfind(f".//{XS}attribute[@name]")}
        )
        self.attributes += [f"{XLINK}{name}" for name in ("href", "type", "show", "label", "to")]
        self.attributes += [f"{XML}lang", f"{XML}space", "{urn:other}note"]
        self.values = sorted({e.get("value") for e in schema.iter(f"{XS}enumeration")})

    def tag(self, name):
        return f"{{{self.namespace}}}{name}" if self.namespace else name

    def grow(self, name, random):
        """A document that is valid more often than not."""
        holder = etree.Element("holder")
        self._follow(self.parts[f"{XS}element", name], holder, random)
        return copy.deepcopy(holder[0])

    def _named(self, kind, reference):
        return self.parts.get((XS + kind, (reference or "").rpartition(":")[2]))

    def _follow(self, part, element, random):
        """Add to an element what one part of the schema describes."""
        least = int(part.get("minOccurs", 1))
        extra = 0 if sum(1 for _ in element.iterancestors()) > 7 else random.choice([0, 1, 1])
        for _ in range(
            least + extra if part.get("maxOccurs") == "unbounded" else max(least, extra)
        ):
            self._once(part, element, random)

    def _once(self, part, element, random):
        kind = etree.QName(part).localname
        inner = [c for c in part.iterchildren(etree.Element) if c.tag != f"{XS}annotation"]
        if kind == "attribute":
            self._attribute(part, element, random)
        elif kind == "any":
            etree.SubElement(element, "{urn:other}anything")
        elif part.get("ref"):
            if (target := self._named(kind, part.get("ref"))) is not None:
                self._once(target, element, random)
        elif kind == "simpleType":
            element.text = self._value(part, random)
        else:
            if kind == "element":
                element = etree.SubElement(element, self.tag(part.get("name")))
            if base := part.get("type") or part.get("base"):
                if (definition := self._named("complexType", base)) is not None:
                    self._once(definition, element, random)
                elif not base.endswith("anyType"):
                    element.text = self._value(part, random)
            for child in [random.choice(inner)] if kind == "choice" else inner:
                self._follow(child, element, random)

    def _attribute(self, part, element, random):
        if part.get("use") == "required" or random.random() < 0.4:
            name = part.get("name") or part.get("ref").replace("xlink:", XLINK).replace("xml:", XML)
            element.set(name, part.get("fixed") or self._value(part, random))

    def _value(self, part, random):
        if listed := [e.get("value") for e in part.iter(f"{XS}enumeration")]:
            return random.choice(listed)
        typed = part.xpath("string((descendant-or-self::*/@type | .//@base)[1])")
        kind = typed.rpartition(":")[2]
        if kind in _SAMPLES:
            return _SAMPLES[kind]
        if (definition := self._named("simpleType", kind)) is not None:
            return self._value(definition, random)
        return f"id{random.getrandbits(40)}" if kind == "ID" else "x"


def mutate(root, vocabulary, random):
    """A copy of the document with one change."""
    root = copy.deepcopy(root)
    by_name = {}
    for element in root.iter(etree.Element):
        by_name.setdefault(element.tag, []).append(element)
    # By name first, so that a page's many words do not crowd out its one Description.
    element = random.choice(by_name[random.choice(sorted(by_name))])
    other = random.choice(by_name[random.choice(sorted(by_name))])
    value = random.choice(random.choice([VALUES, vocabulary.values or VALUES]))
    if element is root or random.random() < 0.6:
        _change_inside(element, other, value, vocabulary, random)
    else:
        _change_place(element, other, vocabulary, random)
    return root


def _change_inside(element, other, value, vocabulary, random):
    attribute = random.choice(element.keys() or vocabulary.attributes)
    match random.randrange(8):
        case 0:
            element.attrib.pop(attribute, None)
        case 1 | 2:
            element.set(attribute, value)
        case 3:
            element.set(random.choice(vocabulary.attributes), value)
        case 4:
            element.attrib.update({name: other.get(name) for name in other.keys()[:1]})
        case 5:
            element.text = value
        case 6:
            element[:] = []
        case 7:
            new = etree.Element(vocabulary.tag(random.choice(vocabulary.elements)))
            element.insert(random.randint(0, len(element)), new)


def _change_place(element, other, vocabulary, random):
    parent = element.getparent()
    match random.randrange(6):
        case 0:
            parent.remove(element)
        case 1:
            element.addnext(copy.deepcopy(element))
        case 2:
            parent.insert(random.randrange(len(parent)), element)
        case 3:
            element.tag = vocabulary.tag(random.choice([*vocabulary.elements, "unheardOf"]))
        case 4:
            element.tag = random.choice(["", "{urn:other}"]) + etree.QName(element).localname
        case 5:
            other.append(copy.deepcopy(element))


def first_lines(path, namespace=None):
    """A real ALTO page, cut down to a few of each element, perhaps in another namespace."""
    data = path.read_bytes()
    if namespace is not None:
        own = etree.QName(etree.fromstring(data)).namespace
        data = data.replace(f'xmlns="{own}"'.encode(), f'xmlns="{namespace}"'.encode(), 1)
    root = etree.fromstring(data, etree.XMLParser(remove_blank_text=True))
    for name, most in (("ComposedBlock", 2), ("TextBlock", 2), ("TextLine", 3), ("TextStyle", 99)):
        for element in list(root.iter(f"{{*}}{name}"))[most:]:
            element.getparent().remove(element)
    return root
