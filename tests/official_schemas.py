"""The official schemas of ../shared, compiled offline by other code than the product's."""

from lxml import etree


class Local(etree.Resolver):
    def __init__(self, folder):
        self.folder = folder

    def resolve(self, url, public_id, context):
        if url.endswith("/xlink.xsd"):
            name = "xlink/ccs-metae/xlink.xsd" if "ccs-gmbh" in url else "xlink/xlink.xsd"
        else:
            name = "xml/loc-mods/xml.xsd" if url.endswith("/xml.xsd") else url
        return self.resolve_filename(str(self.folder / name), context)


def oracle(shared, namespace, body):
    parser = etree.XMLParser()
    parser.resolvers.add(Local(shared / "schemas"))
    target = f'targetNamespace="{namespace}"'
    text = f'<schema xmlns="http://www.w3.org/2001/XMLSchema" {target}>{body}</schema>'
    return etree.XMLSchema(etree.fromstring(text, parser))
