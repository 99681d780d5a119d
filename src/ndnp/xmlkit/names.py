"""The namespaces of a batch, under the prefixes that our own XPath uses."""

from functools import cache

NS = {
    "mets": "http://www.loc.gov/METS/",
    "mods": "http://www.loc.gov/mods/v3",
    "marc": "http://www.loc.gov/MARC21/slim",
    "ndnp": "http://www.loc.gov/ndnp",
    "mix": "http://www.loc.gov/mix/",
    "premis": "http://www.loc.gov/standards/premis",
    "xlink": "http://www.w3.org/1999/xlink",
    "xhtml": "http://www.w3.org/1999/xhtml",
    "ds": "http://www.w3.org/2000/09/xmldsig#",
    "check": "urn:ndnp-py:validation:1",
}


@cache
def tag(name: str) -> str:
    """`mets:file` in the notation of lxml."""
    prefix, local = name.split(":")
    return f"{{{NS[prefix]}}}{local}"
