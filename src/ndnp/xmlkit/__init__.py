"""Safe parsing, XSD and Schematron."""
