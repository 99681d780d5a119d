"""Values that NDNP derives from the properties of a page's files."""
