"""The one place where XML is parsed: no entities, no network, and causes named."""

from lxml import etree

from ndnp.findings import Fault, FaultError


def parse_xml(data: bytes, *, keep_comments: bool = False) -> etree._Element:
    """The root element, or `FaultError`.

    Comments and processing instructions are dropped unless asked for, so that one inside a value
    does not split it.
    """
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        remove_comments=not keep_comments,
        remove_pis=not keep_comments,
    )
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise FaultError(Fault("xml.malformed", str(error.msg), line=error.lineno)) from error
