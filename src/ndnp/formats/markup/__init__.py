"""HTML and XHTML, and the DTDs and schemas that XML names for itself."""
